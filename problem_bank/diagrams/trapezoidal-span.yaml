format: 1
title: Simple span under a trapezoidal load
topics: [diagrams]
difficulty: 3
params:
  L: {si: 3 to 10 m by 0.2, us: 10 to 32 ft by 0.5}
  w1: {si: 4 to 30 kN/m by 2, us: 0.5 to 3 kip/ft by 0.25}
  w2: {si: 20 to 90 kN/m by 2, us: 2 to 8 kip/ft by 0.25}
require: [2.5 <= w2 / w1 <= 6]
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w1, end: w2}]
figure: {x_axis: true}
text: |
  The load on a simple span of {{ L = }} rises linearly from {{ w1 = }} at $A$ to {{ w2 = }} at $B$. Shear is
  positive when the forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
  M_pos: {mistakes: {resultant-as-point-load: R_A * R_B * L / (W_1 + W_2)}}
  x_1: {mistakes: {peak-under-resultant: R_B * L / (W_1 + W_2)}}
parts:
  - ask: R_B
    about: the reaction at $B$
    kind: numeric
    trap: varying-load-as-uniform
    without: [load-mirrored, triangle-arm-at-middle, peak-load-as-uniform, reactions-shared-equally]
  - ask: [V_1, M_1]
    about: [the shear force $V(x)$ in terms of the upward reaction $R_A$,
            the bending moment $M(x)$ in terms of the upward reaction $R_A$]
    trap: cut-triangle-full-height
    without: [triangle-without-half, triangle-arm-at-middle, load-mirrored]
  - text: Draw the shear-force and bending-moment diagrams. Mark the shear at each end, and the moment's peak.
    draw: diagrams
    rubric:
      - text: The shear is {{ R_A }} at $A$, and at $B$ it is {{ -R_B }} or minus the student's own reaction.
      - text: Between them it falls along a parabola that is steepest at $B$.
      - text: The moment is a smooth sagging curve that is zero at both supports.
      - text: Its peak is marked where the shear crosses zero, as {{ M_pos }} or as the student's own value.
  - ask: [M_pos, x_1]
    about: [the greatest bending moment, the distance from $A$ at which the moment peaks]
    check: [beam.max_moment, beam.max_moment_at]
    kind: numeric
    trap: [resultant-as-point-load, peak-at-middle]
    without: [load-mirrored, peak-load-as-uniform, reactions-shared-equally, reactions-swapped, triangle-arm-at-middle]
minutes: [3, 4, 4, 6]
