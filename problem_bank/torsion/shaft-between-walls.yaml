format: 1
title: Stepped shaft fixed at both ends
topics: [torsion, indeterminate]
difficulty: 3
params:
  a: {si: 450 to 750 mm by 50, us: 18 to 30 in by 2}
  b: {si: 750 to 1200 mm by 50, us: 30 to 48 in by 2}
  d_1: {si: 50 to 64 mm by 2, us: 2 to 2.5 in by 0.125}
  d_2: {si: 40 to 52 mm by 2, us: 1.5 to 2 in by 0.125}
  G: {si: 77 GPa, us: 11200 ksi}
  T_B: {si: 1.6 to 4 kN*m by 0.1, us: 14 to 36 kip*in by 1}
require: # Sharing the torque by the sections alone, or by the lengths alone, is well off both keys.
  - b >= 1.45 * a
  - d_1 >= 1.15 * d_2
  - T_C >= 0.15 * T_B
  - tau_max <= 80 MPa
units: {span: {si: mm, us: in}, moment: {si: kN*m, us: kip*in}, inertia: {si: 10^6 mm^4, us: in^4}}
model:
  shaft:
    segments: [{length: a, diameter: d_1, G: G}, {length: b, diameter: d_2, G: G}]
    supports: [{at: A}, {at: C}]
    loads: [{at: B, torque: T_B}]
text: >-
  A solid, stepped steel shaft ({{ G = }}) is fixed to rigid walls at $A$ and $C$. It is free of stress until the
  torque {{ T_B = }} is applied at $B$.
steps:
  statics: {use: shaft-torques}
  stresses: {use: shaft-stresses}
  T_C:
    mistakes:
      area-for-polar-moment: T_B * (d_2**2 / b) / (d_1**2 / a + d_2**2 / b)
      both-sides-twist-alike: T_B * f_AB / (f_BC - f_AB)
  T_AB:
    mistakes:
      whole-torque-on-one-side: T_B
      other-reaction-in-segment: T_C
  tau_AB: {show: stress(1), mistakes: {other-segment-stress: 16 * T_C / (pi * d_2**3)}}
parts:
  - ask: T_C
    about: the magnitude of the torque that the wall exerts at $C$
    kind: numeric
    trap: shared-by-length-alone
    without: [bending-inertia-for-polar, diameter-used-as-radius] # Each cancels in the shares.
  - ask: tau_AB
    about: the greatest shear stress in $AB$, ignoring stress concentrations
    kind: numeric
    trap: whole-torque-on-one-side
    without: [flexible-side-takes-more, both-sides-twist-alike, area-for-polar-moment]
lesson: >-
  Both sides twist through the angle that $B$ turns, so they share the torque in proportion to their stiffnesses,
  $G * J / L$. Since $J$ goes as $d**4$, a tenth more diameter makes a side 46% stiffer.
minutes: [7, 2.5]
mistakes:
  area-for-polar-moment:
    likelihood: rare
    title: Area used for J
    feedback: The torque was shared by A/L, as a force is in a bar. A shaft's stiffness is GJ/L, and J goes as d⁴.
  whole-torque-on-one-side:
    likelihood: common
    title: Whole torque given to one side
    feedback: AB was given the whole torque; the wall at C takes part of it.
  flexible-side-takes-more:
    likelihood: common
    feedback: This is the torque at A. The wall on the more flexible side, BC, takes the smaller share.
  diameter-for-outer-radius: {likelihood: common}
  diameter-used-as-radius: {likelihood: rare}
  both-sides-twist-alike:
    likelihood: occasional
    title: Sign lost in compatibility
    feedback: >-
      The two internal torques were given the same sign in the compatibility equation. AB and BC twist in opposite
      senses.
  other-reaction-in-segment:
    likelihood: common
    title: The other reaction used for AB
    feedback: >-
      AB was given the smaller of the two reactions. That one belongs to C and acts in BC; AB carries the rest of the
      torque.
  other-segment-stress:
    likelihood: rare
    title: The stress in BC given
    feedback: This is the stress in BC. AB has its own torque and diameter.
