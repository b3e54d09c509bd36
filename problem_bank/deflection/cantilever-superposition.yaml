format: 1
title: Tip of a cantilever by superposition
topics: [deflection, superposition]
difficulty: 2
params:
  a: {si: 1.2 to 2.4 m by 0.1, us: 4 to 8 ft by 0.5}
  b: {si: 0.7 to 1.6 m by 0.1, us: 2.5 to 5.5 ft by 0.5}
  L: a + b
  P: {si: 12 to 48 kN by 1, us: 3 to 11 kip by 0.2}
  w: {si: 4 to 12 kN/m by 0.5, us: 0.3 to 0.8 kip/ft by 0.05}
  E: {si: 200 GPa, us: 29000 ksi}
  I: {si: 40e6 to 160e6 mm^4 by 5e6, us: 100 to 380 in^4 by 10}
require:
  - 0.57 <= a / L <= 0.68 # Mixing up a and b matters.
  - abs(P * L**2 / (2 * E * I) - phi_C) >= 0.05 * phi_C
  - 0.8 <= delta_C_1 / delta_C_2 <= 2.5
  - min(phi_C_1, phi_C_2) >= 0.001 # Both are printed without a power of ten.
  - L / 500 <= delta_C <= L / 150
  - beam.max_abs_moment <= 115 MPa * I**0.75 # A rolled shape of this inertia stays elastic.
model:
  beam:
    length: L
    EI: E * I
    points: {A: 0, B: a, C: L}
    supports: [{type: fixed, at: 0}]
    loads: [{type: point, at: a, force: P}, {type: distributed, from: 0, to: L, start: w}]
figure: {solution: []}
text: |
  A steel cantilever of length {{ L = }} carries {{ w = }} along its whole length, and {{ P = }} at $B$, {{ a = }} from the
  wall. Take {{ E = }} and {{ I = }}, ignore its weight, and use these standard cases.

  | Cantilever of length $s$ | Slope at its end | Deflection at its end |
  | Force $F$ at its end | $F * s**2 / (2 * E * I)$ | $F * s**3 / (3 * E * I)$ |
  | Uniform load $q$ | $q * s**3 / (6 * E * I)$ | $q * s**4 / (8 * E * I)$ |
steps:
  cases: {use: beam-superposition}
  delta_C_1_tilt: {symbol: delta_tilt}
  phi_C:
    mistakes: {inner-force-omitted: phi_C_2}
  delta_C:
    mistakes:
      total-slope-for-tilt: delta_B_1 + phi_C * b + delta_C_2
parts:
  - ask: phi_C
    about: the magnitude of the slope at the free end $C$, in radians
    kind: numeric
    trap: whole-length-for-loaded-length
  - ask: delta_C
    about: how far $C$ moves down
    kind: numeric
    trap: straight-part-omitted
    without: [inner-force-omitted]
lesson: >-
  Beyond a force, a cantilever has no moment from it and stays straight. That length adds nothing to the slope, but it is
  tilted, so it does add to the deflection.
minutes: [3.5, 4]
mistakes:
  inner-force-omitted:
    title: Force short of the end left out
    feedback: The force at B was left out. It turns all of the beam beyond it too.
  total-slope-for-tilt:
    likelihood: common
    title: Total slope used for the tilt
    feedback: The tilt of BC under the force was found from the slope due to both loads. Only the force's own slope belongs there.
  case-omitted: {likelihood: rare}
  load-lumped-for-deflection: {likelihood: rare}
