# I and c of a rectangle b wide and h deep.
steps:
  I:
    say: The rectangle's moment of inertia about its neutral axis, at mid-depth, is
    is: b * h**3 / 12
    check: section.inertia
    mistakes: {wrong-axis: h * b**3 / 12, inertia-about-base: b * h**3 / 3}
  c:
    say: The outer fibres are half the depth from that axis.
    is: h / 2
    mistakes: {full-depth-for-c: h, wrong-axis: b / 2}
