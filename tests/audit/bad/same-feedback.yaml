# Three wrong statements share one mistake's feedback.
title: Same feedback
parts:
  - text: Where is the bending stress zero?
    right: At the centroid.
    wrong: {wrong-fibre: [At the top face., At the bottom face., At a third of the depth.]}
    why: The strain is zero there.
