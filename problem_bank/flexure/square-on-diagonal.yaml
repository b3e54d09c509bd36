format: 1
title: Square bar bent about a diagonal, with its corners cut
topics: [flexure, design]
difficulty: 3
params:
  a: {si: 40 to 160 mm by 2, us: 1.5 to 6.5 in by 0.125}
  sigma_allow: {si: 60 to 180 MPa by 5, us: 9 to 26 ksi by 0.5}
model:
  moment: M_allow
  section:
    parts:
      - {shape: trapezoid, bottom_width: sqrt(2) * e, top_width: sqrt(2) * a, height: (a - e) / sqrt(2)}
      - {shape: trapezoid, bottom_width: sqrt(2) * a, top_width: sqrt(2) * e, height: (a - e) / sqrt(2),
         bottom: (a - e) / sqrt(2)}
figure:
  hide: [moment]
  draw_as: {e: 0.27 * a}
  labels: {parts.1.top_width: "", parts.2.bottom_width: ""}
  ghosts:
    - [[-e / sqrt(2), 0], [0, -e / sqrt(2)], [e / sqrt(2), 0]]
    - [[-e / sqrt(2), sqrt(2) * (a - e)], [0, sqrt(2) * (a - e / 2)], [e / sqrt(2), sqrt(2) * (a - e)]]
text: |
  A square bar of side {{ a = }} bends about its horizontal diagonal. Its top and bottom corners are planed off,
  which shortens each side by $e = beta * a$. This multiplies the section modulus $S_0$ of the uncut square by
  $(1 + 3 * beta) * (1 - beta)**2$.
steps:
  beta:
    say: The slope of $(1 + 3 * beta) * (1 - beta)**2$ is $(1 - beta) * (1 - 9 * beta)$, which is zero at
    is: 1 / 9
    mistakes: {chain-rule-two-lost: 1 / 3, chain-rule-three-lost: 1 / 7, gain-for-cut: 13 / 243}
  e:
    say: Each side is shortened by
    is: beta * a
    mistakes:
      cut-measured-vertically: e / sqrt(2)
      cut-measured-across: sqrt(2) * e
      cut-shared-by-corners: e / 2
  S_0:
    say: A square has $I = a**4 / 12$ about any central axis, and the corner is $a / sqrt(2)$ from the diagonal.
    is: sqrt(2) * a**3 / 12
    mistakes:
      side-for-diagonal: a**3 / 6
      full-depth-for-c: S_0 / 2
      inertia-about-base: 4 * S_0
      one-triangle-only: S_0 / 2
      polar-inertia: 2 * S_0
  S:
    say: The best cut raises the section modulus by 5.35%.
    is: S_0 * (1 + 3 * beta) * (1 - beta)**2
    mistakes: {square-lost: S_0 * (1 + 3 * beta) * (1 - beta), removal-always-weakens: S_0 * (1 - beta)**2}
  M_allow: {say: The moment that brings the flats to the allowable stress is, is: sigma_allow * S}
parts:
  # The modulus I/c is greatest where dI/dc = I/c, and planing a flat of width w gives dI/dc = 2wc².
  - ask: e
    about: the length $e$ that makes the section modulus greatest
    check: section.inertia == 2 * sqrt(2) * e * section.neutral_axis**3
  - text: The allowable stress is {{ sigma_allow }}.
    ask: M_allow
    about: the greatest moment that the bar may carry with that best cut
    check: stress.max_abs == sigma_allow
mistakes:
  chain-rule-two-lost:
    title: Square not differentiated
    feedback: The factor (1 − β)² was differentiated as if it were 1 − β.
  chain-rule-three-lost: {title: Inner factor lost, feedback: The slope of 1 + 3β is 3; it was taken as 1.}
  gain-for-cut: {title: Gain taken for β, feedback: The fractional gain in section modulus was used as β.}
  cut-measured-vertically:
    title: Depth of the cut given
    feedback: This is measured vertically; e runs along the side.
  cut-measured-across:
    title: Width of the flat given
    feedback: This is measured across the flat; e runs along the side.
  cut-shared-by-corners:
    title: Cut halved
    feedback: The length βa was shared between two corners; each loses all of it.
  side-for-diagonal:
    title: Half the side used for c
    feedback: The outer fibre is half a diagonal from the axis; half a side was used.
  one-triangle-only:
    title: Half the square counted
    feedback: Only the triangle on one side of the diagonal was counted in I.
  square-lost: {title: Square lost, feedback: The factor 1 − β was not squared.}
  removal-always-weakens:
    title: Gain left out
    feedback: The factor 1 + 3β was left out; a small cut strengthens this section.
