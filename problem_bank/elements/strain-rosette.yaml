format: 1
title: From a 45° rosette to a principal stress
topics: [strain]
difficulty: 3
params:
  E: {si: 200 GPa, us: 29000 ksi}
  nu: 0.3
  epsilon_a: 450 to 700 µε by 10
  epsilon_b: 150 to 720 µε by 10
  epsilon_c: 180 to 400 µε by 10
require:
  - epsilon_a - epsilon_c >= 150 µε
  - 250 µε <= abs(gamma_xy) <= 600 µε
  - abs(epsilon_b - epsilon_a) >= 40 µε and abs(epsilon_b - epsilon_c) >= 40 µε
  - epsilon_2 >= 0.18 * epsilon_1 # The lesser strain gives at least 5% of the stress.
  - abs(epsilon_2 / epsilon_1 - nu) >= 0.06 # There, a wrong sign in Hooke's law gives the same stress as Eε₁.
  - epsilon_1 >= 1.08 * epsilon_a and epsilon_1 >= 1.05 * epsilon_b # No gauge is near a principal direction.
  - abs(sqrt(((epsilon_a - epsilon_c) / 2)**2 + epsilon_b**2) - R) >= 0.05 * epsilon_1 # The middle reading does not pass for γ/2.
model:
  element:
    E: E
    nu: nu
    gauges: [{angle: 0 deg, strain: epsilon_a}, {angle: 45 deg, strain: epsilon_b}, {angle: 90 deg, strain: epsilon_c}]
text: |
  A rosette on the free surface of a steel press frame ({{ E = }}, {{ nu = }}) gives the readings shown, where
  1 µε is a strain of 10⁻⁶. Stretching is positive. The engineering shear strain $gamma_xy$ is positive if the angle between
  +$x$ and +$y$ closes.
steps:
  gamma_xy:
    say: >-
      Gauges $a$ and $c$ read $epsilon_x$ and $epsilon_y$. At 45°, the transformation of strain gives
      $epsilon_b = (epsilon_x + epsilon_y) / 2 + gamma_xy / 2$, so
    is: 2 * epsilon_b - epsilon_a - epsilon_c
    unit: µε
    check: element.gamma_xy
    mistakes:
      half-shear-strain-given: epsilon_b - (epsilon_a + epsilon_c) / 2
      gauge-read-as-shear: epsilon_b
      shear-strain-reversed: epsilon_a + epsilon_c - 2 * epsilon_b
      middle-reading-not-doubled: epsilon_b - epsilon_a - epsilon_c
  epsilon_avg:
    say: Mohr's circle of strain plots $gamma / 2$, positive downward, against $epsilon$. Its centre and radius are
    is: (epsilon_a + epsilon_c) / 2
    unit: µε
    show: mohr-strain
  R:
    is: sqrt(((epsilon_a - epsilon_c) / 2)**2 + (gamma_xy / 2)**2)
    unit: µε
    mistakes:
      shear-strain-not-halved: sqrt(((epsilon_a - epsilon_c) / 2)**2 + gamma_xy**2)
      diameter-of-strain-circle: 2 * R
  epsilon_1:
    say: The greater principal strain is at the right of the circle.
    is: epsilon_avg + R
    unit: µε
    check: element.epsilon_1
    mistakes:
      greatest-reading-as-principal: max(epsilon_a, epsilon_b)
      centre-omitted:
        is: R
        say: The average strain was left out; a principal strain is that average plus or minus the radius of Mohr's circle.
  epsilon_2:
    say: The stress depends on both principal strains. The lesser is
    solves: epsilon_2 = epsilon_avg - R
    is: 2 * epsilon_avg - epsilon_1 # so that a wrong epsilon_1 is followed through
    unit: µε
    check: element.epsilon_2
  sigma_1:
    say: A free surface is in plane stress, and its principal stresses lie along the principal strains. By Hooke's law,
    is: E * (epsilon_1 + nu * epsilon_2) / (1 - nu**2)
    check: element.sigma_1
    mistakes:
      poisson-omitted:
        is: E * epsilon_1
        say: The strain was multiplied by E, as for a bar. In plane stress, each stress depends on both strains.
      gauge-stress-as-principal: E * (epsilon_a + nu * epsilon_c) / (1 - nu**2)
      plane-stress-factor-omitted: E * (epsilon_1 + nu * epsilon_2)
      poisson-sign-reversed:
        is: E * (epsilon_1 - nu * epsilon_2) / (1 - nu**2)
        say: The term in the lesser strain was subtracted. When Hooke's law is solved for a stress, that term is added.
parts:
  - {ask: gamma_xy, about: "$gamma_xy$, with its sign", kind: numeric, signed: true, trap: half-shear-strain-given}
  - ask: epsilon_1
    about: the greater principal strain $epsilon_1$
    kind: numeric
    trap: shear-strain-not-halved
    without: [shear-strain-reversed, middle-reading-not-doubled] # The first changes nothing, and the second is followed through.
  - ask: sigma_1
    about: the greater principal stress $sigma_1$
    kind: numeric
    trap: poisson-omitted
    without: [half-shear-strain-given, gauge-read-as-shear, shear-strain-reversed, middle-reading-not-doubled, shear-strain-not-halved,
              diameter-of-strain-circle, greatest-reading-as-principal, centre-omitted] # These are followed through.
lesson: >-
  A gauge reads only normal strain, so it takes three to find the shear strain. Strain transforms as stress does, with
  $gamma / 2$ in the place of $tau$.
minutes: [2, 3, 3]
mistakes:
  half-shear-strain-given:
    likelihood: common
    title: Half of the shear strain
    feedback: The half was lost from the term in the shear strain, when strain was transformed to the middle gauge.
  gauge-read-as-shear:
    title: Middle gauge read as the shear strain
    feedback: The middle gauge's reading was taken as the shear strain; it is the normal strain at 45°.
  shear-strain-not-halved:
    likelihood: common
    title: Shear strain not halved
    feedback: The whole shear strain was put into the radius; Mohr's circle of strain plots half of it.
  gauge-stress-as-principal:
    title: Stress along a gauge taken as principal
    feedback: This is the stress along x, from the two outer gauges. There is shear on that face, so it is not a principal stress.
  plane-stress-factor-omitted:
    title: Divisor of Hooke's law left out
    feedback: The divisor 1 − ν² was left out of Hooke's law for plane stress.
  shear-strain-reversed:
    title: Shear strain of the wrong sign
    feedback: The size is right, but not the sign. The shear strain is positive if the middle gauge reads more than the average of the other two.
  middle-reading-not-doubled:
    title: Middle reading not doubled
    feedback: The middle gauge's reading was not doubled before the other two were subtracted.
  diameter-of-strain-circle:
    title: Diameter of the circle added
    feedback: The greatest shear strain was added to the average strain. That is the diameter of Mohr's circle, and the radius is half of it.
  greatest-reading-as-principal:
    title: Greatest reading taken as principal
    feedback: This is the greatest of the three readings. No gauge lies along a principal direction, so the principal strain is greater still.
