format: 1
title: Least diameter of a shaft
topics: [design, flexure]
difficulty: 2
params:
  a: {si: 125 to 225 mm by 25, us: 5 to 9 in by 1}
  b: {si: 175 to 350 mm by 25, us: 7 to 14 in by 1}
  c: {si: 550 to 1000 mm by 50, us: 22 to 40 in by 2}
  P1: {si: 2 to 6 kN by 0.25, us: 450 to 1400 lb by 50}
  P2: {si: 1.5 to 5 kN by 0.25, us: 350 to 1100 lb by 50}
  sigma_allow: {si: 80 to 160 MPa by 10, us: 12 to 24 ksi by 1}
require: # The cube root would hide a smaller slip in the moment.
  - P1 > P2 # The peak is not under the greater load.
  - M_B <= 0.8 * M_C
  - a + b + c <= 1.6 * c # The moment at midspan is at most 0.8 of the peak.
  - a >= 0.13 * (a + b + c) # Neither load can be ignored.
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
  {{ P1 = }} and {{ P2 = }} as shown. The allowable bending stress is {{ sigma_allow = }}. Ignore the shaft's weight.
steps:
  statics:
    use: beam-statics
    without:
      - arm-from-neighbour
      - arm-from-origin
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
        say: The least radius was given. The diameter is twice as large.
      full-depth-for-c:
        is: cbrt(64 * M_max / (pi * sigma_allow))
        say: The whole diameter was used as the distance from the neutral axis to the outer fibre.
parts:
  - ask: d
    about: the least diameter $d$ of the shaft
    check: stress.max_abs == sigma_allow
    trap: lesser-peak-taken
    offer: [polar-inertia]
minutes: 7
mistakes:
  lesser-peak-taken:
    likelihood: common
    feedback: The moment under the greater load, at B, was used. The shear changes sign at C, so the moment peaks there.
  midspan-for-peak:
    feedback: The moment at midspan was taken as the peak. The shear changes sign at C, so the moment peaks there.
  loads-at-midspan:
    title: Loads lumped at midspan
    feedback: The moment was taken as a quarter of the total load times the span, as if both loads were at midspan.
