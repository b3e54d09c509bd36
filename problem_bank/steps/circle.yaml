# I and c of a solid circle of diameter d.
steps:
  I:
    say: The neutral axis is a diameter. For a solid circle,
    is: pi * d**4 / 64
    check: section.inertia
    mistakes: {polar-inertia: pi * d**4 / 32, diameter-for-radius: pi * d**4 / 4}
  c:
    say: The outer fibres are one radius from the neutral axis.
    is: d / 2
    mistakes: {full-depth-for-c: d, diameter-for-radius: d}
