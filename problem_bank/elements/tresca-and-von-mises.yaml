format: 1
title: Factors of safety by Tresca and von Mises
topics: [yield]
difficulty: 3
params:
  sigma_x: {si: 50 to 120 MPa by 5, us: 7 to 17 ksi by 0.5}
  sigma_y: {si: -70 to -20 MPa by 5, us: -10 to -3 ksi by 0.5}
  tau_xy: {si: -65 to 65 MPa by 5, us: -9.5 to 9.5 ksi by 0.5}
  sigma_yield: {si: 250 or 290 or 345 MPa, us: 36 or 42 or 50 ksi}
require:
  - abs(tau_xy) >= 0.28 * (sigma_x - sigma_y) and abs(tau_xy) != -sigma_y
  - 0.4 <= -sigma_2 / sigma_1 <= 0.8 # The two criteria differ by more than a tenth.
  - 1.25 <= n_T <= 2.6
model:
  element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, yield_stress: sigma_yield}
text: |
  The critical point of a steel bracket is in plane stress, with {{ sigma_x = }}, {{ sigma_y = }} and {{ tau_xy = }}, as
  shown. Tension is positive. The steel yields at {{ sigma_yield = }} in a tension test.
steps:
  circle: {use: principal-stresses}
  sigma_avg:
    say: Plot Mohr's circle with $tau$ positive downward. Its centre $C$ is at
  R: {show: mohr}
  sigma_2: {say: "The lesser principal stress, at the left of the circle, is"}
  sigma_T:
    say: >-
      The third principal stress, zero, lies between these two. So the greatest shear stress on any plane is
      $(sigma_1 - sigma_2) / 2$. By Tresca, yield comes when it reaches $sigma_yield / 2$, as in a tension test. The stress to
      compare with $sigma_yield$ is therefore
    is: sigma_1 - sigma_2
    check: element.tresca
    mistakes:
      greatest-normal-stress-for-yield:
        is: sigma_1
        say: >-
          The yield stress was compared with $sigma_1$ alone. Since $sigma_2$ is compressive, the largest circle runs between the two, and not from zero.
      shear-against-tensile-yield: (sigma_1 - sigma_2) / 2
      lesser-stress-sign-lost: abs(sigma_1) - abs(sigma_2)
      given-stresses-as-principal: sigma_x - sigma_y
      other-yield-criterion:
        is: sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2)
        say: Von Mises' stress was used; Tresca's criterion goes by the greatest shear stress.
  criteria: {use: yield-criteria}
  n_T: {mistakes: {safety-factor-inverted: sigma_T / sigma_yield, difference-against-shear-yield: n_T / 2}}
  sigma_VM:
    show: envelope
    mistakes:
      three-left-out: sqrt(sigma_x**2 - sigma_x * sigma_y + sigma_y**2 + tau_xy**2)
      component-product-sign: sqrt(sigma_x**2 + sigma_x * sigma_y + sigma_y**2 + 3 * tau_xy**2)
      shear-left-out-of-yield: sqrt(sigma_x**2 - sigma_x * sigma_y + sigma_y**2)
  n_VM: {mistakes: {safety-factor-inverted: sigma_VM / sigma_yield}}
parts:
  - {ask: sigma_1, about: the tensile principal stress $sigma_1$, kind: numeric, trap: difference-not-halved}
  - ask: n_T
    about: the factor of safety against yield by the maximum-shear-stress (Tresca) criterion
    kind: numeric
    trap: shear-against-tensile-yield
    without: &earlier [compression-as-tension, difference-not-halved, centre-omitted] # These are followed through.
  - ask: n_VM
    about: the factor of safety against yield by the distortion-energy (von Mises) criterion
    kind: numeric
    trap: von-mises-product-sign
    without: *earlier
lesson: >-
  Tresca's hexagon lies inside von Mises' ellipse, so Tresca's factor is never the larger. With principal stresses of
  opposite signs, both criteria predict yield before either stress reaches $sigma_yield$.
minutes: [3.5, 2.5, 2.5]
mistakes:
  other-yield-criterion: {likelihood: rare}
  given-stresses-as-principal:
    likelihood: rare
    title: Given stresses taken as principal
    feedback: The normal stresses on the x and y faces were used as the principal stresses, which leaves the shear stress out.
  lesser-stress-sign-lost:
    title: Sign of the lesser principal stress lost
    feedback: The magnitudes of the principal stresses were subtracted. The lesser is compressive, so their magnitudes add.
  compression-as-tension: {likelihood: occasional, feedback: The minus sign of the compressive stress was dropped.}
  difference-against-shear-yield:
    title: Whole difference against half the yield stress
    feedback: The whole difference of the principal stresses was compared with half the yield stress. The greatest shear stress is half of that difference.
  three-left-out:
    likelihood: common
    title: The 3 lost from von Mises' stress
    feedback: The 3 was left out of the term 3τ², when von Mises' stress was found from the given stresses.
  component-product-sign:
    title: Product of the given stresses of the wrong sign
    feedback: The product of the two given normal stresses had the wrong sign in von Mises' stress. It is negative, so subtracting it makes the stress greater.
  shear-left-out-of-yield:
    title: Shear left out of the criterion
    feedback: The shear stress was left out of von Mises' stress, as if the given normal stresses were principal.
  safety-factor-inverted:
    title: Factor of safety inverted
    feedback: The ratio was inverted. A factor of safety is the yield stress over the stress that acts.
