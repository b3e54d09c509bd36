"""How often simulated students are taken to have written another variant, wrongly and rightly.

python benchmarks/wrong_variant.py EXAM_DIR...
"""

import random
import sys
from functools import partial
from pathlib import Path

from quizgen.exams.record.model import RecordedItem
from quizgen.exams.record.read import read_record, record_path
from quizgen.grading.scoring.other_variant import OtherVariants
from quizgen.grading.scoring.paper import score_paper

STUDENTS = 1000  # at each level


def answer(item: RecordedItem, knows: float, dice: random.Random) -> str:
    """The key with the chance `knows`, or else a guess: any option, or a foreseen or nearby wrong number."""
    right = dice.random() < knows
    if item.options:
        return dice.choice([each.label for each in item.options if each.correct or not right])
    if not item.answer.values:
        return "0"
    key = item.answer.values[0]
    wrong = dice.choice([key * dice.uniform(0.3, 3), *(each.value for each in item.wrong_values[:2])])
    return f"{key if right else wrong:.5g}"


def main() -> None:
    dice = random.Random(1)
    for folder in sys.argv[1:]:
        record = read_record(record_path(Path(folder)))
        score = partial(score_paper, scoring=record.scoring, rulings={})
        others = OtherVariants(record.variants, score)
        print(f"{folder}: {len(record.variants)} variants of {len(record.variants[0].items)} items")
        for mixed_up, knows in (
            (False, 0),
            (False, 0.25),
            (False, 0.5),
            (False, 0.8),
            (True, 0.6),
            (True, 0.9),
            (True, 1),
        ):
            queried = 0
            for _ in range(STUDENTS):
                named, other = dice.sample(record.variants, 2)
                items = (other if mixed_up else named).items
                answers = {item.number: answer(item, knows, dice) for item in items}
                queried += others.better(named, score(named, answers)) is not None
            print(f"  {'another' if mixed_up else 'own'} paper, knowing {knows:.0%}: {queried} of {STUDENTS}")


if __name__ == "__main__":
    main()
