format: 1
title: Steel core bonded inside a brass tube
topics: [torsion, indeterminate]
difficulty: 3
params:
  d_1: {si: 40 to 52 mm by 2, us: 1.6 to 2.1 in by 0.1}
  d_2: {si: 60 to 76 mm by 2, us: 2.4 to 3 in by 0.1}
  G_s: {si: 77 GPa, us: 11200 ksi}
  G_b: {si: 39 GPa, us: 5600 ksi}
  T: {si: 2 to 5 kN*m by 0.1, us: 18 to 45 kip*in by 0.5}
require: [0.27 <= T_steel / T <= 0.43, 35 MPa <= tau_max <= 80 MPa]
units: {moment: {si: kN*m, us: kip*in}, inertia: {si: 10^6 mm^4, us: in^4}}
model:
  shaft:
    segments:
      - length: 1 m
        members: {steel: {diameter: d_1, G: G_s}, brass: {diameter: d_2, inner_diameter: d_1, G: G_b}}
    supports: [{at: A}]
    loads: [{at: B, torque: T}]
figure: {lengths: false}
text: >-
  A solid steel core ({{ G_s = }}) is bonded inside a brass tube ({{ G_b = }}), shown cut along its axis. The core's
  diameter is $d_1$, and the tube's outer diameter is $d_2$. Both are fixed
  at $A$, and a torque {{ T = }} is applied through a rigid plate at $B$.
steps:
  T_AB: {is: T, line: none}
  statics: {use: shaft-torques}
  stresses: {use: shaft-stresses}
  T_steel:
    say: >-
      Cut through both. The piece balances about its axis if $T_steel + T_brass = T$. The bond gives both the same
      twist, $phi = T * L / (G * J)$, each with its own $T$, $G$ and $J$. They have one length, so $L$ cancels.
    mistakes: {shared-by-modulus-alone: T * G_s / (G_s + G_b), members-share-equally: T / 2, other-member-share: T - T_steel}
  tau_brass:
    say: Use the tube's own torque and $J$.
    mistakes:
      whole-torque-on-tube: T * (d_2 / 2) / J_brass
      core-torque-on-tube: T_steel * (d_2 / 2) / J_brass
      stress-at-the-bond: T_brass * (d_1 / 2) / J_brass
      tube-stressed-as-solid: 16 * T_brass / (pi * d_2**3)
      core-stress-given: T_steel * (d_1 / 2) / J_steel
parts:
  - ask: T_steel
    about: the magnitude of the torque that the steel core carries
    kind: numeric
    trap: shared-by-size-alone
    without: [diameter-used-as-radius, bending-inertia-for-polar] # Each cancels in the shares.
  - ask: tau_brass
    about: the greatest shear stress in the brass
    kind: numeric
    trap: whole-torque-on-tube
    without: [other-member-share]
    why: >-
      At the bond the same formula gives {{ T_brass * d_1 / (2 * J_brass) }} in the brass and, with the core's own torque and
      $J$, {{ tau_steel }} in the steel.
lesson: >-
  Core and tube twist through one angle, so they share the torque in proportion to $G * J$. The shear strain is
  continuous across the bond, but the stress jumps there with the modulus.
minutes: [6, 2.5]
mistakes:
  whole-torque-on-tube:
    likelihood: common
    title: Whole torque given to the tube
    feedback: The tube was given the whole torque; the core carries part of it.
  shared-by-size-alone:
    feedback: The shaft was treated as if it were all one metal, which shares the torque by J alone. The shear moduli count too.
  diameter-for-outer-radius: {likelihood: common}
  diameter-used-as-radius: {likelihood: rare}
  bore-ignored: {likelihood: common}
  other-member-share:
    likelihood: occasional
    title: The tube's share given
    feedback: This is the brass tube's share. Each member takes torque in proportion to its own GJ.
  core-torque-on-tube:
    likelihood: common
    title: The core's torque used for the tube
    feedback: The tube was given the smaller share of the torque. That is the core's; the tube carries the rest.
  stress-at-the-bond:
    likelihood: common
    title: Stress at the inner surface
    feedback: The tube's inner radius was used for c. That gives the least shear stress in the brass.
  tube-stressed-as-solid:
    likelihood: rare
    title: Solid shaft's formula used for the tube
    feedback: The tube's torque was put into the formula for a solid shaft. Its J must leave out the bore.
  core-stress-given:
    likelihood: rare
    title: The steel's stress given
    feedback: This is the greatest stress in the steel. The brass has its own torque, radius and J.
