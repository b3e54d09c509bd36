# d_i, I and c of a round tube of outer diameter d and wall t.
steps:
  d_i:
    say: The inner diameter is
    is: d - 2 * t
    mistakes: {wall-counted-once: d - t}
  I:
    say: Subtract the hole's moment of inertia from the solid circle's.
    is: pi * (d**4 - d_i**4) / 64
    check: section.inertia
    mistakes:
      polar-inertia: pi * (d**4 - d_i**4) / 32
      diameter-for-radius: pi * (d**4 - d_i**4) / 4
  c:
    say: The outer fibres are half the outer diameter from the neutral axis.
    is: d / 2
    mistakes:
      full-depth-for-c: d
      diameter-for-radius: d
      inner-face-for-outer:
        is: d_i / 2
        say: The inner radius was used for $c$; the stress is greatest at the outside of the tube.
