format: 1
title: Stresses on a turned element
topics: [stress-transformation]
difficulty: 2
params:
  sigma_x: {si: 40 to 120 MPa by 5, us: 6 to 17 ksi by 0.5}
  sigma_y: {si: -80 to -20 MPa by 5, us: -11 to -3 ksi by 0.5}
  tau_xy: {si: -60 to 60 MPa by 5, us: -8.5 to 8.5 ksi by 0.5}
  theta: -40 or -35 or -30 or -25 or -20 or 20 or 25 or 30 or 35 or 40 deg
require:
  - abs(tau_xy) >= 20 MPa
  - tau_xy * theta < 0 # Just one of the two is negative, so ignoring the signs changes both answers.
  - abs(tau_xy) != sigma_x and abs(tau_xy) != -sigma_y and 2 * abs(tau_xy) != sigma_x - sigma_y
  - abs(sigma_x + sigma_y) / 2 >= 0.1 * max(abs(sigma_xp), sigma_x) # The average stress matters.
  - abs(sigma_xp) >= 15 MPa and abs(tau_xyp) >= 15 MPa # Neither is a small difference of large terms.
  # Neither a given stress, nor the greatest on any plane, passes for a key.
  - abs(sigma_x / sigma_xp - 1) >= 0.08 and abs(abs(tau_xy / tau_xyp) - 1) >= 0.08
  - sigma_xp <= 0.95 * element.sigma_1 and abs(tau_xyp) <= 0.95 * element.max_in_plane_shear
model:
  element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, rotate: theta}
text: |
  A point in a steel plate is in plane stress, as shown on the left. The dashed element is at the same point, and is turned
  as shown. Tension is positive. A shear stress is positive if it acts along +$y$ on the +$x$ face, and likewise
  for the turned axes.
steps:
  turn: {use: stress-transformation}
  sigma_xp:
    say: >-
      Read the signs from the arrows: {{ sigma_x = }}, {{ sigma_y = }} and {{ tau_xy = }}. Counter-clockwise is positive,
      so {{ theta = }}. On Mohr's circle, with $tau$ positive downward, the radius turns the same way by twice that angle.
    show: mohr-turned
    mistakes:
      other-turned-face: sigma_x + sigma_y - sigma_xp
      difference-not-halved: (sigma_x + sigma_y) / 2 + (sigma_x - sigma_y) * cos(2 * theta) + tau_xy * sin(2 * theta)
      shear-term-omitted: (sigma_x + sigma_y) / 2 + (sigma_x - sigma_y) / 2 * cos(2 * theta)
  tau_xyp:
    show: turned
    mistakes:
      sign-convention-reversed:
        is: -tau_xyp
        say: >-
          The size is right, but not the sign. A positive $tau_xyp$ acts along +$y$′ on the +$x$′ face, and plots below the axis
          of Mohr's circle. A negative one acts along −$y$′, and plots above it.
      leading-minus-lost: (sigma_x - sigma_y) / 2 * sin(2 * theta) + tau_xy * cos(2 * theta)
      difference-not-halved: -(sigma_x - sigma_y) * sin(2 * theta) + tau_xy * cos(2 * theta)
parts:
  - {ask: sigma_xp, about: "the normal stress $sigma_xp$, with its sign", kind: numeric, signed: true, trap: angle-not-doubled}
  - {ask: tau_xyp, about: "the shear stress $tau_xyp$, with its sign", kind: numeric, signed: true, trap: rotation-reversed}
lesson: >-
  Both elements show one state of stress. Turning the element changes the components, but the two normal stresses still
  add up to {{ sigma_x + sigma_y }}. That gives the other normal stress in the last figure.
minutes: [3.5, 2.5]
mistakes:
  difference-not-halved: {likelihood: occasional, feedback: The difference of the two normal stresses was not halved.}
  other-turned-face:
    title: Stress on the other turned face
    feedback: This is the normal stress on the y′ face, which is at right angles to the one asked for.
  shear-term-omitted:
    likelihood: rare
    title: Shear left out of the transformation
    feedback: The term in the given shear stress was left out; it changes the normal stress on a turned face too.
  leading-minus-lost:
    title: Minus sign lost from the formula
    feedback: The minus sign was lost from the first term of the formula for the shear stress.
