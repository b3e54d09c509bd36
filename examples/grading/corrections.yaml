scoring:
  partial: 25%
void:
  - problem: reinforced-concrete
    credit: full
    reason: Cracked sections were not covered before the quiz.
adjust:
  - {student: "000007", points: 0.5, reason: Sound working on the back of the sheet.}
