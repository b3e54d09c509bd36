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
    mistakes: {treated-as-simply-supported: w * L / 2, prop-takes-wall-share: 5 * w * L / 8}
  R_A: {say: The wall carries the rest., is: w * L - R_B}
  M_A:
    say: Moments about $A$ give the bending moment at the wall.
    is: R_B * L - w * L**2 / 2
    check: beam.M(0)
    mistakes:
      reaction-omitted: -w * L**2 / 2
      resultant-at-tip: R_B * L - w * L**2
      fixed-both-ends: -w * L**2 / 12
      half-span-for-span: M_A / 4
  statics: {use: beam-statics}
  M_pos: {mistakes: {fixed-both-ends: w * L**2 / 24, reaction-times-distance: R_B * (L - x_1)}}
parts:
  - ask: [M_A, M_pos]
    about: [the bending moment $M_A$ at the wall, the greatest sagging moment $M_pos$]
  - {draw: diagrams}
mistakes:
  fixed-both-ends:
    title: Prop treated as a wall
    feedback: A formula for a beam fixed at both ends was used; the prop lets the beam turn.
