format: 1
title: Rectangle under an inclined moment
topics: [biaxial]
difficulty: 2
params:
  b: {si: 110 to 140 mm by 10, us: 4.5 to 5.5 in by 0.5}
  h: {si: 190 to 270 mm by 10, us: 7.5 to 10.5 in by 0.5}
  M: {si: 5 to 12 kN*m by 0.2, us: 44 to 100 kip*in by 2}
  theta: 12 to 32 deg by 1
require:
  - 1.5 <= h / b <= 2.1 and 6 MPa <= sigma_max <= 14 MPa
  - abs(beta + theta - 90 deg) > 5 deg and abs(beta - 45 deg) > 2 deg and abs(beta - 2 * theta) >= 0.04 * beta
  - abs(6 * M / (h * b**2) - sigma_max) >= 0.05 * sigma_max # not the whole moment about the weak axis
units: {stress: {si: MPa, us: psi}}
model:
  section: {parts: [{shape: rectangle, width: b, height: h}]}
  moment: M
  moment_angle: theta
figure: {hatch: timber}
text: |
  A timber beam is {{ b = }} wide and {{ h = }} deep. The bending moment on a section is {{ M = }}, and its vector is turned
  {{ theta = }} from the $z$ axis toward the $y$ axis, as shown.
steps:
  M_z:
    say: Resolve the moment along the two axes of symmetry.
    is: M * cos(theta)
    mistakes: {components-swapped: M * sin(theta)}
  M_y:
    is: M * sin(theta)
    line: same
    mistakes: {components-swapped: M * cos(theta)}
  I_z:
    say: About each axis, the side at right angles to it is cubed.
    is: b * h**3 / 12
    unit: {si: 10^6 mm^4, us: in^4}
    mistakes: {inertias-swapped: h * b**3 / 12}
  I_y:
    is: h * b**3 / 12
    unit: {si: 10^6 mm^4, us: in^4}
    mistakes: {inertias-swapped: b * h**3 / 12}
  sigma_Mz:
    say: By the right-hand rule, $M_z$ stretches the bottom face, at $h / 2$ from the $z$ axis.
    is: M_z * h / (2 * I_z)
    show: stress-signs
    mistakes: {moduli-swapped: M_z * b / (2 * I_y), fibres-swapped: M_z * b / (2 * I_z)}
  sigma_My:
    say: $M_y$ stretches the left face, at $b / 2$ from the $y$ axis.
    is: M_y * b / (2 * I_y)
    mistakes: {moduli-swapped: M_y * h / (2 * I_z), fibres-swapped: M_y * h / (2 * I_y)}
  sigma_max:
    say: They add at the corner where those faces meet.
    is: sigma_Mz + sigma_My
    check: stress.max_tension
    mistakes:
      moment-not-resolved: M * h / (2 * I_z)
      second-moment-omitted: sigma_Mz
      corner-of-opposed-stresses: abs(sigma_Mz - sigma_My)
      stresses-added-as-vectors: sqrt(sigma_Mz**2 + sigma_My**2)
  beta:
    say: >-
      On the neutral axis the two stresses cancel: $M_y * z / I_y - M_z * y / I_z = 0$. So its slope $y / z$ gives
    is: atan(M_y * I_z / (M_z * I_y))
    unit: deg
    check: stress.neutral_axis_angle
    show: bending
    mistakes:
      axis-along-moment: theta
      moduli-for-inertias: atan(M_y * h / (M_z * b))
      angle-from-other-axis: 90 deg - beta
      axis-across-moment: 90 deg - theta
parts:
  - {ask: sigma_max, about: the greatest tensile stress, kind: numeric, trap: stresses-added-as-vectors}
  - {ask: beta, about: the acute angle $beta$ between the neutral axis and the $z$ axis, kind: numeric, trap: axis-along-moment}
lesson: >-
  The neutral axis lies along the moment's vector only if that is along a principal axis, or the two moments of inertia are equal.
  Otherwise it swings further toward the weak axis.
minutes: [6, 2.5]
mistakes:
  components-swapped:
    title: Sine and cosine swapped
    feedback: The sine and the cosine were swapped. The angle is measured from the z axis, so that component has the cosine.
  stresses-added-as-vectors:
    title: Stresses added as vectors
    feedback: The two stresses were combined by Pythagoras. Both act along the beam, so they simply add.
  axis-along-moment:
    likelihood: common
    title: Neutral axis put along the moment
    feedback: The neutral axis was taken to lie along the moment's vector, but the two moments of inertia differ.
  moduli-for-inertias:
    title: Section moduli in place of inertias
    feedback: The ratio of the section moduli, h/b, was used. The slope needs the ratio of the moments of inertia, its square.
  angle-from-other-axis:
    title: Angle from the y axis
    feedback: The slope was taken as z/y, which gives the angle from the y axis.
  moment-not-resolved:
    likelihood: common
    title: Moment not resolved
    feedback: The whole moment was taken to act about z. Its component about y bends the beam about the weak axis.
  moduli-swapped:
    title: Section moduli swapped
    feedback: Each component was divided by the other axis's section modulus. About z it is bh²/6, and about y it is hb²/6.
  fibres-swapped:
    title: Distances to the corner swapped
    feedback: The two distances to the corner were swapped. It is h/2 from the z axis, and b/2 from the y axis.
  corner-of-opposed-stresses:
    title: Stresses subtracted
    feedback: One stress was taken from the other. At one corner both are tensions, and they add.
  axis-across-moment:
    likelihood: rare
    title: Neutral axis put across the moment
    feedback: The neutral axis was put at right angles to the moment's vector, in the plane of the loads.
