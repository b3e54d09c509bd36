format: 1
title: Simple span with a couple
topics: [diagrams]
difficulty: 2
params:
  a: {si: 2.5 to 6 m by 0.25, us: 8 to 20 ft by 1}
  b: {si: 1.25 to 3.5 m by 0.25, us: 4 to 11 ft by 1}
  M0: {si: 10 to 120 kN*m by 5, us: 10 to 90 kip*ft by 5}
# The peak is then just left of B, and clearly greater than the moment just right of it.
require: [1.3 <= a / b <= 3]
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: pin, at: 0}, {type: roller, at: a + b}]
    loads: [{type: couple, at: a, moment: -M0}]
figure: {x_axis: true}
text: |
  A simply supported beam carries only a clockwise couple {{ M0 = }} at $B$. Shear is positive when the forces
  to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
  M_max:
    mistakes:
      couple-as-peak: M0
      lesser-peak-taken: {is: M_B_right, say: The moment just right of $B$ was taken; the one just left of it is greater in magnitude.}
parts:
  - ask: M_2
    about: the bending moment on $BC$ in terms of the reaction $R_A$ (positive upward)
    trap: couple-jump-reversed
    without: [couple-sign-reversed, couple-omitted]
  - ask: M_max
    about: the greatest bending moment in magnitude
    kind: numeric
    trap: lesser-peak-taken
    without: [couple-sign-reversed, couple-jump-omitted, midspan-for-peak, reactions-swapped]
  - text: Draw the shear-force and bending-moment diagrams, and mark their values on each side of $B$.
    draw: diagrams
    rubric:
      - text: The shear is {{ R_A }} throughout, with no jump at $B$.
      - text: >-
          The moment falls in a straight line from zero at $A$ to its peak just left of $B$, marked as
          {{ M_B_left }} or with the student's own magnitude.
      - text: It jumps up by $M0$ to {{ M_B_right }}, and falls at the same slope to zero at $C$.
minutes: [2, 3.5, 3]
mistakes:
  lesser-peak-taken: {likelihood: common}
  couple-as-peak:
    likelihood: common
    title: Couple taken as the greatest moment
    feedback: The couple was taken as the greatest moment; it is the size of the jump, which starts below zero.
