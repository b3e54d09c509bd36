format: 1
title: Channel bent by a transverse and an eccentric force
topics: [flexure, unsymmetric]
difficulty: 3
params:
  L: {si: 1 to 3 m by 0.25, us: 3 to 10 ft by 0.5}
  P: {si: 2 to 12 kN by 0.4, us: 0.5 to 2.7 kip by 0.1}
  H: {si: 1 to 20 kN by 1, us: 0.5 to 4.5 kip by 0.5}
  b: {si: 150 to 280 mm by 10, us: 6 to 11 in by 0.5}
  t: {si: 12 to 24 mm by 2, us: 0.5 to 1 in by 0.125}
  t_w: {si: 10 to 20 mm by 5, us: 0.375 to 0.75 in by 0.125}
  h: {si: 120 to 220 mm by 10, us: 5 to 9 in by 0.5}
require: [10 MPa <= sigma_c <= 160 MPa, L >= 7 * h, H <= 2.5 * P]
model:
  beam:
    length: L
    supports: [{type: fixed, at: 0}]
    loads: [{type: point, at: L, force: P}, {type: couple, at: L, moment: -M_H}]
  section:
    parts:
      - {shape: rectangle, width: t_w, height: h, x: -(b + t_w) / 2}
      - {shape: rectangle, width: t_w, height: h, x: (b + t_w) / 2}
      - {shape: rectangle, width: b, height: t, bottom: h - t}
figure: {hatch: steel}
text: |
  A steel channel, legs down, forms a cantilever of length {{ L = }}. At the free end it carries a downward force
  {{ P = }}, and a force {{ H = }} along its top face that pulls away from the wall. The figure shows the moment
  $M_H$ of this pull about the neutral axis. Ignore the uniform axial stress.
steps:
  section: {use: section-properties}
  M_H:
    say: The pull acts at the top face, so its arm is the distance from there to the neutral axis.
    is: H * c_top
    check: none
  M:
    say: Both forces hog the beam, and their moment is greatest at the wall.
    is: P * L + M_H
    mistakes: {point-load-as-distributed: P * L / 2 + M_H, simple-span-moment: P * L / 4 + M_H}
  stresses: {use: tension-and-compression, with: {c_t: c_top, c_c: c_bottom}}
parts:
  - ask: [sigma_t, sigma_c]
    about:
      - the greatest tensile bending stress $sigma_t$
      - the magnitude $sigma_c$ of the greatest compressive bending stress
