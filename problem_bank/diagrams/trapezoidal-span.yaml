format: 1
title: Simple span under a trapezoidal load
topics: [diagrams]
difficulty: 3
params:
  L: {si: 3 to 10 m by 0.2, us: 10 to 24 ft by 0.5}
  w1: {si: 4 to 30 kN/m by 2, us: 0.5 to 3 kip/ft by 0.25}
  w2: {si: 20 to 90 kN/m by 2, us: 3 to 9 kip/ft by 0.25}
require: [2.6 <= w2 / w1 <= 6] # At 2.5, each reaction equals one of the two resultants.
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
  W_2: {mistakes: {triangle-overlaps: w2 * L / 2}}
  V_1: {mistakes: {triangle-overlaps: R_A - w1 * x - w2 * x**2 / (2 * L)}}
  M_1: {mistakes: {triangle-overlaps: R_A * x - w1 * x**2 / 2 - w2 * x**3 / (6 * L)}}
  M_pos:
    mistakes:
      resultant-as-point-load: R_A * R_B * L / (W_1 + W_2)
      triangle-arm-reversed:
        is: M_pos
        say: >-
          A triangle's resultant was placed a third of the way from its thin end, both for the reactions and at the
          cut; it acts a third of the way from the deep end.
  x_1: {mistakes: {peak-under-resultant: R_B * L / (W_1 + W_2)}}
parts:
  - ask: R_B
    about: the reaction at $B$
    kind: numeric
    trap: varying-load-as-uniform
    without: [load-mirrored, triangle-arm-at-middle, peak-load-as-uniform, reactions-shared-equally]
  - ask: V_1
    about: the shear force $V(x)$ in terms of the upward reaction $R_A$
    trap: cut-triangle-full-height
    offer: [triangle-overlaps, cut-triangle-without-half]
    without: [triangle-without-half, triangle-arm-at-middle, load-mirrored]
  - text: Draw the shear-force and bending-moment diagrams. Mark the shear at each end, and show where the moment peaks.
    draw: diagrams
    rubric:
      - text: >-
          The shear jumps up to {{ R_A }} at $A$, and from {{ -R_B }} back to zero at $B$. Allow the student's own
          reactions.
      - text: >-
          Between them it falls along a parabola that is steepest at $B$. Allow the curve of the student's own $V(x)$,
          but not a straight line.
      - text: The moment is a smooth sagging curve that is zero at both supports.
      - text: >-
          It is level at its peak, which is drawn where the student's shear crosses zero. The value, {{ M_pos }}, need
          not be marked.
  - ask: [M_pos, x_1]
    about: [the greatest bending moment, the distance from $A$ at which the moment peaks]
    check: [beam.max_moment, beam.max_moment_at]
    kind: numeric
    trap: [resultant-as-point-load, peak-at-middle]
    without: [load-mirrored, peak-load-as-uniform, reactions-shared-equally, reactions-swapped, triangle-arm-at-middle]
lesson: >-
  Split a trapezoidal load into a rectangle and a triangle, for the reactions and again at the cut; the peak then
  lies a little past midspan, toward the heavier end.
minutes: [3, 3, 6, [2, 2]]
mistakes:
  reaction-times-distance:
    feedback: >-
      The moment was taken as the reaction times its distance, without the moment of the distributed load up to the cut.
  cut-triangle-full-height:
    feedback: >-
      The load was replaced by its average, or the triangle beside the cut was given its full height. That height
      grows with x.
  triangle-overlaps:
    likelihood: common
    title: Triangle counted from zero
    feedback: >-
      The triangle on top of the uniform part was given the whole intensity at B as its height; its height is the
      difference between the two ends.
