"""From `quizgen build`, through marked and degraded sheets, to known grades.

The expected grades come from what each simulated student was told to do, and the keys in exam.json.
"""

import csv
import json

import numpy as np
import pytest

from quizgen.cli import main
from tests.grading.scans.drawing import degrade, draw_mark, rasterise

EXAM = """
title: End to end
paper: {paper}
questions:
  - {{problem: dam-planks, parts: [a], kind: numeric, points: 2}}
  - {{problem: reinforced-concrete, kind: choice}}
  - {{problem: simply-supported-uniform, parts: [a, b]}}
  - problem: inverted-t
  - problem: sketch-the-stress
"""
DPI = 200


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def run(*words):
    return main([*map(str, words), "--jobs", "1"])


def build(folder, paper, *flags):
    (folder / "exam.yaml").write_text(EXAM.format(paper=paper))
    out = folder / "exam"
    assert run("build", folder / "exam.yaml", "--seed", 7, "--only", "sheets", "--out", out, *flags) == 0
    return json.loads((out / "exam.json").read_text())["variants"]


class Candidate:
    """A student who marks the real PDF of a variant's sheet, and keeps count of the points earned."""

    def __init__(self, folder, variant, style, colour):
        self.variant, self.style, self.colour = variant, style, colour
        self.pages = rasterise(folder / "exam" / "sheets" / f"{variant['id']}.pdf", DPI)
        self.rng, self.score = np.random.default_rng(5), 0

    def mark(self, page, x, y, r):
        draw_mark(self.pages[page - 1], DPI, {"x": x, "y": y, "r": r}, self.style, self.colour, self.rng)

    def choose(self, item, correct):
        label = next(option["label"] for option in item["options"] if option["correct"] == correct)
        (bubble,) = (b for b in self.variant["bubbles"] if (b["item"], b["label"]) == (item["number"], label))
        self.mark(*(bubble[key] for key in ("page", "x", "y", "r")))
        return label

    def write_id(self, digits):
        (x, y, _), (across, down, r) = self.variant["sheet"]["id"], self.variant["sheet"]["pitch"]
        for page in range(1, len(self.pages) + 1):
            for column, digit in enumerate(digits):
                self.mark(page, x + column * across, y + int(digit) * down, r)

    def sit(self, wrong=(), blank=()):
        """Answer every item rightly, but those at these positions."""
        sheet = self.variant["sheet"]
        across, down, r = sheet["pitch"]
        for position, item in enumerate(self.variant["items"]):
            right = position not in wrong
            if position in blank:
                continue
            if item["kind"] == "numeric":
                _, page, x, y, columns, power = next(n for n in sheet["numbers"] if n[0] == item["number"])
                value = item["answer"]["values"][0] / 10**power * (1 if right else 1.37)
                if value < 0:
                    self.mark(page, x, y, r)
                for column, character in enumerate(f"{abs(value):.6f}"[:columns], 1):
                    self.mark(page, x + column * across, y + ".0123456789".index(character) * down, r)
            elif item["kind"] == "open":
                rows = [row for row in sheet["scores"] if row[0] == item["number"]]
                _, page, x, y, step, values = rows[-1 if right else 0]
                self.mark(page, x + step * (len(values.split()) - 1) * right, y, r)
            else:
                self.choose(item, right)
            self.score += item["points"] * right
        return self

    def scanned(self, *defects):
        return [degrade(page, DPI, defects, self.rng) for page in self.pages]


