title: Sample quiz
course: Sample course
bank: ..
id_digits: 4
scoring: {partial: 25%, negative: 0.25, follow_through: 50%}
questions:
  - {problem: sample-joist, parts: [a, b, c, g, h]}
  - sample-hanger
  - dam-planks
