# Twelve points are labelled at one place.
title: Colliding labels
params: {b: 100 to 200 mm by 1, h: 200 to 300 mm by 1}
model: {section: {parts: [{shape: rectangle, width: b, height: h}]}}
figure:
  points: {A: [0, h / 2], B: [0, h / 2], C: [0, h / 2], D: [0, h / 2], E: [0, h / 2], F: [0, h / 2],
           G: [0, h / 2], H: [0, h / 2], J: [0, h / 2], K: [0, h / 2], L: [0, h / 2], M: [0, h / 2]}
text: A rectangle is {{ b }} wide and {{ h }} deep.
steps: {I: {is: b * h**3 / 12, unit: cm^4}}
parts: [{ask: I, about: its moment of inertia, kind: numeric, check: section.inertia}]
