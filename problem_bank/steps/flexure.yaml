# The greatest bending stress from M_max, c and I.
steps:
  sigma_max:
    say: The flexure formula gives the stress at the outer fibre.
    is: M_max * c / I
    check: stress.max_abs
    mistakes: {feet-for-inches: sigma_max / 12}
