format: 1
title: Elastic curve of a cantilever by integration
topics: [deflection, integration]
difficulty: 2
params:
  L: {si: 2 to 3.6 m by 0.2, us: 6 to 12 ft by 0.5}
  P: {si: 3 to 12 kN by 0.5, us: 0.6 to 2.8 kip by 0.1}
  w: {si: 12 to 40 kN/m by 1, us: 0.8 to 2.8 kip/ft by 0.1}
  E: {si: 200 GPa, us: 29000 ksi}
  I: {si: 30e6 to 160e6 mm^4 by 5e6, us: 70 to 390 in^4 by 10}
require:
  - 6 <= w * L / P <= 14
  - L / 600 <= -v_A <= L / 150
  - beam.max_abs_moment <= 115 MPa * I**0.75 # A rolled shape of this inertia stays elastic.
model:
  beam:
    length: L
    EI: E * I
    points: {A: 0, B: L}
    supports: [{type: fixed, at: L}]
    loads: [{type: point, at: 0, force: P}, {type: distributed, from: 0, to: L, start: 0, end: w}]
figure: {x_axis: true, solution: []}
text: |
  A steel cantilever of length {{ L = }} is built in at $B$. It carries a force {{ P = }} at its free end $A$, and a load
  that rises linearly from zero at $A$ to {{ w = }} at $B$. Take {{ E = }} and {{ I = }}, and ignore the beam's weight.

  Measure $x$ from $A$ and the deflection $v$ upward, and integrate $E * I * v_prime_prime = M$ twice. The constants of
  integration are $C_1$ and then $C_2$.
steps:
  curve:
    use: beam-integration
    without: [constant-dropped]
  C_1:
    mistakes: {cut-triangle-full-height: P * L**2 / 2 + w * L**3 / 18, level-at-free-end: 0}
  C_2:
    mistakes: {cut-triangle-full-height: P * L**3 / 6 + w * L**4 / 72 - C_1 * L}
  v_A:
    mistakes:
      both-conditions-at-free-end:
        - -(P * L**3 / 6 + w * L**4 / 120) / (E * I)
        - {is: 0 mm, say: "$C_2$ was taken as zero. That suits an origin at the wall; here $x = 0$ is the free end, which moves."}
parts:
  - ask: C_1
    about: $C_1$, which is $E * I$ times the slope at $A$, with its sign
    signed: true
    kind: numeric
    trap: triangle-without-half
  - ask: v_A
    about: the deflection $v_A$ of the free end, with its sign
    signed: true
    kind: numeric
    trap: first-constant-left-out
lesson: >-
  The constants are $E * I$ times the slope and the deflection at $x = 0$. Both vanish if the origin is at a wall; here
  it is at the free end, so neither does.
minutes: [5, 4]
mistakes:
  load-omitted: {likelihood: rare}
  peak-load-as-uniform: {likelihood: common}
  triangle-arm-reversed:
    feedback: The triangle's resultant was put 2x/3 from the cut; it acts a third of the way from the deep end, at x/3.
  level-at-free-end:
    likelihood: common
    title: Wall's condition put at the free end
    feedback: The slope was set to zero at x = 0, which is the free end. The beam is level at the wall, where x = L.
  old-divisor-dropped: {likelihood: rare}
  load-mirrored: {likelihood: rare}
  varying-load-as-uniform: {likelihood: rare}
  triangle-arm-at-middle: {likelihood: occasional}
  cut-triangle-full-height:
    feedback: The load at the cut was taken as w, which gives a moment of wx²/6. There it is only wx/L.
  both-conditions-at-free-end:
    title: Both constants taken as zero
    feedback: Both constants were taken as zero, and x = L was put in. That suits an origin at the wall; here x = 0 is the free end.
