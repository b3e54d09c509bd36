# The moment that brings the tension at c_t to sigma_allow_t, or the compression at c_c to sigma_allow_c.
steps:
  M_t:
    say: Let the face in tension reach its allowable stress, and solve $sigma = M * c / I$ for the moment.
    is: sigma_allow_t * I / c_t
    mistakes: {limits-swapped: sigma_allow_c * I / c_t}
  M_c:
    say: Do the same for the face in compression.
    is: sigma_allow_c * I / c_c
    mistakes: {limits-swapped: sigma_allow_t * I / c_c}
  M_allow:
    say: Neither stress may be exceeded, so the smaller moment governs.
    is: min(M_t, M_c)
    limits: [tension, compression]
    mistakes:
      limit-not-governing: max(M_t, M_c)
      feet-for-inches:
        is: 12 * M_allow
        say: Sizes in inches give a moment with an arm in inches, which was not divided by 12 to give feet.
