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
      Moving the supports inward raises the hogging moment $w * a**2 / 2$ and lowers the sagging moment
      $w * L**2 / 8 - w * L * a / 2$ at the middle, so the best place makes them equal. The positive root is
    is: (sqrt(2) - 1) * L / 2
    unit: span
    mistakes:
      middle-moment-zeroed: L / 4
      overhang-moment-missed: L / 4
      equal-thirds: L / 3
      resultant-at-tip: (sqrt(3) - 1) * L / 4
      root-halved: a / 2
      both-overhangs: 2 * a
      fixed-end-balance: L / 6
  M:
    say: The moment over each support, and at the middle, then has the magnitude
    is: w * a**2 / 2
    mistakes: {simple-span-moment: w * a**2 / 8, overhang-moment-missed: w * (L - 2 * a)**2 / 8}
parts:
  - ask: [a, M]
    about: [the distance $a$, the greatest moment $M$ in magnitude]
    check: [beam.max_moment == -beam.min_moment, beam.max_abs_moment]
mistakes:
  middle-moment-zeroed:
    title: Middle moment set to zero
    feedback: The moment at the middle was set to zero; the best place makes it equal the hogging moment.
  equal-thirds: {title: Beam cut in thirds, feedback: The overhangs were made as long as the span between the supports.}
  root-halved:
    title: Overhang halved
    feedback: The root is the length of one overhang; it was shared between the two.
  both-overhangs: {title: Both overhangs given, feedback: This is the length of the two overhangs together.}
  fixed-end-balance:
    title: Reactions balanced
    feedback: Each support was put in the middle of an outer third; it is the moments that must balance.
