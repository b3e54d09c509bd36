format: 1
title: Swelling of a cylindrical tank
topics: [vessels, strain]
difficulty: 2
params:
  d: {si: 800 to 1600 mm by 50, us: 32 to 64 in by 1}
  t: {si: 6 to 14 mm by 1, us: 0.25 to 0.5 in by 0.0625}
  p: {si: 0.9 to 2.2 MPa by 0.1, us: 130 to 320 psi by 10}
  E: {si: 200 GPa, us: 29000 ksi}
  nu: 0.3
require: [d >= 80 * t, 60 MPa <= sigma_h <= 140 MPa]
units: {stress: {si: MPa, us: ksi}}
model:
  vessel: {shape: cylinder, inner_diameter: d, thickness: t, pressure: p, E: E, nu: nu}
text: |
  A closed steel tank ({{ E = }}, {{ nu = }}) holds air at a gauge pressure of {{ p = }}. Its cylindrical part has an inner
  diameter of {{ d = }} and a wall {{ t = }} thick. Treat the wall as thin, use the inner diameter throughout, and consider a place
  far from the ends.
steps:
  wall: {use: thin-cylinder}
  sigma_h: {mistakes: {vessel-radius-for-diameter: sigma_h / 2}}
  epsilon_h:
    say: The wall is stressed both ways, so the axial tension takes back some of the hoop strain. (1 µε is a strain of 10⁻⁶.)
    is: (sigma_h - nu * sigma_a) / E
    unit: µε
    check: element.epsilon_y
    show: element
    mistakes:
      poisson-omitted:
        is: sigma_h / E
        say: The hoop strain was found from the hoop stress alone. The axial tension reduces it, by Poisson's effect.
      poisson-sign-reversed: (sigma_h + nu * sigma_a) / E
      axial-strain-for-hoop: (sigma_a - nu * sigma_h) / E
      equal-stresses-assumed: (sigma_h - nu * sigma_h) / E
  delta_d:
    say: The circumference is $pi * d$, so the diameter grows by the same fraction as it does.
    is: epsilon_h * d
    unit: {si: mm, us: in}
    check: element.epsilon_y * d
    mistakes: {growth-of-radius: epsilon_h * d / 2, growth-of-circumference: epsilon_h * pi * d}
parts:
  - {ask: sigma_h, about: the hoop stress on the wall element shown, kind: numeric, trap: hoop-and-axial-swapped}
  - ask: delta_d
    about: the increase in the diameter that the pressure causes
    kind: numeric
    trap: poisson-omitted
    without: [vessel-diameter-for-radius] # This is followed through.
lesson: >-
  A closed cylinder is in biaxial tension, so its strains need both stresses. The hoop stress alone would overstate the
  swelling by about 18%.
minutes: [2, 4]
mistakes:
  growth-of-circumference:
    title: Growth of the circumference given
    feedback: This is the growth of the circumference, which is π times that of the diameter.
  growth-of-radius:
    likelihood: common
    title: Growth of the radius given
    feedback: The hoop strain was multiplied by the radius, which gives the growth of the radius. The diameter grows twice as much.
  vessel-radius-for-diameter:
    title: Radius used for the diameter
    feedback: The vessel's radius was put into a formula that needs its diameter.
  axial-strain-for-hoop:
    title: Axial strain used
    feedback: The axial strain was used; the diameter grows with the hoop strain.
  equal-stresses-assumed:
    title: Equal stresses assumed
    feedback: The axial stress was taken to equal the hoop stress. In a cylinder it is half as great.
