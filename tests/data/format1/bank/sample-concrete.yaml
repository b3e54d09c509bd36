title: Cracked concrete
topics: sample-sections
difficulty: 3
params:
  b: 250 to 400 mm by 25
  d: 400 to 640 mm by 20
  n_bars: 3 or 4
  d_bar: 20 or 25 mm
  E_c: 25 GPa
  E_s: 200 GPa
  M: 60 to 160 kN*m by 5
model:
  moment: M
  section:
    materials: {concrete: {E: E_c, tension: false}, steel: {E: E_s}}
    parts:
      - {shape: rectangle, width: b, height: d + 60 mm, material: concrete}
      - {shape: bars, count: n_bars, diameter: d_bar, centre: 60 mm, material: steel}
text: >-
  A cracked beam with {{ b = }} has {{ n_bars }} bars of diameter {{ d_bar }} at {{ d = }}. Take {{ M = }},
  {{ E_c = }} and {{ E_s = }}.
steps:
  steel: {use: transformed-bars}
  cracked: {use: cracked-rectangle}
  sigma_s:
    is: n * M * (d - k) / I
    check: stress.materials.steel.max_abs
    mistakes: {ratio-not-applied: sigma_s / n, wrong-fibre: n * M * k / I, depth-for-fibre: n * M * d / I}
parts:
  - {ask: sigma_s, about: the stress in the steel}
