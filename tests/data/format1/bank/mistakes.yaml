rod-area-from-diameter: {title: Diameter used as the radius, feedback: The rod's area was found with its diameter as the radius.}
one-rod-for-two: {title: One rod carries all, feedback: The load is shared by two rods.}
rod-area-as-square: {title: Rod taken as square, feedback: The rod is round.}
kips-for-pounds: {title: Load off by ten, feedback: The load was converted wrongly., units: us}
