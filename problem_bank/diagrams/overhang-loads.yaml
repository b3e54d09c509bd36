format: 1
title: Overhanging beam under mixed loads
topics: [diagrams]
difficulty: 3
params:
  a: {si: 2 to 4 m by 0.5, us: 6 to 13 ft by 1}
  b: {si: 2 to 4 m by 0.5, us: 6 to 13 ft by 1}
  c: {si: 1 to 2.5 m by 0.25, us: 3 to 8 ft by 1}
  P: {si: 16 to 60 kN by 2, us: 4 to 14 kip by 0.5}
  Q: {si: 6 to 24 kN by 2, us: 1.5 to 6 kip by 0.5}
  w: {si: 6 to 20 kN/m by 1, us: 0.4 to 1.4 kip/ft by 0.1}
require: [0.4 <= -M_pos / M_neg <= 3]
model:
  beam:
    length: a + b + c
    points: {A: 0, B: a, C: a + b, D: a + b + c}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b}]
text: The overhanging beam is loaded as shown. Moment is positive when it sags the beam.
steps:
  statics: {use: beam-statics}
  M_max: {mistakes: {point-load-as-distributed: M_max / 2, peaks-netted: abs(M_pos + M_neg)}}
parts:
  - {diagram: moment}
  - {ask: M_max, about: the greatest bending moment in magnitude}
mistakes:
  peaks-netted:
    title: Peaks set against each other
    feedback: The sagging and hogging peaks were set against each other; they act at different sections.
cases:
  two-forces:
    model: {beam: {loads: [{type: point, at: a, force: P}, {type: point, at: a + b + c, force: Q}]}}
  loaded-overhang:
    model: {beam: {loads: [{type: point, at: a, force: P}, {type: distributed, from: a + b, to: a + b + c, start: w}]}}
  patch-and-tip:
    model: {beam: {loads: [{type: distributed, from: 0, to: a, start: w}, {type: point, at: a + b + c, force: Q}]}}
  left-overhang:
    model:
      beam:
        points: {B: c, C: c + a}
        supports: [{type: pin, at: c}, {type: roller, at: a + b + c}]
        loads: [{type: point, at: 0, force: Q}, {type: point, at: c + a, force: P}]
