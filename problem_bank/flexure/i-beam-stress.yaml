format: 1
title: Stresses in an I-beam
topics: [flexure]
difficulty: 2
params:
  L: {si: 4 to 9 m by 0.5, us: 14 to 30 ft by 1}
  q: {si: 5 to 45 kN/m by 1, us: 0.4 to 3 kip/ft by 0.1}
  b_f: {si: 150 to 300 mm by 10, us: 6 to 12 in by 0.5}
  t_f: {si: 16 to 30 mm by 2, us: 0.625 to 1.25 in by 0.125}
  t_w: {si: 10 to 20 mm by 2, us: 0.375 to 0.75 in by 0.125}
  h_w: {si: 200 to 400 mm by 20, us: 8 to 16 in by 1}
require: [b_f <= h_w, t_w <= t_f, 10 MPa <= sigma_max <= 180 MPa]
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q}]
  section:
    parts:
      - {shape: rectangle, width: b_f, height: t_f}
      - {shape: rectangle, width: t_w, height: h_w, bottom: t_f}
      - {shape: rectangle, width: b_f, height: t_f, bottom: t_f + h_w}
figure: {hatch: steel, points: {B: [0, t_f + h_w]}}
text: A welded steel I-beam spans {{ L = }} and carries {{ q = }}, which includes its own weight.
steps:
  span: {use: uniform-span}
  section: {use: section-properties}
  stress: {use: flexure, with: {c: c_top}}
  sigma_B:
    say: The stress is proportional to the distance from the neutral axis, and $B$ is half the web's depth from it.
    is: sigma_max * h_w / (2 * c_top)
    mistakes: {outer-fibre-for-point: sigma_max, height-from-base: sigma_max * (t_f + h_w) / c_top}
parts:
  - {ask: sigma_max, about: the greatest bending stress, kind: numeric}
  - ask: sigma_B
    about: the magnitude of the bending stress at midspan at $B$, just under the top flange
    check: -stress.at(t_f + h_w)
    kind: numeric
