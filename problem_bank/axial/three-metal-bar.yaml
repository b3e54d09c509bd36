format: 1
title: Movement of the end of a bar of three metals
topics: [axial]
difficulty: 2
params:
  a: {si: 400 to 600 mm by 50, us: 16 to 24 in by 2}
  b: {si: 500 to 700 mm by 50, us: 20 to 28 in by 2}
  c: {si: 600 to 800 mm by 50, us: 24 to 32 in by 2}
  A_1: {si: 1000 to 1300 mm^2 by 50, us: 1.6 to 2 in^2 by 0.1}
  A_2: {si: 650 to 800 mm^2 by 50, us: 1 to 1.3 in^2 by 0.1}
  A_3: {si: 450 to 550 mm^2 by 50, us: 0.7 to 0.9 in^2 by 0.1}
  E_a: {si: 70 GPa, us: 10000 ksi}
  E_b: {si: 105 GPa, us: 15000 ksi}
  E_s: {si: 200 GPa, us: 29000 ksi}
  P_B: {si: 70 to 95 kN by 5, us: 16 to 22 kip by 1}
  P_C: {si: 22 to 34 kN by 2, us: 5 to 7.5 kip by 0.5}
  P_D: {si: 55 to 70 kN by 5, us: 12 to 16 kip by 1}
require:
  - 0.4 <= N_BC / N_CD <= 0.65
  - 0.4 <= -N_AB / N_CD <= 0.9
  - P_B != P_D
  - -u_D / delta_AB >= 1
  - abs(u_D / delta_CD - 1) >= 0.08 # The last segment alone does not give the key.
  - abs((delta_AB * E_a + delta_BC * E_b + delta_CD * E_s) / (E_s * u_D) - 1) >= 0.05 # Nor does one modulus for all.
units: {span: {si: mm, us: in}}
model:
  bar:
    segments:
      - {length: a, area: A_1, E: E_a, material: aluminium}
      - {length: b, area: A_2, E: E_b, material: brass}
      - {length: c, area: A_3, E: E_s, material: steel}
    supports: [{at: A}]
text: >-
  Rods of aluminium ({{ E_a = }}), brass ({{ E_b = }}) and steel ({{ E_s = }}) are joined end to end and fixed at
  $A$. Their cross-sectional areas and the axial loads are shown. All three stay straight and elastic.
steps:
  statics: {use: bar-forces}
  stresses: {use: bar-stresses}
  N_AB: {mistakes: {end-load-throughout: P_D, middle-load-missed: P_D - P_B}}
  N_BC: {mistakes: {end-load-throughout: P_D, middle-load-missed: P_D}}
  u_D: {mistakes: {last-segment-only: delta_CD, direction-reversed: -u_D}}
parts:
  - text: Tension is positive.
    ask: N_AB
    about: the axial force in the aluminium, with its sign
    signed: true
    kind: numeric
    trap: nearest-load-only
  - ask: u_D
    about: the displacement of the end $D$, positive to the right
    signed: true
    kind: numeric
    trap: deformations-added-without-sign
    lesson: >-
      Each segment has its own force, area and modulus. Some lengthen and some shorten, so their changes in length
      are added with their signs.
lesson: A segment carries the sum of all the forces on one side of it, and not just the force at its end.
minutes: [2, 5]
cases:
  pulled:
    model: {bar: {loads: [{at: B, force: -P_B}, {at: C, force: -P_C}, {at: D, force: P_D}]}}
    mistakes:
      sign-convention-reversed:
        feedback: The sign is reversed. The loads beyond a cut in AB add to a push towards the wall, so it is in compression, which is negative.
  pushed:
    params: # Short enough not to buckle.
      a: {si: 160 to 240 mm by 20, us: 6.5 to 9.5 in by 1}
      b: {si: 200 to 280 mm by 20, us: 8 to 11 in by 1}
      c: {si: 240 to 300 mm by 20, us: 10 to 12 in by 1}
    model: {bar: {loads: [{at: B, force: P_B}, {at: C, force: P_C}, {at: D, force: -P_D}]}}
    steps:
      N_AB: {mistakes: {end-load-throughout: -P_D, middle-load-missed: P_B - P_D}}
      N_BC: {mistakes: {end-load-throughout: -P_D, middle-load-missed: -P_D}}
    mistakes:
      sign-convention-reversed:
        feedback: The sign is reversed. The loads beyond a cut in AB add to a pull away from the wall, so it is in tension, which is positive.
mistakes:
  middle-load-missed:
    likelihood: rare
    title: The load at C missed
    feedback: The load at C was left out of the sums.
  last-segment-only:
    likelihood: occasional
    title: Only the last segment counted
    feedback: This is the change in length of CD alone. C moves too, and carries D with it.
  end-load-throughout:
    likelihood: rare
    title: The end load carried throughout
    feedback: >-
      The load at D was taken to act alone along the whole bar. The force changes at B and at C, by the loads there.
  direction-reversed:
    likelihood: common
    title: Direction of the movement reversed
    feedback: >-
      The sign is reversed. Tension lengthens a segment and moves D to the right; compression moves it to the left.
