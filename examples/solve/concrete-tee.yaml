# A cracked concrete T-beam over a support: the moment hogs, so the bars in the flange take the tension.
section:
  materials:
    concrete: {E: 25 GPa, tension: false}
    steel: {E: 200 GPa}
  parts:
    - {shape: rectangle, width: 300 mm, height: 480 mm, bottom: 0 mm}
    - {shape: rectangle, width: 900 mm, height: 120 mm, bottom: 480 mm}
    - {shape: bars, count: 6, diameter: 20 mm, centre: 545 mm, material: steel}
    - {shape: bars, count: 3, diameter: 25 mm, centre: 60 mm, material: steel}
moment: -180 kN·m
shear: 120 kN
