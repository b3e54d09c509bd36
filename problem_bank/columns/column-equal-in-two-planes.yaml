format: 1
title: Column with different supports in two planes
topics: [columns]
difficulty: 3
params:
  metal:
    steel: {E: {si: 200 GPa, us: 29000 ksi}, sigma_Y: 250 MPa}
    aluminium: {E: {si: 70 GPa, us: 10000 ksi}, sigma_Y: 240 MPa}
  h: {si: 30 to 90 mm by 2, us: 1.2 to 3.6 in by 0.1}
  L: {si: 0.5 to 2 m by 0.05, us: 20 to 80 in by 2}
  n: 2.1 to 3 by 0.1
require:
  - sigma_cr <= 0.65 * sigma_Y # It buckles while still elastic.
  - column.slenderness(1) <= 200
units: {span: {si: m, us: in}}
model:
  column:
    E: E
    section: {shape: rectangle, width: b, depth: h}
    axes: [{length: L, ends: fixed-free}, {length: L, ends: fixed-pinned, K: 0.7}]
text: |
  A rectangular {{ metal }} bar of length {{ L = }} and depth {{ h = }} is fixed at its base. Smooth guides stop its top from
  moving along $x$. They leave it free to move along $y$, and to turn in either plane. Take {{ E = }}; the bar stays elastic.
steps:
  L_e_x:
    say: Bending about $x$ moves the bar along $y$. In that plane its top is free, so $K = 2$.
    is: 2 * L
    unit: span
    line: own
    show: buckled(1)
    check: column.effective_length(1)
    mistakes:
      effective-length-ignored: L
      supports-of-other-plane: 0.7 * L
  L_e_y:
    say: Bending about $y$ moves it along $x$. In that plane the guides act as a pin, so $K = 0.7$.
    is: 0.7 * L
    unit: span
    show: buckled(2)
    check: column.effective_length(2)
    mistakes:
      effective-length-ignored: L
      supports-of-other-plane: 2 * L
      effective-length-of-other-ends:
        - {is: 0.5 * L, say: The guides were taken as a fixed end. They let the top turn.}
        - {is: L, say: "In the guided plane both ends were taken as pinned. The base is fixed, so $K = 0.7$."}
  b:
    say: |
      Set the two Euler loads equal, with $I_x = b * h^3 / 12$ and $I_y = h * b^3 / 12$.

      $pi^2 * E * b * h^3 / (12 * L_e_x^2) = pi^2 * E * h * b^3 / (12 * L_e_y^2)$

      This leaves $b / h = L_e_y / L_e_x$, so
    is: h * L_e_y / L_e_x
    unit: {si: mm, us: in}
    check: column.load(1) == column.load(2)
    mistakes:
      euler-factor-not-squared:
        is: h * sqrt(L_e_y / L_e_x)
        say: K was not squared in Euler's formula. The whole of KL is squared.
      equal-loads-root-omitted: h * (L_e_y / L_e_x)^2
  column: {use: column-buckling, without: [inertia-of-other-axis]}
  I_x: {say: "The two loads are now equal, so either axis will do. About $x$,"}
  P_cr_x:
    mistakes:
      factor-left-out-of-load:
        is: pi^2 * E * I_x / L^2
        say: The load about $x$ was found with the bar's own length. In that plane the effective length is $2 * L$.
  P_allow:
    say: The factor of safety divides that load.
    is: P_cr_x / n
    check: column.critical_load / n
    mistakes:
      buckling-factor-omitted: P_cr_x
      buckling-factor-multiplied: P_cr_x * n
      # These read their own step, so that the feedback quotes no load about x.
      factor-left-out-about-y: P_allow * (L_e_y / L)^2
      axes-mixed-in-load:
        - {is: P_allow * (b / h)^2, say: "$I_y$ was put with $2 * L$, which is the effective length about $x$."}
        - {is: P_allow * (h / b)^2, say: "$I_x$ was put with $0.7 * L$, which is the effective length about $y$."}
parts:
  - ask: b
    about: the width $b$ for which the bar buckles at the same load in both planes
    kind: numeric
    trap: supports-of-other-plane
  - ask: P_allow
    about: the allowable load $P$ on the bar of that width, for a factor of safety of {{ n }} against buckling
    kind: numeric
    trap: buckling-factor-omitted
    without: [equal-loads-root-omitted]
lesson: No metal is wasted when both planes are equally slender. The plane with the longer effective length needs the greater side.
minutes: [5, 3]
mistakes:
  factor-left-out-about-y:
    likelihood: common
    title: K left out of the load about y
    feedback: The load about y was found with the bar's own length. In that plane K = 0.7.
  axes-mixed-in-load:
    title: One axis's length with the other's inertia
    feedback: The effective length for one axis was put with the moment of inertia about the other.
  factor-left-out-of-load:
    likelihood: common
    title: K left out of the load
    feedback: The bar's own length was put into Euler's formula for the load. It needs 2L about x, or 0.7L about y.
  equal-loads-root-omitted:
    title: Square root left out
    feedback: Equal loads give the square of b/h, and its square root was not taken.
  supports-of-other-plane:
    title: Supports matched with the wrong axis
    likelihood: common
    feedback: >-
      Each plane's supports were paired with the other's moment of inertia. Bending about x, with bh³/12, moves the bar along y,
      where its top is free.
