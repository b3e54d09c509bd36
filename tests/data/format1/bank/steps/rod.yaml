steps:
  A:
    say: The rod's area is
    is: pi * d**2 / 4
    mistakes: {rod-area-from-diameter: pi * d**2, rod-area-as-square: d**2}
