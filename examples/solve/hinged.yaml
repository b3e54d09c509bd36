# A statically indeterminate beam with a hinge, in US units.
beam:
  length: 36 ft
  supports:
    - {type: fixed, at: 0 ft}
    - {type: roller, at: 18 ft}
    - {type: roller, at: 36 ft}
  hinges: [22 ft 6 in]
  EI: 8.4e6 kip-in^2
  loads:
    - {type: distributed, from: 0 ft, to: 18 ft, start: 1.5 klf}
    - {type: point, at: 30 ft, force: 12 kips}
  points: {A: 0 ft, B: 18 ft, C: 30 ft, D: 36 ft}
