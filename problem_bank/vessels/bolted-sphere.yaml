format: 1
title: Wall and bolts of a spherical tank
topics: [vessels]
difficulty: 2
params:
  d: {si: 700 to 1400 mm by 50, us: 28 to 56 in by 2}
  p: {si: 1.5 to 3.5 MPa by 0.1, us: 220 to 500 psi by 20}
  sigma_yield: {si: 250 or 290 or 345 MPa, us: 36 or 42 or 50 ksi}
  n: 2.5 or 3 or 3.5
  N: 32 to 60 by 4
require:
  - t >= 5 mm and d >= 90 * t
  - 60 mm <= pi * d / N <= 110 mm # the bolts' spacing
  - F_b <= 80 kN
model:
  vessel: {shape: sphere, inner_diameter: d, thickness: t, pressure: p}
figure: {flange: true}
text: |
  A spherical tank of inner diameter {{ d = }} is to hold gas at a gauge pressure of {{ p = }}. It is made of two
  thin steel hemispheres, whose flanges are joined by {{ N = }} equally spaced bolts and sealed at the inner surface.
  The steel yields at {{ sigma_yield = }}. Neglect the radial stress.
steps:
  sigma_allow:
    say: >-
      A sphere's wall has the same tension in every direction, so by either Tresca or von Mises it yields when that reaches
      $sigma_yield$. The factor of safety limits it to
    is: sigma_yield / n
    mistakes: {yield-stress-as-allowable: sigma_yield, safety-factor-multiplied: sigma_yield * n}
  t:
    say: >-
      Cut the sphere in half, away from the flanges. The ring of wall holds the pressure on the circle of the cut:
      $sigma * pi * d * t = p * pi * d**2 / 4$. With $sigma = sigma_allow$,
    is: p * d / (4 * sigma_allow)
    unit: {si: mm, us: in}
    show: half
    check: vessel.hoop == sigma_yield / n
    mistakes:
      cylinder-for-sphere: p * d / (2 * sigma_allow)
      vessel-diameter-for-radius: 2 * t
      vessel-radius-for-diameter: t / 2
  F:
    say: >-
      Now part the tank at the flanges, and keep one half with its gas. The pressure acts on the flat circle of the cut, not on
      the area of the curved wall.
    is: p * pi * d**2 / 4
    show: flange
    mistakes:
      pressure-on-curved-area: p * pi * d**2 / 2
      vessel-diameter-for-radius:
        is: p * pi * d**2
        say: The diameter was used as the radius of the circle, or the area of the whole sphere was taken. Either is four times too large.
      both-halves-counted: 2 * F
  F_b:
    say: The bolts share this force equally.
    principle: sum F = 0
    solves: N * F_b - F = 0
    is: F / N
    check: vessel.axial * pi * d * t / N
    mistakes: {force-not-shared: F, force-shared-by-flanges: F / (2 * N), safety-factor-on-bolts: n * F / N}
parts:
  - ask: t
    about: the least thickness of the wall, away from the flanges, for a factor of safety of {{ n = }} against yield
    kind: numeric
    trap: cylinder-for-sphere
  - ask: F_b
    text: Ignore any tightening of the bolts, and any prying of the flanges.
    about: the tensile force in each bolt
    kind: numeric
    trap: pressure-on-curved-area
lesson: >-
  Pressure on a curved wall has the same resultant as pressure on its flat projection. The greatest stress in a sphere is half
  of that in a cylinder of the same diameter and wall.
minutes: [3, 2.5]
mistakes:
  force-not-shared:
    title: Whole force given to one bolt
    feedback: This is the force on all the bolts together.
  yield-stress-as-allowable:
    title: Factor of safety left out
    feedback: The wall was sized for the yield stress itself, without the factor of safety.
  cylinder-for-sphere:
    likelihood: common
    title: Cylinder's formula used for a sphere
    feedback: The hoop stress of a cylinder was used; the stress in a sphere is half of that.
  pressure-on-curved-area:
    likelihood: common
    title: Pressure times the curved area
    feedback: The pressure was multiplied by the hemisphere's curved area. Its sideways parts cancel, which leaves the projected circle.
  vessel-radius-for-diameter:
    title: Radius used for the diameter
    feedback: The vessel's radius was put into a formula that needs its diameter.
  safety-factor-multiplied:
    title: Yield stress multiplied by the factor
    feedback: The yield stress was multiplied by the factor of safety; the allowable stress is the yield stress divided by it.
  both-halves-counted:
    title: Forces on both halves added
    feedback: The forces on the two halves were added; they are the pulls at the two ends of the same bolts.
  force-shared-by-flanges:
    title: Force shared between the flanges
    feedback: The force was halved between the two flanges. Each half of the tank is held by all the bolts, with the whole force.
  safety-factor-on-bolts:
    title: Factor of safety put on the force
    feedback: The force was multiplied by the factor of safety, or found from the wall's yield stress. The bolts carry only what the pressure gives.
