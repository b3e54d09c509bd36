"""Simulate a class sitting an exam. No row that this writes is a real student's.

    python examples/grading/simulate.py EXAM_DIR --students 60

It writes roster.csv, responses.csv and expected.csv beside exam.json. Each simulated student has an ability,
and a few misconceptions that they fall into wherever a paper offers one. expected.csv has the points of the
answers that were meant to be right, counted without quizgen.
"""

import argparse
import csv
import json
import math
import random
from pathlib import Path


def answer(item, ability, habits, rng):
    """A cell of the response table, and its points with no partial credit."""
    hardness = random.Random(item["problem"] + item["part"]).gauss(-0.7, 0.8)
    chance = 1 / (1 + math.exp(1.5 * (hardness - ability)))
    if item["kind"] == "open":
        earned = math.floor(2 * item["points"] * min(1, max(0, rng.gauss(chance, 0.2)))) / 2
        return f"{earned:g}", earned
    if item["kind"] == "numeric":
        key = item["answer"]["values"][0]
        right = f"{key:.4g}"
        slips = [(f"{each['value']:.4g}", each["mistakes"]) for each in item.get("wrong_values", ())]
        # Rounding must not bring a slip within the tolerance.
        slips = [each for each in slips if abs(float(each[0]) / key - 1) > 1.1 * item["answer"]["tolerance"]]
        slips = [*slips[:4], (f"{key * rng.uniform(1.3, 3):.4g}", [])]
    else:
        right = next(option["label"] for option in item["options"] if option["correct"])
        slips = [(option["label"], option["mistakes"]) for option in item["options"] if not option["correct"]]
    habitual = [cell for cell, mistakes in slips if mistakes and habits.issuperset(mistakes)]
    if habitual and rng.random() < 0.7:
        return habitual[0], 0
    if rng.random() < chance:
        return right, item["points"]
    return "" if rng.random() < 0.1 else rng.choice(slips)[0], 0


def sit(record, students, seed):
    """Each student's id, name, paper, answers by item, and score. The papers are dealt in turn."""
    rng = random.Random(seed)
    spread = {name: 0.5 * rng.random() ** 4 for name in sorted(record["mistakes"])}
    for index in range(students):
        paper = record["variants"][index % len(record["variants"])]
        ability = rng.gauss(0, 1)
        habits = {name for name, share in spread.items() if rng.random() < share * math.exp(-ability / 2)}
        given = {item["number"]: answer(item, ability, habits, rng) for item in paper["items"]}
        cells = {number: cell for number, (cell, _) in given.items()}
        score = round(sum(points for _, points in given.values()), 4)
        student = paper["student_id"] or f"{index + 1:06d}"
        yield student, f"Sample Student {index + 1}", paper["id"], cells, score


def write(path, rows):
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, lineterminator="\n").writerows(rows)


def simulate(folder, students, seed=1, record=None):
    record = record or json.loads((folder / "exam.json").read_text(encoding="utf-8"))
    numbers = {item["number"] for paper in record["variants"] for item in paper["items"]}
    numbers = sorted(numbers, key=lambda number: (int(number.rstrip("abcdefghijklmnopqrstuvwxyz")), number))
    roster, responses = [["student_id", "name", "email"]], [["student_id", "variant", *numbers]]
    expected = [["student_id", "score"]]
    for student, name, variant, cells, score in sit(record, students, seed):
        roster.append([student, name, f"sample{student}@example.edu"])
        responses.append([student, variant, *(cells.get(number, "") for number in numbers)])
        expected.append([student, f"{score:g}"])
    write(folder / "roster.csv", roster)
    write(folder / "responses.csv", responses)
    write(folder / "expected.csv", expected)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="EXAM_DIR")
    parser.add_argument("--students", type=int, default=60)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    simulate(args.folder, args.students, args.seed)
