format: 1
title: Cantilever loaded on its outer part
topics: [deflection, superposition]
difficulty: 3
params:
  a: {si: 1.6 to 2.4 m by 0.1, us: 5.5 to 8 ft by 0.5}
  b: {si: 1 to 1.8 m by 0.1, us: 3.5 to 6 ft by 0.5}
  w: {si: 8 to 24 kN/m by 1, us: 0.6 to 1.6 kip/ft by 0.1}
  E: {si: 200 GPa, us: 29000 ksi}
  I: {si: 50e6 to 140e6 mm^4 by 5e6, us: 120 to 340 in^4 by 10}
require:
  - 0.5 <= b / a <= 0.9
  - abs(delta_V / delta_M - 2) >= 0.1 # Else the couple alone gives the same as the couple reversed.
  - (a + b) / 800 <= beam.max_abs_deflection <= (a + b) / 150
  - beam.max_abs_moment <= 115 MPa * I**0.75 # A rolled shape of this inertia stays elastic.
model:
  beam:
    length: a + b
    EI: E * I
    points: {A: 0, B: a, C: a + b}
    supports: [{type: fixed, at: 0}]
    loads: [{type: distributed, from: B, to: C, start: w}]
figure: {solution: []}
text: |
  A steel cantilever is built in at $A$. It has no load on $AB$, of length {{ a = }}, and carries {{ w = }} on $BC$, of length
  {{ b = }}. Take {{ E = }} and {{ I = }}, ignore its weight, and use these standard cases.

  | Cantilever of length $s$ | Deflection at its end |
  | Force $F$ at its end | $F * s**3 / (3 * E * I)$ |
  | Couple $M$ at its end | $M * s**2 / (2 * E * I)$ |
steps:
  V:
    say: To find how $AB$ bends, move the load on $BC$ to $B$, as a force and a couple. The force is the load's resultant.
    is: w * b
    check: beam.V(a)
    show: cantilever-to(a)
  M:
    say: The resultant acts at the middle of $BC$, so its moment about $B$ is clockwise, with the arm $b / 2$.
    is: V * b / 2
    check: -beam.M(a)
    mistakes:
      cut-load-full-arm: {is: V * b, say: "The load's resultant was put at $C$. It acts at the middle of $BC$."}
      couple-about-wall: V * (a + b / 2)
  delta_V:
    say: So $AB$ is a cantilever of length $a$, with both at its end. The force pushes $B$ down.
    is: V * a**3 / (3 * E * I)
    mistakes: {whole-length-for-inner-part: V * (a + b)**3 / (3 * E * I)}
    unit: {si: mm, us: in}
  delta_M:
    say: The clockwise couple bends $AB$ the same way, so it moves $B$ down too.
    is: M * a**2 / (2 * E * I)
    mistakes: {whole-length-for-inner-part: M * (a + b)**2 / (2 * E * I)}
    unit: {si: mm, us: in}
  delta_B:
    say: Add the two.
    is: delta_V + delta_M
    unit: {si: mm, us: in}
    check: -beam.deflection(a)
    show: elastic-curve
    mistakes:
      load-moved-without-couple: delta_V
      case-sense-reversed: {is: delta_V - delta_M, say: The couple was taken to lift $B$. It bends $AB$ the same way as the force.}
      case-omitted: {is: delta_M, say: Only the couple at $B$ was counted. The force there bends $AB$ too.}
      resultant-point-for-cut: V * (a + b / 2)**3 / (3 * E * I)
      span-left-in-feet: delta_B / 1728
parts:
  - {ask: delta_B, about: how far $B$ moves down, kind: numeric, trap: load-moved-without-couple}
lesson: A load beyond a point reaches it as a force and a couple. Both bend the length between that point and the wall.
minutes: 6
mistakes:
  case-omitted: {likelihood: rare}
  load-moved-without-couple:
    likelihood: common
    title: Load moved without its couple
    feedback: The load on BC was moved to B as a force alone. Moving it there also brings a couple.
  resultant-point-for-cut:
    likelihood: common
    title: Deflection found under the resultant
    feedback: The resultant was put at the end of a cantilever that reaches the middle of BC. That end moves further than B.
  couple-about-wall:
    title: Couple taken about the wall
    feedback: The load's moment was taken about the wall. The couple that goes with a force moved to B is its moment about B.
  whole-length-for-inner-part:
    likelihood: rare
    title: Whole length used for AB
    feedback: The standard cases were given the whole length. The force and the couple act at B, on a cantilever of length a.
