format: 1
title: Cantilever with two point loads
topics: [diagrams]
difficulty: 1
params:
  L: {si: 0.8 to 3 m by 0.1, us: 3 to 10 ft by 0.5}
  P: {si: 2 to 30 kN by 1, us: 0.5 to 7 kip by 0.25}
  Q: {si: 2 to 30 kN by 1, us: 0.5 to 7 kip by 0.25}
require: [0.4 <= P / Q <= 3]
model:
  beam:
    length: 2 * L
    points: {A: 0, B: L, C: 2 * L}
    supports: [{type: fixed, at: 0}]
    loads: [{type: point, at: L, force: P}, {type: point, at: 2 * L, force: Q}]
figure: {x_axis: true}
text: |
  A cantilever carries {{ P = }} at its middle and {{ Q = }} at its free end. Shear is positive when the forces
  to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics}
  M_A:
    mistakes:
      loads-at-tip: -(P + Q) * 2 * L
      loads-at-middle: -(P + Q) * L
      arms-swapped: -(2 * P + Q) * L
      arms-added: -(P + 3 * Q) * L
      spacing-doubled: 2 * M_A
      point-load-as-distributed: M_A / 2
parts:
  - {diagram: shear}
  - {ask: M_2, about: the bending moment on $BC$}
  - ask: M_A
    about: the bending moment at the wall
    signed: true
    why: This is the peak. With two equal loads $P$ it would be $-3 * P * L$.
mistakes:
  loads-at-tip: {title: Both loads put at the tip, feedback: Both loads were given the whole length as their arm.}
  loads-at-middle: {title: Both loads put at the middle, feedback: Both loads were given half the length as their arm.}
  arms-swapped: {title: Arms swapped, feedback: The arms of the two loads were swapped.}
  arms-added:
    title: Arms added up
    feedback: The outer load's arm was added to the inner load's; each runs from the wall.
  spacing-doubled:
    title: Whole length used as the spacing
    feedback: The whole length was used where half of it is needed.
