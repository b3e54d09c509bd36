# The greatest tension and compression under a moment of magnitude M, at distances c_t and c_c from the axis.
steps:
  sigma_t:
    say: The tension is greatest at the face that the moment stretches.
    is: M * c_t / I
    check: stress.max_tension
    mistakes: {tension-for-compression: M * c_c / I, feet-for-inches: sigma_t / 12}
  sigma_c:
    say: The compression is greatest at the opposite face.
    is: M * c_c / I
    check: stress.max_compression
    mistakes: {tension-for-compression: M * c_t / I, feet-for-inches: sigma_c / 12}
