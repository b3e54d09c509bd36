format: 1
title: The peak moment in symbols
topics: [diagrams]
difficulty: 2
params:
  L: {si: 1 to 3 m by 0.1, us: 3 to 10 ft by 0.5}
  P: {si: 4 to 40 kN by 1, us: 1 to 9 kip by 0.25}
model:
  beam:
    length: 4 * L
    points: {A: 0, B: L, C: 3 * L, D: 4 * L}
    supports: [{type: pin, at: 0}, {type: roller, at: 4 * L}]
text: The beam carries the point loads shown, with {{ P = }} and {{ L = }}.
steps:
  statics: {use: beam-statics}
  V_max: {mistakes: {half-load-for-shear: V_max / 2}}
parts:
  - {ask: M_max, in: [P, L], about: the greatest bending moment in magnitude}
  - {ask: V_max, about: the greatest shear force in magnitude, kind: numeric}
cases:
  one-and-one: {model: {beam: {loads: [&p {type: point, at: L, force: P}, {type: point, at: 3 * L, force: P}]}}}
  one-and-two: {model: {beam: {loads: [*p, &two {type: point, at: 3 * L, force: 2 * P}]}}}
  one-and-three: {model: {beam: {loads: [*p, &three {type: point, at: 3 * L, force: 3 * P}]}}}
  one-and-four: {model: {beam: {loads: [*p, &four {type: point, at: 3 * L, force: 4 * P}]}}}
  three-and-two: {model: {beam: {loads: [{type: point, at: L, force: 3 * P}, *two]}}}
  four-and-three: {model: {beam: {loads: [{type: point, at: L, force: 4 * P}, *three]}}}
  five-and-two: {model: {beam: {loads: [{type: point, at: L, force: 5 * P}, *two]}}}
  wall-and-two:
    model: {beam: {supports: &wall [{type: fixed, at: 0}], loads: [*p, *two, &tip {type: point, at: 4 * L, force: P}]}}
  wall-and-three: {model: {beam: {supports: *wall, loads: [*p, *three, *tip]}}}
  wall-and-four: {model: {beam: {supports: *wall, loads: [*p, *four, *tip]}}}
