format: 1
title: Channel bent by a transverse and an eccentric force
topics: [flexure, unsymmetric]
difficulty: 3
params:
  L: {si: 1 to 2 m by 0.1, us: 3.5 to 6.5 ft by 0.5}
  P: {si: 4 to 14 kN by 0.5, us: 1 to 3.2 kip by 0.1}
  H: {si: 30 to 100 kN by 5, us: 7 to 22 kip by 1}
  b: {si: 150 to 280 mm by 10, us: 6 to 11 in by 0.5}
  t: {si: 12 to 24 mm by 2, us: 0.5 to 1 in by 0.125}
  t_w: {si: 10 to 20 mm by 5, us: 0.375 to 0.75 in by 0.125}
  h: {si: 120 to 220 mm by 10, us: 5 to 9 in by 0.5}
require:
  - 40 MPa <= sigma_c <= 160 MPa
  - L >= 7 * h
  - 0.2 <= M_H / (P * L) <= 0.5
  - max(2 * t_w * h / (b * t), b * t / (2 * t_w * h)) >= 1.25 # The centroid is then not the mean of the parts' centroids.
model:
  beam:
    length: L
    supports: [{type: fixed, at: 0}]
    loads: [{type: point, at: L, force: P}, {type: couple, at: L, moment: -M_H}]
  section:
    parts:
      - {shape: rectangle, width: t_w, height: h, x: -(b + t_w) / 2, name: leg}
      - {shape: rectangle, width: t_w, height: h, x: (b + t_w) / 2, name: leg}
      - {shape: rectangle, width: b, height: t, bottom: h - t, name: plate}
figure: {hatch: steel, solution: [bending], face_forces: [[2, top, H]]}
text: |
  A steel channel, legs down, forms a cantilever of length {{ L = }}. Its free end carries a downward force
  {{ P = }}, and a horizontal pull {{ H = }} at the level of its top face. Ignore its weight. Give the stresses due to
  bending alone, without the uniform axial stress $H / A$.
steps:
  section:
    use: section-properties
    without: [wrong-axis, inertia-about-base, transfer-to-base, centroid-from-own-base, full-depth-for-c, wrong-fibre]
  M_H:
    say: >-
      The pull $H$ acts $c_top$ above the neutral axis, and the wall holds it with an equal force on that axis.
      The two make a couple.
    is: H * c_top
    check: none
    mistakes: {pull-arm-to-mid-depth: H * h / 2, pull-arm-to-bottom: H * h}
  M:
    say: Both $P$ and the couple hog the beam, and the moment is greatest at the wall. Take moments there.
    principle: sum M_wall = 0
    solves: M - P * L - M_H = 0
    show: free-body
    is: P * L + M_H
    mistakes: {pull-moment-omitted: P * L, pull-moment-reversed: P * L - M_H}
  stresses: {use: tension-and-compression, with: {c_t: c_top, c_c: c_bottom}, without: [feet-for-inches]}
  sigma_t: {say: Hogging stretches the top.}
  sigma_c: {say: Hogging compresses the tips of the legs.}
parts:
  - ask: [sigma_t, sigma_c]
    about:
      - the greatest tensile bending stress $sigma_t$
      - the magnitude $sigma_c$ of the greatest compressive bending stress
    trap: pull-moment-omitted
    kind: numeric # Among options, a wrong arm for H would land nearest the key.
lesson: >-
  A force along a beam bends it too, by the force times its distance from the neutral axis.
minutes: 12
mistakes:
  pull-moment-omitted:
    likelihood: common
    title: Eccentric force's moment left out
    feedback: Only P was taken to bend the beam. H acts above the neutral axis, so it adds a moment too.
  pull-moment-reversed:
    title: Eccentric force's moment reversed
    feedback: The moment of H was subtracted. A pull along the top stretches the top, as P does, so the two add.
  pull-arm-to-mid-depth:
    title: Eccentricity measured to mid-depth
    feedback: The arm of H was measured to mid-depth. It runs to the neutral axis, which is nearer the top.
  pull-arm-to-bottom:
    likelihood: rare
    title: Eccentricity taken as the depth
    feedback: The arm of H was taken as the whole depth. It runs only to the neutral axis.
  axis-at-mid-depth: {likelihood: rare}
  centroid-unweighted: {likelihood: rare}
  part-counted-once: {likelihood: rare}
  own-inertia-omitted: {likelihood: rare}
  tension-for-compression:
    feedback: The top was taken to be in compression. This cantilever hogs, so its top is in tension.
