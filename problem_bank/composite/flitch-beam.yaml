format: 1
title: Timber beam with a steel flitch plate
topics: [composite]
difficulty: 3
params:
  b: {si: 50 to 100 mm by 5, us: 1.5 to 4 in by 0.5}
  h: {si: 200 to 350 mm by 25, us: 8 to 14 in by 1}
  t: {si: 8 to 20 mm by 2, us: 0.375 to 0.75 in by 0.125}
  h_s: {si: 150 to 300 mm by 25, us: 6 to 12 in by 1}
  E_w: {si: 9 to 13 GPa by 1, us: 1300 to 1900 ksi by 100}
  E_s: {si: 200 GPa, us: 29000 ksi}
  M: {si: 8 to 50 kN*m by 1, us: 6 to 38 kip*ft by 1}
require: [0.7 <= h_s / h <= 0.92, 4 MPa <= sigma_w <= 12 MPa, sigma_s <= 165 MPa]
model:
  moment: M
  section:
    materials: {timber: {E: E_w}, steel: {E: E_s}}
    parts:
      - {shape: rectangle, width: b, height: h, x: -(b + t) / 2, material: timber}
      - {shape: rectangle, width: b, height: h, x: (b + t) / 2, material: timber}
      - {shape: rectangle, width: t, height: h_s, bottom: (h - h_s) / 2, material: steel}
text: |
  A steel plate ({{ E_s = }}), {{ t }} thick and {{ h_s }} deep, is bolted centrally between two timbers
  ({{ E_w = }}), each {{ b }} wide and {{ h }} deep, so that all three bend together. The beam carries {{ M = }}
  about its horizontal axis.
steps:
  section: {use: section-properties, without: [wrong-axis, inertia-about-base]}
  sigma_w:
    say: Timber is the reference material, and its stress is greatest at its outer faces.
    is: M * c_top / I
    check: stress.materials.timber.max_abs
    mistakes: {feet-for-inches: sigma_w / 12}
  sigma_s:
    say: In the steel, multiply the transformed stress at the plate's edge by the modular ratio.
    is: n_steel * M * h_s / (2 * I)
    check: stress.materials.steel.max_abs
    mistakes:
      ratio-not-applied:
        is: M * h_s / (2 * I)
        say: The steel's stress was read from the transformed section, and not multiplied by the modular ratio.
      outer-fibre-for-point:
        is: n_steel * M * c_top / I
        say: The distance to the timber's outer face was used, but the plate is not as deep as the timber.
      feet-for-inches: sigma_s / 12
parts:
  - ask: [sigma_w, sigma_s]
    about: [the greatest stress $sigma_w$ in the timber, the greatest stress $sigma_s$ in the steel]
    kind: numeric # As options, steel stresses below the timber's would fall at a glance.
    trap: [ratio-not-applied, ratio-omitted]
lesson: >-
  The plate and the timbers bend to the same curve, so at any level the steel's stress is $n_steel$ times the
  timber's.
minutes: 7
mistakes:
  ratio-omitted: {likelihood: common}
  ratio-inverted: {likelihood: rare}
  part-counted-once: {feedback: Only one timber was counted.}
