format: 1
title: Heated rod that closes a gap
topics: [axial, thermal]
difficulty: 2
params:
  metal:
    aluminium:
      {a_metal: An aluminium, E: {si: 70 GPa, us: 10000 ksi}, alpha: {si: 23e-6 1/°C, us: 13e-6 1/°F}}
    brass: {a_metal: A brass, E: {si: 105 GPa, us: 15000 ksi}, alpha: {si: 20e-6 1/°C, us: 11e-6 1/°F}}
  L: {si: 500 to 900 mm by 50, us: 20 to 36 in by 2}
  d: {si: 50 mm, us: 2 in}
  delta: {si: 0.3 to 0.7 mm by 0.05, us: 0.012 to 0.028 in by 0.002}
  T_0: {si: 15 to 25 °C by 1, us: 50 to 75 °F by 5}
  T_2: {si: 75 to 110 °C by 5, us: 170 to 230 °F by 5}
  T_zero: {si: 0 °C, us: 0 °F}
require:
  - 0.3 <= (T_1 - T_0) / (T_2 - T_0) <= 0.65
  - abs(ΔT / (T_0 - T_zero) - 1) >= 0.2 # The rise is not the same number as the starting temperature.
  - abs(E * delta / L / sigma - 1) >= 0.06 # The gap is not the shortening.
  - sigma <= 100 MPa
units: {span: {si: mm, us: in}}
model:
  bar:
    segments: [{length: L, diameter: d, E: E, alpha: alpha, temperature_change: T_2 - T_0}]
    supports: [{at: A}, {at: B, gap: delta}]
text: >-
  {{ a_metal }} rod ({{ E = }}, {{ alpha = }}) is fixed at $A$. At {{ T_0 = }}, its end $B$ is {{ delta = }} short of a rigid
  wall. The rod is then heated evenly. It stays straight and elastic.
steps:
  ΔT:
    say: Until it touches, the rod expands freely. Find the rise that makes its expansion, $alpha * ΔT * L$, equal the gap.
    solves: alpha * ΔT * L = delta
    is: delta / (alpha * L)
    unit: {si: °C, us: °F}
  T_1:
    say: Add the starting temperature.
    is: T_0 + ΔT
    mistakes: {start-temperature-forgotten: ΔT}
  sigma:
    say: >-
      Above $T_1$ the length cannot change. The walls press on the rod with $R_A = R_B = sigma * A$, and the elastic
      strain $sigma / E$ cancels any further thermal strain.
    solves: sigma / E = alpha * (T_2 - T_1)
    is: E * alpha * (T_2 - T_1)
    show: free-body
    unit: {si: MPa, us: ksi}
    check: -bar.stress(0)
    mistakes:
      gap-ignored: E * alpha * (T_2 - T_0)
      gap-taken-as-shortening: E * delta / L
      start-left-out-of-stress:
        - is: sigma + E * alpha * (T_0 - T_zero)
          say: >-
            The starting temperature was left out. Either $T_2$ was used as the rise, or the rise that closes the gap
            was used as $T_1$.
      final-temperature-restrained: E * alpha * (T_2 - T_zero)
      gap-added: sigma + 2 * E * delta / L
parts:
  - ask: T_1
    about: the temperature at which the rod just touches the wall
    kind: numeric
    trap: start-temperature-forgotten
    model:
      bar:
        segments: [{length: L, diameter: d, E: E, alpha: alpha, temperature_change: T_1 - T_0}]
        supports: [{at: A}]
    check: bar.displacement(L) == delta
  - ask: sigma
    about: the magnitude of the stress in the rod at {{ T_2 = }}
    kind: numeric
    trap: gap-ignored
    without: [start-temperature-forgotten]
    lesson: >-
      Free expansion causes no stress. Only the heating after the gap has closed counts, and the rod's diameter does
      not matter.
lesson: Free expansion causes no stress, and depends only on the length and the change of temperature.
minutes: [2, 3]
mistakes:
  start-temperature-forgotten:
    likelihood: common
    title: A rise taken for a temperature
    feedback: The rise that closes the gap was taken as the temperature at which it closes; add the starting temperature.
  gap-ignored:
    feedback: The whole rise in temperature was taken as restrained; until the gap closes, the rod expands freely.
  gap-taken-as-shortening:
    likelihood: occasional
    title: The gap taken as the elastic change in length
    feedback: >-
      The strain was taken as the gap over the length, or found from the rise that closes the gap. That much is free
      expansion, which causes no stress.
  start-left-out-of-stress:
    likelihood: common
    title: Starting temperature left out of the stress
    feedback: The starting temperature was left out; thermal strain depends on the change of temperature.
  final-temperature-restrained:
    likelihood: occasional
    title: Final temperature taken as the restrained rise
    feedback: The final temperature was used as the rise, and the gap was ignored too. Only the rise after the gap has closed causes stress.
  gap-added:
    likelihood: rare
    title: Gap added
    feedback: >-
      The gap was added to the free expansion. The wall prevents only the excess over the gap, so it is subtracted.
