format: 1
title: Tip of an overhang by superposition
topics: [deflection, superposition]
difficulty: 3
params:
  L: {si: 4 to 5.6 m by 0.2, us: 13 to 18 ft by 1}
  a: {si: 1.5 to 2.2 m by 0.1, us: 5 to 7.5 ft by 0.5}
  w: {si: 5 to 9 kN/m by 0.5, us: 0.35 to 0.6 kip/ft by 0.05}
  P: {si: 24 to 45 kN by 1, us: 5.6 to 10 kip by 0.2}
  E: {si: 200 GPa, us: 29000 ksi}
  I: {si: 50e6 to 110e6 mm^4 by 5e6, us: 120 to 260 in^4 by 10}
require:
  - 0.3 <= a / L <= 0.5
  - 2.3 <= -phi_B_2 / phi_B_1 <= 5
  # Neither the overhang's own slope nor the couple's turning alone earns a mark.
  - abs(P * a**2 / (2 * E * I) + phi_B) >= -0.05 * phi_B and abs(phi_B_2 * a + delta_C) >= 0.05 * delta_C
  - phi_B_1 >= 0.001 # Both slopes are printed without a power of ten.
  - phi_B <= -0.002 and delta_C <= a / 100
  - P * a <= 115 MPa * I**0.75 # A rolled shape of this inertia stays elastic.
model:
  beam:
    length: L + a
    EI: E * I
    points: {A: 0, B: L, C: L + a}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w}, {type: point, at: L + a, force: P}]
figure: {solution: []}
text: |
  A steel beam carries {{ w = }} on its span of {{ L = }}, and {{ P = }} at the end of an overhang of {{ a = }}.
  Take {{ E = }} and {{ I = }}, and ignore the beam's weight. Use these standard cases, each of length $s$.

  | Case | Result |
  | Simple span, uniform load $q$ | Each end turns by $q * s**3 / (24 * E * I)$ |
  | Simple span, couple $M$ on one end | That end turns by $M * s / (3 * E * I)$, and the other by $M * s / (6 * E * I)$ |
  | Cantilever, force $F$ at its end | That end moves by $F * s**3 / (3 * E * I)$ |
steps:
  cases: {use: beam-superposition, without: [load-lumped-for-deflection, slope-of-other-end]}
  phi_B_1: {say: "Case 1. The load on $AB$ alone bends a simple span, and turns $B$ counter-clockwise, which is positive."}
  M_B_2: {say: "Case 2. Moved to $B$, the force at $C$ becomes a force, which the support takes, and a clockwise couple."}
  phi_B_2:
    say: That couple turns $B$ clockwise, so its slope is negative.
    mistakes:
      slope-of-other-end: -M_B_2 * L / (6 * E * I)
  phi_B:
    say: Add the cases.
    mistakes:
      case-sense-reversed:
        - is: -(w * L**3 / (24 * E * I) + M_B_2 * L / (3 * E * I))
          say: Both loads were taken to turn $B$ clockwise. The load on $AB$ turns it counter-clockwise, against the force at $C$.
        - is: w * L**3 / (24 * E * I) + M_B_2 * L / (3 * E * I)
          say: Both loads were taken to turn $B$ counter-clockwise. The force at $C$ turns it clockwise, against the load on $AB$.
      sign-convention-reversed: {is: -phi_B, say: "The beam turns clockwise at $B$, so the slope there is negative."}
      couple-on-span-omitted: phi_B_1
  delta_C_2_prime:
    say: $C$ moves for two reasons. First, the overhang bends under $P$ like a cantilever built in at $B$.
    symbol: delta_C_bend
  delta_C_turn: {say: "Second, the overhang turns with the span at $B$, as a rigid body. A negative slope there lowers $C$."}
  delta_C:
    mistakes:
      span-load-ignored-at-tip: delta_C_2_prime - phi_B_2 * a
      turning-less-bending: delta_C_turn - delta_C_2_prime
parts:
  - ask: phi_B
    about: the slope at $B$ in radians, counter-clockwise positive
    signed: true
    kind: numeric
    trap: case-sense-reversed
  - ask: delta_C
    about: the deflection of $C$, with downward positive
    signed: true
    kind: numeric
    trap: support-rotation-omitted
    without: [sign-convention-reversed]
lesson: >-
  An overhang is a cantilever whose root can turn. Its tip moves by its own bending, and by the turning of the span at the
  support times the overhang's length.
minutes: [5, 4]
mistakes:
  case-omitted: {likelihood: rare}
  slope-of-other-end:
    feedback: The formula for the span's far end was used. B is the end that carries the couple, and turns twice as much.
  span-left-in-feet: {likelihood: occasional}
  support-rotation-reversed:
    likelihood: common
    feedback: The turning at B was taken to lift C. The beam turns clockwise there, which lowers C.
  couple-on-span-omitted:
    title: Overhang's couple left off the span
    feedback: The force at C was taken to bend the overhang alone. It also puts a couple on the span, which turns B.
  span-load-ignored-at-tip:
    likelihood: common
    title: Span's load left out at the tip
    feedback: The load on AB was taken not to move C. It turns the beam at B, and so lifts the overhang.
  turning-less-bending:
    likelihood: rare
    title: Bending taken from the turning
    feedback: The overhang's bending and its turning were taken to oppose each other. Both lower C.
