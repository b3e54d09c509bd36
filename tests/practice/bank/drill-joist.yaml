title: Drill joist
topics: [drill-stress]
difficulty: 1
params:
  L: 3 to 6 m by 0.5
  q: 2 to 9 kN/m by 0.2
  b: 100 to 150 mm by 10
  h: 240 to 360 mm by 20
model:
  beam:
    length: L
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L, start: q, end: q}]
  section: {parts: [{shape: rectangle, width: b, height: h}]}
text: A joist spans {{ L }} and carries {{ q }}. It is {{ b }} wide and {{ h }} deep.
steps:
  M_max:
    say: The moment peaks at midspan.
    is: q * L**2 / 8
    check: beam.max_abs_moment
    mistakes: {drill-half: q * L**2 / 2, drill-quarter: q * L**2 / 4, drill-twelfth: q * L**2 / 12}
  S:
    say: The section modulus is
    is: b * h**2 / 6
    mistakes: {drill-axis: h * b**2 / 6, drill-third: b * h**2 / 2}
  sigma_max: {say: Divide the one by the other., is: M_max / S, check: stress.max_abs}
parts:
  - {ask: M_max, about: the greatest moment, kind: numeric}
  - {ask: sigma_max, about: the greatest stress, points: 3}
mistakes:
  drill-half: {title: Divided by two, feedback: That is the moment in a cantilever.}
  drill-quarter: {title: Divided by four, feedback: That is the moment under a point load.}
  drill-twelfth: {title: Divided by twelve, feedback: That is the moment at a fixed end.}
  drill-axis: {title: Sides swapped, feedback: The depth is the side that is squared.}
  drill-third: {title: Modulus tripled, feedback: The modulus has a six below the line.}
