format: 1
title: Steel pipe filled with concrete
topics: [axial, indeterminate]
difficulty: 3
params:
  d_2: {si: 200 to 320 mm by 10, us: 8 to 13 in by 0.5}
  t: {si: 4 to 12 mm by 1, us: 0.1875 to 0.5 in by 0.0625}
  d_1: d_2 - 2 * t
  E_s: {si: 200 GPa, us: 29000 ksi}
  P: {si: 400 to 800 kN by 25, us: 90 to 180 kip by 5}
require:
  - 0.55 <= F_steel / P <= 0.68
  - max(P_s, P_c) >= 1.2 * P_allow
  - 1.15 * P <= P_allow
  - abs(sigma_allow_s * A_steel / P_allow - 1) >= 0.06 # The pipe alone does not give the key.
  - abs(sigma_allow_s * A_steel * (1 + E_c / E_s) / P_allow - 1) >= 0.05 # Nor does sharing by the moduli.
model:
  bar:
    segments:
      - length: 1 m
        members: {steel: {diameter: d_2, inner_diameter: d_1, E: E_s}, concrete: {diameter: d_1, E: E_c}}
    supports: [{at: A}]
    loads: [{at: B, force: -P}]
figure: {lengths: false}
text: >-
  A short strut is a steel pipe ({{ E_s = }}) filled with concrete ({{ E_c = }}), shown cut along its axis. The pipe's
  inner diameter is $d_1$ and its outer diameter $d_2$. Rigid end plates
  press on both materials, under a central load {{ P = }}. Both stay elastic.
steps:
  N_AB: {is: -P, line: none}
  statics: {use: bar-forces}
  stresses: {use: bar-stresses, without: [diameter-used-as-radius, bore-ignored, sign-convention-reversed]}
  F_steel:
    say: >-
      Cut the strut, and draw both forces in compression. The forces along the axis balance if $F_steel + F_concrete = P$. The plates
      shorten both materials alike, so they have the same strain, $F / (E * A)$.
    principle: Equal strain
    solves: F_steel / (E_s * A_steel) = (P - F_steel) / (E_c * A_concrete)
    is: P * E_s * A_steel / (E_s * A_steel + E_c * A_concrete)
    unit: {si: kN, us: kip}
    show: members-pressed(1)
    check: -bar.members.steel.force(0)
    mistakes:
      shared-by-size-alone: P * A_steel / (A_steel + A_concrete)
      shared-by-modulus-alone: P * E_s / (E_s + E_c)
      members-share-equally: P / 2
      other-member-share: P - F_steel
  sigma_s:
    say: Find the compressive stresses under $P$. The concrete carries the rest of the load.
    is: F_steel / A_steel
    unit: &stress {si: MPa, us: ksi}
  sigma_c: {is: (P - F_steel) / A_concrete, unit: *stress}
  P_s:
    say: The stresses grow in proportion to the load. Find the total load that brings each to its allowable value.
    is: P * (sigma_allow_s / sigma_s)
    symbol: P_1
    unit: {si: kN, us: kip}
  P_c: {is: P * (sigma_allow_c / sigma_c), symbol: P_2, unit: {si: kN, us: kip}}
  P_allow:
    is: min(P_s, P_c)
    limits: [the steel, the concrete]
    mistakes:
      both-at-allowable: sigma_allow_s * A_steel + sigma_allow_c * A_concrete
      limit-not-governing: max(P_s, P_c)
      pipe-alone-counted: sigma_allow_s * A_steel
      core-alone-counted: sigma_allow_c * A_concrete
parts:
  - ask: F_steel
    about: the magnitude of the force that the steel carries
    kind: numeric
    trap: shared-by-size-alone
  - text: The allowable stresses are {{ sigma_allow_s = }} in the steel and {{ sigma_allow_c = }} in the concrete.
    ask: P_allow
    about: the greatest load that the strut may carry
    kind: numeric
    trap: both-at-allowable
    without: [other-member-share]
    model: {bar: {loads: [{at: B, force: -P_allow}]}}
    check: largest(bar.members.steel.stress(0) / sigma_allow_s, bar.members.concrete.stress(0) / sigma_allow_c) == 1
    lesson: >-
      The two materials have one strain, so their stresses are in the ratio of their moduli. One reaches its
      limit while the other still has strength to spare.
lesson: Members that shorten together share a load in proportion to $E * A$.
minutes: [5, 4]
mistakes:
  core-alone-counted:
    likelihood: common
    title: Only the concrete's force counted
    feedback: The concrete's allowable force was taken as the load. The steel carries load too.
  both-at-allowable:
    likelihood: common
    title: Both materials at their allowable stresses
    feedback: >-
      Both materials were put at their allowable stresses at once. They have one strain, so one reaches its limit
      first.
  pipe-alone-counted:
    likelihood: common
    title: Only the steel's force counted
    feedback: The steel's allowable force was taken as the load. The concrete carries load too, and has its own limit.
  other-member-share:
    likelihood: occasional
    title: The concrete's share given
    feedback: >-
      This is the concrete's share. Each material takes load in proportion to its own EA, and the steel's is the
      greater.
cases: # Named for the material that governs.
  concrete:
    params:
      E_c: {si: 24 to 28 GPa by 1, us: 3400 to 4000 ksi by 200}
      sigma_allow_s: {si: 130 to 160 MPa by 10, us: 19 to 23 ksi by 1}
      sigma_allow_c: {si: 10 to 13 MPa by 1, us: 1.4 to 1.9 ksi by 0.1}
  steel:
    params:
      E_c: {si: 25 to 27 GPa by 1, us: 3600 to 3900 ksi by 100}
      sigma_allow_s: {si: 90 to 100 MPa by 5, us: 13 to 14.5 ksi by 0.5}
      sigma_allow_c: {si: 14 to 16 MPa by 1, us: 2 to 2.3 ksi by 0.1}
