format: 1
title: What the flexure formula assumes
topics: [concepts, flexure]
difficulty: 1
params: {b: {si: 100 mm, us: 4 in}, h: {si: 200 mm, us: 8 in}, M: {si: 5 kN*m, us: 4 kip*ft}}
model:
  moment: M
  section: {parts: [{shape: rectangle, width: b, height: h}]}
figure: {values: false, solution: []}
text: |
  The flexure formula, $sigma = -M * y / I$, is used for straight beams of one material and of many different
  sections, such as the one shown.
parts:
  - text: Which statement about it is true?
    right:
      - It assumes that plane sections stay plane.
      - It assumes that the material obeys Hooke's law.
      - It assumes the same modulus in tension and compression.
      - It puts the neutral axis through the centroid of the section.
      - It makes the stress proportional to the distance from the neutral axis.
      - It gives the same stress in steel as in timber of the same section.
      - It fails once the outer fibres have yielded.
      - It needs the moment of inertia about the neutral axis.
      - It gives stresses whose resultant axial force is zero.
      - It needs the moment to act about a principal axis of the section.
      - It is unreliable close to a hole, a notch or a point load.
    wrong:
      only-symmetric-sections:
        - It assumes that the section is a rectangle.
        - It puts the neutral axis at mid-depth in every section.
        - It makes the greatest tension equal the greatest compression in every section.
      elastic-limit-forgotten:
        - It still holds once the outer fibres have yielded.
        - It holds for any relation between stress and strain.
      stiffness-for-stress:
        - It gives a greater stress in steel than in timber of the same section.
        - It needs the value of the material's modulus.
      stress-not-linear:
        - It makes the stress greatest at the neutral axis.
        - It makes the stress proportional to the square of the distance from the neutral axis.
        - It gives stresses that are uniform over each half of the section.
      wrong-inertia:
        - It needs the moment of inertia about the base of the section.
        - It needs the polar moment of inertia of the section.
      local-effects-forgotten: It is exact close to a hole, a notch or a point load.
    why: >-
      Plane sections make the strain linear in $y$, and Hooke's law with one modulus makes the stress linear too.
      Zero axial force then puts the neutral axis through the centroid, and the moment about that principal axis
      brings in $I$, while the modulus cancels. Yielding, or a local disturbance, breaks the first two steps.
mistakes:
  only-symmetric-sections:
    title: Rectangle's results taken as general
    feedback: "The formula serves many sections; the axis is at the centroid, which need not be at mid-depth."
  elastic-limit-forgotten:
    title: Elastic limit forgotten
    feedback: "The stress is linear over the depth only while Hooke's law holds."
  stiffness-for-stress:
    title: Stiffness confused with stress
    feedback: "The modulus cancels: it sets the curvature, not the stress."
  stress-not-linear:
    title: Stress not taken as linear
    feedback: "Bending stress is zero at the neutral axis and grows linearly away from it."
  wrong-inertia: {title: Wrong moment of inertia, feedback: "I is taken about the neutral axis."}
  local-effects-forgotten:
    title: Local effects forgotten
    feedback: "Sections do not stay plane near holes, notches and point loads."
