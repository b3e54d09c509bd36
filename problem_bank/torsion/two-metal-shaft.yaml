format: 1
title: Twist of a shaft of two metals
topics: [torsion]
difficulty: 2
params:
  a: {si: 500 to 900 mm by 50, us: 20 to 36 in by 2}
  b: {si: 600 to 1100 mm by 50, us: 24 to 44 in by 2}
  d_1: {si: 54 to 66 mm by 2, us: 2.125 to 2.625 in by 0.125}
  d_2: {si: 30 to 38 mm by 2, us: 1.25 to 1.5 in by 0.125}
  G_a: {si: 26 GPa, us: 3800 ksi}
  G_s: {si: 77 GPa, us: 11200 ksi}
  T_B: {si: 900 to 1600 N*m by 50, us: 8 to 14 kip*in by 0.5}
  T_C: {si: 300 to 560 N*m by 20, us: 2.5 to 5 kip*in by 0.25}
require: [0.25 <= -phi_AB / phi_BC <= 0.45, -T_AB >= 1.2 * T_C, tau_max <= 75 MPa, phi_BC <= 3.5 deg]
units: {span: {si: mm, us: in}, moment: {si: N*m, us: kip*in}, inertia: {si: 10^6 mm^4, us: in^4}}
model:
  shaft:
    segments:
      - {length: a, diameter: d_1, G: G_a, material: aluminium}
      - {length: b, diameter: d_2, G: G_s, material: steel}
    supports: [{at: A}]
    loads: [{at: B, torque: -T_B}, {at: C, torque: T_C}]
text: >-
  Solid shafts of aluminium ({{ G_a = }}) and steel ({{ G_s = }}) are joined at $B$ and fixed at $A$. Opposed torques act
  at $B$ and $C$. Each double-headed arrow is a torque's vector, by the right-hand rule.
steps:
  statics: {use: shaft-torques}
  stresses: {use: shaft-stresses}
  T_AB: {mistakes: {end-torque-throughout: T_C}}
  phi_C:
    mistakes:
      last-segment-only: phi_BC * (180 deg / pi)
      first-segment-only: -phi_AB * (180 deg / pi)
      applied-torques-twists-added: (T_B * a / (G_a * J_AB) + phi_BC) * (180 deg / pi)
parts:
  - text: An internal torque is positive when its vector points out of the cut face.
    ask: T_AB
    about: the internal torque in $AB$, with its sign
    kind: numeric
    signed: true
    trap: nearest-load-only
  - ask: phi_C
    about: the magnitude of the angle through which the end $C$ turns, in degrees
    kind: numeric
    trap: deformations-added-without-sign
    lesson: >-
      The two segments twist in opposite senses, so their angles partly cancel. $C$ turns in the sense of $T_C$, although
      $T_B$ is the greater torque.
lesson: A segment carries the sum of all the torques on one side of it, and not just the torque at its end.
minutes: [1.5, 5]
mistakes:
  last-segment-only:
    likelihood: common
    title: Twist of one segment only
    feedback: Only the twist of BC was counted. That is measured from B, which turns too.
  sign-convention-reversed:
    feedback: >-
      The sign is reversed, as it is if the wall's reaction is given instead. On either face of a cut in AB, the
      torque's vector points into the face, so it is negative.
  deformations-added-without-sign:
    feedback: >-
      The sizes of the two twists were added. AB and BC twist in opposite senses, so one is subtracted from the other.
  load-directions-ignored:
    likelihood: common
    feedback: AB was given the sum of the two applied torques. They are opposed, so it carries their difference.
  end-torque-throughout:
    likelihood: rare
    title: The end torque carried throughout
    feedback: AB was given the torque at C alone. It carries the torque at B as well.
  first-segment-only:
    likelihood: rare
    title: Twist of AB only
    feedback: This is the angle through which B turns. The twist of BC must be counted too.
  applied-torques-twists-added:
    likelihood: rare
    title: Each applied torque on its own segment, added
    feedback: >-
      Each segment was given the torque at its own end, and the twists were added. AB carries both torques, and twists
      against BC.
