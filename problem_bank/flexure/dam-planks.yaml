format: 1
title: Planks of a small dam
topics: [flexure]
difficulty: 2
params:
  h: {si: 1.2 to 3.6 m by 0.05, us: 4 to 12 ft by 0.25}
  t: {si: 60 to 200 mm by 5, us: 2.5 to 8 in by 0.25}
  gamma: {si: 9.81 or 10.05 kN/m^3, us: 62.4 or 64.0 lb/ft^3} # fresh water and sea water
  b: {si: 1 m, us: 1 ft}
require:
  - 0.8 MPa <= sigma_max <= 9 MPa
  - h >= 10 * t
units:
  force: {si: kN, us: lb}
  intensity: {si: kN/m, us: lb/ft}
  moment: {si: kN*m, us: lb*ft}
  stress: {si: MPa, us: psi}
model:
  beam:
    length: h
    supports: [{type: roller, at: 0}, {type: pin, at: h}]
    loads: [{type: distributed, from: 0, to: h, start: 0, end: q_0}]
  section: {parts: [{shape: rectangle, width: b, height: t}]}
figure: {style: dam, hide: [section], hatch: timber, solution: [], labels: {loads.1.end: gamma}}
text: |
  A low dam is faced with vertical timber planks of thickness {{ t = }} and height {{ h = }}. Each plank is
  simply supported at its top and at its bottom. Water of unit weight {{ gamma = }} stands level with the top.
steps:
  q_0:
    say: >-
      Take a strip of width {{ b = }}; any width gives the same stress. The pressure grows with depth, so the
      load on the strip rises from zero at the top to
    is: gamma * h * b
    mistakes:
      average-for-peak:
        is: gamma * h * b / 2
        say: The pressure at mid-depth was used as the peak of the triangle, which is at the bottom.
  R_top:
    say: >-
      The resultant, $q_0 * h / 2$, acts $h / 3$ above the bottom. Moments about the bottom show that the top reaction
      is $q_0 * h / 6$.
    principle: sum M_bottom = 0
    solves: q_0 * h / 2 * (h / 3) - R_top * h = 0
    show: free-body
    is: q_0 * h / 6
    mistakes:
      reactions-swapped:
        is: q_0 * h / 3
        say: The reactions were swapped. The resultant is nearer the bottom, so the top takes only a third of it.
      triangle-arm-at-middle: q_0 * h / 4
  V:
    say: Cut at a depth $x$. The water above the cut pushes with $q_0 * x**2 / (2 * h)$.
    principle: sum F = 0
    solves: R_top - q_0 * x**2 / (2 * h) - V = 0
    is: R_top - q_0 * x**2 / (2 * h)
    show: cut(1)
    mistakes: {cut-triangle-without-half: R_top - q_0 * x**2 / h}
  x_0:
    say: The moment peaks where the shear is zero. There $q_0 * x**2 / (2 * h) = q_0 * h / 6$, so $x = h / sqrt(3)$.
    is: zero(V, 0, h)
    unit: span
    check: beam.max_moment_at
    mistakes:
      peak-at-middle: h / 2
      peak-under-resultant: 2 * h / 3
      depth-from-bottom: h - x_0
  M_max:
    say: Take moments about a cut there. The water's push acts $x_0 / 3$ above it.
    principle: sum M_cut = 0
    solves: M_max - R_top * x_0 + q_0 * x_0**2 / (2 * h) * (x_0 / 3) = 0
    show: diagrams
    is: R_top * x_0 - q_0 * x_0**3 / (6 * h)
    mistakes:
      resultant-as-point-load: R_top * 2 * h / 3
      reaction-times-distance:
        is: R_top * x_0
        say: The moment was taken as the top reaction times the depth, without the water above that point.
      peak-load-as-uniform:
        is: q_0 * h**2 / 8
        say: The pressure at the bottom was taken to act over the whole height.
      cantilever-moment:
        is: q_0 * h**2 / 6
        say: The planks were taken as built in at the bottom and free at the top; both ends are supported.
      cut-triangle-without-half: R_top * x_0 - q_0 * x_0**3 / (3 * h)
      cut-triangle-arm-at-middle: R_top * x_0 - q_0 * x_0**3 / (4 * h)
  section: {use: rectangle, with: {h: t}, without: [wrong-axis]}
  I: {say: "The water bends the strip through its thickness, so it is the thickness that is cubed."}
  stress: {use: flexure}
parts:
  # The moment at mid-height, or under the resultant, is within 4% of the peak for any values. The next part
  # catches those mistakes.
  - ask: sigma_max
    about: the greatest bending stress in the planks
    trap: resultant-as-point-load
    without: [peak-at-middle, peak-under-resultant, depth-from-bottom]
  - ask: x_0
    about: the depth below the water's surface at which the bending stress is greatest
    kind: numeric
    trap: peak-at-middle
    without: [average-for-peak, triangle-arm-at-middle, cut-triangle-without-half]
lesson: The moment peaks where the shear is zero. That is at a depth of $h / sqrt(3)$, not at mid-height.
minutes: [6.5, 2]
mistakes:
  depth-from-bottom:
    title: Height given for depth
    likelihood: rare
    feedback: The peak's height above the bottom was given, not its depth below the surface.
