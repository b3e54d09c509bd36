format: 1
title: Where to put the supports of a uniform beam
topics: [diagrams, design]
difficulty: 3
params:
  L: {si: 6 to 18 m by 0.5, us: 20 to 60 ft by 1}
  w: {si: 1.5 to 8 kN/m by 0.1, us: 0.1 to 0.55 kip/ft by 0.01}
model:
  beam:
    length: L
    supports: [{type: pin, at: a}, {type: roller, at: L - a}]
    loads: [{type: distributed, from: 0, to: L, start: w}]
figure: {draw_as: {a: 0.13 * L}}
text: |
  A precast pile of length {{ L = }} weighs {{ w = }}. It is to be stored on two supports, each a distance $a$
  from one end, placed so that the greatest bending moment in magnitude is as small as it can be.
steps:
  a:
    say: >-
      Each support carries $w * L / 2$. Moving them inward raises the hogging moment $w * a**2 / 2$ over them and
      lowers the sagging moment $w * L**2 / 8 - w * L * a / 2$ at the middle, so the best place makes the two equal.
      That gives $4 * a**2 + 4 * L * a - L**2 = 0$, whose positive root is
    is: (sqrt(2) - 1) * L / 2
    unit: span
    mistakes:
      overhang-moment-missed:
        is: L / 4
        say: >-
          The moment at the middle was taken as that of a simple span between the supports; the overhangs lower it
          by the moment over a support.
      resultant-at-tip:
        is: (sqrt(3) - 1) * L / 4
        say: In balancing the two moments, an overhang's weight was placed at its tip; it acts at its middle.
  M:
    say: The moment over each support, and at the middle, then has the magnitude
    is: w * a**2 / 2
    mistakes:
      resultant-at-tip: w * a**2
      cut-load-full-arm:
        is: w * a**2
        say: The overhang's weight was given the whole overhang as its arm; it acts at the middle.
      simple-span-between-supports: w * (L - 2 * a)**2 / 8
parts:
  - ask: [a, M]
    about: [the distance $a$, the greatest moment $M$ in magnitude]
    check: [beam.max_moment == -beam.min_moment, beam.max_abs_moment]
    kind: numeric
    trap: overhang-moment-missed
minutes: 9
mistakes:
  simple-span-between-supports:
    title: Overhangs left out of the middle moment
    feedback: The length between the supports was treated as a simple span; the overhangs lower its moment.
