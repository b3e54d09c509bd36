format: 1
title: Do ribs strengthen a bar?
topics: [flexure, unsymmetric]
difficulty: 2
params:
  b: {si: 50 to 100 mm by 5, us: 2 to 4 in by 0.25}
  h: {si: 24 to 44 mm by 2, us: 1 to 1.75 in by 0.125}
  b_r: {si: 5 to 10 mm by 1, us: 0.25 or 0.3125 or 0.375 in}
  h_r: {si: 4 to 12 mm by 1, us: 0.1875 to 0.5 in by 0.0625}
  M: {si: 40 to 400 N*m by 20, us: 400 to 3600 lb*in by 200}
require:
  - sigma_rib >= 1.045 * sigma_0
  - b >= 1.6 * h
  - sigma_rib <= 25 MPa
  # Leaving the axis at the middle of the plain bar must not earn the mark.
  - M * (h / 2 + h_r) / (I + (b * h + 2 * b_r * h_r) * (h / 2 + h_r - c)**2) >= 1.03 * sigma_rib
units: {moment: {si: N*m, us: lb*in}, stress: {si: MPa, us: psi}}
model:
  moment: M
  section:
    parts:
      - {shape: rectangle, width: b_r, height: h_r, x: -(b - b_r) / 2, name: rib}
      - {shape: rectangle, width: b_r, height: h_r, x: (b - b_r) / 2, name: rib}
      - {shape: rectangle, width: b, height: h, bottom: h_r, name: bar}
figure: {hatch: plain}
text: |
  A moulded plastic bar, {{ b }} wide and {{ h }} deep, carries a moment {{ M = }}. To strengthen it, a designer
  proposes the two ribs shown, each {{ b_r }} wide and {{ h_r }} deep.
steps:
  plain: {use: rectangle, with: {I: I_0, c: c_0}}
  first: {use: flexure, with: {M_max: M, I: I_0, c: c_0, sigma_max: sigma_0}, without: [feet-for-inches]}
  section: {use: section-properties, without: [wrong-axis, wrong-fibre, axis-at-mid-depth]}
  A_1:
    mistakes: {part-counted-once: {is: b_r * h_r, say: Only one of the two ribs was counted.}}
  c:
    say: The tips of the ribs are further from the axis than the top is.
    is: y_bar
    mistakes: {wrong-fibre: h + h_r - y_bar, half-depth-for-c: (h + h_r) / 2}
  ribbed: {use: flexure, with: {M_max: M, sigma_max: sigma_rib}, without: [feet-for-inches]}
  sigma_rib: {say: So the stress is greatest at the tips.}
parts:
  - ask: sigma_0
    about: the greatest bending stress without the ribs
    kind: numeric
    trap: wrong-axis
    model: {section: {parts: [{shape: rectangle, width: b, height: h}]}}
  - ask: sigma_rib
    about: the greatest bending stress with the ribs
    kind: numeric
    trap: wrong-fibre
lesson: >-
  The ribs multiply $I$ by {{ I / I_0 }} but $c$ by {{ c / c_0 }}, so the stress rises from {{ sigma_0 }} to
  {{ sigma_rib }}. Added material need not add strength.
minutes: [2, 8]
mistakes:
  wrong-fibre: {feedback: The stress was found at the top of the bar; the tips of the ribs are further from the axis.}
  half-depth-for-c:
    title: Half the depth used for c
    feedback: Half the overall depth was used for c. The neutral axis is further than that from the tips of the ribs.
  centroid-from-own-base: {likelihood: rare}
  centroid-unweighted: {likelihood: rare}
  own-inertia-omitted: {likelihood: rare}
  part-counted-once: {likelihood: rare}
