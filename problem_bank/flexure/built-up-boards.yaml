format: 1
title: Beam glued from four boards
topics: [flexure, unsymmetric, design]
difficulty: 3
params:
  t: {si: 25 or 30 or 40 mm, us: 1 or 1.25 or 1.5 in}
  b: {si: 160 to 260 mm by 20, us: 7 to 11 in by 1}
  h1: {si: 60 to 110 mm by 10, us: 2.5 to 4.5 in by 0.5}
  h2: {si: 80 to 150 mm by 10, us: 3 to 6 in by 0.5}
  sigma_allow_t: {si: 7 to 16 MPa by 1, us: 1 to 2.4 ksi by 0.2}
  sigma_allow_c: {si: 10 to 21 MPa by 1, us: 1.4 to 3 ksi by 0.2}
  M: {si: 1.5 to 5 kN*m by 0.25, us: 1 to 4 kip*ft by 0.25}
require:
  - y_bar < h1 + t
  - b >= 5 * t
  - M * c_top / I <= 14 MPa
balance: [1.12 * M_t < M_c, 1.12 * M_c < M_t]
model:
  moment: M
  section:
    parts:
      - {shape: rectangle, width: t, height: h1, x: -(b - t) / 2}
      - {shape: rectangle, width: t, height: h1, x: (b - t) / 2}
      - {shape: rectangle, width: b, height: t, bottom: h1}
      - {shape: rectangle, width: t, height: h2, bottom: h1 + t}
figure: {hatch: timber, hide: [moment]}
text: Four boards, each {{ t }} thick, are glued into the section shown. The beam bends in sagging.
steps:
  section: {use: section-properties}
  allowable: {use: allowable-moment, with: {c_t: c_bottom, c_c: c_top}}
  sigma_mean:
    say: The stress is linear, so its average over the upright board is its value at that board's centroid.
    is: M * (y_3 - y_bar) / I
    mistakes:
      peak-stress-for-average: M * c_top / I
      least-stress-for-average: M * (h1 + t - y_bar) / I
      height-from-base: M * y_3 / I
      feet-for-inches: sigma_mean / 12
  F:
    say: The force, a compression, is that stress times the board's area.
    is: sigma_mean * A_3
    mistakes: {whole-area-for-part: sigma_mean * (A_1 + A_2 + A_3)}
parts:
  - text: The allowable stresses are {{ sigma_allow_t }} in tension and {{ sigma_allow_c }} in compression.
    ask: M_allow
    about: the greatest moment that the beam may carry
    check: M / max(stress.max_tension / sigma_allow_t, stress.max_compression / sigma_allow_c)
  - text: The beam carries {{ M = }}.
    ask: F
    about: the magnitude of the resultant force of the bending stresses on the top, upright board
    check: -section.force(4)
