format: 1
title: Sample midterm
course: Sample course
institution: Sample College
date: 14 October
duration: 50 minutes
instructions: Answer every question.
units: si
paper: letter
space: 0.5 in
options: 3
tolerance: 1%
kind: choice
shuffle: true
seed: 11
engine: typst
templates: own-templates
bank: [bank]
id_digits: 6
scoring: {partial: 25%, negative: 0.2, follow_through: 50%}
questions:
  - {problem: sample-joist, parts: [b, e, g, h], kind: numeric, points: 14, tolerance: 0.03, space: 20 mm}
  - {pick: 1, topic: sample-sections, difficulty: [3], options: 2, points: 2}
  - {pick: 1, from: [sample-hanger, sample-hinge], kind: truefalse, points: 3}
