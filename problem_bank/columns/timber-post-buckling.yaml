format: 1
title: Buckling of a rectangular timber post
topics: [columns]
difficulty: 1
params:
  b: {si: 60 to 120 mm by 5, us: 2.5 to 5 in by 0.25}
  h: {si: 90 to 200 mm by 10, us: 3.5 to 8 in by 0.5}
  E: {si: 9 to 13 GPa by 0.5, us: 1300 to 1900 ksi by 100}
require:
  - 1.4 <= h / b <= 1.85
  - 34 <= L_e / b <= 50 # slender enough for Euler's formula, and no more than timber codes allow
text: |
  A timber post of length {{ L = }} has a rectangular section, {{ b = }} by {{ h = }}, and {{ E = }}. In every vertical plane
  it is {{ held }}. It stays elastic up to buckling.
steps:
  column: {use: column-buckling, without: [inertia-about-base]}
  P_cr: {mistakes: {feet-for-inches: 144 * P_cr}}
  s:
    say: A square of the same area has the side
    is: sqrt(b * h)
    mistakes: {side-from-perimeter: (b + h) / 2}
    unit: {si: mm, us: in}
  I_sq:
    say: Its moment of inertia is the same about any central axis.
    is: s^4 / 12
    unit: {si: 10^6 mm^4, us: in^4}
  P_sq:
    say: $E$ and $L_e$ are as before, so the load is in proportion to the least moment of inertia.
    is: P_cr * I_sq / I
    mistakes:
      buckling-load-follows-area: P_cr
      square-left-in-feet: 144 * P_sq
      square-factor-not-squared: P_sq * L_e / L
parts:
  - {ask: P_cr, about: the critical load, kind: numeric, trap: buckled-about-strong-axis}
  - ask: P_sq
    text: A square post has the same area, timber, length and supports. Find its critical load.
    model: {column: {section: {width: s, depth: s}}}
    check: column.critical_load
    kind: numeric
    trap: buckling-load-follows-area
    # A square has no stronger axis. The others would quote the rectangle's load.
    without: [buckled-about-strong-axis, feet-for-inches, euler-factor-not-squared, euler-pi-not-squared]
    lesson: >-
      A column that is held alike in every plane buckles about its weaker axis. So the same timber carries more as a square,
      which has no weaker axis.
lesson: A column that is held alike in every plane buckles about its weaker axis.
minutes: [4, 2.5]
mistakes:
  square-left-in-feet:
    units: us
    likelihood: common
    title: Length left in feet for the square
    feedback: A length in feet was combined with sizes in inches without the factor of 12.
  square-factor-not-squared:
    title: K not squared for the square
    feedback: Only the length was squared in Euler's formula. The whole of KL is squared.
  buckling-load-follows-area:
    likelihood: common
    title: Critical load taken to follow the area
    feedback: Equal areas were taken to buckle at equal loads. Euler's load depends on the least moment of inertia.
  side-from-perimeter:
    likelihood: rare
    title: Side taken as the mean
    feedback: The side of the square was taken as the mean of b and h. That keeps the perimeter, not the area.
cases:
  fixed-free:
    params:
      L: {si: 1.4 to 2.8 m by 0.1, us: 4.5 to 9 ft by 0.5}
      held: {fixed at its base and free at its top: {}}
    model:
      column: &column
        E: E
        section: {shape: rectangle, width: b, depth: h}
        axes: [{length: L, ends: fixed-free}]
  fixed-pinned:
    params:
      L: {si: 3.6 to 6 m by 0.1, us: 12 to 20 ft by 0.5}
      held: {fixed at its base and pinned at its top: {}}
    model:
      column: {<<: *column, axes: [{length: L, ends: fixed-pinned, K: 0.7}]}
