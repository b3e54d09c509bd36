format: 1
title: What the shear formula says
topics: [concepts, shear]
difficulty: 2
params: {b: {si: 160 mm, us: 6 in}, h: {si: 200 mm, us: 8 in}, s: {si: 25 mm, us: 1 in}}
model:
  section:
    parts:
      - {shape: rectangle, width: b, height: s}
      - {shape: rectangle, width: s, height: h, bottom: s}
      - {shape: rectangle, width: b, height: s, bottom: s + h}
figure:
  values: false
  hatch: steel
  labels:
    {parts.1.width: "", parts.1.height: "", parts.2.width: "", parts.2.height: "", parts.3.width: "", parts.3.height: ""}
  solution: [shear]
text: >-
  The shear formula, $tau = V * Q / (I * t)$, is applied to horizontal cuts through an I-section such as the one
  shown.
cases:
  first-moment:
    figure: {solution: [area]}
    parts:
      - text: Which statement is true?
        right:
          - $Q$ is the first moment of the area on one side of the cut, about the neutral axis.
          - The area below a cut gives the same size of $Q$ as the area above it.
        # Each case leaves out the opposites of its true statements, which would point to the key.
        wrong:
          whole-for-part:
            - &part-I
              is: $I$ is the moment of inertia of the area on one side of the cut.
              say: Only $Q$ and $t$ depend on the cut. $I$ comes from the flexure formula, and belongs to the whole section.
          q-arm-from-cut:
            - &about-cut
              is: $Q$ is a first moment taken about the level of the cut.
              say: The cut picks the area, but its arm is measured from the neutral axis.
          wrong-thickness:
            - &flange-t
              is: $t$ is the thickness of the flange, for a cut through a flange.
              say: $t$ is the width of material that is cut, and a horizontal cut crosses the flange's whole width.
            - &no-jump
              is: The shear stress is unchanged on passing from a flange into the web.
              say: $Q$ is unchanged there, but $t$ falls from the flange's width to the web's, so the stress jumps up.
          shear-like-bending:
            - &faces
              is: The shear stress is greatest at the top and bottom faces.
              say: That is the bending stress. No area lies beyond a face, so $Q$ and the shear stress are zero there.
            - &axis
              is: The shear stress is zero at the neutral axis.
              say: The bending stress is zero there, but $Q$ and the shear stress are at their greatest.
            - &flanges
              is: The flanges carry most of the shear force.
              say: >-
                The flanges carry most of the moment. Their width keeps their shear stress low, and the web takes
                the shear.
            - &linear
              is: The shear stress varies linearly over the web.
              say: Both the area beyond the cut and its arm change with the level, so $Q$ varies as a parabola.
          average-shear:
            - &average
              is: The greatest shear stress equals $V$ divided by the whole area.
              say: That is the average. The stress in the flanges is far below it, and the stress in the web is above it.
          complementary-shear-missed:
            - &one-face
              is: The shear stress acts on the cross-section only, and not along the beam.
              say: A small element would spin unless an equal shear stress acted along the beam, on the horizontal cut.
        trap: shear-like-bending
        why: >-
          The bending stresses on the area beyond a cut change along the beam, and shear on the cut balances that
          change. Each stress is proportional to its distance from the neutral axis, so their sum brings in $Q$, that
          area's first moment about the axis. The whole section's first moment is zero, so the two sides of a cut give
          the same size of $Q$.
  inertia:
    figure: {solution: [area]}
    parts:
      - text: Which statement is true?
        right:
          - $I$ is the moment of inertia of the whole section.
        wrong:
          whole-for-part:
            - &whole-Q
              is: $Q$ is the first moment of the whole section.
              say: About the neutral axis that is zero. $Q$ takes only the area on one side of the cut.
            - &unequal-Q
              is: The areas above and below a cut give different sizes of $Q$.
              say: The two first moments about the neutral axis add to zero, so their sizes are equal.
          q-arm-from-cut: [*about-cut]
          wrong-thickness: [*flange-t, *no-jump]
          shear-like-bending: [*faces, *axis, *flanges, *linear]
          average-shear: [*average]
          complementary-shear-missed: [*one-face]
        trap: shear-like-bending
        why: >-
          The bending stresses on the area beyond a cut change along the beam, and shear on the cut balances that
          change. Those stresses come from the flexure formula, in which the whole section resists the moment. So $I$
          is the whole section's, wherever the cut is.
  width:
    parts:
      - text: Which statement is true?
        right:
          - $t$ is the width of material at the level of the cut.
          - The shear stress jumps up on passing from a flange into the web.
        wrong:
          whole-for-part: [*whole-Q, *part-I, *unequal-Q]
          q-arm-from-cut: [*about-cut]
          shear-like-bending: [*faces, *axis, *flanges, *linear]
          average-shear: [*average]
          complementary-shear-missed: [*one-face]
        trap: shear-like-bending
        why: >-
          $V * Q / I$ is the force on each unit length of the cut, and it is spread over the width $t$ of material
          that is cut. On passing from a flange into the web $Q$ is unchanged but $t$ falls to the web's thickness, so
          the stress jumps up.
  web:
    parts:
      - text: Which statement is true?
        right:
          - The web carries most of the shear force.
          - The greatest shear stress exceeds $V$ divided by the whole area.
        wrong:
          whole-for-part: [*whole-Q, *part-I, *unequal-Q]
          q-arm-from-cut: [*about-cut]
          wrong-thickness: [*flange-t, *no-jump]
          shear-like-bending: [*faces, *axis, *linear]
          complementary-shear-missed: [*one-face]
        trap: shear-like-bending
        why: >-
          In a flange $Q$ is small and the cut is wide, so the stress is far below the average, $V$ divided by the
          whole area. In the web $Q$ is large and the cut is narrow, so the stress is above the average, and the web
          takes most of the force.
  parabola:
    figure: {solution: [area, shear]}
    parts:
      - text: Which statement is true?
        right:
          - The shear stress varies as a parabola over the web.
        wrong:
          whole-for-part: [*whole-Q, *part-I, *unequal-Q]
          q-arm-from-cut: [*about-cut]
          wrong-thickness: [*flange-t, *no-jump]
          shear-like-bending: [*faces, *axis, *flanges]
          average-shear: [*average]
          complementary-shear-missed: [*one-face]
        trap: shear-like-bending
        why: >-
          Over the web $V$, $I$ and $t$ are constant, so the stress follows $Q$. As the cut moves, the area of web
          beyond it and that area's arm both change linearly. Their product, and so the stress, varies as a parabola.
  complementary:
    figure: {solution: [element]}
    lesson: >-
      Shear stresses come in equal pairs on perpendicular planes, so one formula gives the stress on the cross-section
      and that on a horizontal cut.
    parts:
      - text: Which statement is true?
        right:
          - At any point, the shear stress on a horizontal cut equals that on the cross-section.
        wrong:
          whole-for-part: [*whole-Q, *part-I, *unequal-Q]
          q-arm-from-cut: [*about-cut]
          wrong-thickness: [*flange-t, *no-jump]
          shear-like-bending: [*faces, *axis, *flanges, *linear]
          average-shear: [*average]
        trap: shear-like-bending
        why: >-
          Take a small element of the beam, seen from the side, of width $t$. The stress $tau$ on its two vertical faces,
          which lie in cross-sections, makes a couple $tau * t * dy * dx$. Only the stress $tau_h$ on its horizontal faces
          can balance that, with the couple $tau_h * t * dx * dy$. So $tau_h = tau$.
lesson: >-
  In the shear formula $V$ and $I$ belong to the whole section, while $Q$ and $t$ change with the level of the cut.
minutes: 1.5
mistakes:
  whole-for-part:
    likelihood: common
    title: Whole and part confused
    feedback: >-
      I belongs to the whole section, and Q to the area on either side of the cut; the two sides give equal
      sizes.
  shear-like-bending:
    likelihood: common
    title: Shear taken to vary like bending
    feedback: "Shear stress is zero at the faces and peaks at the neutral axis, unlike bending stress."
  complementary-shear-missed:
    title: Complementary shear missed
    feedback: "Shear stress on the section always comes with an equal one along the beam."
