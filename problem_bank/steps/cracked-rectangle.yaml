# The depth k of the compressed concrete, and I, for a width b with n * A_s at a depth d.
steps:
  k:
    symbol: x_n
    say: >-
      Only the compressed concrete works, to a depth $x_n$. About the neutral axis its first moment
      balances the transformed steel's, $b * x_n**2 / 2 = n * A_s * (d - x_n)$. Take the positive root.
    solves: b * k**2 / 2 = n * A_s * (d - k)
    is: n * A_s / b * (sqrt(1 + 2 * b * d / (n * A_s)) - 1)
    unit: {si: mm, us: in}
  I:
    say: >-
      About the neutral axis, add the concrete (a rectangle about its edge) and the steel (area times distance squared).
    is: b * k**3 / 3 + n * A_s * (d - k)**2
    check: section.inertia
    mistakes:
      block-inertia-about-centroid: b * k**3 / 12 + n * A_s * (d - k)**2
      steel-left-out-of-inertia: b * k**3 / 3
