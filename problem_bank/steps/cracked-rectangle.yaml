# The depth k of the compressed concrete, and I, for a width b with n * A_s at a depth d.
steps:
  k:
    symbol: x_n
    say: >-
      The concrete is compressed to a depth $x_n$. The first moments about the neutral axis balance,
      $b * x_n**2 / 2 = n * A_s * (d - x_n)$, and the positive root is
    is: n * A_s / b * (sqrt(1 + 2 * b * d / (n * A_s)) - 1)
    unit: {si: mm, us: in}
  I:
    say: The cracked section's moment of inertia counts the compressed concrete and the transformed steel.
    is: b * k**3 / 3 + n * A_s * (d - k)**2
    check: section.inertia
    mistakes:
      block-inertia-about-centroid: b * k**3 / 12 + n * A_s * (d - k)**2
      steel-left-out-of-inertia: b * k**3 / 3
