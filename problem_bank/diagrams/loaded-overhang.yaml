format: 1
title: Beam with a loaded overhang
topics: [diagrams]
difficulty: 2
params:
  L: {si: 3 to 8 m by 0.5, us: 10 to 26 ft by 1}
  a: {si: 1 to 3 m by 0.25, us: 4 to 10 ft by 0.5}
  w: {si: 2 to 24 kN/m by 1, us: 0.2 to 1.8 kip/ft by 0.1}
require: [0.3 <= a / L <= 0.65]
model:
  beam:
    length: L + a
    points: {A: 0, B: L, C: L + a}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: L, to: L + a, start: w}]
figure: {x_axis: true}
text: |
  The overhang $BC$ carries a uniform load {{ w = }}, and the span $AB$ carries none. Shear is positive when the
  forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
  M_B: {mistakes: {simple-span-moment: -w * a**2 / 8}}
parts:
  - {ask: R_B, about: the reaction at $B$}
  - {ask: [V_2, M_2], about: [the shear force on $BC$, the bending moment on $BC$]}
  - {diagram: moment}
  - {ask: M_B, about: the bending moment at $B$, why: This is the peak.}
