format: 1
title: Cantilever with a tip load and a partial load
topics: [diagrams]
difficulty: 2
params:
  a: {si: 1 to 2.6 m by 0.2, us: 3 to 8 ft by 1}
  b: {si: 1.6 to 3 m by 0.2, us: 5 to 10 ft by 1}
  P: {si: 2 to 12 kN by 1, us: 0.6 to 3 kip by 0.1}
  w: {si: 4 to 14 kN/m by 1, us: 0.4 to 1.2 kip/ft by 0.1}
# The last two keep P and w from being the same number, in either system.
require: [2.7 <= w * b / P <= 5, a != b, abs(P / w - 1 m) > 0.01 m, abs(P / w - 1 ft) > 0.01 ft]
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: fixed, at: a + b}]
    loads: [{type: point, at: 0, force: P}, {type: distributed, from: a, to: a + b, start: w}]
figure: {x_axis: true}
text: |
  A cantilever, built in at $C$, carries {{ P = }} at its free end and a uniform load {{ w = }} on $BC$. Shear is
  positive when the forces to the left of a cut add upward, and moment when it sags the beam.
steps:
  statics: {use: beam-statics, without: [load-omitted, intensity-as-force, load-sign-reversed]}
  M_C: {mistakes: {arm-from-free-end: -P * (a + b) - W_1 * (a + b / 2)}}
  V_2: {mistakes: {shear-slope-reversed: -P + w * (x - a)}}
  M_2:
    mistakes:
      arm-from-start-of-stretch: -P * (x - a) - w * (x - a)**2 / 2
parts:
  - ask: M_2
    about: the bending moment on $BC$
    trap: load-from-origin
    offer: [cut-load-full-arm, arm-from-start-of-stretch]
    # The last part tests the moment's sign.
    without: [sign-convention-reversed]
  - diagram: shear
    trap: resultant-as-point-load
    offer: [sign-convention-reversed, shear-slope-reversed]
    why: >-
      The shear is level at {{ -P }} on $AB$, which has no distributed load, and then falls in a straight line to
      {{ -P - w * b }} at the wall.
  - ask: M_C
    about: the bending moment at the wall, with its sign
    kind: numeric
    signed: true
    trap: resultant-at-end
lesson: >-
  Working from the free end needs no reactions, but a load that begins at $B$ acts over only the length $x - a$ of
  the piece that is cut off.
minutes: [2.5, 2, 1.5]
mistakes:
  resultant-at-end: {likelihood: common}
  arm-from-start-of-stretch:
    title: Arm measured from the stretch's start
    feedback: The force at A was given the arm of the loaded length alone; its arm runs from A to the cut.
  shear-slope-reversed:
    title: Shear made to rise under the load
    feedback: The shear is drawn rising on BC, toward zero and beyond; a downward load makes it fall, whatever its sign.
  arm-from-free-end:
    title: Arm measured from the free end
    feedback: The arm of the load on BC was measured from the free end, where x starts; it runs from the wall.
