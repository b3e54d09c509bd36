format: 1
title: Two rods heated between walls
topics: [axial, thermal, indeterminate]
difficulty: 3
params:
  a: {si: 300 to 500 mm by 50, us: 12 to 20 in by 2}
  b: {si: 550 to 900 mm by 50, us: 22 to 36 in by 2}
  A_a: {si: 2400 to 3400 mm^2 by 100, us: 3.8 to 5.4 in^2 by 0.2}
  A_s: {si: 450 to 650 mm^2 by 50, us: 0.7 to 0.9 in^2 by 0.1}
  E_a: {si: 70 GPa, us: 10000 ksi}
  E_s: {si: 200 GPa, us: 29000 ksi}
  alpha_a: {si: 23e-6 1/°C, us: 13e-6 1/°F}
  alpha_s: {si: 12e-6 1/°C, us: 6.5e-6 1/°F}
  ΔT: {si: 25 to 45 °C by 5, us: 45 to 80 °F by 5}
require: # The rods are unlike, so no average of their properties or of their thermal forces gives a key.
  - b >= 1.5 * a
  - E_a * A_a >= 1.6 * E_s * A_s
  - 0.53 <= u_B / (alpha_a * ΔT * a) <= 0.68
  - abs(alpha_s * b / (alpha_a * a) - 1) >= 0.03 # The free expansions differ.
  - sigma_max <= 180 MPa
units: {span: {si: mm, us: in}}
model:
  bar:
    segments:
      - {length: a, area: A_a, E: E_a, alpha: alpha_a, temperature_change: ΔT, material: aluminium}
      - {length: b, area: A_s, E: E_s, alpha: alpha_s, temperature_change: ΔT, material: steel}
    supports: [{at: A}, {at: C}]
text: >-
  An aluminium rod ({{ E_a = }}, {{ alpha_a = }}) and a steel rod ({{ E_s = }}, {{ alpha_s = }}) are joined at $B$ and
  fixed between rigid walls, free of stress. Both are then warmed by {{ ΔT = }}. They stay straight and elastic.
steps:
  statics: {use: bar-forces}
  u_B:
    say: >-
      $A$ is fixed, so $B$ moves by as much as the aluminium lengthens. The heat expands that rod, and the walls'
      force, $R_A = R_C$, compresses it.
    is: alpha_a * ΔT * a - R_C * a / (E_a * A_a)
    unit: {si: mm, us: in}
    check: bar.displacement(a)
    mistakes:
      elastic-strain-omitted: alpha_a * ΔT * a
      joint-taken-as-fixed: 0 mm
      elastic-strain-added: alpha_a * ΔT * a + R_C * a / (E_a * A_a)
      thermal-strain-omitted: -R_C * a / (E_a * A_a)
      shortening-given: R_C * a / (E_a * A_a)
      direction-reversed: -u_B
      free-expansions-subtracted: alpha_a * ΔT * a - alpha_s * ΔT * b
  stresses: {use: bar-stresses}
  R_C:
    mistakes:
      each-rod-held-alone:
        - is: E_a * A_a * alpha_a * ΔT
          say: The aluminium was treated as if it alone lay between the walls. B can move, so only the total length is fixed.
        - is: E_s * A_s * alpha_s * ΔT
          say: The steel was treated as if it alone lay between the walls. B can move, so only the total length is fixed.
      thermal-forces-added: (E_a * A_a * alpha_a + E_s * A_s * alpha_s) * ΔT
      thermal-forces-averaged: (E_a * A_a * alpha_a + E_s * A_s * alpha_s) * ΔT / 2
      thermal-forces-subtracted: (E_a * A_a * alpha_a - E_s * A_s * alpha_s) * ΔT
      stiffnesses-added: delta_0 / f_AB + delta_0 / f_BC
      one-rod-resists: [delta_0 / f_AB, delta_0 / f_BC]
parts:
  - ask: R_C
    about: the magnitude of the force that each wall exerts
    kind: numeric
    trap: thermal-forces-added
  - ask: u_B
    about: the displacement of the joint $B$, positive to the right
    signed: true
    kind: numeric
    trap: elastic-strain-omitted
    without: # Each of these holds B still.
      [each-rod-held-alone, thermal-forces-added, thermal-forces-averaged, thermal-forces-subtracted]
    why: The result is positive, so $AB$ lengthens and $B$ moves to the right.
lesson: >-
  The walls fix only the total length. Both rods carry one force, and each changes length by its thermal expansion
  less its elastic shortening.
minutes: [6, 3]
mistakes:
  each-rod-held-alone:
    likelihood: common
    title: One rod taken as held at both ends
    feedback: One rod was treated as if it alone lay between the walls.
  thermal-forces-added:
    likelihood: common
    title: The rods' thermal forces added
    feedback: >-
      The force that would hold each rod at its own length was found, and the two were added. Rods end to end carry
      the same force; it is their changes in length that add.
  thermal-forces-averaged:
    likelihood: rare
    title: The rods' thermal forces averaged
    feedback: >-
      The force that would hold each rod at its own length was found, and the two were averaged. The more flexible rod
      counts for more, so make the total change in length zero.
  elastic-strain-added:
    likelihood: common
    title: Elastic shortening added
    feedback: The elastic change in length was added to the expansion. The walls compress the rod, so it is subtracted.
  joint-taken-as-fixed:
    likelihood: common
    title: The joint taken as fixed
    feedback: >-
      B was taken as fixed, or a rod was given the force that holds it at its own length. Only the total length is
      fixed, so one rod can lengthen while the other shortens.
  thermal-forces-subtracted:
    likelihood: rare
    title: The rods' thermal forces subtracted
    feedback: >-
      The force that would hold each rod at its own length was found, and the two were subtracted. B moves until both
      rods carry the same force.
  stiffnesses-added:
    likelihood: occasional
    title: The rods' stiffnesses added
    feedback: >-
      The rods' stiffnesses EA/L were added, as if they lay side by side. End to end, it is their flexibilities L/(EA)
      that add.
  one-rod-resists:
    likelihood: rare
    title: Reaction applied to one rod only
    feedback: >-
      One rod was taken to absorb the whole free expansion. The walls' force passes through both, and shortens both.
  direction-reversed:
    likelihood: common
    title: Direction of the movement reversed
    feedback: >-
      This is the steel's change in length, or the movement with its sign reversed. The aluminium lengthens and the
      steel shortens, so B moves to the right.
  shortening-given:
    likelihood: rare
    title: Elastic shortening given
    feedback: This is the aluminium's elastic shortening alone. Subtract it from that rod's thermal expansion.
  free-expansions-subtracted:
    likelihood: occasional
    title: Free expansions subtracted
    feedback: >-
      The steel's free expansion was subtracted from the aluminium's. B moves by the change in length of one rod,
      thermal and elastic together.
