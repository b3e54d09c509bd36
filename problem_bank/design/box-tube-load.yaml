format: 1
title: Allowable load on a rectangular tube
topics: [design, flexure]
difficulty: 2
params:
  a: {si: 0.8 to 2.4 m by 0.2, us: 3 to 8 ft by 0.5}
  c: {si: 1.6 to 4 m by 0.2, us: 5 to 13 ft by 0.5}
  b: {si: 60 to 140 mm by 10, us: 2.5 to 6 in by 0.5}
  h: {si: 120 to 240 mm by 20, us: 5 to 10 in by 1}
  t: {si: 5 or 6 or 8 or 10 mm, us: 0.1875 to 0.375 in by 0.0625}
  sigma_allow: {si: 120 to 180 MPa by 5, us: 18 to 26 ksi by 1}
require: [1.4 <= h / b <= 2.2, c >= 1.3 * a]
model:
  beam:
    length: a + c
    supports: [{type: pin, at: 0}, {type: roller, at: a + c}]
    loads: [{type: point, at: a, force: P}]
  section:
    parts:
      - {shape: rectangle, width: b, height: h}
      - {shape: rectangle, width: b - 2 * t, height: h - 2 * t, bottom: t, hole: true}
figure: {hatch: steel}
text: |
  A steel tube, {{ b }} wide and {{ h }} deep with walls {{ t }} thick, carries one load as shown. The allowable
  bending stress is {{ sigma_allow = }}. Ignore the tube's weight and its rounded corners.
steps:
  section: {use: section-properties}
  M_allow:
    say: The moment that brings the outer fibres to the allowable stress is
    is: sigma_allow * I / c_top
    mistakes: {inner-face-for-outer: sigma_allow * I / (c_top - t), feet-for-inches: 12 * M_allow}
  P:
    say: The moment peaks under the load, where it is $P * a * c / (a + c)$. Solve for the load.
    is: M_allow * (a + c) / (a * c)
    mistakes:
      peak-at-middle: 4 * M_allow / (a + c)
      cantilever-moment: M_allow / a
      reactions-swapped: M_allow * (a + c) / a**2
      reactions-shared-equally: 2 * M_allow / a
parts:
  - {ask: P, about: the greatest load $P$ that the tube may carry, check: stress.max_abs == sigma_allow}
