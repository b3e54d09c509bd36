format: 1
title: Stresses on an inclined weld
topics: [stress-transformation]
difficulty: 2
params:
  sigma_x: {si: 60 to 140 MPa by 5, us: 9 to 20 ksi by 0.5}
  sigma_y: {si: 15 to 50 MPa by 5, us: 2 to 7 ksi by 0.5}
  tau_xy: {si: -45 to 45 MPa by 5, us: -6.5 to 6.5 ksi by 0.5}
  beta: 20 or 25 or 35 or 40 or 50 or 55 or 65 or 70 deg # At 30° or 60°, two mistakes give one value.
require:
  - abs(tau_xy) >= 15 MPa
  - sigma_x >= 2 * sigma_y and abs(tau_xy) != sigma_y
  - sigma_xp >= 15 MPa and tau_w >= 12 MPa
  # Neither a given stress, nor the greatest on any plane, passes for a key.
  - abs(sigma_x / sigma_xp - 1) >= 0.08 and abs(sigma_y / sigma_xp - 1) >= 0.08 and abs(abs(tau_xy) / tau_w - 1) >= 0.08
  - sigma_xp <= 0.95 * element.sigma_1 and tau_w <= 0.95 * element.max_in_plane_shear
model:
  element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, seam: beta}
text: |
  Two steel plates are joined by a straight butt weld, which makes an angle of {{ beta = }} with the $x$ axis. The element
  shows the plane stress in the plates, and the heavy line is the weld.
steps:
  theta:
    say: A plane is named by its normal. Put the turned axis along the weld's normal, which is a right angle clockwise from the weld.
    is: beta - 90 deg
    unit: deg
    show: seam-normal
    mistakes: {seam-angle-for-normal: beta}
  turn: {use: stress-transformation, without: [compression-as-tension]}
  sigma_xp:
    say: >-
      With tension positive, and shear positive along +$y$ on the +$x$ face, {{ sigma_x = }}, {{ sigma_y = }} and
      {{ tau_xy = }}. On Mohr's circle, with $tau$ positive downward, the weld's point $X$′ is $2 * theta$ round from $X$.
      The stress across the weld is
    check: element.seam.normal
    show: mohr-seam
    mistakes:
      obtuse-angle-not-doubled: (sigma_x + sigma_y) / 2 + (sigma_x - sigma_y) / 2 * cos(beta + 90 deg) + tau_xy * sin(beta + 90 deg)
      shear-term-omitted: (sigma_x + sigma_y) / 2 + (sigma_x - sigma_y) / 2 * cos(2 * theta)
  tau_xyp:
    check: abs(tau_xyp) == element.seam.shear
    mistakes:
      shear-sign-reversed:
        is: -(sigma_x - sigma_y) / 2 * sin(2 * theta) - tau_xy * cos(2 * theta)
        say: >-
          One of the two terms has the wrong sign. The first begins with a minus, and in the second the given shear stress is
          positive if it acts along +$y$ on the +$x$ face.
      obtuse-angle-not-doubled: -(sigma_x - sigma_y) / 2 * sin(beta + 90 deg) + tau_xy * cos(beta + 90 deg)
      seam-angle-not-doubled: -(sigma_x - sigma_y) / 2 * sin(beta) + tau_xy * cos(beta)
      shear-term-omitted: -(sigma_x - sigma_y) / 2 * sin(2 * theta)
  tau_w:
    say: Its magnitude is the shear stress along the weld,
    is: abs(tau_xyp)
    check: element.seam.shear
    show: seam
    mistakes: {greatest-shear-for-seam: sqrt(((sigma_x - sigma_y) / 2)**2 + tau_xy**2)}
parts:
  - {ask: sigma_xp, text: "Find the normal stress across the weld, with tension positive.", kind: numeric, signed: true, trap: seam-angle-for-normal}
  - ask: tau_w
    about: the magnitude of the shear stress along the weld
    kind: numeric
    trap: shear-sign-reversed
    without: [seam-angle-for-normal] # Faces at right angles have the same shear stress.
lesson: >-
  The angle in the transformation equations is that of a plane's normal. The weld's own angle gives the normal stress
  parallel to the weld, which the last figure also shows, and not that across it.
minutes: [4, 2.5]
mistakes:
  rotation-reversed:
    feedback: The angle θ was taken as 90° − β, which is the normal of the weld's mirror image; it is β − 90°, or β + 90°.
  angle-not-doubled:
    feedback: The sine and cosine were taken of θ = β − 90°; the transformation needs twice that angle.
  obtuse-angle-not-doubled:
    title: Obtuse angle of the normal not doubled
    feedback: The sine and cosine were taken of θ = β + 90°; the transformation needs twice that angle.
  seam-angle-not-doubled:
    title: Weld's angle not doubled
    feedback: The sine and cosine were taken of β itself; the transformation needs twice the angle of the weld's normal.
  shear-term-omitted:
    likelihood: rare
    title: Shear left out of the transformation
    feedback: The term in the given shear stress was left out; that stress loads the weld too.
  greatest-shear-for-seam:
    likelihood: rare
    title: Greatest shear given
    feedback: This is the greatest shear stress in the plane, the radius of Mohr's circle. The weld does not lie in that direction.
