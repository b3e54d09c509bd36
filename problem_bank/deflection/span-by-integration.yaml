format: 1
title: Off-centre force on a simple span, by integration
topics: [deflection, integration]
difficulty: 3
params:
  a: {si: 3 to 6 m by 0.2, us: 10 to 20 ft by 0.5}
  b: {si: 1.2 to 3 m by 0.1, us: 4 to 10 ft by 0.5}
  L: a + b
  P: {si: 20 to 90 kN by 2, us: 5 to 20 kip by 0.5}
  E: {si: 200 GPa, us: 29000 ksi}
  I: {si: 40e6 to 240e6 mm^4 by 5e6, us: 100 to 580 in^4 by 10}
require:
  - 0.64 <= a / L <= 0.72
  - L / 1000 <= -v_B <= L / 250
  - beam.max_abs_moment <= 115 MPa * I**0.75 # A rolled shape of this inertia stays elastic.
model:
  beam:
    length: L
    EI: E * I
    points: {A: 0, B: a, C: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: point, at: a, force: P}]
figure: {x_axis: true, solution: []}
text: |
  A simply supported steel beam of span {{ L = }} carries {{ P = }} at $B$, {{ a = }} from $A$. Take {{ E = }} and {{ I = }},
  and ignore the beam's weight.

  Measure $x$ from $A$ and the deflection $v$ upward, and integrate $E * I * v_prime_prime = M$ twice. On $AB$, the
  constants of integration are $C_1$ and then $C_2$.
steps:
  statics: {use: beam-statics, without: [reactions-shared-equally, reactions-swapped]}
  R_A: {mistakes: {reactions-swapped: P * a / L}}
  curve: {use: beam-integration, without: [old-divisor-dropped]}
  C_1:
    without: [constant-dropped]
    mistakes:
      level-at-the-pin: 0
      bracket-multiplied-out: -R_A * L**2 / 6 + P * (L**2 / 6 - a * L / 2)
  v_B:
    say: 'Put $x = a$ into the equation for the deflection on $AB$. The result is negative: $B$ moves down.'
    mistakes: {central-force-formula: -P * L**3 / (48 * E * I)}
  x_m:
    say: The beam is lowest where its slope is zero. That is on the longer stretch $AB$, where $P$ has no term.
    principle: theta = 0
    solves: R_A * x_m**2 / 2 + C_1 = 0
    is: sqrt(-2 * C_1 / R_A)
    unit: span
    show: level-at(x_m)
    check: beam.max_abs_deflection_at
parts:
  - ask: C_1
    about: $C_1$, which is $E * I$ times the slope at $A$, with its sign
    signed: true
    kind: numeric
    trap: level-under-load
  - ask: v_B
    about: the deflection $v_B$ under the force, with its sign
    signed: true
    kind: numeric
    trap: bracket-term-omitted
  - ask: x_m
    about: the distance $x_m$ from $A$ to the lowest point of the beam
    kind: numeric
    trap: level-under-load
    without: [level-at-the-pin, bracket-multiplied-out]
    why: That is less than {{ a = }}, so the point does lie on $AB$.
lesson: >-
  A simple span's conditions are on its deflection, at the two supports. Where the slope is zero is a result: it lies between
  the force and midspan, and never far from midspan.
minutes: [7, 2.5, 2.5]
mistakes:
  level-at-the-pin:
    likelihood: common
    title: Slope taken as zero at a pin
    feedback: The constant C₁ was taken as zero. The pin at A stops deflection, which makes C₂ zero, but lets the beam turn.
  reactions-swapped: {likelihood: occasional}
  bracket-multiplied-out:
    title: Bracket multiplied out
    feedback: >-
      P(x − a) was multiplied out and integrated, with the constants of AB. They serve on BC only if (x − a) is integrated
      whole.
  central-force-formula:
    likelihood: rare
    title: Formula for a central force
    feedback: PL³/(48EI) was used, which holds only for a force at midspan.
