# The right statement is always the longest, and always the same.
title: Longest is right
parts:
  - text: Where is the bending stress zero?
    right: At the neutral axis, which passes through the centroid of the section.
    wrong: {wrong-fibre: [At the top., At the bottom., Nowhere.]}
    why: The strain is zero there.
