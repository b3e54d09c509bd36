format: 1
title: Hooke's law for a plate
topics: [strain]
difficulty: 2
params:
  metal:
    steel: {E: {si: 200 GPa, us: 29000 ksi}, nu: 0.3}
    aluminium alloy: {E: {si: 70 GPa, us: 10000 ksi}, nu: 0.33}
  a: {si: 300 to 800 mm by 50, us: 12 to 32 in by 2}
  t: {si: 10 to 25 mm by 1, us: 0.375 to 0.875 in by 0.125} # At 1 in, the strain would pass for the change in thickness.
  sigma_x: {si: 70 to 140 MPa by 5, us: 10 to 20 ksi by 0.5}
  sigma_y: {si: 40 to 110 MPa by 5, us: 6 to 16 ksi by 0.5}
  tau_xy: {si: 20 to 50 MPa by 5, us: 3 to 7 ksi by 0.5}
require: [0.45 <= sigma_y / sigma_x <= 0.85]
model:
  element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, E: E, nu: nu}
text: |
  A square {{ metal }} plate ({{ E = }}, {{ nu = }}) has sides of {{ a = }} and a thickness of {{ t = }}. Its edges
  carry the uniform stresses shown, its faces are free, and it stays elastic. An increase in size is positive.
steps:
  epsilon_x:
    say: >-
      The tension {{ sigma_x = }} stretches the plate along $x$, and {{ sigma_y = }} shortens it by Poisson's effect. The
      shear stress changes neither side's length. (1 µε is a strain of 10⁻⁶.)
    is: (sigma_x - nu * sigma_y) / E
    unit: µε
    check: element.epsilon_x
    mistakes:
      poisson-omitted: sigma_x / E
      poisson-sign-reversed: (sigma_x + nu * sigma_y) / E
      strain-along-y: (sigma_y - nu * sigma_x) / E
  delta_x: {say: "Over the length of a side,", is: epsilon_x * a, unit: {si: mm, us: in}, check: element.epsilon_x * a}
  epsilon_z:
    say: There is no stress through the thickness, but both tensions thin the plate.
    is: -nu * (sigma_x + sigma_y) / E
    unit: µε
    check: element.epsilon_z
    mistakes:
      no-stress-no-strain: 0
      one-stress-thins: -nu * sigma_x / E
      thinning-as-positive: nu * (sigma_x + sigma_y) / E
      strain-times-poisson: -nu * epsilon_x
      strains-times-poisson: -nu * (1 - nu) * (sigma_x + sigma_y) / E
      thinning-by-difference: -nu * (sigma_x - sigma_y) / E
  delta_t: {say: "Over the thickness,", is: epsilon_z * t, unit: {si: µm, us: 10^-6 in}, check: element.epsilon_z * t}
  G:
    say: The shear modulus follows from the other two constants.
    is: E / (2 * (1 + nu))
    unit: {si: GPa, us: ksi}
    mistakes:
      young-for-shear-modulus: E
      shear-modulus-without-two: E / (1 + nu)
      shear-modulus-sign: E / (2 * (1 - nu))
  gamma_xy:
    say: The corner's angle changes by the shear strain, which the normal stresses do not affect.
    is: tau_xy / G
    unit: µrad
    check: element.gamma_xy
    mistakes: {half-of-angle-change: gamma_xy / 2, angle-change-doubled: 2 * gamma_xy}
parts:
  - {ask: delta_x, about: the change in length of the sides that are parallel to $x$, kind: numeric, signed: true, trap: poisson-omitted}
  - {ask: delta_t, about: the change in thickness, kind: numeric, signed: true, trap: one-stress-thins}
  - {ask: gamma_xy, about: the magnitude of the change in the angle at a corner, kind: numeric, trap: young-for-shear-modulus}
lesson: >-
  Each normal stress strains all three directions, so plane stress is not plane strain. A shear stress changes only the
  angle between its own two axes.
minutes: [2.5, 2, 2]
mistakes:
  no-stress-no-strain:
    likelihood: common
    title: Plane stress taken as plane strain
    feedback: No stress through the thickness was taken to mean no strain there; both tensions thin the plate, by Poisson's effect.
  one-stress-thins:
    likelihood: common
    title: Only one stress thins the plate
    feedback: Only the stress along x was counted; the stress along y thins the plate too.
  strain-times-poisson:
    title: Lateral strain taken from one strain
    feedback: The strain along x was multiplied by Poisson's ratio, which holds only under a single stress.
  young-for-shear-modulus:
    likelihood: common
    title: E used for G
    feedback: The shear stress was divided by Young's modulus; a shear strain needs the shear modulus.
  shear-modulus-without-two:
    title: The 2 lost from the shear modulus
    feedback: The factor of 2 was lost from the formula for the shear modulus.
  strain-along-y:
    title: Strain along the other side
    feedback: This is the change in the sides that are parallel to y. The stress along x stretches the sides that are parallel to x.
  thinning-as-positive:
    likelihood: common
    title: Thinning given as positive
    feedback: The size is right, but the minus sign was lost, from Poisson's term or from the answer. Both tensions thin the plate, and a decrease is negative.
  strains-times-poisson:
    title: Lateral strain taken from both strains
    feedback: The sum of the two strains in the plane was multiplied by Poisson's ratio. That ratio multiplies each stress over E, not the whole strains.
  thinning-by-difference:
    title: Stresses subtracted in the thinning
    feedback: One stress was subtracted from the other; both are tensions, so both thin the plate.
  shear-modulus-sign:
    likelihood: rare
    title: Wrong sign in the shear modulus
    feedback: Poisson's ratio was subtracted in the formula for the shear modulus; it is added.
  half-of-angle-change:
    title: Half of the shear strain
    feedback: The shear strain was halved; the angle at a corner changes by the whole of it.
  angle-change-doubled:
    title: Shear strain doubled
    feedback: The shear strain was counted once for each side of the corner; it is already the whole change in the angle.
