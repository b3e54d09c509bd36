format: 1
title: Stepped bar fixed at both ends
topics: [axial, indeterminate]
difficulty: 3
params:
  a: {si: 300 to 900 mm by 50, us: 12 to 36 in by 2}
  b: {si: 300 to 900 mm by 50, us: 12 to 36 in by 2}
  A_1: {si: 900 to 1500 mm^2 by 50, us: 1.4 to 2.4 in^2 by 0.1}
  A_2: {si: 400 to 700 mm^2 by 50, us: 0.6 to 1.1 in^2 by 0.1}
  E: {si: 200 GPa, us: 29000 ksi}
  P: {si: 90 to 200 kN by 5, us: 20 to 45 kip by 1}
require: # Sharing the load by the areas alone, or by the lengths alone, is well off both keys.
  - max(a / b, b / a) >= 1.35
  - 0.2 <= R_C / P <= 0.42
  - abs(R_C / P - b / (a + b)) >= 0.04
  - abs(a / (a + b) - A_2 / (A_1 + A_2)) >= 0.04 # The two can be told apart.
  - sigma_max <= 150 MPa
units: {span: {si: mm, us: in}}
model:
  bar:
    segments: [{length: a, area: A_1, E: E}, {length: b, area: A_2, E: E}]
    supports: [{at: A}, {at: C}]
    loads: [{at: B, force: P}]
text: >-
  A stepped steel bar ({{ E = }}) is fixed to rigid walls at $A$ and $C$. It is free of stress until the axial
  force {{ P = }} is applied at $B$.
steps:
  statics: {use: bar-forces}
  stresses: {use: bar-stresses}
  R_C:
    mistakes:
      both-sides-lengthen: P * f_AB / (f_BC - f_AB)
      one-segment-resists: delta_0 / f_BC
  N_AB:
    mistakes:
      whole-load-on-one-side: P
      other-reaction-in-segment: R_C
  u_B:
    mistakes:
      both-changes-added: 2 * u_B
      total-elongation-given: 0 mm
      load-stretches-whole-bar: P * f_AC
parts:
  - ask: R_C
    about: the magnitude of the reaction at $C$
    kind: numeric
    trap: shared-by-length-alone
  - ask: u_B
    about: how far $B$ moves
    kind: numeric
    trap: whole-load-on-one-side
    without: [flexible-side-takes-more, both-sides-lengthen]
lesson: >-
  Between two walls the total elongation is zero: $AB$ lengthens by as much as $BC$ shortens. So the two sides share
  the load in proportion to their stiffnesses, $E * A / L$.
minutes: [6, 2.5]
mistakes:
  whole-load-on-one-side:
    likelihood: common
    title: Whole load given to one side
    feedback: AB was given the whole load; the wall at C takes part of it.
  flexible-side-takes-more:
    likelihood: common
    feedback: This is the reaction at A. The wall on the more flexible side, BC, takes the smaller share of the load.
  both-sides-lengthen:
    likelihood: occasional
    title: Sign lost in compatibility
    feedback: >-
      Both segments were taken to lengthen in the compatibility equation. BC is compressed, so its change in length is
      negative.
  one-segment-resists:
    likelihood: rare
    title: Reaction applied to one segment only
    feedback: The reaction at C was taken to shorten only BC; with that wall removed, it passes through both segments.
  other-reaction-in-segment:
    likelihood: common
    title: The other reaction used for AB
    feedback: >-
      AB was given the smaller of the two reactions. That one belongs to C and acts in BC; AB carries the rest of the
      load.
  both-changes-added:
    likelihood: common
    title: Both changes in length added
    feedback: The elongation of AB and the shortening of BC were added. Each of them alone is the movement of B.
  total-elongation-given:
    likelihood: rare
    title: Total elongation given
    feedback: This is the change in length of the whole bar. B moves by as much as AB lengthens.
  load-stretches-whole-bar:
    likelihood: rare
    title: Load taken to stretch the whole bar
    feedback: >-
      The whole load was taken to stretch both segments. The walls share it, and B moves by as much as AB lengthens.
