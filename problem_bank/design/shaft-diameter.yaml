format: 1
title: Least diameter of a shaft
topics: [design, flexure]
difficulty: 2
params:
  a: &end
    si: 150 or 175 or 200 or 225 or 600 or 700 or 800 or 900 or 1000 mm
    us: 6 or 7 or 8 or 9 or 24 or 28 or 32 or 36 or 40 in
  b: {si: 175 to 350 mm by 25, us: 7 to 14 in by 1}
  c: *end
  P1: &load {si: 1.5 to 6 kN by 0.25, us: 350 to 1400 lb by 50}
  P2: *load
  sigma_allow: {si: 80 to 160 MPa by 10, us: 12 to 24 ksi by 1}
require: # The cube root would hide a smaller slip in the moment.
  - (P1 - P2) * (c - a) > 0 # The peak is not under the greater load.
  - min(M_B, M_C) <= 0.8 * M_max
  - a + b + c <= 1.6 * max(a, c) # The moment at midspan is at most 0.8 of the peak.
  - min(a, c) >= 0.13 * (a + b + c) # Neither load can be ignored.
  - (P1 + P2) * (a + b + c) / 4 <= 1.64 * M_max # The two mistakes that give too much can be offered together.
units: {span: {si: mm, us: in}, force: {si: kN, us: lb}, moment: {si: N*m, us: lb*in}}
model:
  beam:
    length: a + b + c
    points: {A: 0, B: a, C: a + b, D: a + b + c}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b + c}]
    loads: [{type: point, at: a, force: P1}, {type: point, at: a + b, force: P2}]
  section: {parts: [{shape: circle, diameter: d, centre: d / 2}]}
figure: {style: shaft, hatch: steel, draw_as: {d: 40 mm}, solution: [diagrams]}
text: |
  A solid steel shaft runs in bearings at $A$ and $D$, which exert vertical forces only. It carries loads
  {{ P1 = }} and {{ P2 = }} as shown. The allowable bending stress is {{ sigma_allow = }}. Ignore the shaft's weight.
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
      load-left-out-of-cut: (P1 * (b + c) + P2 * c) / (a + b + c) * (a + b)
  d:
    say: For a solid circle $sigma = M * c / I = 32 * M / (pi * d**3)$. Set this equal to the allowable stress.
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
lesson: The moment peaks where the shear changes sign, not always under the greater load. In practice, round $d$ up.
minutes: 7
mistakes:
  lesser-peak-taken:
    likelihood: common
    feedback: The moment under the greater load was used. It peaks under the other load, where the shear changes sign.
  midspan-for-peak:
    feedback: The moment at midspan was taken as the peak. It peaks under a load, where the shear changes sign.
  full-depth-for-c: {likelihood: common}
  load-left-out-of-cut:
    likelihood: common
    title: Load left out of the cut
    feedback: The moment at C was taken as the reaction at A times its arm; the load at B acts on that piece too.
  loads-at-midspan:
    title: Loads lumped at midspan
    feedback: The moment was taken as a quarter of the total load times the span, as if both loads were at midspan.
