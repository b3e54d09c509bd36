# I and c of a rectangle b wide and h deep.
steps:
  I:
    say: The neutral axis is at mid-depth. The side at right angles to it, the depth, is cubed.
    is: b * h**3 / 12
    check: section.inertia
    mistakes: {wrong-axis: h * b**3 / 12, inertia-about-base: b * h**3 / 3}
  c:
    say: The outer fibres are half the depth from the neutral axis.
    is: h / 2
    mistakes: {full-depth-for-c: h, wrong-axis: b / 2}
