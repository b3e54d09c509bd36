format: 1
title: Frame of a clamp
topics: [eccentric]
difficulty: 3
params:
  b_f: {si: 40 to 75 mm by 5, us: 1.75 to 2.5 in by 0.25}
  t_f: {si: 10 to 18 mm by 2, us: 0.5 to 0.7 in by 0.1}
  t_w: {si: 8 or 10 mm, us: 0.3 or 0.4 in}
  h_w: {si: 40 to 68 mm by 4, us: 1.8 to 2.4 in by 0.2}
  a: {si: 30 to 70 mm by 5, us: 1.25 to 2.75 in by 0.25}
  P: {si: 8 to 24 kN by 0.5, us: 1.8 to 5 kip by 0.1}
require:
  - b_f <= 1.2 * h_w
  - A_1 >= 1.4 * A_2 # The centroid is then not the mean of the parts' centroids.
  - 0.085 <= sigma_P / sigma_c <= 0.16
  - 60 MPa <= sigma_c <= 170 MPa
  - abs(P * a * y_bar / I + sigma_P - sigma_bottom) >= 0.04 * sigma_bottom # The two chief mistakes of (b) differ.
units: {moment: {si: N*m, us: kip*in}}
model:
  section:
    parts:
      - {shape: rectangle, width: b_f, height: t_f}
      - {shape: rectangle, width: t_w, height: h_w, bottom: t_f}
  axial: {force: P, height: -a}
figure: {hatch: steel}
text: |
  The straight back of a steel C-clamp has the T-section shown, with its flange toward the screw. The screw, which is not drawn,
  pushes the jaws apart with a force {{ P = }}. That force is parallel to the back, in the plane of the web, and {{ a = }} from the
  nearer face of the flange.
steps:
  section:
    use: section-properties
    without: [wrong-axis, centroid-from-own-base, wrong-fibre]
  I: {unit: {si: 10^3 mm^4, us: in^4}}
  e:
    say: Cut the back. Equilibrium needs a force $P$ through the centroid, and a couple whose arm is the eccentricity.
    show: eccentric-force
    is: a + y_bar
    mistakes: {eccentricity-from-face: a}
  M: {is: P * e, line: same}
  sigma_P:
    say: Acting at the centroid, the force stretches the whole section evenly.
    is: P / (A_1 + A_2)
  sigma_bottom:
    say: The couple stretches the side nearer the force, the face of the flange.
    is: M * y_bar / I
    symbol: sigma_M
  sigma_t:
    say: Both are tensions there, so they add.
    is: sigma_bottom + sigma_P
    check: stress.max_tension
    show: bending
    mistakes:
      axial-stress-omitted: sigma_bottom
      wrong-fibre:
        is: M * c_top / I + sigma_P
        say: The distance to the tip of the web was used. The tension is at the flange, on the side of the force.
      back-taken-as-compressed: M * c_top / I - sigma_P
      axial-stress-reversed: sigma_bottom - sigma_P
  sigma_top:
    say: The couple compresses the tip of the web.
    is: M * c_top / I
    symbol: sigma_M_prime
  sigma_c:
    say: The uniform tension takes away from that compression.
    is: sigma_top - sigma_P
    check: stress.max_compression
    mistakes:
      axial-stress-omitted: sigma_top
      axial-stress-reversed: sigma_top + sigma_P
      back-taken-as-compressed: sigma_bottom + sigma_P
      faces-swapped: sigma_bottom - sigma_P
parts:
  - {ask: I, about: the moment of inertia about the horizontal axis through the centroid, kind: numeric, trap: no-parallel-axis}
  - ask: sigma_t
    about: the greatest tensile stress in the back
    kind: numeric
    trap: eccentricity-from-face
  - ask: sigma_c
    about: the magnitude of the greatest compressive stress in the back
    kind: numeric
    trap: axial-stress-reversed
lesson: >-
  The arm of an eccentric force runs to the centroid. The uniform stress adds to the bending stress on the side of the force,
  and takes from it on the other.
minutes: [6, 4, 2]
mistakes:
  faces-swapped:
    likelihood: common
    title: The flange taken to be in compression
    feedback: The distance to the flange was used. The compression is at the tip of the web, on the side away from the force.
  axis-at-mid-depth:
    likelihood: occasional
    feedback: The centroid was put at mid-depth. It lies nearer the flange, which is wider than the web.
  transfer-to-base: {likelihood: rare}
  back-taken-as-compressed:
    likelihood: common
    title: Force taken to squeeze the back
    feedback: The force was taken to compress the back, which swaps tension and compression. The screw pushes the jaws apart.
