# The right statement is always the longest, and always the same.
title: Longest is right
parts:
  - text: Where is the bending stress zero?
    right: At the neutral axis, which passes through the centroid of the section.
    wrong:
      wrong-fibre:
        - {is: At the top., say: The top shortens most.}
        - {is: At the bottom., say: The bottom stretches most.}
        - {is: Nowhere., say: It changes sign on the way down.}
    why: The strain is zero there.
