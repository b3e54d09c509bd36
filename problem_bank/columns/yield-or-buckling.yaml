format: 1
title: Yield or buckling of two struts
topics: [columns]
difficulty: 3
params:
  metal:
    steel: {E: {si: 200 GPa, us: 29000 ksi}, sigma_Y: {si: 350 MPa, us: 50 ksi}, widths: 28}
    aluminium: {E: {si: 70 GPa, us: 10000 ksi}, sigma_Y: {si: 240 MPa, us: 35 ksi}, widths: 20}
  b: {si: 50 to 100 mm by 5, us: 2 to 4 in by 0.25}
  walls: 9 to 12 # b/t. The walls do not buckle first, and counting one changes (c).
  t: {si: "round_up(b / walls, 1 mm)", us: "round_up(b / walls, 0.025 in)"}
  # Yield gives way to buckling at a length of about `widths` times b.
  short: 0.54 to 0.74 by 0.02
  long: 1.35 to 2.05 by 0.05
  L_2: {si: "round_up(short * widths * b, 50 mm)", us: "round_up(short * widths * b, 2 in)"}
  L_1: {si: "round_up(long * widths * b, 100 mm)", us: "round_up(long * widths * b, 6 in)"}
require:
  - abs((L_1 + L_2) / 2 - L_0) >= 0.05 * L_0 and abs(P_cr * L_1 / L_2 - P_Y) >= 0.05 * P_Y
  - 1.6 <= P_cr_2 / P_Y <= 3.6
  - 0.22 <= P_cr / P_Y <= 0.6
units: {span: {si: mm, us: in}}
model:
  column:
    E: E
    yield_stress: sigma_Y
    section: {shape: box, width: b, depth: b, thickness: t}
    axes: [{length: L_1, ends: pinned-pinned}]
text: |
  Pin-ended struts are cut from a square {{ metal }} tube of outside width {{ b = }} and wall thickness {{ t = }}, with sharp
  corners. The metal has {{ E = }}, and is elastic until it yields at {{ sigma_Y = }}. The struts are perfectly straight and
  centrally loaded. Use no factor of safety.
steps:
  column: {use: column-buckling}
  A: {mistakes: {corners-counted-twice: 4 * b * t}}
  r: {is: sqrt(I / A), unit: {si: mm, us: in}}
  P_max:
    say: >-
      The graph places the strut by its slenderness: $r = sqrt(I / A)$ = {{ r }}, so {{ L_1 / r = }}. The smaller load governs.
    limits: [buckling, yield]
    without: [yield-not-checked]
  P_cr_2:
    say: The shorter strut has the same $P_Y$, but its Euler load is
    is: pi^2 * E * I / L_2^2
    mistakes: {euler-pi-not-squared: pi * E * I / L_2^2}
  P_max_2:
    say: Now {{ L_2 / r = }}. Again the smaller load governs.
    is: min(P_cr_2, P_Y)
    limits: [buckling, yield]
    show: strength
    mistakes: {yield-not-checked: P_cr_2}
  L_0:
    say: At that length Euler's load, $pi^2 * E * I / L_0^2$, equals $P_Y$.
    is: pi * sqrt(E * I / P_Y)
    unit: span
    mistakes:
      euler-pi-not-squared: sqrt(pi * E * I / P_Y)
      slenderness-for-length: pi * sqrt(E / sigma_Y) * 1 in
      slenderness-for-millimetres: pi * sqrt(E / sigma_Y) * 1 mm
parts:
  - ask: P_max
    about: the greatest load that a strut of length {{ L_1 = }} can carry
    kind: numeric
    trap: buckling-not-checked
    without: [corners-counted-twice] # The area plays no part in Euler's load.
  - ask: P_max_2
    about: the greatest load that a strut of length {{ L_2 = }} can carry
    model: {column: {axes: [{length: L_2, ends: pinned-pinned}]}}
    check: column.capacity
    kind: numeric
    trap: yield-not-checked
  - ask: L_0
    about: the shortest length $L_0$ for which Euler's formula applies
    model: {column: {axes: [{length: L_0, ends: pinned-pinned}]}}
    check: column.critical_load == column.yield_load
    kind: numeric
    trap: euler-pi-not-squared
lesson: >-
  Euler's formula holds only while its stress is below the yield stress. In this ideal model, every strut too
  short for that fails at the same load, by yielding.
minutes: [4.5, 2.5, 2]
mistakes:
  slenderness-for-length:
    title: Slenderness given as the length
    units: us # In millimetres it is too small to be taken for a length.
    feedback: This is the slenderness L/r at which Euler's stress equals the yield stress. Multiply it by r to get the length.
  slenderness-for-millimetres:
    likelihood: rare
    title: Slenderness given as the length
    units: si
    feedback: This is the slenderness L/r at which Euler's stress equals the yield stress. Multiply it by r to get the length.
  corners-counted-twice:
    title: Corners counted twice
    feedback: The area was taken as four walls of the full outside width, which counts each corner twice.
  hole-ignored: {likelihood: rare}
