format: 1
title: Least diameter of a shaft
topics: [design, flexure]
difficulty: 2
params:
  a: {si: 200 to 500 mm by 50, us: 9 to 21 in by 1}
  b: {si: 300 to 800 mm by 50, us: 12 to 30 in by 2}
  c: {si: 200 to 500 mm by 50, us: 9 to 21 in by 1}
  P1: {si: 1 to 6 kN by 0.25, us: 300 to 1400 lb by 50}
  P2: {si: 1 to 6 kN by 0.25, us: 300 to 1400 lb by 50}
  sigma_allow: {si: 80 to 160 MPa by 10, us: 12 to 24 ksi by 1}
units: {span: {si: mm, us: in}, force: {si: kN, us: lb}, moment: {si: N*m, us: lb*in}}
model:
  beam:
    length: a + b + c
    points: {A: 0, B: a, C: a + b, D: a + b + c}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b + c}]
    loads: [{type: point, at: a, force: P1}, {type: point, at: a + b, force: P2}]
  section: {parts: [{shape: circle, diameter: d, centre: d / 2}]}
figure: {style: shaft, hatch: steel, draw_as: {d: 40 mm}}
text: |
  A solid steel shaft runs in bearings at $A$ and $D$, which exert vertical forces only. It carries loads
  {{ P1 = }} and {{ P2 = }} as shown. The allowable bending stress is {{ sigma_allow = }}.
steps:
  statics: {use: beam-statics, without: [load-sign-reversed, reaction-omitted]}
  d:
    say: For a solid circle $sigma = 32 * M / (pi * d**3)$. Set this equal to the allowable stress.
    is: cbrt(32 * M_max / (pi * sigma_allow))
    mistakes:
      polar-inertia: cbrt(16 * M_max / (pi * sigma_allow))
      radius-for-diameter: d / 2
      square-for-circle: cbrt(6 * M_max / sigma_allow)
      full-depth-for-c: cbrt(64 * M_max / (pi * sigma_allow))
      diameter-doubled: 2 * d
parts:
  - {ask: d, about: the least diameter $d$ of the shaft, check: stress.max_abs == sigma_allow}
mistakes:
  diameter-doubled:
    title: Diameter doubled
    feedback: The formula gives the diameter; its result was taken for a radius and doubled.
