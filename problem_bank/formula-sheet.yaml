# What `formula_sheet: true` prints: see docs/printing.md. There is no table of beams, since problems ask for those results.
load-shear-moment:
  heading: Beams
  title: Load, shear and moment
  topics: [diagrams]
  formulas: [dV / dx = -w, dM / dx = V]
  where: >-
    $x$ runs to the right and $w$ is positive downward. $V$ is positive when the forces to the left of a cut add upward,
    and $M$ when it sags the beam.
  gives_away: [load-shear-and-moment, degree-of-each-curve, jumps-in-the-diagrams]
uniform-load:
  heading: Beams
  title: Uniform load
  topics: &loaded [diagrams, flexure, shear, design]
  formulas: [W = w * a]
  where: The resultant of a load $w$ over a length $a$ acts at the middle of that length.
triangular-load:
  heading: Beams
  title: Triangular load
  topics: *loaded
  formulas: [W = w_0 * a / 2]
  where: The resultant of a load that rises from zero to $w_0$ over a length $a$ acts a third of that length from the high end.

centroid:
  heading: Sections
  title: Centroid
  topics: &sections [sections, flexure, shear, shear-flow, composite, unsymmetric]
  formulas: [y_bar = (A_1 * y_1 + A_2 * y_2) / (A_1 + A_2)]
  where: $y_1$ and $y_2$ locate the parts' own centroids; likewise for more parts. A hole's area is negative.
parallel-axis:
  heading: Sections
  title: Parallel axes
  topics: *sections
  formulas: [I = I_c + A * d**2]
  where: $I_c$ is about the area's own centroidal axis, which is a distance $d$ away.
rectangle:
  heading: Sections
  title: Rectangle
  topics: *sections
  formulas: [A = b * h, I_c = b * h**3 / 12]
  where: The side $b$ is parallel to the axis.
triangle:
  heading: Sections
  title: Triangle
  topics: *sections
  formulas: [A = b * h / 2, I_c = b * h**3 / 36]
  where: The base $b$ is parallel to the axis. The centroid is a third of the height $h$ from the base.
circle:
  heading: Sections
  title: Circle
  topics: *sections
  formulas: [A = pi * d**2 / 4, I_c = pi * d**4 / 64]
  where: $d$ is the diameter.

flexure:
  heading: Bending
  title: Flexure formula
  topics: &bending [flexure, composite]
  formulas: [sigma = -M * y / I]
  where: $y$ is measured upward from the neutral axis. Tension and a sagging moment are positive.
  gives_away: [flexure-assumptions]
section-modulus:
  heading: Bending
  title: Section modulus
  topics: *bending
  formulas: [S = I / c, abs(sigma) = abs(M) / S]
  where: $c$ is the distance from the neutral axis to the face in question.
  gives_away: [flexure-assumptions]
curvature:
  heading: Bending
  title: Curvature
  topics: *bending
  formulas: [1 / rho = M / (E * I), sigma = E * epsilon]
  where: $rho$ is the radius to which the neutral surface bends.
  gives_away: [flexure-assumptions]
transformed-section:
  heading: Bending
  title: Two materials
  topics: [composite]
  formulas: [n = E_2 / E_1, sigma_2 = -n * M * y / I_t]
  where: The section is transformed into material 1, with each width of material 2 multiplied by $n$. Its inertia is $I_t$.
  gives_away: [flexure-assumptions]
cracked-concrete:
  heading: Bending
  title: Cracked concrete
  topics: [concrete]
  formulas: [b * x_n**2 / 2 = n * A_s * (d - x_n)]
  where: >-
    For a rectangle of width $b$, with steel of area $A_s$ at a depth $d$ and $n = E_s / E_c$. The neutral axis is at a
    depth $x_n$.

shear-formula:
  heading: Shear
  title: Shear formula
  topics: [shear, shear-flow]
  formulas: [tau = V * Q / (I * t), Q = A_prime * y_bar_prime]
  where: >-
    $t$ is the width at the cut. The area $A_prime$ beyond the cut has its centroid a distance $y_bar_prime$ from the
    neutral axis.
  gives_away: [reading-the-shear-formula]
greatest-shear:
  heading: Shear
  title: Greatest shear stress
  topics: [shear]
  formulas: [tau_rect = 3 * V / (2 * A), tau_circle = 4 * V / (3 * A)]
  where: At the neutral axis of a solid rectangle, and of a solid circle.
  gives_away: [reading-the-shear-formula, round-bar-shear, shear-stress-profile, triangle-shear]
shear-flow:
  heading: Shear
  title: Shear flow
  topics: [shear-flow]
  formulas: [q = V * Q / I, F = q * s]
  where: $F$ is the force shared by the fasteners in each length $s$ of the joint.
  gives_away: [reading-the-shear-formula]
