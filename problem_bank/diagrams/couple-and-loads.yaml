format: 1
title: Simple span with a couple, a force and a partial load
topics: [diagrams]
difficulty: 3
params:
  a: {si: 2 to 6 m by 0.5, us: 6 to 18 ft by 1}
  b: {si: 2 to 6 m by 0.5, us: 6 to 18 ft by 1}
  M0: {si: 20 to 100 kN*m by 10, us: 15 to 75 kip*ft by 5}
  P: {si: 10 to 40 kN by 5, us: 2 to 9 kip by 1}
  w: {si: 3 to 12 kN/m by 1, us: 0.2 to 0.8 kip/ft by 0.1}
require: [R_A >= 0.12 * R_C]
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b}]
    loads:
      - {type: couple, at: 0, moment: -M0}
      - {type: point, at: a, force: P}
      - {type: distributed, from: a, to: a + b, start: w}
figure: {x_axis: true}
text: |
  The beam carries a clockwise couple {{ M0 = }} at $A$, a force {{ P = }} at $B$ and a uniform load {{ w = }}
  on $BC$. Shear is positive when the forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
parts:
  - {ask: R_C, about: the reaction at $C$}
  - {ask: [V_2, M_2], about: [the shear force on $BC$, the bending moment on $BC$]}
  - {diagram: moment}
  - {ask: M_pos, about: the greatest bending moment}
