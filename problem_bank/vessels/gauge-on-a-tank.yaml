format: 1
title: Pressure from a strain gauge
topics: [vessels, strain]
difficulty: 3
params:
  d: {si: 500 to 1200 mm by 50, us: 20 to 48 in by 2}
  t: {si: 5 to 12 mm by 1, us: 0.1875 to 0.5 in by 0.0625}
  epsilon_a: 70 to 140 µε by 2
  E: {si: 200 GPa, us: 29000 ksi}
  nu: 0.27 or 0.28 or 0.29 # At 0.3, the hoop stress in MPa is the same number as the reading.
require: [80 <= d / t <= 180]
model:
  vessel: {shape: cylinder, inner_diameter: d, thickness: t, pressure: p, E: E, nu: nu}
figure: {gauge: axial}
text: |
  A closed, thin-walled steel cylinder ({{ E = }}, {{ nu = }}) has an inner diameter of {{ d = }} and a wall {{ t = }}
  thick. A strain gauge on its outer surface, far from the ends, is parallel to the axis. It reads zero while the cylinder is
  open to the air, and a stretch of {{ epsilon_a = }} once it is filled with gas (1 µε is a strain of 10⁻⁶).
  Use the inner diameter for the stresses.
steps:
  sigma_a:
    say: >-
      Free bodies of one end and of half a ring give the axial stress $sigma_a = p * d / (4 * t)$ and the hoop stress
      $sigma_h = p * d / (2 * t) = 2 * sigma_a$. The hoop stress shortens the gauge by Poisson's effect, so by Hooke's law
      $epsilon_a = (sigma_a - nu * sigma_h) / E$.
    show: end
    solves: epsilon_a = (sigma_a - 2 * nu * sigma_a) / E
    is: E * epsilon_a / (1 - 2 * nu)
    check: vessel.axial
    mistakes:
      poisson-sign-reversed: E * epsilon_a / (1 + 2 * nu)
      equal-stresses-assumed: E * epsilon_a / (1 - nu)
      poisson-omitted:
        is: E * epsilon_a
        say: The reading was multiplied by E, as for a bar. The hoop stress also acts, and shortens the gauge.
  p:
    say: The formula for the axial stress then gives the pressure.
    is: 4 * sigma_a * t / d
    unit: {si: MPa, us: psi}
    check: element.epsilon_x == epsilon_a
    mistakes:
      vessel-diameter-for-radius:
        is: 2 * sigma_a * t / d
        say: The axial stress was put into the formula for the hoop stress, or the diameter into a formula that needs the radius.
      hoop-and-axial-swapped:
        is: 4 * E * epsilon_a * t / (d * (2 - nu))
        say: The reading was taken as the hoop strain, or the two stresses were swapped. The gauge lies along the lesser, axial stress.
      reading-as-hoop-stress: 2 * E * epsilon_a * t / d
      vessel-radius-for-diameter: 2 * p
  sigma_h:
    say: The principal stresses at the outer surface are $sigma_1 = sigma_h$, $sigma_2 = sigma_a$ and zero.
    solves: sigma_h = 2 * sigma_a
    is: p * d / (2 * t) # so that a wrong pressure is followed through
    unit: {si: MPa, us: ksi}
    check: vessel.hoop
    show: element
  tau_max:
    say: The largest of the three Mohr's circles runs from zero to the hoop stress.
    is: sigma_h / 2
    check: element.max_shear
    show: circles
    mistakes:
      in-plane-for-absolute: (sigma_h - sigma_a) / 2
      half-of-axial-stress: sigma_a / 2
      diameter-of-circle-for-shear: sigma_h
      centre-for-shear: (sigma_h + sigma_a) / 2
parts:
  - {ask: p, about: the pressure of the gas above that of the air, kind: numeric, trap: poisson-omitted}
  - ask: tau_max
    about: the absolute maximum shear stress at the outer surface of the cylinder
    kind: numeric
    trap: in-plane-for-absolute
    without: [poisson-omitted, poisson-sign-reversed, equal-stresses-assumed, vessel-diameter-for-radius, vessel-radius-for-diameter,
              hoop-and-axial-swapped, reading-as-hoop-stress] # These are followed through.
lesson: >-
  An axial gauge reads little, because the hoop stress cancels much of the stretch. The greatest shear is out of the wall's
  plane, and is twice the greatest in it.
minutes: [5.5, 2.5]
mistakes:
  reading-as-hoop-stress:
    likelihood: common
    title: Reading times E taken as the hoop stress
    feedback: The reading was multiplied by E and taken as the hoop stress. The gauge lies along the axis, and its strain depends on both stresses.
  equal-stresses-assumed:
    title: Equal stresses assumed
    feedback: The wall was given the same stress both ways, as in a sphere. In a cylinder the hoop stress is twice the axial one.
  vessel-radius-for-diameter:
    likelihood: rare
    title: Radius used for the diameter
    feedback: The vessel's radius was put into a formula that needs its diameter.
  half-of-axial-stress:
    title: Half of the axial stress
    feedback: The axial stress was halved; the largest circle runs from zero to the hoop stress.
  centre-for-shear:
    likelihood: rare
    title: Average stress given
    feedback: This is the average of the two stresses, which is the centre of their circle. A shear stress is a circle's radius.
