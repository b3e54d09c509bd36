"""One simulated sheet from a seed, with what its student meant, and the verdict on each answer read."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from quizgen.exams.variant import Student
from tests.grading.scans.marking import SHAPES, TOOLS, Paper, print_page, random_hand
from tests.grading.scans.scanning import Capture, capture, random_capture, save
from tests.sheets.samples import exam, variant

DEVICES = ("phone", "grey", "threshold", "phone", "colour", "dither")
ORDINARY = ("plain", "blank", "erased and changed")
AWKWARD = ("double", "crossed out and changed", "crossed out", "erased only", "circled", "written only")
_ODDS = (0.78, 0.05, 0.08, *[0.015] * 6)


@cache
def trial_exam():
    """Twelve one-page layouts of 20 items, on both papers, half of them with an id grid."""
    rng = np.random.default_rng(0)
    record, sheets = {"variants": []}, []
    for n in range(12):
        shapes = "".join(rng.permutation(list("4444444445" + "ttt3nnno" + "26"[n // 6] * 2)))
        student = Student(f"{n:05}", f"Sample Student {n:02}") if n % 2 else None
        part, made = exam([variant(shapes, f"V{n:03}", student)], paper="letter" if n % 4 > 1 else "a4")
        record = part | {"variants": record["variants"] + part["variants"]}
        sheets += made
    return record, sheets


@lru_cache(maxsize=12)
def _printed(index):
    sheet = trial_exam()[1][index]
    return print_page(sheet.pages[0], sheet.record["sheet"]["size"][0])


@dataclass(frozen=True)
class Trial:
    seed: int
    device: str
    tool: str
    shape: str
    how: Capture
    truth: dict  # item: (what the student did, the answer meant, or None where only review is right)


def simulate(seed, folder):
    """Write the sheet of this seed to a file, and give the file and the trial."""
    rng = np.random.default_rng(seed)
    index, device = int(rng.integers(12)), DEVICES[seed % len(DEVICES)]
    tool, shape = str(rng.choice(list(TOOLS))), str(rng.choice(SHAPES))
    paper = Paper(_printed(index), trial_exam()[0]["variants"][index], 1, rng, random_hand(rng, tool, shape))
    truth = {item: _respond(paper, field, rng, tool) for item, field in paper.fields.items()}
    how = random_capture(rng, device)
    suffixes = {"phone": [".jpg"], "grey": [".pdf", ".jpg", ".png"], "colour": [".pdf", ".jpg"]}
    path = folder / f"{seed}{rng.choice(suffixes.get(device, ['.pdf', '.tif', '.png']))}"
    save([capture(paper.image, how, rng)], path, how.quality)
    return path, Trial(seed, device, tool, shape, how, truth)


def _random_answer(field, rng):
    if field.kind == "id":
        return "".join(rng.choice(list("0123456789"), rng.integers(6, 10)))
    if field.kind == "number":
        return f"{rng.choice([1, 1, -1]) * 10 ** rng.uniform(-2, 4):.{rng.integers(4, 5)}g}"[:7].rstrip(".")
    return str(rng.choice([bubble.value for bubble in field.bubbles]))


def _respond(paper, field, rng, tool):
    act = "plain" if field.kind == "id" else str(rng.choice(ORDINARY + AWKWARD, p=_ODDS))
    impossible = ("erased" in act and tool == "pen") or act == ("circled" if field.boxes else "written only")
    act = "plain" if impossible else act
    text = _random_answer(field, rng)
    column = int(bool(field.boxes))
    right = text.lstrip("-")[0] if field.boxes else text
    other = [bubble for bubble in field.groups[column] if bubble.value != right]
    other = other[rng.integers(len(other))]
    if "erased" in act:
        paper.erasure(other)
    elif "crossed out" in act:
        paper.cross_out(other)
    elif act in ("double", "circled"):
        paper.mark(other, "circle" if act == "circled" else None)
    elif act == "written only":
        for box, character in zip(field.boxes[1:], text.lstrip("-"), strict=False):
            paper.write(box, character)
    if act in ("plain", "double") or "changed" in act:
        paper.answer(field.item, text, write=rng.random() < 0.7)
    else:
        text = ""
    return act, None if act in ("double", "circled", "written only") else text


def verdicts(trial, result):
    """For each item: what the student did, and "right", "review" or "misread"."""
    read = {}
    if result.sheets:
        (sheet,) = result.sheets
        read = sheet.answers | {"student_id": sheet.student_id or "?"}
    for item, (act, meant) in trial.truth.items():
        got = read.get(item, "?")
        yield item, act, "review" if got.startswith("?") else "right" if got == meant else "misread"
