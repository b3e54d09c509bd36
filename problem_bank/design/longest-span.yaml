format: 1
title: Longest span of a pipe under its own weight
topics: [design, flexure]
difficulty: 3
params:
  d: {si: 80 to 320 mm by 10, us: 3 to 13 in by 0.5}
  t: {si: 5 to 16 mm by 1, us: 0.1875 to 0.625 in by 0.0625}
  gamma: {si: 77 kN/m^3, us: 490 lb/ft^3}
  sigma_allow: {si: 20 to 60 MPa by 2, us: 3 to 9 ksi by 0.25}
require: [10 <= d / t <= 24]
units: {force: {si: kN, us: lb}, moment: {si: kN*m, us: lb*ft}, intensity: {si: N/m, us: lb/ft}}
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q}]
  section:
    parts:
      - {shape: circle, diameter: d, centre: d / 2}
      - {shape: circle, diameter: d - 2 * t, centre: d / 2, hole: true}
figure: {hatch: steel, draw_as: {L: 8 m}}
text: |
  An empty steel pipe of outer diameter {{ d = }} and wall {{ t = }} rests on a support at each end. It carries only
  its own weight, with {{ gamma = }}. The bending stress must not exceed {{ sigma_allow = }}.
steps:
  section: {use: tube}
  q:
    say: The weight per unit length is the unit weight times the area of the wall.
    is: gamma * pi * (d**2 - d_i**2) / 4
    mistakes: {hole-ignored: gamma * pi * d**2 / 4, diameter-for-radius: 4 * q}
  M_allow: {say: The moment that brings the pipe to the allowable stress is, is: sigma_allow * I / c}
  L:
    say: The greatest moment is $q * L**2 / 8$. Solve for the span.
    is: sqrt(8 * M_allow / q)
    unit: span
    mistakes:
      cantilever-moment: L / 2
      resultant-as-point-load: L / sqrt(2)
      fixed-end-moment: L * sqrt(1.5)
      half-span-for-span: 2 * L
parts:
  - {ask: L, about: the longest span $L$, check: stress.max_abs == sigma_allow}
