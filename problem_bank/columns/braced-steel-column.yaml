format: 1
title: Steel column braced in one plane
topics: [columns]
difficulty: 3
params:
  shape: # from the credited tables in quizgen/mechanics/steel
    si:
      IPE 120: {A: 1320 mm^2, I_x: 3.18 10^6 mm^4, I_y: 0.277 10^6 mm^4}
      IPE 140: {A: 1640 mm^2, I_x: 5.41 10^6 mm^4, I_y: 0.449 10^6 mm^4}
      IPE 160: {A: 2010 mm^2, I_x: 8.69 10^6 mm^4, I_y: 0.683 10^6 mm^4}
      IPE 180: {A: 2390 mm^2, I_x: 13.17 10^6 mm^4, I_y: 1.01 10^6 mm^4}
    us:
      W6×9: {A: 2.68 in^2, I_x: 16.4 in^4, I_y: 2.20 in^4}
      W8×18: {A: 5.26 in^2, I_x: 61.9 in^4, I_y: 7.97 in^4}
  L: {si: 4.4 to 9.6 m by 0.2, us: 18 to 40 ft by 0.5}
  E: {si: 200 GPa, us: 29000 ksi}
  sigma_Y: {si: 345 MPa, us: 50 ksi}
  n: 1.7 to 3 by 0.1
require:
  - max(P_cr_x, P_cr_y) / A <= 280 MPa # Both loads are elastic.
  - max(column.slenderness(1), column.slenderness(2)) <= 200
figure: {profile: i}
text: |
  A steel column of length {{ L = }} is pinned at both ends in both planes. {{ bracing }} it from moving along $x$, but not
  along $y$, and the column is free to turn there. Take {{ E = }}; the steel yields at {{ sigma_Y }}.

  | Shape | $A$ | $I_x$ | $I_y$ |
  | {{ shape }} | {{ A }} | {{ I_x }} | {{ I_y }} |
steps:
  column: {use: column-buckling}
  L_e_y:
    mistakes:
      brace-taken-as-fixed:
        - {is: 0.7 * L_e_y, say: "A braced point was taken as a fixed end, with $K = 0.7$. The column can turn there, so $K = 1$."}
        - {is: 0.5 * L_e_y, say: "The held points were taken as fixed ends, with $K = 0.5$. The column can turn there, so $K = 1$."}
  P_cr_x: {mistakes: {feet-for-inches: 144 * P_cr_x}}
  P_cr_y: {mistakes: {feet-for-inches: 144 * P_cr_y}}
  P_allow:
    say: The factor of safety divides that load.
    is: P_cr / n
    check: column.critical_load / n
    mistakes: {buckling-factor-omitted: P_cr, buckling-factor-multiplied: P_cr * n}
parts:
  - {ask: P_cr_x, about: the Euler load for bending about the $x$ axis, kind: numeric, trap: brace-counted-in-both-planes}
  - {ask: P_cr_y, about: the Euler load for bending about the $y$ axis, kind: numeric, trap: brace-ignored}
  - ask: P_allow
    about: the allowable load $P$, for a factor of safety of {{ n }} against buckling
    kind: numeric
    trap: greater-critical-load
    why: As a check, the stress at buckling is $P_cr / A$, or {{ sigma_cr }}. That is below the yield stress, so Euler's formula applies.
lesson: >-
  A brace shortens the column only for bending that would move the braced point. Each axis has its own inertia and its own
  length, so check both: with enough bracing, the strong axis governs.
minutes: [2.5, 2.5, 1]
mistakes:
  brace-taken-as-fixed:
    title: Brace taken as a fixed end
    feedback: A braced point was taken as a fixed end. The column can turn there, so K = 1 between held points.
cases:
  halves:
    params: {bracing: {A brace at mid-height stops: {}}}
    model:
      column: &column
        E: E
        area: A
        axes:
          - &unbraced {inertia: I_x, length: L, ends: pinned-pinned}
          - {inertia: I_y, length: L, ends: pinned-pinned, braces: [L / 2]}
  quarters:
    params: {bracing: {Braces at the quarter points stop: {}}}
    steps:
      L_e_y: {mistakes: {braces-counted-for-lengths: L / 3}}
    model:
      column:
        <<: *column
        axes: [*unbraced, {inertia: I_y, length: L, ends: pinned-pinned, braces: [L / 4, L / 2, 3 * L / 4]}]
    mistakes:
      braces-counted-for-lengths:
        title: Length divided by the number of braces
        feedback: The length was divided by the number of braces. Three braces make four lengths.
