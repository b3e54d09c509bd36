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
  The flexure formula, $sigma = -M * y / I$, gives the bending stress in a straight beam of one material. The
  section shown is only an example.
parts:
  - text: Which statement about the formula is true?
    right:
      - It assumes that plane sections stay plane.
      - It assumes that the material obeys Hooke's law.
      - It assumes the same modulus in tension and compression.
      - It puts the neutral axis through the centroid, whatever the shape of the section.
      - It makes the stress proportional to the distance from the neutral axis.
      - It gives the same stress in steel as in timber, for one section and moment.
      - It fails once the outer fibres have yielded.
      - It gives stresses whose resultant axial force is zero.
      - It needs the moment to act about a principal axis of the section.
      - It is unreliable close to a hole, a notch or a point load.
    wrong:
      only-symmetric-sections:
        - is: It puts the neutral axis at mid-depth, whatever the shape of the section.
          say: The neutral axis passes through the centroid, which in a T-section is well away from mid-depth.
        - is: It makes the greatest tension and the greatest compression equal.
          say: >-
            They are equal only if both faces are equally far from the neutral axis. It is the two forces that
            balance.
        - is: It needs the section to be symmetric about the neutral axis.
          say: It serves a T-section too, once the centroid has been found.
        - is: It puts equal areas above and below the neutral axis.
          say: The first moments of the two areas are equal; the areas themselves need not be.
      elastic-limit-forgotten:
        - is: It holds until the beam breaks.
          say: It holds only until the outer fibres yield; after that the stress is no longer linear over the depth.
        - is: It holds for any relation between stress and strain.
          say: Plane sections make the strain linear, but it takes Hooke's law to make the stress linear too.
      stiffness-for-stress:
        - is: It gives a greater stress in steel than in timber, for one section and moment.
          say: The stiffer beam bends less, but the same moment on the same section gives the same stress.
      stress-not-linear:
        - is: It makes the stress greatest at the neutral axis.
          say: That is where the shear stress usually peaks. The bending stress is zero there.
        - is: It makes the stress vary as a parabola over the depth.
          say: The parabola belongs to the shear stress in a rectangle. The bending stress is linear in $y$.
      height-from-base:
        - is: It measures $y$ from the bottom of the section.
          say: The bottom serves only to locate the centroid; $y$ is measured from the neutral axis.
      polar-inertia:
        - is: It needs the polar moment of inertia when the section is round.
          say: The polar moment belongs to torsion. Bending needs $I$ about the neutral axis, for a round section too.
    trap: only-symmetric-sections
    why: >-
      Plane sections make the strain linear in $y$, and Hooke's law with one modulus makes the stress linear too.
      Zero axial force then puts the neutral axis through the centroid, and the moment about that principal axis
      brings in $I$, while the modulus cancels. Yielding, or a local disturbance, breaks the first two steps.
minutes: 1.5
mistakes:
  only-symmetric-sections:
    likelihood: common
    title: Rectangle's results taken as general
    feedback: "The formula serves many sections; the axis is at the centroid, which need not be at mid-depth."
  elastic-limit-forgotten:
    likelihood: common
    title: Elastic limit forgotten
    feedback: "The stress is linear over the depth only while Hooke's law holds."
  stiffness-for-stress:
    likelihood: common
    title: Stiffness confused with stress
    feedback: "The modulus cancels: it sets the curvature, not the stress."
  stress-not-linear:
    title: Stress not taken as linear
    feedback: "Bending stress is zero at the neutral axis and grows linearly away from it."
