format: 1
title: Simple span under mixed loads
topics: [diagrams]
difficulty: 2
params:
  a: {si: 1 to 4 m by 0.5, us: 4 to 12 ft by 1}
  b: {si: 1.5 to 4 m by 0.5, us: 5 to 12 ft by 1}
  c: {si: 1 to 4 m by 0.5, us: 4 to 12 ft by 1}
  P: {si: 8 to 40 kN by 2, us: 2 to 9 kip by 0.5}
  Q: {si: 8 to 40 kN by 2, us: 2 to 9 kip by 0.5}
  w: {si: 6 to 20 kN/m by 1, us: 0.4 to 1.4 kip/ft by 0.1}
  M0: {si: 15 to 60 kN*m by 5, us: 10 to 45 kip*ft by 5}
require: [R_A >= 0.15 * R_D, R_D >= 0.15 * R_A]
model:
  beam:
    length: a + b + c
    points: {A: 0, B: a, C: a + b, D: a + b + c}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b + c}]
text: |
  The simply supported beam is loaded as shown. Shear is positive when the forces to the left of a cut add
  upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
parts:
  - {ask: R_D, about: the reaction at $D$}
  - {diagram: shear}
  - {ask: M_pos, about: the greatest sagging moment}
cases:
  two-forces:
    model: {beam: {loads: [{type: point, at: a, force: P}, {type: point, at: a + b, force: Q}]}}
  patch-then-force:
    model: {beam: {loads: [{type: distributed, from: 0, to: a, start: w}, {type: point, at: a + b, force: P}]}}
  force-then-patch:
    model: {beam: {loads: [{type: point, at: a, force: P}, {type: distributed, from: a + b, to: a + b + c, start: w}]}}
  middle-patch:
    model: {beam: {loads: [{type: distributed, from: a, to: a + b, start: w}]}}
  force-and-couple:
    model: {beam: {loads: [{type: point, at: a, force: P}, {type: couple, at: a + b, moment: -M0}]}}
  ramp-and-force:
    model: {beam: {loads: [{type: distributed, from: 0, to: a, start: 0, end: w}, {type: point, at: a + b, force: P}]}}
