format: 1
title: Drawing Mohr's circle
topics: [stress-transformation]
difficulty: 2
params:
  sigma_x: {si: 50 to 130 MPa by 5, us: 7 to 18 ksi by 1}
  sigma_y: {si: -70 to -10 MPa by 10, us: -10 to -2 ksi by 1}
  tau_xy: {si: -70 to 70 MPa by 5, us: -10 to 10 ksi by 0.5}
require:
  - 0.22 <= abs(tau_xy) / (sigma_x - sigma_y) <= 0.9
  - sigma_x + sigma_y >= 20 MPa
  - abs(tau_xy) != abs(sigma_x) and abs(tau_xy) != abs(sigma_y) # The working shows which given is which.
  - abs(abs(theta_p) - 22.5 deg) >= 1 deg # There, the principal angle and the key have one size.
  - abs(abs(theta_p) - round_down(abs(theta_p), 0.1 deg) - 0.05 deg) >= 0.006 deg # No angle seems to be rounded wrongly.
model:
  element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
text: |
  The element shows the plane stress at a point on a steel machine frame. Tension is positive, and $tau_xy$ is positive
  if it acts along +$y$ on the +$x$ face.
steps:
  circle: {use: principal-stresses}
  sigma_avg:
    say: >-
      The arrows give {{ sigma_x = }}, {{ sigma_y = }} and {{ tau_xy = }}. Plot $X$ at ($sigma_x$, $tau_xy$) and $Y$ at
      ($sigma_y$, $-tau_xy$). They are the ends of a diameter, whose centre $C$ is at
  theta_p:
    show: mohr-shear
    mistakes:
      compression-as-tension: 1 / 2 * atan(2 * tau_xy / (sigma_x - abs(sigma_y)))
      two-lost-from-tangent: 1 / 2 * atan(tau_xy / (sigma_x - sigma_y))
  theta_s:
    say: >-
      The shear is greatest at $S$, a quarter of the way round the circle from $sigma_1$. That is 45° on the element. The
      faces at right angles, at $theta_s$ ± 90°, carry the same shear.
    is: theta_p + 45 deg
    unit: deg
    period: 90 deg
    check: element.theta_s
    show: shear-element
    mistakes:
      principal-plane-for-shear: theta_p
      angle-not-halved:
        is: atan(-(sigma_x - sigma_y) / (2 * tau_xy))
        say: This is twice the angle of such a face, as Mohr's circle has it. The element turns through half of it.
parts:
  - draw: mohr
    text: >-
      Draw Mohr's circle, with $sigma$ to the right and $tau$ positive downward, so that the point $X$ for the $x$ face is at
      ($sigma_x$, $tau_xy$). Choose a scale and add the $tau$ axis. Mark $X$ and the point $Y$ for the $y$ face.
      Give the values of the centre, the radius and both principal stresses.
    ask: [sigma_avg, R, sigma_1, sigma_2]
    rubric:
      - text: $X$ is plotted at ({{ sigma_x }}, {{ tau_xy }}) and $Y$ at ({{ sigma_y }}, {{ -tau_xy }}), to scale and with $tau$ positive downward.
      - text: The circle has their line as a diameter, and its centre is at {{ sigma_avg }}, or follows from the student's points.
      - text: The radius is {{ R }}, or follows from the student's points. Here and below, allow for a value that is read off the drawing.
      - text: The principal stresses are {{ sigma_1 }} and {{ sigma_2 }}, or follow from the student's centre and radius.
  - ask: theta_s
    text: >-
      Calculate the angle $theta_s$ from the $x$ axis to the normal of a face that carries the greatest in-plane shear stress.
      Counter-clockwise is positive, and any such face will do.
    kind: numeric
    signed: true
    trap: principal-plane-for-shear
    why: The formula $tan(2 * theta_s) = -(sigma_x - sigma_y) / (2 * tau_xy)$ has the roots {{ theta_s }} and {{ theta_s - 90 deg }}. Either is right.
lesson: >-
  The faces of greatest in-plane shear are 45° from the principal planes. They carry a shear stress of $R$, and also the
  average normal stress. Their normals are 90° apart, and the angle of either is right.
minutes: [6, 3]
mistakes:
  principal-plane-for-shear:
    likelihood: common
    title: Principal plane given for that of greatest shear
    feedback: This face is a principal plane, which has no shear. The greatest shear is 45° from it on the element, which is 90° on the circle.
  shear-sign-reversed:
    feedback: >-
      A sign was reversed, in the given shear stress, in the tangent or in the angle itself. The shear stress is positive
      along +y on the +x face, and a clockwise angle is negative.
  two-lost-from-tangent:
    title: The 2 lost from the tangent
    feedback: The 2 was lost from the tangent of the double angle; on Mohr's circle, X is only half the difference of the normal stresses from the centre.
