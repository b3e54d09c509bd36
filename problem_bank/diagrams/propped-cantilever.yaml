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
  R_B: {say: The prop's reaction is, is: 3 * w * L / 8}
  R_A: {say: The wall carries the rest., is: w * L - R_B}
  M_A:
    say: Moments about $A$ give the bending moment at the wall.
    is: R_B * L - w * L**2 / 2
    check: beam.M(0)
    mistakes:
      reaction-omitted: {is: -w * L**2 / 2, say: The prop's force was left out of the moments about $A$.}
      wall-moment-reversed: {is: -M_A, say: The moment at the wall was given as sagging; it hogs the beam.}
  s:
    say: The shear is zero at the distance from $B$ over which the load adds up to the prop's force.
    is: R_B / w
    unit: span
    mistakes: {peak-at-middle: L / 2}
  M_pos:
    say: The sagging moment peaks there. From the piece between that cut and $B$,
    is: R_B * s - w * s**2 / 2
    check: beam.max_moment
  statics: {use: beam-statics}
parts:
  - ask: [M_A, M_pos]
    about: [the bending moment $M_A$ at the wall, the greatest sagging moment $M_pos$]
    signed: true
    trap: peak-at-middle
    together: [reaction-omitted, wall-moment-reversed]
  - text: Draw the shear-force and bending-moment diagrams. Mark the shear at each end, and each peak of the moment.
    draw: diagrams
    rubric:
      - text: The shear falls in a straight line from {{ R_A }} at $A$ to {{ -R_B }} at $B$.
      - text: The moment is a parabola that changes from hogging to sagging once, and is zero at $B$.
      - text: The hogging peak is marked at the wall, as {{ M_A }} or as the student's own value.
      - text: >-
          The sagging peak is marked where the shear crosses zero, {{ x_1 }} from $A$, as {{ M_pos }} or as the
          student's own value.
minutes: [5, 5]
