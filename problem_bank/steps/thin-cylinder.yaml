# The hoop and axial stresses of a closed, thin cylinder, from the pressure p, the inner diameter d and the wall t.
steps:
  sigma_h:
    say: Cut a ring of unit length in half. The hoop stress $sigma_h$ in its two walls holds the pressure on the diameter, which gives $p * d / (2 * t)$.
    principle: sum F = 0
    solves: 2 * sigma_h * t - p * d = 0
    is: p * d / (2 * t)
    show: half
    check: vessel.hoop
    mistakes:
      hoop-and-axial-swapped: p * d / (4 * t)
      vessel-diameter-for-radius: p * d / t
  sigma_a:
    say: >-
      Cut across the cylinder. The ring of wall holds the pressure on the bore, so
      $sigma_a * pi * d * t = p * pi * d**2 / 4$. So the axial stress is $p * d / (4 * t)$, which is half of the hoop stress.
    is: sigma_h / 2
    show: end
    check: vessel.axial
    mistakes: {hoop-and-axial-swapped: p * d / (2 * t)}
