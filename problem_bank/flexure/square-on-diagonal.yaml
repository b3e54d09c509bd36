format: 1
title: Square bar bent about a diagonal, with its corners cut
topics: [flexure, design]
difficulty: 3
params:
  a: {si: 40 to 160 mm by 2, us: 1.5 to 6.5 in by 0.125}
  sigma_allow: {si: 60 to 180 MPa by 5, us: 9 to 26 ksi by 0.5}
  e_1: {si: "round_up(0.4 * a, 2 mm)", us: "round_up(0.4 * a, 0.125 in)"} # deeper than any option for the best cut
model:
  moment: M_allow
  section:
    parts:
      - {shape: trapezoid, bottom_width: sqrt(2) * e, top_width: sqrt(2) * a, height: (a - e) / sqrt(2)}
      - {shape: trapezoid, bottom_width: sqrt(2) * a, top_width: sqrt(2) * e, height: (a - e) / sqrt(2),
         bottom: (a - e) / sqrt(2)}
figure:
  hatch: steel
  hide: [moment]
  draw_as: {e: 0.36 * a}
  labels: {parts.1.top_width: "", parts.2.bottom_width: ""}
  neutral_axis: true
  slanted:
    - [-a / sqrt(2), (a - e) / sqrt(2), 0, sqrt(2) * (a - e / 2), a]
    - [0, sqrt(2) * (a - e / 2), e / sqrt(2), sqrt(2) * (a - e), e]
  ghosts:
    - [[-e / sqrt(2), 0], [0, -e / sqrt(2)], [e / sqrt(2), 0]]
    - [[-e / sqrt(2), sqrt(2) * (a - e)], [0, sqrt(2) * (a - e / 2)], [e / sqrt(2), sqrt(2) * (a - e)]]
text: |
  A square steel bar of side {{ a = }} bends about its horizontal diagonal. Its top and bottom corners are planed
  off equally, which shortens each side by $e$. The figure is not to scale.

  *Hint:* what is left is a rectangle, as wide as the flats, and four triangles with their bases on the neutral axis.
steps:
  beta:
    say: >-
      Write $e = beta * a$. The flats are $sqrt(2) * e$ wide and lie $c = (a - e) / sqrt(2)$ from the axis. The
      rectangle has $I = sqrt(2) * e * (2 * c)**3 / 12$, and each triangle $c**4 / 12$ about its base. Their sum,
      divided by $c$, is $S = sqrt(2) * a**3 / 12 * (1 - beta)**2 * (1 + 3 * beta)$. Its slope is proportional to
      $(1 - beta) * (1 - 9 * beta)$, so $S$ is greatest at
    is: 1 / 9
    # Where S is proportional to (1 − β)²(1 + kβ), it peaks at (k − 2)/3k. The first slip makes k 11.
    mistakes: {no-parallel-axis: 3 / 11, chain-rule-two-lost: 1 / 3}
  e:
    say: Each side is shortened by
    is: beta * a
    mistakes: {cut-measured-vertically: beta * a / sqrt(2), cut-measured-across: sqrt(2) * beta * a}
  c:
    say: The flats are then the outer fibres.
    is: (a - e) / sqrt(2)
  I:
    say: Add the rectangle and the four triangles.
    is: sqrt(2) * e * (2 * c)**3 / 12 + 4 * c**4 / 12
    mistakes:
      no-parallel-axis: sqrt(2) * e * (2 * c)**3 / 12 + 4 * c**4 / 36
      inertia-not-updated: a**4 / 12
  S:
    say: The section modulus is
    is: I / c
    mistakes:
      square-on-its-side: a**3 / 6
      fibre-not-updated: I / (a / sqrt(2))
      section-not-updated: sqrt(2) * a**3 / 12
      full-depth-for-c: I / (2 * c)
  M_allow: {say: The moment that brings the flats to the allowable stress is, is: sigma_allow * S}
  c_1: {say: "With the deeper cut, the distance from the axis to each flat is", is: (a - e_1) / sqrt(2)}
  I_1:
    say: Add the rectangle and the four triangles, each about its base.
    is: sqrt(2) * e_1 * (2 * c_1)**3 / 12 + 4 * c_1**4 / 12
    unit: {si: 1e6 mm^4, us: in^4}
    mistakes:
      no-parallel-axis: sqrt(2) * e_1 * (2 * c_1)**3 / 12 + 4 * c_1**4 / 36
      flat-taken-as-cut: e_1 * (2 * c_1)**3 / 12 + 4 * c_1**4 / 12
  M_1:
    say: The moment that brings these flats to the allowable stress is
    is: sigma_allow * I_1 / c_1
    mistakes:
      cut-ignored: sigma_allow * sqrt(2) * a**3 / 12
      fibre-not-updated: sigma_allow * I_1 / (a / sqrt(2))
