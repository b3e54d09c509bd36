format: 1
title: Post loaded off both axes
topics: [biaxial, eccentric]
difficulty: 3
params:
  b: {si: 150 to 200 mm by 10, us: 6 to 8 in by 0.5}
  h: {si: 240 to 320 mm by 10, us: 9.5 to 12.5 in by 0.5}
  e_z: {si: 35 to 60 mm by 5, us: 1.25 to 2.5 in by 0.25}
  e_y: {si: 80 to 120 mm by 5, us: 3 to 4.75 in by 0.25}
  P: {si: 65 to 130 kN by 5, us: 14 to 29 kip by 1}
require:
  - 1.35 <= h / b <= 1.9 and 0.2 <= e_z / b <= 0.4 and 0.18 <= e_y / h <= 0.4
  - 6 * (e_y - e_z) * (h - b) / (b * h) * sigma_P >= 0.07 * sigma_c # Swapping the arms matters.
  - 0.35 * sigma_P <= abs(sigma_Mz - sigma_My) and abs(sigma_B) >= 0.4 * sigma_P
  - abs((sigma_P + sigma_Mz * b / h + sigma_My * h / b) / sigma_c - 1) >= 0.04 # So does swapping the distances to the corner.
  - 6 MPa <= sigma_c <= 12 MPa
units: {stress: {si: MPa, us: psi}, moment: {si: kN*m, us: kip*in}}
model:
  section: {parts: [{shape: rectangle, width: b, height: h}]}
  axial: {force: -P, x: e_z, height: h / 2 + e_y}
figure: {hatch: timber, points: {B: [-b / 2, h]}}
text: |
  The figure shows the cross-section of a short timber post, {{ b = }} by {{ h = }}. A compressive force {{ P = }}, parallel to
  the post, acts {{ e_y = }} from the $z$ axis and {{ e_z = }} from the $y$ axis, into the page at the cross. Ignore the post's weight,
  and consider a section well away from its ends.
steps:
  M_z:
    say: Move the force to the centroid. It brings a couple about each axis, whose arm is its distance from that axis.
    is: P * e_y
    mistakes: {arms-swapped: P * e_z}
  M_y:
    is: P * e_z
    mistakes: {arms-swapped: P * e_y}
  sigma_P:
    say: Acting at the centroid, the force compresses the whole section evenly.
    is: P / (b * h)
    show: stress-signs
  sigma_Mz:
    say: $M_z$ compresses the top edge of the figure, and stretches the bottom. About $z$, $I / c = b * h**2 / 6$.
    is: 6 * M_z / (b * h**2)
    mistakes: {moduli-swapped: 6 * M_z / (h * b**2), corner-distances-swapped: sigma_Mz * b / h}
  sigma_My:
    say: $M_y$ compresses the right edge, and stretches the left. About $y$, $I / c = h * b**2 / 6$.
    is: 6 * M_y / (h * b**2)
    mistakes: {one-modulus-for-both: 6 * M_y / (b * h**2), moduli-swapped: 6 * M_y / (b * h**2),
               corner-distances-swapped: sigma_My * h / b}
  sigma_c:
    say: All three are compressions at the corner nearest the force.
    is: sigma_P + sigma_Mz + sigma_My
    check: stress.max_compression
    mistakes:
      axial-stress-omitted: sigma_Mz + sigma_My
      second-moment-omitted: sigma_P + sigma_Mz
      axial-stress-reversed:
        is: sigma_Mz + sigma_My - sigma_P
        say: This is the tension at the far corner. At the corner nearest the force all three stresses compress.
      bending-ignored: sigma_P
  sigma_B:
    say: At $B$, the force and $M_z$ still compress the post, but $M_y$ stretches it.
    is: -sigma_P - sigma_Mz + sigma_My
    check: stress.at_point(-b / 2, h)
    show: bending
    mistakes:
      side-couple-reversed: -sigma_P - sigma_Mz - sigma_My
      upright-couple-reversed: -sigma_P + sigma_Mz + sigma_My
      compression-as-tension: {is: -sigma_B, say: "The size is right, but $B$ is in compression, which is negative."}
      opposite-corner: -sigma_P + sigma_Mz - sigma_My
      axial-stress-reversed: sigma_P - sigma_Mz + sigma_My
      axial-stress-omitted: sigma_My - sigma_Mz
parts:
  - {ask: sigma_c, about: the magnitude of the greatest compressive stress, kind: numeric, trap: one-modulus-for-both}
  - ask: sigma_B
    about: the normal stress at the corner $B$, tension positive
    signed: true
    kind: numeric
    trap: side-couple-reversed
    why: The figure gives the stresses at the extreme corners too. Between those the stress passes through zero, on the neutral axis.
lesson: >-
  Find the size of each of the three stresses once. At any corner, take each sign from the picture: the couple of a push compresses the side on which the push lies.
minutes: [6, 2.5]
mistakes:
  corner-distances-swapped:
    title: Distances to the corner swapped
    feedback: The two distances to the corner were swapped. It is h/2 from the z axis, and b/2 from the y axis.
  side-couple-reversed:
    likelihood: common
    title: Sign of the bending about y reversed
    feedback: The bending about y was taken to compress B. It compresses the right edge, where the force is, and stretches the left.
  upright-couple-reversed:
    likelihood: common
    title: Sign of the bending about z reversed
    feedback: The bending about z was taken to stretch B. It compresses the top edge, where the force is.
  compression-as-tension: {likelihood: common}
  axial-stress-omitted: {feedback: "Only the bending stresses were counted; the force also causes a uniform stress, P/A."}
  arms-swapped:
    title: Eccentricities swapped
    feedback: The two arms were swapped. The arm of the moment about an axis is the force's distance from that axis.
  one-modulus-for-both:
    likelihood: common
    title: One section modulus for both axes
    feedback: The section modulus about z was used for the bending about y too. About y, it is the width that is squared.
  opposite-corner:
    likelihood: common
    title: Both bending signs reversed
    feedback: Both bending stresses were given the wrong sign, which gives the stress at the corner opposite B.
  moduli-swapped:
    title: Section moduli swapped
    feedback: Each couple was divided by the other axis's section modulus. About z it is bh²/6, and about y it is hb²/6.
  bending-ignored:
    title: Bending left out
    feedback: Only P/A was counted. A force off the centroid bends the member too.
