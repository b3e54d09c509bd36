format: 1
title: Draw the bending stress in a T-section
topics: [flexure, unsymmetric]
difficulty: 2
params:
  b_f: {si: 120 to 240 mm by 20, us: 5 to 10 in by 1}
  t_f: {si: 20 to 40 mm by 5, us: 0.75 to 1.5 in by 0.25}
  t_w: {si: 15 to 30 mm by 5, us: 0.5 to 1.25 in by 0.25}
  h_w: {si: 120 to 240 mm by 20, us: 5 to 10 in by 1}
  M: {si: 6 to 50 kN*m by 2, us: 4 to 38 kip*ft by 2}
require:
  - 40 MPa <= sigma_c <= 170 MPa
  - y_bar <= h_w - 10 mm
  - max(A_1 / A_2, A_2 / A_1) >= 1.3 # The centroid is then not the mean of the parts' centroids.
model:
  moment: -M
  section:
    parts:
      - {shape: rectangle, width: t_w, height: h_w}
      - {shape: rectangle, width: b_f, height: t_f, bottom: h_w}
figure: {hatch: steel}
text: Over a support, a steel T-beam carries a hogging moment of magnitude {{ M = }}.
steps:
  section: {use: section-properties}
  stresses: {use: tension-and-compression, with: {c_t: c_top, c_c: c_bottom}}
  sigma_t: {say: Hogging stretches the top.}
  sigma_c: {say: It compresses the bottom.}
parts:
  - text: >-
      Find the height of the neutral axis above the bottom, and the moment of inertia about that axis. Then draw
      the bending stress over the depth, and mark its value at each face as a tension or a compression.
    ask: [sigma_t, sigma_c]
    draw: bending
    rubric:
      - text: The neutral axis is {{ y_bar }} above the bottom.
      - text: The moment of inertia is {{ I }}, or is right for the student's own axis, unless that is at mid-depth.
      - text: The top has a tension of {{ sigma_t }}, or one that follows from the student's own axis and $I$.
      - text: >-
          The bottom has a compression of {{ sigma_c }}, or one that follows from the student's own axis and $I$ and
          differs in magnitude from the top's stress.
      - text: The plot is one straight line through zero at the student's axis, with no step at the flange.
lesson: >-
  The stress is one straight line through the neutral axis, whatever the widths, so it is greatest at the face
  farther from that axis.
minutes: 10
