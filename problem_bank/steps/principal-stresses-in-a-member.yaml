# The principal stresses where the only normal stress is sigma_x, beside a shear stress tau of either sign.
steps:
  sigma_avg:
    say: >-
      Draw an element in the surface. Its +$x$ face is part of the cut face, and so has the same stresses. There is no
      normal stress across the member, so the centre of Mohr's circle is at
    is: sigma_x / 2
    check: element.average
    show: element
  R:
    say: The sign of the shear stress does not affect the radius, which is
    is: sqrt((sigma_x / 2)**2 + tau**2)
    check: element.max_in_plane_shear
    mistakes:
      difference-not-halved:
        is: sqrt(sigma_x**2 + tau**2)
        say: In the radius of Mohr's circle, the normal stress was not halved.
  sigma_1:
    say: The greater principal stress is at the right of the circle.
    is: sigma_avg + R
    check: element.sigma_1
    mistakes: {centre-omitted: R}
  sigma_2:
    say: The lesser principal stress is at the left of the circle.
    solves: sigma_2 = sigma_avg - R
    is: 2 * sigma_avg - sigma_1 # so that a wrong sigma_1 is followed through
    check: element.sigma_2
    mistakes: {centre-omitted: -R}