parts:
  # The modulus I/c is greatest where dI/dc = I/c, and planing a flat of width w gives dI/dc = 2wc².
  - ask: e
    about: the length $e$ that makes the section modulus greatest
    check: section.inertia == 2 * sqrt(2) * e * section.neutral_axis**3
    trap: no-parallel-axis
  - text: The allowable stress is {{ sigma_allow }}.
    ask: M_allow
    about: the greatest moment that the bar may carry with that best cut
    check: stress.max_abs == sigma_allow
    trap: inertia-not-updated
    offer: [fibre-not-updated]
    without: [cut-measured-vertically, cut-measured-across, chain-rule-two-lost]
    why: The cut takes 6.4% from $I$ but 11.1% from $c$, so the bar carries 5.3% more than the whole square.
  # The whole square's moment is too near the best cut's to be an option. Here it is far from the key.
  - text: >-
      A second bar, with the same side and an allowable stress of {{ sigma_allow }}, is planed too far: each side
      is shortened by {{ e_1 = }}.
    ask: M_1
    about: the greatest moment that this bar may carry
    check: stress.max_abs == sigma_allow
    kind: numeric
    trap: cut-ignored
    model:
      moment: M_1
      section:
        parts:
          - {shape: trapezoid, bottom_width: sqrt(2) * e_1, top_width: sqrt(2) * a, height: c_1}
          - {shape: trapezoid, bottom_width: sqrt(2) * a, top_width: sqrt(2) * e_1, height: c_1, bottom: c_1}
minutes: [7, 4, 4]
mistakes:
  no-parallel-axis:
    feedback: >-
      Each triangle was given bh³/36, which is about its own centroid. About its base, the neutral axis, it has bh³/12.
  chain-rule-two-lost:
    title: Factor 2 lost in the derivative
    feedback: The slope of (a − e)² was taken as −(a − e). It is −2(a − e).
  cut-measured-vertically:
    title: Depth of the cut given
    feedback: The depth of the best cut was given, measured vertically. The length e runs along the side.
  cut-measured-across:
    title: Width of the flat given
    feedback: The width of the flat that the best cut leaves was given. The length e runs along the side.
  fibre-not-updated:
    feedback: The new I was used with the whole square's c, half of its diagonal. The flats are nearer the axis.
  cut-ignored:
    title: Cut ignored
    feedback: The whole square's allowable moment was given. A cut this deep lowers it.
  square-on-its-side:
    likelihood: rare
    title: Modulus of a square on its side
    feedback: The modulus a³/6 was used, which is that of a whole square bent about an axis parallel to a side.
  flat-taken-as-cut:
    likelihood: rare
    title: Flat taken as wide as the cut
    feedback: The rectangle's width was taken as the length cut from a side. The flat is √2 times as wide.
  section-not-updated:
    likelihood: rare
    feedback: The whole square's allowable moment was given. The cut raises it.
  inertia-not-updated:
    feedback: The whole square's I was used with the new c. The cut lowers I too.
