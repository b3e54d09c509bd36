format: 1
title: Bar of five bonded strips
topics: [composite]
difficulty: 3
params:
  b: {si: 30 to 60 mm by 5, us: 1.25 to 2.5 in by 0.25}
  t1: {si: 6 to 14 mm by 2, us: 0.25 to 0.625 in by 0.125}
  t2: {si: 6 to 14 mm by 2, us: 0.25 to 0.625 in by 0.125}
  t3: {si: 12 to 32 mm by 4, us: 0.5 to 1.25 in by 0.125}
  E1: {si: 70 GPa, us: 10000 ksi}
  E2: {si: 100 or 105 or 110 GPa, us: 14000 or 15000 or 16000 ksi}
  E3: {si: 200 or 210 GPa, us: 29000 or 30000 ksi}
  M: {si: 600 to 3000 N*m by 100, us: 6 to 30 kip*in by 1}
require: [30 MPa <= sigma_1 <= 110 MPa]
units: {moment: {si: N*m, us: kip*in}}
model:
  moment: M
  section:
    materials: {aluminium: {E: E1}, brass: {E: E2}, steel: {E: E3}}
    parts:
      - {shape: rectangle, width: b, height: t1, material: aluminium}
      - {shape: rectangle, width: b, height: t2, bottom: t1, material: brass}
      - {shape: rectangle, width: b, height: t3, bottom: t1 + t2, material: steel}
      - {shape: rectangle, width: b, height: t2, bottom: t1 + t2 + t3, material: brass}
      - {shape: rectangle, width: b, height: t1, bottom: t1 + 2 * t2 + t3, material: aluminium}
text: |
  Five strips are bonded into the symmetric bar shown: aluminium outside ({{ E1 = }}), then brass ({{ E2 = }}),
  and a steel core ({{ E3 = }}). The bar carries a moment {{ M = }} about its horizontal axis.
steps:
  section: {use: section-properties}
  sigma_1:
    say: Aluminium is the reference material, and its stress is greatest at the outer face.
    is: M * c_top / I
    mistakes: {layer-middle-for-outer: M * (c_top - t1 / 2) / I}
  sigma_2:
    say: In the brass, multiply the transformed stress at its outer face by its modular ratio.
    is: n_brass * M * (t3 / 2 + t2) / I
    mistakes: {ratio-not-applied: sigma_2 / n_brass, outer-fibre-for-point: n_brass * M * c_top / I}
  sigma_3:
    say: In the steel, multiply the transformed stress at the core's face by its modular ratio.
    is: n_steel * M * t3 / (2 * I)
    mistakes: {ratio-not-applied: sigma_3 / n_steel, outer-fibre-for-point: n_steel * M * c_top / I}
  rho:
    say: The transformed moment of inertia goes with the reference material's modulus.
    is: E1 * I / M
    unit: span
    mistakes: {wrong-modulus: [E2 * I / M, E3 * I / M]}
parts:
  - kind: truefalse
    ask: sigma_1
    about: the greatest stress in the aluminium
    check: stress.materials.aluminium.max_abs
  - {kind: truefalse, ask: sigma_2, about: the greatest stress in the brass, check: stress.materials.brass.max_abs}
  - {kind: truefalse, ask: sigma_3, about: the greatest stress in the steel, check: stress.materials.steel.max_abs}
  - {ask: rho, about: the radius of curvature of the bar, check: 1 / section.curvature}
