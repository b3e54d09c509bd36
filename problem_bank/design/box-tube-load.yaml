format: 1
title: Allowable load on a rectangular tube
topics: [design, flexure]
difficulty: 2
params:
  a: {si: 0.6 to 1.6 m by 0.1, us: 2 to 5.5 ft by 0.5}
  L: {si: 2.4 to 5.6 m by 0.2, us: 8 to 18 ft by 0.5}
  b: {si: 60 to 140 mm by 10, us: 2.5 to 6 in by 0.5}
  h: {si: 120 to 240 mm by 20, us: 5 to 10 in by 1}
  t: {si: 5 or 6 or 8 or 10 mm, us: 0.1875 to 0.375 in by 0.0625}
  sigma_allow: {si: 120 to 180 MPa by 5, us: 18 to 26 ksi by 1}
require:
  - 1.4 <= h / b <= 2.2
  - 3.4 * a <= L <= 5 * a
  - abs(L / a - 4) >= 0.3 # At the quarter point, the midspan formula and the load used as the reaction agree.
model:
  beam:
    length: L
    points: {A: 0, B: a, C: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: point, at: a, force: P}]
  section:
    parts:
      - {shape: rectangle, width: b, height: h}
      - {shape: rectangle, width: b - 2 * t, height: h - 2 * t, bottom: t, hole: true}
figure: {hatch: steel, solution: []}
text: |
  A steel tube, {{ b }} wide and {{ h }} deep with walls {{ t }} thick, spans {{ L = }} and carries one load,
  {{ a = }} from the left support. The allowable bending stress is {{ sigma_allow = }}. Ignore the tube's weight
  and its rounded corners.
steps:
  b_i:
    say: Find the moment that the section can carry, and work back to the load. The hole has a wall on each side.
    is: b - 2 * t
    mistakes: {wall-counted-once: b - t}
  h_i: {line: same, is: h - 2 * t, mistakes: {wall-counted-once: h - t}}
  I:
    say: Subtract the hole's moment of inertia from the solid rectangle's.
    is: (b * h**3 - b_i * h_i**3) / 12
    check: section.inertia
    mistakes:
      hole-ignored: b * h**3 / 12
      wrong-axis: (h * b**3 - h_i * b_i**3) / 12
  c:
    say: The outer fibres are half the depth from the neutral axis.
    is: h / 2
    mistakes: {full-depth-for-c: h, wrong-axis: b / 2}
  M_allow:
    say: The moment that brings them to the allowable stress is
    is: sigma_allow * I / c
    show: bending
  R_A:
    say: The moment peaks under the load, where the shear changes sign. Cut at $B$, and let it reach $M_allow$.
    principle: sum M_B = 0
    solves: M_allow - R_A * a = 0
    is: M_allow / a
    show: left-of(a)
  P:
    say: For the whole beam, moments about $C$ give the load that causes this reaction.
    principle: sum M_C = 0
    solves: P * (L - a) - R_A * L = 0
    is: R_A * L / (L - a)
    show: free-body
    within: [0, 6 * M_allow / a]
    mistakes:
      load-at-midspan: 4 * M_allow / L
      reactions-swapped:
        is: R_A * L / a
        say: The left support was given the smaller reaction. The nearer support takes the larger.
      reactions-shared-equally:
        is: 2 * R_A
        say: The left reaction was taken as $P / 2$, which holds only for a load at midspan.
      load-for-reaction: R_A
      feet-for-inches: 12 * P
parts:
  - ask: P
    about: the greatest load $P$ that the tube may carry
    check: stress.max_abs == sigma_allow
    kind: numeric # Nearly every mistake lowers it, so as a choice the key would be the largest.
    trap: load-at-midspan
    offer: [wall-counted-once]
lesson: >-
  A load off centre causes a moment of $P * a * (L - a) / L$, which is less than $P * L / 4$, so the tube can carry
  more there than at midspan.
minutes: 7
mistakes:
  load-at-midspan:
    likelihood: common
    title: Midspan formula used
    feedback: The moment was taken as a quarter of the load times the span, which holds only for a load at midspan.
  load-for-reaction:
    title: Load used as the reaction
    feedback: The moment was taken as the load times its distance from the left support. That arm belongs to the reaction.
