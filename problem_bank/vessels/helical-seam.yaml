format: 1
title: Stresses on a helical weld
topics: [vessels, stress-transformation]
difficulty: 3
params:
  d: {si: 800 to 1600 mm by 50, us: 32 to 64 in by 2}
  t: {si: 6 to 14 mm by 1, us: 0.25 to 0.5 in by 0.0625}
  p: {si: 0.9 to 2.2 MPa by 0.1, us: 130 to 320 psi by 10}
  beta: 54 to 68 deg by 1
require:
  - d >= 80 * t
  - abs(beta - 60 deg) >= 2 deg # At 60°, the sine of the angle is that of its double.
  - 60 MPa <= sigma_h <= 140 MPa
units: {stress: {si: MPa, us: ksi}}
model:
  vessel: {shape: cylinder, inner_diameter: d, thickness: t, pressure: p, seam: beta}
text: |
  A closed tank is made from steel plate {{ t = }} thick, rolled into a cylinder of inner diameter {{ d = }} and butt-welded.
  The weld is a helix at {{ beta = }} to the tank's axis. The gauge pressure is {{ p = }}. Treat the wall as thin,
  use the inner diameter, and consider a place far from the ends.
steps:
  wall: {use: thin-cylinder}
  sigma_h: {mistakes: {vessel-radius-for-diameter: sigma_h / 2}}
  theta:
    say: >-
      Take $x$ along the axis and $y$ round the hoop, so that $sigma_x = sigma_a$, $sigma_y = sigma_h$ and $tau_xy = 0$.
      The weld's normal is a right angle clockwise
      from the weld, so its angle from $x$ is
    is: beta - 90 deg
    unit: deg
    show: seam-normal
    mistakes: {seam-angle-for-normal: beta}
  sigma_w:
    say: Transform to that normal. On Mohr's circle, with $tau$ positive downward, $X$ is at $sigma_a$ and $Y$ at $sigma_h$; the weld's point $X$′ is $2 * theta$ round from $X$.
    is: (sigma_a + sigma_h) / 2 + (sigma_a - sigma_h) / 2 * cos(2 * theta)
    check: element.seam.normal
    show: mohr-seam
    mistakes:
      angle-not-doubled: (sigma_a + sigma_h) / 2 + (sigma_a - sigma_h) / 2 * cos(theta)
      obtuse-angle-not-doubled: (sigma_a + sigma_h) / 2 + (sigma_a - sigma_h) / 2 * cos(beta + 90 deg)
      seam-angle-not-doubled:
        is: (sigma_a + sigma_h) / 2 + (sigma_a - sigma_h) / 2 * cos(beta)
        say: >-
          The weld's own angle $beta$ was put in, and was not doubled. The transformation needs $2 * theta$, where $theta$ is
          the angle of the weld's normal.
      hoop-stress-alone: sigma_h / 2 - sigma_h / 2 * cos(2 * theta)
      hoop-stress-as-vector: sigma_h * cos(beta)
  tau_w:
    say: The shear stress on the same face has the magnitude
    is: abs((sigma_a - sigma_h) / 2 * sin(2 * theta))
    check: element.seam.shear
    show: seam
    mistakes:
      angle-not-doubled: abs((sigma_a - sigma_h) / 2 * sin(theta))
      difference-not-halved:
        is: abs((sigma_a - sigma_h) * sin(2 * theta))
        say: The difference of the two normal stresses was not halved, or the axial stress was left out.
      seam-angle-not-doubled: abs((sigma_a - sigma_h) / 2 * sin(beta))
      greatest-shear-for-seam: (sigma_h - sigma_a) / 2
parts:
  - {ask: sigma_h, about: the hoop stress, kind: numeric, trap: hoop-and-axial-swapped}
  - ask: sigma_w
    about: the normal stress across the weld
    kind: numeric
    trap: seam-angle-for-normal
    without: [vessel-radius-for-diameter] # This is followed through.
  - ask: tau_w
    about: the magnitude of the shear stress along the weld
    kind: numeric
    trap: angle-not-doubled
    without: [seam-angle-for-normal, hoop-and-axial-swapped, vessel-radius-for-diameter] # The first two give the same shear stress.
lesson: >-
  A helical weld carries less tension than a lengthwise one, which would take the whole hoop stress. In exchange it carries
  shear.
minutes: [2, 4, 2]
mistakes:
  angle-not-doubled:
    feedback: The angle of the weld's normal was not doubled; the transformation needs twice that angle.
  vessel-radius-for-diameter:
    title: Radius used for the diameter
    feedback: The vessel's radius was put into a formula that needs its diameter.
  obtuse-angle-not-doubled:
    likelihood: rare
    title: Obtuse angle of the normal not doubled
    feedback: The cosine was taken of θ = β + 90°; the transformation needs twice that angle.
  seam-angle-not-doubled:
    title: Weld's angle not doubled
    feedback: The sine was taken of β itself; the transformation needs twice the angle of the weld's normal.
  hoop-stress-alone:
    title: Axial stress left out
    feedback: Only the hoop stress was transformed; the tank is closed, so the axial stress pulls across the weld too.
  hoop-stress-as-vector:
    likelihood: rare
    title: Stress resolved as a force
    feedback: The hoop stress was resolved as if it were a force. The area changes with the angle too, and the axial stress also acts.
  greatest-shear-for-seam:
    title: Greatest shear given
    feedback: This is the greatest shear stress in the plane of the wall, which only a weld at 45° would carry.
