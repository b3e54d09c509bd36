format: 1
title: Loaded bar that closes a gap
topics: [axial, indeterminate]
difficulty: 3
params:
  a: &held_length {si: 750 to 1000 mm by 50, us: 30 to 40 in by 2}
  b: &loose_length {si: 550 to 750 mm by 50, us: 22 to 30 in by 2}
  A_1: &held_area {si: 800 to 1000 mm^2 by 50, us: 1.2 to 1.6 in^2 by 0.1}
  A_2: &loose_area {si: 400 to 500 mm^2 by 50, us: 0.6 to 0.8 in^2 by 0.1}
  E: {si: 200 GPa, us: 29000 ksi}
  P: {si: 110 to 180 kN by 5, us: 26 to 42 kip by 1}
  s: {si: 0.15 to 0.3 mm by 0.05, us: 0.007 to 0.013 in by 0.001}
require:
  - 0.25 <= s / delta_0 <= 0.45
  - 0.35 <= delta_0 / (P * f_AC) <= 0.45 # So halving the load, or exchanging the segments, is well off the key.
  - abs(s / f_AB / ((delta_0 - s) / f_AC) - 1) >= 0.12 # So is the force that stretches either segment by the gap,
  - abs(s / f_BC / ((delta_0 - s) / f_AC) - 1) >= 0.12
  - abs(P / (A_1 + A_2) / max(sigma_AB, sigma_BC) - 1) >= 0.05 # and the load over both areas.
  - abs(s / delta_0 - delta_0 / (P * f_AC)) >= 0.05 # Ignoring the gap can be told from ignoring a segment.
  - sigma_max <= 160 MPa
units: {span: {si: mm, us: in}}
lesson: >-
  First find whether the gap would close. If it does, the bar's total elongation equals the gap, and the wall takes
  only the force needed to undo the rest.
minutes: [6.5, 2]
mistakes:
  wall-ignored:
    likelihood: common
    title: The wall beyond the gap ignored
    feedback: The segment was given the whole load. The gap closes, so the far wall takes part of it.
  one-segment-resists:
    likelihood: occasional
    title: Reaction applied to one segment only
    feedback: The wall's force was taken to shorten only the segment next to it; it passes through both.
  load-stretches-whole-bar:
    likelihood: occasional
    title: Load taken to stretch the whole bar
    feedback: The load was taken to stretch both segments. With the wall removed, the segment beyond the load carries nothing.
  wall-takes-the-rest:
    likelihood: common
    title: The wall given all the load after contact
    feedback: >-
      B was taken to stop once it had moved by the gap, so that the wall takes all further load. The segment next to the
      wall shortens, so B moves on and both ends share that load.
  other-reaction-given:
    likelihood: occasional
    title: The fixed end's reaction given
    feedback: This is the reaction at the fixed end. The wall beyond the gap takes the rest of the load.
  closing-load-given:
    likelihood: rare
    title: The load that closes the gap given
    feedback: This is the load that just closes the gap. The wall takes a share of the load beyond it.
  gap-added:
    likelihood: occasional
    title: Gap added
    feedback: >-
      The gap was added to the free elongation. The wall undoes only the excess over the gap, so it is subtracted.
  wall-force-in-held-segment:
    likelihood: common
    title: The wall's force used for the stretched segment
    feedback: The stretched segment was given the force of the wall beyond the gap. It carries the load less that force.
  wall-force-added:
    likelihood: occasional
    title: The wall's force added to the load
    feedback: The wall's force was added to the load. The wall pushes back, so it is subtracted.
cases:
  right:
    text: >-
      A stepped steel bar ({{ E = }}) is fixed at $A$. Unloaded, its end $C$ is {{ s = }} short of a rigid wall. The
      axial force {{ P = }} is then applied at $B$.
    model:
      bar:
        segments: [{length: a, area: A_1, E: E}, {length: b, area: A_2, E: E}]
        supports: [{at: A}, {at: C, gap: s}]
        loads: [{at: B, force: P}]
    steps:
      statics: {use: bar-forces}
      stresses: {use: bar-stresses}
      delta_0: {mistakes: {load-stretches-whole-bar: P * a / (E * A_1) + P * b / (E * A_2)}}
      R_C:
        mistakes:
          wall-takes-the-rest: P - s / f_AB
          other-reaction-given: P - R_C
          one-segment-resists: (delta_0 - s) / f_BC
          closing-load-given: s / f_AB
          gap-added: (delta_0 + s) / f_AC
      sigma_AB:
        mistakes:
          wall-ignored: P / A_1
          wall-force-in-held-segment: R_C / A_1
          wall-force-added: (P + R_C) / A_1
    parts:
      - {ask: R_C, about: the magnitude of the force that the wall exerts at $C$, kind: numeric, trap: gap-ignored}
      - ask: sigma_AB
        about: the tensile stress in $AB$
        kind: numeric
        trap: wall-ignored
        without: [other-reaction-given, closing-load-given]
  left:
    params: {a: *loose_length, b: *held_length, A_1: *loose_area, A_2: *held_area}
    text: >-
      A stepped steel bar ({{ E = }}) is fixed at $C$. Unloaded, its end $A$ is {{ s = }} short of a rigid wall. The
      axial force {{ P = }} is then applied at $B$.
    model:
      bar:
        segments: [{length: a, area: A_1, E: E}, {length: b, area: A_2, E: E}]
        supports: [{at: A, gap: s}, {at: C}]
        loads: [{at: B, force: -P}]
    steps:
      statics: {use: bar-forces}
      stresses: {use: bar-stresses}
      delta_0: {mistakes: {load-stretches-whole-bar: P * a / (E * A_1) + P * b / (E * A_2)}}
      R_A:
        mistakes:
          wall-takes-the-rest: P - s / f_BC
          other-reaction-given: P - R_A
          one-segment-resists: (delta_0 - s) / f_AB
          closing-load-given: s / f_BC
          gap-added: (delta_0 + s) / f_AC
      sigma_BC:
        mistakes:
          wall-ignored: P / A_2
          wall-force-in-held-segment: R_A / A_2
          wall-force-added: (P + R_A) / A_2
    parts:
      - {ask: R_A, about: the magnitude of the force that the wall exerts at $A$, kind: numeric, trap: gap-ignored}
      - ask: sigma_BC
        about: the tensile stress in $BC$
        kind: numeric
        trap: wall-ignored
        without: [other-reaction-given, closing-load-given]
