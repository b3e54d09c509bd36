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
  labels: {parts.1.height: "", parts.2.width: "", parts.3.height: ""}
  solution: []
text: >-
  The shear formula, $tau = V * Q / (I * t)$, is applied to horizontal cuts through an I-section such as the one
  shown.
parts:
  - text: Which statement is true?
    right:
      - $Q$ is the first moment of the area on one side of the cut.
      - $I$ is the moment of inertia of the whole section.
      - $t$ is the width of material at the level of the cut.
      - The shear stress is zero at the top and bottom faces.
      - The shear stress is greatest at the neutral axis.
      - The web carries most of the shear force.
      - The shear stress jumps up on passing from a flange into the web.
      - The area below a cut gives the same size of $Q$ as the area above it.
      - The shear stress varies as a parabola over the web.
      - An equal shear stress acts along the beam, on the horizontal cut.
      - The greatest shear stress exceeds $V$ divided by the whole area.
    wrong:
      whole-for-part:
        - $Q$ is the first moment of the whole section.
        - $I$ is the moment of inertia of the area on one side of the cut.
        - The area below a cut gives a larger size of $Q$ than the area above it.
      wrong-thickness:
        - $t$ is the width of the flange, whatever the level of the cut.
        - The shear stress is unchanged on passing from a flange into the web.
        - The shear stress drops on passing from a flange into the web.
      shear-like-bending:
        - The shear stress is greatest at the top and bottom faces.
        - The shear stress is zero at the neutral axis.
        - The flanges carry most of the shear force.
        - The shear stress varies linearly over the web.
      average-shear: The greatest shear stress equals $V$ divided by the whole area.
      complementary-shear-missed: No shear stress acts along the beam, on the horizontal cut.
    why: >-
      The formula balances the bending stresses on the area beyond a cut with shear along that cut. So $Q$ belongs
      to that area, on either side, $t$ to the cut and $I$ to the whole section. $Q$ grows as a parabola from zero
      at the faces to a peak at the neutral axis, and the narrow web turns it into a far greater stress than the
      flanges do.
mistakes:
  whole-for-part:
    title: Whole and part confused
    feedback: >-
      I belongs to the whole section, and Q to the area on either side of the cut; the two sides give equal
      sizes.
  shear-like-bending:
    title: Shear taken to vary like bending
    feedback: "Shear stress is zero at the faces and peaks at the neutral axis, unlike bending stress."
  complementary-shear-missed:
    title: Complementary shear missed
    feedback: "Shear stress on the section always comes with an equal one along the beam."
