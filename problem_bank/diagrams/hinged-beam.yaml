format: 1
title: Beam with an internal hinge
topics: [diagrams]
difficulty: 3
params:
  a: {si: 2 to 4 m by 0.25, us: 7 to 13 ft by 1}
  b: {si: 3 to 6 m by 0.5, us: 10 to 20 ft by 1}
  w: {si: 8 to 24 kN/m by 1, us: 0.5 to 1.6 kip/ft by 0.1}
  P: {si: 6 to 24 kN by 2, us: 1.5 to 5.5 kip by 0.5}
require: [0.6 <= a / b <= 0.85, 0.12 <= P / (w * b) <= 0.4]
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: fixed, at: 0}, {type: roller, at: a + b}]
    hinges: [a]
    loads: [{type: point, at: a, force: P}, {type: distributed, from: a, to: a + b, start: w}]
text: |
  A cantilever $AB$ is joined by a hinge at $B$ to a span $BC$. A load {{ P = }} acts at the hinge, and $BC$ carries a
  uniform load {{ w = }}. Moment is positive when it sags the beam.
steps:
  R_C:
    say: The hinge carries no moment, so take moments about $B$ for $BC$ alone.
    is: w * b / 2
  H:
    say: The rest of the load on $BC$ presses down on the cantilever at the hinge.
    is: w * b - R_C
    mistakes: {hinge-force-omitted: 0 kN, hinge-takes-whole-load: w * b}
  R_A:
    say: The wall carries that force and $P$.
    is: P + H
    mistakes: {load-omitted: {is: H, say: The force $P$ at the hinge was left off both free bodies.}}
  M_wall:
    say: Both act at the tip of the cantilever, so the moment at the wall has the magnitude
    is: R_A * a
    check: -beam.M(0)
    mistakes: {roller-left-out: P * a + w * b * (a + b / 2)}
  M_A: {say: "The loads hog the cantilever, so the moment at the wall is negative.", is: -M_wall, check: beam.M(0)}
  statics: {use: beam-statics}
parts:
  - ask: M_wall
    about: the magnitude of the bending moment at the wall
    kind: numeric
    trap: hinge-takes-whole-load
    without: [hinge-ignored]
  - diagram: moment
    trap: hinge-ignored
    # With three single mistakes, the key would be the picture that agrees with most of the others.
    offer: &sign [sign-convention-reversed]
    together: *sign
    without: [curve-bent-wrong-way, curve-drawn-straight, line-drawn-curved, resultant-as-point-load]
minutes: [3.5, 2.5]
mistakes:
  sign-convention-reversed:
    feedback: The sign is reversed; a moment that sags the beam is positive, and one that hogs it is negative.
  hinge-ignored:
    likelihood: common
    title: Moment carried through the hinge
    feedback: The beam is drawn as if it were continuous at B; a hinge carries no moment, so the diagram is zero there.
    model: {beam: {hinges: []}}
  roller-left-out:
    title: Whole beam taken as a cantilever
    feedback: Moments were taken about A for the whole beam, without the reaction at C.
