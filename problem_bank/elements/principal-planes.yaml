format: 1
title: Principal stresses and their direction
topics: [stress-transformation]
difficulty: 2
params:
  sigma_x: {si: -90 to -20 MPa by 5, us: -13 to -3 ksi by 0.5}
  sigma_y: {si: 20 to 110 MPa by 5, us: 3 to 16 ksi by 0.5}
  tau_xy: {si: -70 to 70 MPa by 5, us: -10 to 10 ksi by 0.5}
require:
  - 0.3 <= abs(tau_xy) / (sigma_y - sigma_x) <= 1 # The shear matters to both principal stresses.
  - abs(sigma_x + sigma_y) >= 20 MPa
  - abs(abs(theta_p) - 22.5 deg) >= 1.5 deg # There, an inverted tangent gives the key.
  - abs(tau_xy) != abs(sigma_x) and abs(tau_xy) != abs(sigma_y) # The working shows which given is which.
model:
  element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
text: |
  A point in a steel gusset plate is in plane stress, with {{ sigma_x = }}, {{ sigma_y = }} and {{ tau_xy = }}, as shown.
  Tension is positive, and $tau_xy$ is positive along +$y$ on the +$x$ face. The principal stresses in the plane are
  $sigma_1 > sigma_2$.
steps:
  circle: {use: principal-stresses, without: [compression-as-tension]}
  sigma_avg:
    say: Plot Mohr's circle with $tau$ positive downward. Its centre $C$ is at
    mistakes: {half-difference-for-centre: (sigma_x - sigma_y) / 2}
  R:
    show: mohr
    mistakes: {sum-in-radius: sqrt(((sigma_x + sigma_y) / 2)**2 + tau_xy**2)}
  sigma_1:
    mistakes:
      minus-sign-dropped:
        is: (sigma_y - sigma_x) / 2 + sqrt(((sigma_x + sigma_y) / 2)**2 + tau_xy**2)
        say: &dropped The minus sign of the compressive stress was dropped, so that $sigma_x$ was taken as {{ -sigma_x }}.
      principal-stresses-swapped: sigma_avg - R
  sigma_2:
    mistakes:
      minus-sign-dropped:
        is: (sigma_y - sigma_x) / 2 - sqrt(((sigma_x + sigma_y) / 2)**2 + tau_xy**2)
        say: *dropped
      principal-stresses-swapped: sigma_avg + R
      size-for-compression: -sigma_2
  theta_p:
    show: mohr-principal
    mistakes:
      two-lost-from-tangent: 1 / 2 * atan(tau_xy / (sigma_x - sigma_y))
      minus-sign-dropped:
        is: 1 / 2 * atan(2 * tau_xy / (abs(sigma_x) - sigma_y))
        say: *dropped
  theta_1:
    say: >-
      On the circle $X$ lies left of $C$, so turning it through $2 * theta_p$ reaches $sigma_2$. The point for $sigma_1$ is half
      a turn from there, which is a right angle on the element.
    show: principal
    mistakes:
      angle-not-halved:
        is: 2 * theta_p
        say: >-
          This is the turn on Mohr's circle from $X$ to $sigma_2$. Halve it for the element, and then turn a further 90° to
          reach $sigma_1$.
      nearest-root-reversed: -theta_p
      minus-sign-dropped:
        is: if(abs(sigma_x) > sigma_y, theta_p, if(theta_p > 0, theta_p - 90 deg, theta_p + 90 deg))
        say: *dropped
parts:
  - ask: [sigma_1, sigma_2]
    about: ["$sigma_1$, with its sign", "$sigma_2$, with its sign"]
    kind: numeric
    signed: true
    trap: difference-not-halved
  - ask: theta_1
    about: the angle $theta_1$ from the $x$ axis to the direction of $sigma_1$, with counter-clockwise positive
    kind: numeric
    signed: true
    trap: other-principal-plane
lesson: >-
  The formula for $tan(2 * theta_p)$ has two roots, a right angle apart, and does not say which belongs to $sigma_1$.
  Mohr's circle does.
minutes: [[3.5, 1], 3]
mistakes:
  minus-sign-dropped: {likelihood: common, title: Compression taken as tension, feedback: The minus sign of the compressive stress was dropped.}
  shear-sign-reversed:
    feedback: The angle has the wrong sense. In its tangent, both the shear stress and the difference of the normal stresses keep their signs.
  other-principal-plane:
    feedback: >-
      This is the direction of the lesser principal stress, or that of the greater measured from y. The arctangent does not say
      which of the two stresses it gives.
  half-difference-for-centre:
    title: Half the difference for the centre
    feedback: The centre of Mohr's circle was found from the difference of the normal stresses; it is at their average.
  sum-in-radius:
    title: Sum of the stresses in the radius
    feedback: In the radius of Mohr's circle, the sizes of the normal stresses were subtracted. Their signs differ, so their sizes add.
  principal-stresses-swapped:
    likelihood: rare
    title: Principal stresses swapped
    feedback: This is the other principal stress. They are ordered with their signs, so the tensile one is the greater, whatever its size.
  size-for-compression:
    title: Compressive principal stress given as positive
    feedback: The size is right, but this principal stress is compressive, and so negative.
  nearest-root-reversed:
    likelihood: common
    title: Wrong root, with the wrong sense
    feedback: A sign was lost in the tangent, and the root nearest to x was then taken. The greater principal stress lies nearer to y, which has the greater normal stress.
  two-lost-from-tangent:
    title: The 2 lost from the tangent
    feedback: The 2 was lost from the tangent of the double angle; on Mohr's circle, X is only half the difference of the normal stresses from the centre.
