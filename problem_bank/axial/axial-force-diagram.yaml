format: 1
title: Axial force diagram of a stepped bar
topics: [axial]
difficulty: 1
params:
  d_1: {si: 50 to 60 mm by 2, us: 2 to 2.5 in by 0.125}
  d_2: {si: 32 to 36 mm by 1, us: 1.25 to 1.5 in by 0.125}
  d_3: {si: 24 to 28 mm by 1, us: 1 or 1.125 in}
  P_B: {si: 190 to 260 kN by 5, us: 44 to 60 kip by 1}
  P_C: {si: 105 to 145 kN by 5, us: 25 to 34 kip by 1}
  P_D: {si: 25 to 45 kN by 5, us: 6 to 10 kip by 1}
require: # Neither the most loaded segment nor the thinnest governs.
  - abs(N_AB) >= 1.15 * abs(N_BC)
  - abs(sigma_BC) >= 1.15 * largest(sigma_AB, sigma_CD)
  - abs(P_B / A_AB / sigma_max - 1) >= 0.05 # Nor does the greatest load on its own segment give the key.
  - abs(abs(N_AB) / P_C - 1) >= 0.02 # No value on the diagram is that of a load elsewhere.
  - sigma_max <= 150 MPa
model:
  bar:
    segments:
      - {length: 1 m, diameter: d_1, E: 200 GPa}
      - {length: 1 m, diameter: d_2, E: 200 GPa}
      - {length: 1 m, diameter: d_3, E: 200 GPa}
    supports: [{at: A}]
figure: {lengths: false}
text: A short, solid steel bar with three diameters is fixed at $A$. Axial forces act at $B$, $C$ and $D$, as shown.
steps:
  statics: {use: bar-forces}
  stresses: {use: bar-stresses}
  sigma_BC: {say: "The stress in $BC$ is its force over its area.", line: own}
  sigma_max:
    mistakes:
      greatest-force-on-least-area: abs(N_AB) / A_CD
      greatest-load-on-its-segment: P_B / A_AB
parts:
  - draw: axial-force
  - ask: sigma_max
    about: the greatest magnitude of the normal stress in the bar, ignoring stress concentrations
    kind: numeric
    trap: greatest-action-governs
    lesson: >-
      Stress depends on both force and area, so check every segment. Here $BC$ governs, although $AB$ carries the
      most and $CD$ is the thinnest.
lesson: A segment carries the sum of all the forces on one side of it, and not just the force at its end.
minutes: [4.5, 3.5]
mistakes:
  load-directions-ignored: {likelihood: rare}
  greatest-force-on-least-area:
    likelihood: occasional
    title: Greatest force over the least area
    feedback: >-
      The greatest force was divided by the least area. They belong to different segments; each has its own force and
      area.
  greatest-load-on-its-segment:
    likelihood: occasional
    title: Greatest load taken as the force in AB
    feedback: >-
      The load at B was divided by the area of AB. That segment carries the sum of all three loads, and each segment
      must be checked.
  compression-overlooked:
    likelihood: occasional
    title: Only tension considered
    feedback: Only the tensile stresses were compared. The compressive stress in BC has a greater magnitude.
cases:
  pulled:
    model: {bar: {loads: [{at: B, force: P_B}, {at: C, force: -P_C}, {at: D, force: P_D}]}}
    steps: {sigma_max: {mistakes: {compression-overlooked: "max(sigma_AB, sigma_CD)"}}}
  pushed:
    model: {bar: {loads: [{at: B, force: -P_B}, {at: C, force: P_C}, {at: D, force: -P_D}]}}
