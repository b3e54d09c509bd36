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
require: ["min(M_B, M_C) <= 0.72 * M_max"] # The cube root would hide a smaller difference.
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
  statics:
    use: beam-statics
    without: [load-sign-reversed, reaction-omitted, arm-from-origin, arm-from-neighbour, load-omitted]
  M_max:
    mistakes:
      loads-at-midspan: (P1 + P2) * (a + b + c) / 4
  d:
    say: For a solid circle $sigma = 32 * M / (pi * d**3)$. Set this equal to the allowable stress.
    is: cbrt(32 * M_max / (pi * sigma_allow))
    mistakes:
      polar-inertia: cbrt(16 * M_max / (pi * sigma_allow))
      radius-for-diameter:
        is: cbrt(4 * M_max / (pi * sigma_allow))
        say: This is the least radius. The diameter is twice as large.
      full-depth-for-c:
        is: cbrt(64 * M_max / (pi * sigma_allow))
        say: The whole diameter was used as the distance from the neutral axis to the outer fibre.
parts:
  - {ask: d, about: the least diameter $d$ of the shaft, check: stress.max_abs == sigma_allow, trap: polar-inertia}
minutes: 7
mistakes:
  loads-at-midspan:
    title: Loads lumped at midspan
    feedback: The two loads were added and put into PL/4, which holds only for one load at midspan.
