format: 1
title: The peak moment in symbols
topics: [diagrams]
difficulty: 2
params:
  L: {si: 0.8 to 2 m by 0.1, us: 3 to 7 ft by 0.5}
  P: {si: 4 to 30 kN by 1, us: 1 to 7 kip by 0.25}
text: The beam carries the point loads shown, with {{ P = }} and {{ L = }}.
steps:
  statics: {use: beam-statics}
  # Named here so that what a case adds comes after the statics.
  M_max: {}
  V_max: {}
parts:
  - ask: M_max
    in: [P, L]
    about: the greatest bending moment in magnitude
    trap: [midspan-for-peak, arm-from-neighbour]
    without: load-omitted
  - ask: V_max
    about: the greatest shear force in magnitude
    kind: numeric
    trap: [total-load-for-shear, greatest-load-as-shear]
    without: [load-omitted, arm-from-neighbour, reactions-swapped]
minutes: [4, 1]
# On the simple spans, the greatest moment and the greatest shear come from different reactions.
cases:
  one-and-one:
    model:
      beam:
        <<: &near
          length: 5 * L
          points: {A: 0, B: L, C: 2 * L, D: 5 * L}
          supports: &simple [{type: pin, at: 0}, {type: roller, at: 5 * L}]
        loads: [&p {type: point, at: L, force: P}, {type: point, at: 2 * L, force: P}]
    steps: &near-steps
      M_max:
        mistakes:
          midspan-for-peak: M_3(5 * L / 2)
          reaction-times-distance: {is: 2 * R_A * L, say: The force at $B$ was left out of the moment at $C$.}
      V_max: &shear {mistakes: {total-load-for-shear: R_A + R_D}}
  one-and-two:
    model: {beam: {<<: *near, loads: [*p, {type: point, at: 2 * L, force: 2 * P}]}}
    steps: *near-steps
  one-and-three:
    model: {beam: {<<: *near, loads: [*p, {type: point, at: 2 * L, force: 3 * P}]}}
    steps: *near-steps
  one-and-four:
    model: {beam: {<<: *near, loads: [*p, {type: point, at: 2 * L, force: 4 * P}]}}
    steps: *near-steps
  three-and-two:
    model:
      beam:
        <<: &far {length: 5 * L, points: {A: 0, B: 3 * L, C: 4 * L, D: 5 * L}, supports: *simple}
        loads: [{type: point, at: 3 * L, force: 3 * P}, &two {type: point, at: 4 * L, force: 2 * P}]
    steps: &far-steps
      M_max:
        mistakes:
          midspan-for-peak: M_1(5 * L / 2)
          reaction-times-distance: {is: 4 * R_A * L, say: The force at $B$ was left out of the moment at $C$.}
      V_max: *shear
  four-and-three:
    model: {beam: {<<: *far, loads: [{type: point, at: 3 * L, force: 4 * P}, {type: point, at: 4 * L, force: 3 * P}]}}
    steps: *far-steps
  five-and-two:
    model: {beam: {<<: *far, loads: [{type: point, at: 3 * L, force: 5 * P}, *two]}}
    steps: *far-steps
  wall-and-two:
    params: &short {L: {si: 0.5 to 1.2 m by 0.05, us: 1.5 to 4 ft by 0.25}}
    model:
      beam:
        <<: &wall {length: 4 * L, points: {A: 0, B: L, C: 3 * L, D: 4 * L}, supports: [{type: fixed, at: 0}]}
        loads: [*p, {type: point, at: 3 * L, force: 2 * P}, &tip {type: point, at: 4 * L, force: P}]
    steps: &wall-steps
      M_max: {mistakes: {resultant-at-tip: {is: R_A * 4 * L, say: Every force was given the whole length as its arm.}}}
      V_max: {mistakes: {greatest-load-as-shear: R_A - 2 * P}}
    minutes: &quick [2, 0.5]
  wall-and-three:
    params: *short
    model: {beam: {<<: *wall, loads: [*p, {type: point, at: 3 * L, force: 3 * P}, *tip]}}
    steps: *wall-steps
    minutes: *quick
  wall-and-four:
    params: *short
    model: {beam: {<<: *wall, loads: [*p, {type: point, at: 3 * L, force: 4 * P}, *tip]}}
    steps: *wall-steps
    minutes: *quick
mistakes:
  greatest-load-as-shear:
    title: Greatest load taken as the shear
    feedback: The force at C was taken as the greatest shear; the shear adds up all of the forces beyond a cut.
