# The greatest bending stress from M_max, c and I.
steps:
  sigma_max:
    say: The bending stress is greatest at the fibre farthest from the neutral axis.
    is: M_max * c / I
    check: stress.max_abs
    mistakes: {feet-for-inches: sigma_max / 12}
