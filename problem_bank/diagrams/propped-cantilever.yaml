format: 1
title: Propped cantilever with a known prop force
topics: [diagrams]
difficulty: 3
params:
  L: {si: 3 to 10 m by 0.5, us: 10 to 32 ft by 1}
  w: {si: 4 to 36 kN/m by 0.5, us: 0.3 to 2.5 kip/ft by 0.05}
model:
  beam:
    length: L
    points: {A: 0, B: L}
    supports: [{type: fixed, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: w}]
text: |
  A beam of length {{ L = }} is built in at $A$, rests on a prop at $B$ and carries {{ w = }}. An analysis of
  its deflection shows that the prop takes three eighths of the load. Shear is positive when the forces to the
  left of a cut add upward, and moment when it sags the beam.
steps:
  R_B:
    say: The prop's reaction is
    is: 3 * w * L / 8
    mistakes:
      reactions-swapped: {is: 5 * w * L / 8, say: The three eighths of the load were given to the wall; they go to the prop.}
  R_A: {say: The wall carries the rest., is: w * L - R_B}
  M_A:
    say: Moments about $A$ give the bending moment at the wall.
    is: R_B * L - w * L**2 / 2
    check: beam.M(0)
    mistakes:
      supports-taken-singly: -w * L**2 / 2
      wall-moment-reversed:
        is: -M_A
        say: The moment at the wall was taken as sagging, and carried into the span; it hogs the beam.
  s:
    say: The shear is zero at the distance from $B$ over which the load adds up to the prop's force.
    is: R_B / w
    unit: span
    mistakes: {peak-at-middle: L / 2}
  M_pos:
    say: The sagging moment peaks there. From the piece between that cut and $B$,
    is: R_B * s - w * s**2 / 2
    check: beam.max_moment
    mistakes:
      supports-taken-singly: w * L**2 / 8
      wall-moment-reversed: M_A + R_A * (L - s) - w * (L - s)**2 / 2
      simple-span-moment:
        is: w * L**2 / 8
        say: The sagging peak was taken as that of a simple span; the moment at the wall lowers it.
  statics: {use: beam-statics}
parts:
  - ask: [M_A, M_pos]
    about: [the bending moment $M_A$ at the wall, the greatest sagging moment $M_pos$]
    signed: true
    trap: peak-at-middle
  - text: >-
      Draw the shear-force and bending-moment diagrams. Mark the shear at each end, and the distances from $A$ at
      which the shear and the moment change sign.
    draw: diagrams
    rubric:
      - text: The shear jumps up to {{ R_A }} at $A$, falls in a straight line to {{ -R_B }} at $B$, and jumps back to zero.
      - text: It changes sign {{ x_1 }} from $A$. Allow the place that follows from the student's own reactions.
      - text: >-
          The moment is a parabola with its hogging peak at the wall, its sagging peak where the student's shear is
          zero, and zero at $B$. The values, {{ M_A }} and {{ M_pos }}, need not be marked.
      - text: It changes sign {{ L - 2 * s }} from $A$. Allow the place that follows from the student's own values.
    why: The parabola is symmetric about its peak, so its other zero is $2 * s$ from $B$.
minutes: [5, 6]
mistakes:
  simple-span-moment: {likelihood: common}
  reactions-swapped: {likelihood: occasional}
  supports-taken-singly:
    likelihood: common
    title: Standard formulas of other beams
    feedback: >-
      The formulas of a cantilever and of a simple span were used; here the wall and the prop act together, and both
      peaks are lower.
