scoring: {partial: 50%, negative: 0, follow_through: 1}
void:
  - {problem: sample-joist, part: d, credit: full, reason: The statement was misprinted.}
  - {item: 3, variant: WHQMQ3}
accept:
  - {problem: sample-hanger, mistake: one-rod-for-two, reason: The picture was unclear.}
  - {item: 3, variant: GD2R2D, option: A}
  - {problem: sample-joist, part: b, variant: GD2R2D, value: 7.651 MPa}
adjust:
  - {student: "0003", points: 0.5, reason: Sound working on the back of the sheet.}
absent: ["0005"]
