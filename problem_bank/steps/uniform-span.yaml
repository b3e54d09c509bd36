# The greatest moment and shear in a simple span L under a uniform load q.
steps:
  M_max:
    say: >-
      Each support carries half of the load. The shear is zero at midspan, so the moment peaks there. On the left half,
      the reaction has an arm of $L / 2$ and the load one of $L / 4$, which leaves
    is: q * L**2 / 8
    check: beam.max_abs_moment
    mistakes:
      cantilever-moment: q * L**2 / 2
      resultant-as-point-load: q * L**2 / 4
  V_max:
    say: The shear is greatest at the supports, each of which carries half of the load.
    is: q * L / 2
    check: beam.max_abs_shear
    mistakes: {total-load-for-shear: q * L}
