format: 1
title: Temperature rise that buckles a rod
topics: [columns]
difficulty: 3
params:
  metal:
    steel: {E: {si: 200 GPa, us: 29000 ksi}, alpha: {si: 12 10^-6/°C, us: 6.5 10^-6/°F}}
    aluminium: {E: {si: 70 GPa, us: 10000 ksi}, alpha: {si: 23 10^-6/°C, us: 13 10^-6/°F}}
    brass: {E: {si: 105 GPa, us: 15000 ksi}, alpha: {si: 20 10^-6/°C, us: 11 10^-6/°F}}
  d: {si: 16 to 40 mm by 1, us: 0.6 to 1.6 in by 0.05}
  L: {si: 0.8 to 3 m by 0.1, us: 32 to 120 in by 4}
require:
  - 115 <= column.slenderness(1) <= 200 # It buckles while still elastic.
units: {span: {si: m, us: in}}
figure: {held: true}
text: |
  A solid {{ metal }} rod of diameter {{ d = }} and length {{ L = }} is {{ held }}. Neither support can move, and the rod is
  free of stress until it is heated uniformly. Take {{ E = }} and {{ alpha = }}. The rod stays elastic, and its weight is negligible.
steps:
  column: {use: column-buckling}
  A: {mistakes: {diameter-in-area: pi * d^2}}
  ΔT:
    say: |
      Until it buckles the rod cannot lengthen, so its free expansion equals its shortening under the supports' force.

      $alpha * ΔT * L = P * L / (E * A)$

      It buckles when $P$ reaches $P_cr$.
    solves: alpha * ΔT * L = P_cr * L / (E * A)
    is: P_cr / (E * A * alpha)
    unit: {si: °C, us: °F}
    check: column.critical_stress / (E * alpha)
    mistakes:
      effective-length-in-expansion: ΔT * L / L_e
      effective-length-in-shortening: ΔT * L_e / L
parts:
  - {ask: P_cr, about: the magnitude of the compressive force at which the rod buckles, kind: numeric, trap: effective-length-ignored}
  - ask: ΔT
    about: the rise in temperature $ΔT$ at which it buckles
    kind: numeric
    trap: effective-length-ignored
lesson: >-
  Putting in Euler's load gives $ΔT = pi^2 * I / (alpha * A * L_e^2)$, without $E$. A stiffer metal needs more force to buckle,
  but the force that each degree of heating causes is greater in the same ratio.
minutes: [3.5, 3]
mistakes:
  effective-length-in-expansion:
    likelihood: occasional
    title: Effective length used for the expansion
    feedback: The free expansion was found over the effective length. The whole rod expands; the effective length is for buckling alone.
  effective-length-in-shortening:
    likelihood: occasional
    title: Effective length used for the shortening
    feedback: The shortening was found over the effective length. The whole rod shortens; the effective length is for buckling alone.
  diameter-in-area:
    title: Area taken as πd²
    feedback: The area was taken as πd². It is πd²/4.
  effective-length-of-other-ends: {likelihood: common}
  diameter-for-radius: {likelihood: occasional}
cases:
  fixed-fixed:
    params: {held: {fixed at both ends: {}}}
    model:
      column: &column
        E: E
        section: {shape: circle, diameter: d}
        axes: [{length: L, ends: fixed-fixed}]
    mistakes:
      effective-length-inverted:
        feedback: The effective length was taken as 2L. Fixing both ends makes it L/2.
  fixed-pinned:
    params: {held: {fixed at its base and pinned at its top: {}}}
    model:
      column: {<<: *column, axes: [{length: L, ends: fixed-pinned, K: 0.7}]}
