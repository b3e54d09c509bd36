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
    points: {A: 0, B: a, C: L - a, D: L}
    supports: [{type: pin, at: a}, {type: roller, at: L - a}]
    loads: [{type: distributed, from: 0, to: L, start: w}]
figure: {draw_as: {a: 0.13 * L}}
text: |
  A precast pile of length {{ L = }} weighs {{ w = }}. It is to be stored on two supports, each a distance $a$
  from one end, placed so that the greatest bending moment in magnitude is as small as it can be.
steps:
  a:
    say: |
      By symmetry each support carries half of the weight, $R_B = w * L / 2$.
      A cut at $B$ gives the hogging moment $w * a**2 / 2$, and a cut at the middle gives the sagging moment
      $R_B * (L / 2 - a) - w * L**2 / 8$. Moving the supports inward raises the first and lowers the second, so the best
      place makes them equal:

      $w * a**2 / 2 = (w * L / 2) * (L / 2 - a) - w * L**2 / 8$

      Every term holds $w$, so it cancels:

      $a**2 + L * a - L**2 / 4 = 0$

      The positive root is

      $a = (-L + sqrt(L**2 + L**2)) / 2 = 0.207 * L$

      For this pile,
    show: left-of(L / 2)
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
  M_B:
    say: Cut at $B$, and take moments there for the overhang, whose weight acts at its middle.
    principle: sum M_B = 0
    solves: M_B + w * a**2 / 2 = 0
    is: -w * a**2 / 2
    check: beam.M(a)
    show: left-of(a)
  M:
    say: The moments at $C$ and at the middle have the same magnitude.
    solves: M = abs(M_B)
    is: w * a**2 / 2
    show: diagrams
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
lesson: >-
  The greatest moment is least when the hogging and sagging peaks are equal, at $a = 0.207 * L$; it is then about a
  sixth of the $w * L**2 / 8$ that supports at the ends would give.
minutes: [[7, 2]]
mistakes:
  simple-span-between-supports:
    title: Overhangs left out of the middle moment
    feedback: The length between the supports was treated as a simple span; the overhangs lower its moment.
