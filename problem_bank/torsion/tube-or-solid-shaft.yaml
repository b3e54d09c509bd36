format: 1
title: A hollow shaft, and a solid one as strong
topics: [torsion]
difficulty: 2
params:
  d_o: {si: 70 to 110 mm by 2, us: 2.8 to 4.4 in by 0.1}
  t: {si: 4 to 7 mm by 0.5, us: 0.15 to 0.3 in by 0.025}
  d_i: d_o - 2 * t
  T: {si: 1.5 to 6 kN*m by 0.1, us: 14 to 54 kip*in by 1}
require: [0.86 <= d_i / d_o <= 0.895, 35 MPa <= tau <= 85 MPa] # With a thicker wall, equal J gives nearly the key.
units: {moment: {si: kN*m, us: kip*in}}
model:
  shaft:
    segments: [{length: 1 m, diameter: d_o, inner_diameter: d_i, G: 80 GPa, material: steel}]
    supports: [{at: A}]
    loads: [{at: B, torque: T}]
figure: {lengths: false}
text: A hollow steel shaft has an outer diameter {{ d_o = }} and an inner diameter {{ d_i = }}. It carries a torque {{ T = }}.
steps:
  J:
    say: Subtract the bore's polar moment of inertia from that of the whole circle.
    is: pi * (d_o**4 - d_i**4) / 32
    mistakes:
      bore-ignored: pi * d_o**4 / 32
      bending-inertia-for-polar: pi * (d_o**4 - d_i**4) / 64
      diameter-used-as-radius: pi * (d_o**4 - d_i**4) / 2
      diameters-in-polar-moment: pi * (d_o**4 - d_i**4) / 2
  c:
    is: d_o / 2
    mistakes:
      diameter-for-outer-radius: d_o
      diameter-used-as-radius: d_o
      inner-radius-for-outer: d_i / 2
      mean-radius-for-outer: (d_o + d_i) / 4
  tau:
    symbol: tau_max
    say: The shear stress grows in proportion to the radius, from $tau_i$ at the bore to its greatest at the outer surface.
    is: T * c / J
    show: stress(1)
    check: shaft.max_shear
    mistakes: {cubes-subtracted: 16 * T / (pi * (d_o**3 - d_i**3))}
  d:
    say: For a solid shaft $J / c = pi * d**3 / 16$. Give it the same stress under the same torque.
    solves: 16 * T / (pi * d**3) = tau
    is: cbrt(16 * T / (pi * tau))
    unit: {si: mm, us: in}
    mistakes:
      equal-area-taken: sqrt(d_o**2 - d_i**2)
      equal-stiffness-taken: sqrt(sqrt(d_o**4 - d_i**4))
      radius-given-for-diameter: cbrt(2 * T / (pi * tau))
      doubled-stress-matched: d / cbrt(2)
      solid-stress-doubled: d * cbrt(2)
      outer-diameter-kept: d_o
parts:
  - ask: tau
    about: the greatest shear stress in the shaft
    kind: numeric
    trap: bore-ignored
  - ask: d
    about: the diameter of a solid shaft that would have the same greatest shear stress under this torque
    kind: numeric
    trap: equal-stiffness-taken
    without:
      - bore-ignored
      - diameter-for-outer-radius
      - inner-radius-for-outer
      - mean-radius-for-outer
      - bending-inertia-for-polar
      - diameter-used-as-radius
      - diameters-in-polar-moment
    model: {shaft: {segments: [{length: 1 m, diameter: d, G: 80 GPa}]}}
    check: shaft.max_shear == tau
    lesson: >-
      The solid shaft is thinner, but heavier in the ratio of the areas, $d**2 / (d_o**2 - d_i**2)$, which is about
      {{ round_down(d**2 / (d_o**2 - d_i**2) + 0.05, 0.1) }}. Material near the axis has little stress and a short arm, so it carries little of the torque.
lesson: In a tube the shear stress still grows in proportion to the distance from the axis.
minutes: [3, 2.5]
mistakes:
  bore-ignored: {likelihood: common}
  diameter-for-outer-radius: {likelihood: common}
  inner-radius-for-outer:
    likelihood: occasional
    title: Stress at the inner surface
    feedback: The inner radius was used for c. That gives the least shear stress in the wall.
  mean-radius-for-outer:
    likelihood: occasional
    title: Stress at the middle of the wall
    feedback: The stress was found at the mean radius, as for a very thin tube. It is greatest at the outer surface.
  equal-area-taken:
    likelihood: rare
    title: Areas made equal
    feedback: The solid shaft was given the tube's area. In torsion, equal stress needs equal J/c.
  equal-stiffness-taken:
    likelihood: common
    title: Polar moments made equal
    feedback: The solid shaft was given the tube's J. That makes the twist equal; equal stress needs equal J/c.
  cubes-subtracted:
    likelihood: occasional
    title: The bore's J/c subtracted
    feedback: The solid shaft's formula was used, with the bore's diameter cubed taken off. Only polar moments may be subtracted.
  diameter-used-as-radius:
    feedback: The diameters were taken for radii, both in J and in Tc/J.
  diameters-in-polar-moment:
    likelihood: rare
    title: Diameters put into J for radii
    feedback: The diameters were put into the formula for J that is written for the radii.
  doubled-stress-matched:
    likelihood: occasional
    title: Twice the stress matched
    feedback: >-
      The solid shaft was sized for twice the tube's stress. That comes of using the tube's diameter for c, or its
      bending moment of inertia for J.
  solid-stress-doubled:
    likelihood: occasional
    title: The solid shaft's stress doubled
    feedback: >-
      The solid shaft's stress was taken as 32T/(πd³). That comes of using its diameter for c, or its bending moment of
      inertia for J.
  outer-diameter-kept:
    likelihood: occasional
    title: Outer diameter kept
    feedback: >-
      This is the tube's outer diameter, which follows if its bore is ignored. A solid shaft of that size has a lower
      stress.