def test_a_class_with_a_roster(tmp_path):
    roster = tmp_path / "class.csv"
    roster.write_text("id,name\n" + "".join(f"00{n},Sample Student {n}\n" for n in range(1, 5)))
    variants = {each["student_id"]: each for each in build(tmp_path, "a4", "--roster", roster)}
    items = variants["004"]["items"]
    assert {item["kind"] for item in items} == {"choice", "truefalse", "numeric", "open"}
    students = {
        "001": Candidate(tmp_path, variants["001"], "fill", (20, 20, 120)).sit(),
        "002": Candidate(tmp_path, variants["002"], "zigzag", (150, 150, 150)).sit({0, 2}, blank={3}),
        "003": Candidate(tmp_path, variants["003"], "tick", (0, 0, 0)).sit({1, len(items) - 1}),
        "004": Candidate(tmp_path, variants["004"], "cross", (70, 70, 70)).sit(),
    }
    doubled = next(item for item in items if item["kind"] == "choice")
    students["004"].choose(doubled, correct=False)

    scans = tmp_path / "scans"
    scans.mkdir()
    first, *rest = students["002"].scanned("skew", "noise", "corner") + students["001"].scanned("upside down")
    first.save(scans / "office.pdf", save_all=True, append_images=rest, resolution=DPI)
    first, *rest = (page.convert("1") for page in students["003"].scanned("shrunk", "sideways"))
    first.save(scans / "fax.tif", save_all=True, append_images=rest, compression="group4")
    for number, page in enumerate(students["004"].scanned("perspective", "gradient", "blur")):
        page.save(scans / f"photo-{number}.jpg", quality=60)

    out = tmp_path / "grades"
    grade = ("grade", tmp_path / "exam", "--out", out, "--no-feedback")
    assert run(*grade[:2], scans, *grade[2:]) == 1
    expected = {name: student.score for name, student in students.items()}
    grades = {row["student_id"]: row for row in table(out / "grades.csv")}
    scores = {name: float(row["score"]) for name, row in grades.items()}
    assert scores == pytest.approx(expected | {"004": expected["004"] - doubled["points"]}, abs=0.006)
    assert [name for name, row in grades.items() if row["status"] != "final"] == ["004"]
    (review,) = table(out / "review.csv")
    assert (review["student_id"], review["item"]) == ("004", doubled["number"])
    assert "data:image/png" in (out / "report.html").read_text(encoding="utf-8")

    rows = table(out / "responses.csv")
    (row,) = (row for row in rows if row["student_id"] == "004")
    key = next(option["label"] for option in doubled["options"] if option["correct"])
    assert row[doubled["number"]].startswith("?")
    assert key in row[doubled["number"]]
    row[doubled["number"]] = key
    with (out / "responses.csv").open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(row))
        writer.writeheader()
        writer.writerows(rows)
    assert run(*grade[:2], out / "responses.csv", *grade[2:]) == 0
    scores = {row["student_id"]: float(row["score"]) for row in table(out / "grades.csv")}
    assert scores == pytest.approx(expected, abs=0.006)
    assert table(out / "review.csv") == []


def test_a_shared_variant_with_ids_in_the_grid_and_stray_pages(tmp_path):
    (variant,) = build(tmp_path, "letter", "--variants", 1, "--engine", "typst")
    students = {
        "0071234": Candidate(tmp_path, variant, "small fill", (0, 0, 0)).sit({0}),
        "123456789": Candidate(tmp_path, variant, "fill", (130, 130, 130)).sit({1, 2}),
    }
    pages = []
    for name, student in students.items():
        student.write_id(name)
        pages += student.scanned("skew", "jpeg")
    pages += [pages[0].rotate(180), pages[0].crop((0, 900, 1500, 2000))]  # scanned twice, and no sheet
    pages[0].save(tmp_path / "pile.pdf", save_all=True, append_images=pages[1:], resolution=DPI)

    assert run("grade", tmp_path / "exam", tmp_path / "pile.pdf", "--no-feedback") == 1
    out = tmp_path / "exam" / "grades"
    scores = {row["student_id"]: float(row["score"]) for row in table(out / "grades.csv")}
    assert scores == pytest.approx({name: student.score for name, student in students.items()}, abs=0.006)
    twice, stray = (" ".join(row.values()) for row in table(out / "review.csv"))
    assert f"pile.pdf page {len(pages) - 1}" in twice
    assert "Scanned twice" in twice
    assert f"pile.pdf page {len(pages)}" in stray
