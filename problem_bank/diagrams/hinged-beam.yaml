format: 1
title: Beam with an internal hinge
topics: [diagrams]
difficulty: 3
params:
  a: {si: 1.5 to 4 m by 0.5, us: 5 to 13 ft by 1}
  b: {si: 3 to 8 m by 0.5, us: 10 to 26 ft by 1}
  w: {si: 4 to 24 kN/m by 1, us: 0.3 to 1.6 kip/ft by 0.1}
  P: {si: 5 to 40 kN by 5, us: 1 to 9 kip by 1}
require: [0.3 <= a / b <= 0.8, 0.15 <= P / (w * b) <= 0.8]
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: fixed, at: 0}, {type: roller, at: a + b}]
    hinges: [a]
    loads: [{type: point, at: a, force: P}, {type: distributed, from: a, to: a + b, start: w}]
text: |
  A cantilever $AB$ is joined by a hinge at $B$ to a span $BC$. The hinge carries a force {{ P = }}, and $BC$ a
  uniform load {{ w = }}. Moment is positive when it sags the beam.
steps:
  R_C:
    say: The hinge carries no moment, so take moments about $B$ for $BC$ alone.
    is: w * b / 2
    mistakes: {hinge-ignored: (P * a + w * b * (a + b / 2)) / (a + b), prop-share-for-hinge: 3 * w * b / 8}
  H:
    say: The rest of the load on $BC$ presses down on the cantilever at the hinge.
    is: w * b - R_C
    mistakes: {hinge-force-omitted: 0 * H, hinge-takes-whole-load: w * b}
  R_A:
    say: The wall carries that force and $P$.
    is: P + H
    mistakes: {load-omitted: H}
  M_A:
    say: Both act at the tip of the cantilever, and hog it.
    is: -R_A * a
    check: beam.M(0)
    mistakes: {whole-length-as-arm: -R_A * (a + b), point-load-as-distributed: -R_A * a / 2}
  statics: {use: beam-statics}
parts:
  - {ask: M_A, about: the bending moment at the wall}
  - {diagram: moment}
mistakes:
  hinge-ignored:
    title: Beam taken as simply supported
    feedback: The wall was treated as a pin and the hinge as a rigid joint.
  prop-share-for-hinge:
    title: Hinge treated as a fixed end
    feedback: The span was treated as fixed at the hinge; it is free to turn there.
  whole-length-as-arm:
    title: Whole length used as the arm
    feedback: The forces at the hinge were given the whole beam's length as their arm.
