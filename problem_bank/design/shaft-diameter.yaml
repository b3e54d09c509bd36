format: 1
title: Least diameter of a shaft
topics: [design, flexure]
difficulty: 2
params:
  a: {si: 150 to 400 mm by 25, us: 6 to 16 in by 1}
  b: {si: 400 to 900 mm by 50, us: 16 to 36 in by 2}
  c: {si: 150 to 400 mm by 25, us: 6 to 16 in by 1}
  P1: {si: 1 to 6 kN by 0.25, us: 300 to 1400 lb by 50}
  P2: {si: 1 to 6 kN by 0.25, us: 300 to 1400 lb by 50}
  sigma_allow: {si: 80 to 160 MPa by 10, us: 12 to 24 ksi by 1}
require: # The cube root would hide a smaller slip in the moment.
  - max(a, c) < b
  - (P1 * a + P2 * c) / 2 <= 0.8 * M_max # the moment at midspan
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
    without:
      - arm-from-neighbour
      - arm-from-origin
      - load-omitted
      - load-sign-reversed
      - reaction-omitted
      - reactions-shared-equally
      - reactions-swapped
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
    feedback: The moment was taken as a quarter of the total load times the span, as if both loads were at midspan.
