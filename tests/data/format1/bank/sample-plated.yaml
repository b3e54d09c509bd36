title: Plated timber beam with an overhang
topics: sample-beams
difficulty: 3
params: {L: 4 to 6 m by 0.5, a: 1 to 1.5 m by 0.25, w: 2 to 8 kN/m, b: 100 or 150 mm, h: 200 or 250 mm, t: 10 mm, E_w: 10 GPa, E_s: 200 GPa}
model:
  beam:
    length: L + a
    points: {A: 0, B: L, C: L + a}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: distributed, from: 0, to: L + a, start: w}]
  section:
    materials: {timber: {E: E_w}, steel: {E: E_s}}
    parts:
      - {shape: rectangle, width: b, height: t, material: steel}
      - {shape: rectangle, width: b, height: h, bottom: t, material: timber}
text: The beam carries {{ w = }}. Take {{ E_w = }} and {{ E_s = }}.
steps:
  statics: {use: beam-statics}
  section: {use: section-properties}
parts:
  - {ask: M_pos, about: the greatest sagging moment, kind: numeric}
  - {ask: y_bar, about: the height of the neutral axis, kind: numeric}
