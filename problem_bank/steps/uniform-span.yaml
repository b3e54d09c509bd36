# The greatest moment and shear in a simple span L under a uniform load q.
steps:
  M_max:
    say: >-
      Each support carries half of the load, so the shear is zero at midspan and the moment peaks there. Cut there, and
      take moments about the cut for the left half.
    principle: sum M = 0
    solves: M_max - q * L / 2 * (L / 2) + q * (L / 2) * (L / 4) = 0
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
