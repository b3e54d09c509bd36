format: 1
title: Simple span with a couple
topics: [diagrams]
difficulty: 2
params:
  a: {si: 1 to 5 m by 0.5, us: 4 to 16 ft by 1}
  b: {si: 1 to 5 m by 0.5, us: 4 to 16 ft by 1}
  M0: {si: 10 to 120 kN*m by 5, us: 10 to 90 kip*ft by 5}
require: [0.4 <= a / b <= 2.5]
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
  R_C:
    mistakes:
      couple-arm-to-support: [M0 / a, M0 / b]
      couple-shared: R_C / 2
      half-span-for-span: 2 * R_C
      reactions-swapped: -R_C
parts:
  - {ask: M_2, about: the bending moment on $BC$}
  - {ask: M_max, about: the greatest bending moment in magnitude, kind: numeric}
  - text: Draw the shear-force and bending-moment diagrams, and mark their values on each side of $B$.
    draw: diagrams
    rubric:
      - text: The reactions are {{ R_C }}, down at $A$ and up at $C$, so the shear is {{ R_A }} throughout.
      - text: The moment falls in a straight line from zero to {{ M_B_left }} just left of $B$.
      - text: It jumps up by $M0$ to {{ M_B_right }}, and falls at the same slope to zero at $C$.
