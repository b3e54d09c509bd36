format: 1
title: Allowable load on a tubular column
topics: [columns]
difficulty: 2
params:
  metal:
    steel: {E: {si: 200 GPa, us: 29000 ksi}, sigma_Y: 250 MPa}
    aluminium: {E: {si: 70 GPa, us: 10000 ksi}, sigma_Y: 240 MPa}
  d: {si: 70 to 140 mm by 5, us: 3 to 5.5 in by 0.25}
  t: {si: 4 to 10 mm by 1, us: 0.15 to 0.4 in by 0.05}
  n: 2.1 to 3 by 0.1
require:
  - 10 <= d / t <= 25
  - sigma_cr <= 0.65 * sigma_Y # It buckles while still elastic.
  - column.slenderness(1) <= 200
text: |
  A column of length {{ L = }} is a round {{ metal }} tube with {{ E = }}. Its outside diameter is {{ d = }} and its wall
  thickness is {{ t = }}. It is {{ held }}, and it stays elastic up to buckling.
steps:
  column: {use: column-buckling}
  I:
    unit: {si: 10^6 mm^4, us: in^4}
    mistakes: {radius-for-diameter: I / 16}
  P_cr:
    mistakes: {feet-for-inches: 144 * P_cr}
  P_allow:
    say: The factor of safety divides the load at which the column fails.
    is: P_cr / n
    check: column.critical_load / n
    mistakes: {buckling-factor-omitted: P_cr, buckling-factor-multiplied: P_cr * n}
parts:
  - {ask: I, about: the moment of inertia $I$ of the section, kind: numeric, trap: wall-counted-once}
  - ask: P_allow
    about: the allowable load $P$, for a factor of safety of {{ n }} against buckling
    kind: numeric
    trap: effective-length-ignored
lesson: >-
  The supports enter Euler's formula through the effective length, which is squared. Fixing both ends of a pinned column
  multiplies its load by four; fixing just one about doubles it; fixing one and freeing the other divides it by four.
minutes: [2, 4]
mistakes:
  effective-length-of-other-ends: {likelihood: common}
  diameter-for-radius: {likelihood: occasional}
  radius-for-diameter: {likelihood: occasional}
  hole-ignored: {likelihood: rare}
cases:
  fixed-free:
    params:
      L: {si: 1.6 to 4 m by 0.1, us: 6 to 14 ft by 0.5}
      held: {fixed at its base and free at its top: {}}
    model:
      column: &column
        E: E
        section: {shape: tube, diameter: d, thickness: t}
        axes: [{length: L, ends: fixed-free}]
  fixed-pinned:
    params:
      L: {si: 4 to 8 m by 0.1, us: 14 to 26 ft by 0.5}
      held: {fixed at its base and pinned at its top: {}}
    model:
      column: {<<: *column, axes: [{length: L, ends: fixed-pinned, K: 0.7}]}
  fixed-fixed:
    params:
      L: {si: 5 to 9 m by 0.1, us: 18 to 30 ft by 0.5}
      held: {"fixed at both ends, although its top can slide along its axis": {}}
    model:
      column: {<<: *column, axes: [{length: L, ends: fixed-fixed}]}
    mistakes:
      effective-length-inverted:
        likelihood: occasional
        feedback: The effective length was taken as 2L. Fixing both ends makes it L/2.
