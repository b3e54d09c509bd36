format: 1
title: Planks of a small dam
topics: [flexure]
difficulty: 2
params:
  h: {si: 1.2 to 3.6 m by 0.05, us: 4 to 12 ft by 0.25}
  t: {si: 60 to 200 mm by 5, us: 2.5 to 8 in by 0.125}
  gamma: {si: 9.81 or 10.05 kN/m^3, us: 62.4 or 64.0 lb/ft^3} # fresh water and sea water
  b: {si: 1 m, us: 1 ft}
require:
  - 0.8 MPa <= sigma_max <= 9 MPa
  - h >= 10 * t
units:
  force: {si: kN, us: lb}
  intensity: {si: kN/m, us: lb/ft}
  moment: {si: kN*m, us: lb*ft}
  stress: {si: MPa, us: psi}
model:
  beam:
    length: h
    supports: [{type: roller, at: 0}, {type: pin, at: h}]
    loads: [{type: distributed, from: 0, to: h, start: 0, end: q_0}]
  section: {parts: [{shape: rectangle, width: b, height: t}]}
figure: {style: dam, hide: [section], hatch: timber, labels: {loads.1.end: gamma}}
text: |
  A low dam is faced with vertical timber planks of thickness {{ t = }} and height {{ h = }}. Each plank is
  simply supported at its top and at its bottom. Water of unit weight {{ gamma = }} stands level with the top.
steps:
  q_0:
    say: >-
      Take a strip of width {{ b = }}; any width gives the same stress. The pressure grows with depth, so the
      load on the strip rises from zero at the top to
    is: gamma * h * b
    mistakes: {average-for-peak: gamma * h * b / 2}
  R_top:
    say: The resultant acts a third of the height above the bottom, so the top support takes a third of it.
    is: q_0 * h / 6
    mistakes: {triangle-arm-reversed: q_0 * h / 3, triangle-arm-at-middle: q_0 * h / 4}
  x_0:
    say: At a depth $x$ the shear is $R_top - q_0 * x**2 / (2 * h)$. The moment peaks where this is zero.
    is: sqrt(2 * R_top * h / q_0)
    unit: span
  M_max:
    say: Take moments about that point, of all that acts above it.
    is: R_top * x_0 - q_0 * x_0**3 / (6 * h)
    mistakes:
      reaction-times-distance: R_top * x_0
      peak-load-as-uniform: q_0 * h**2 / 8
      cantilever-moment: q_0 * h**2 / 6
      cut-triangle-without-half: R_top * x_0 - q_0 * x_0**3 / (3 * h)
      cut-triangle-arm-at-middle: R_top * x_0 - q_0 * x_0**3 / (4 * h)
  section: {use: rectangle, with: {h: t}, without: [wrong-axis, width-for-c]}
  stress: {use: flexure}
parts:
  - {ask: sigma_max, about: the greatest bending stress in the planks}
