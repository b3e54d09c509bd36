format: 1
title: Cantilever with a tip load and a partial load
topics: [diagrams]
difficulty: 2
params:
  a: {si: 1 to 3 m by 0.25, us: 3 to 10 ft by 1}
  b: {si: 1 to 3 m by 0.25, us: 3 to 10 ft by 1}
  P: {si: 1 to 12 kN by 0.5, us: 0.4 to 3 kip by 0.2}
  w: {si: 1 to 12 kN/m by 0.5, us: 0.1 to 0.9 kip/ft by 0.05}
require: [0.8 <= w * b / P <= 4]
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: fixed, at: a + b}]
    loads: [{type: point, at: 0, force: P}, {type: distributed, from: a, to: a + b, start: w}]
figure: {x_axis: true}
text: |
  A cantilever, built in at $C$, carries {{ P = }} at its free end and a uniform load {{ w = }} on $BC$. Shear is
  positive when the forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
  M_C: {mistakes: {arm-from-start-of-load: [-P * b - W_1 * b / 2, -P * (a + b) - W_1 * (a + b / 2)]}}
parts:
  - {ask: [V_2, M_2], about: [the shear force on $BC$, the bending moment on $BC$]}
  - {diagram: shear}
  - {ask: M_C, about: the bending moment at the wall, signed: true, why: This is the peak.}
