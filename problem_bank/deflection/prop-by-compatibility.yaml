format: 1
title: Propped cantilever by compatibility
topics: [deflection, indeterminate]
difficulty: 3
params:
  a: {si: 3 to 5.6 m by 0.2, us: 10 to 18 ft by 0.5}
  b: {si: 1 to 2.4 m by 0.1, us: 3.5 to 8 ft by 0.5}
  L: a + b
  P: {si: 20 to 90 kN by 2, us: 5 to 20 kip by 0.5}
require:
  - 0.67 <= a / L <= 0.79 and R_A > 0 # Nearer midspan, the formula for a central force gives the wall's moment too.
  - abs(R_C - P / 2) >= 0.05 * R_C and abs(M_A + P * L / 8) >= -0.05 * M_A
model:
  beam:
    length: L
    points: {A: 0, B: a, C: L}
    supports: [{type: fixed, at: 0}, {type: roller, at: L}]
    loads: [{type: point, at: a, force: P}]
figure: {solution: []}
text: |
  A uniform beam of length {{ L = }} is built in at $A$ and rests on a rigid prop at $C$. It carries {{ P = }} at $B$,
  {{ a = }} from the wall. Ignore its weight, and use this standard case.

  | Cantilever of length $s$ | Slope at its end | Deflection at its end |
  | Force $F$ at its end | $F * s**2 / (2 * E * I)$ | $F * s**3 / (3 * E * I)$ |
steps:
  reactions: {use: beam-compatibility}
  R_C:
    mistakes: {wall-taken-as-pin: P * a / L, prop-formula-for-midspan: 5 * P / 16}
  M_A:
    mistakes:
      sign-convention-reversed: {is: -M_A, say: "The moment at the wall hogs the beam, so it is negative."}
      wall-without-moment: 0
      prop-moment-reversed: -P * a - R_C * L
      wall-formula-for-midspan: -3 * P * L / 16
parts:
  - {ask: R_C, about: the upward force $R_C$ from the prop, kind: numeric, trap: straight-part-omitted}
  - ask: M_A
    about: the bending moment $M_A$ at the wall, sagging positive
    signed: true
    kind: numeric
    trap: redundant-left-out
    without: [prop-formula-for-midspan, wall-taken-as-pin]
lesson: >-
  A redundant reaction is whatever undoes the movement that its support forbids. The stiffness cancels, so the reactions of a
  uniform beam on rigid supports do not depend on its material or its section.
minutes: [6, 2.5]
mistakes:
  straight-part-omitted:
    feedback: In finding the prop's force, C was taken to sink only as far as B. BC tilts, and adds the slope times its length.
  wall-taken-as-pin:
    likelihood: common
    title: Wall taken as a pin
    feedback: Moments were taken about the wall without its own moment, as for a simple span. Statics alone is not enough here.
  prop-formula-for-midspan:
    likelihood: rare
    title: Prop's force for a central load
    feedback: The prop's force for a load at midspan was used. This load is nearer the prop.
  wall-formula-for-midspan:
    likelihood: rare
    title: Wall's moment for a central load
    feedback: The wall's moment for a load at midspan was used. This load is nearer the prop.
  wall-without-moment:
    likelihood: rare
    title: Wall given no moment
    feedback: The wall was taken as a pin. It stops the beam turning, and that takes a moment.
  prop-moment-reversed:
    title: Prop's moment added to the load's
    feedback: The prop's moment about A was given the same sense as the load's. The prop pushes up, so it eases the hogging.
  whole-length-for-loaded-length: {likelihood: rare}
  slope-times-whole-length: {likelihood: rare}
