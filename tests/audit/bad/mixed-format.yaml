# The options lie on both sides of a million, where the printed form changes.
title: Mixed format
params: {b: 30 to 60 mm by 1, h: 40 to 60 mm by 1}
require: [b * h**3 / 12 < 900000 mm^4]
text: A rectangle is {{ b }} wide and {{ h }} deep.
steps: {section: {use: rectangle}, J: {is: I, mistakes: {polar-inertia: 2 * I}}}
parts: [{ask: J, about: its moment of inertia}]
