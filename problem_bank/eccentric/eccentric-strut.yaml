format: 1
title: Short bar under an eccentric push
topics: [eccentric]
difficulty: 2
params:
  b: {si: 30 to 70 mm by 5, us: 1.25 to 2.75 in by 0.25}
  h: {si: 80 to 160 mm by 10, us: 3 to 6.5 in by 0.5}
  d: {si: 10 to 30 mm by 2, us: 0.375 to 1.25 in by 0.125}
  P: {si: 60 to 400 kN by 10, us: 14 to 90 kip by 2}
require: [1.7 <= h / b <= 3, 0.1 <= d / h <= 0.21, 60 MPa <= sigma_c <= 170 MPa, abs(s - y_0) >= 0.1 * y_0]
model:
  section: {parts: [{shape: rectangle, width: b, height: h}]}
  axial: {force: -P, height: h - d}
figure: {hatch: steel}
text: |
  A short steel bar is {{ b = }} wide and {{ h = }} deep. It is compressed by a force {{ P = }}, parallel to its axis, that
  acts at mid-width and {{ d = }} below its top face. Consider a section well away from the ends.
steps:
  e:
    say: Cut the bar. Equilibrium needs a force $P$ through the centroid, and a couple whose arm is the eccentricity.
    show: eccentric-force
    is: h / 2 - d
    mistakes:
      eccentricity-from-face:
        - {is: d, say: "The distance $d$ from the top face was used as the force's arm; the arm runs to the centroid."}
        - {is: h - d, say: The force's arm was measured to the bottom face; it runs to the centroid.}
  M: {is: P * e, unit: {si: kN*m, us: kip*in}, line: same}
  sigma_P:
    say: Acting at the centroid, the force compresses the whole section evenly.
    is: P / (b * h)
  sigma_M:
    say: The couple compresses the top face, and stretches the bottom as much. For a rectangle $I / c = b * h**2 / 6$.
    is: 6 * M / (b * h**2)
    mistakes:
      wrong-axis: {is: 6 * M / (h * b**2), say: Width and depth were swapped in the section modulus. It is the depth that is squared.}
      full-depth-for-c: 2 * sigma_M
  sigma_c:
    say: At the top face both are compressions, so they add.
    is: sigma_M + sigma_P
    check: stress.max_compression
    show: bending
    mistakes:
      axial-stress-omitted: sigma_M
      bending-ignored: sigma_P
      axial-stress-reversed:
        is: sigma_M - sigma_P
        say: This is the tension at the bottom face. At the top both stresses compress, so their sizes add.
  s:
    say: >-
      The couple's tension grows from zero at the centroid to $sigma_M$ at the bottom. At a distance $s$ below the centroid it is
      $sigma_M * s / (h / 2)$, and on the neutral axis that cancels $sigma_P$.
    principle: sigma = 0
    solves: sigma_M * s / (h / 2) - sigma_P = 0
    is: h * sigma_P / (2 * (sigma_c - sigma_P)) # It reads (a), for follow-through.
    show: zero-stress
  y_0:
    say: The centroid is at mid-depth, so the height above the bottom is
    is: h / 2 - s
    mistakes: {axis-left-at-centroid: h / 2, axis-moved-toward-force: h / 2 + s, axis-from-centroid: s}
    check: stress.zero_at
parts:
  - {ask: sigma_c, about: the magnitude $sigma_c$ of the greatest compressive stress, kind: numeric, trap: eccentricity-from-face}
  - ask: y_0
    about: the height $y_0$ of the neutral axis, where the stress is zero, above the bottom face
    kind: numeric
    trap: axis-left-at-centroid
    without: [axial-stress-omitted, axial-stress-reversed, bending-ignored, wrong-axis, full-depth-for-c]
lesson: >-
  An axial force moves the neutral axis off the centroid, away from the force. A push causes tension too, once it leaves the
  middle third of a rectangle.
minutes: [4, 3]
mistakes:
  axis-left-at-centroid:
    likelihood: common
    title: Neutral axis left at the centroid
    feedback: The neutral axis was put at the centroid, as in pure bending. The uniform stress P/A still acts there.
  axis-moved-toward-force:
    likelihood: common
    title: Neutral axis moved toward the force
    feedback: >-
      The neutral axis was put above the centroid, or was measured from the top face. The stresses can cancel only below the
      centroid, so the height is less than h/2.
  axis-from-centroid:
    likelihood: common
    title: Neutral axis measured from the centroid
    feedback: This is the neutral axis's distance below the centroid. Its height above the bottom face was asked.
  bending-ignored:
    likelihood: common
    title: Bending left out
    feedback: Only P/A was counted. A force off the centroid bends the member too.
  full-depth-for-c: {likelihood: occasional}
