# A steel I-beam with an overhang, under every kind of load.
beam:
  length: 6 m
  supports: [{type: pin, at: 0 m}, {type: roller, at: 4.5 m}]
  loads:
    - {type: distributed, from: 0 m, to: 4.5 m, start: 4 kN/m, end: 10 kN/m}
    - {type: couple, at: 1.5 m, moment: 5 kN·m}
    - {type: point, at: 6 m, force: 8 kN}
section:
  materials: {steel: {E: 200 GPa}}  # with a modulus, deflections are found too
  parts:
    - {shape: rectangle, width: 100 mm, height: 10 mm, bottom: 0 mm}
    - {shape: rectangle, width: 8 mm, height: 160 mm, bottom: 10 mm}
    - {shape: rectangle, width: 100 mm, height: 10 mm, bottom: 170 mm}
