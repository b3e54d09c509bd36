"""One simulated sheet from a seed, with what its student meant, and the verdict on each answer read.

Of every four seeds, three go to the physical simulator (`marking`, `scanning`) and one to `drawing`.
"""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from quizgen.exams.variant import Student
from tests.grading.scans.drawing import DEFECTS, STYLES, degrade, draw_mark, rasterise
from tests.grading.scans.marking import SCRIBBLES, SHAPES, TOOLS, Paper, print_page, random_hand
from tests.grading.scans.real import DARKEST_PENCIL, RealPaper, darkness_of, hands
from tests.grading.scans.scanning import capture, random_capture, save
from tests.sheets.samples import exam, sheet_pdf, variant

DEVICES = ("phone", "grey", "threshold", "drawn", "message", "colour", "dither", "drawn")
REAL_DEVICES = ("grey", "phone", "message", "colour", "message", "threshold")
ORDINARY = ("plain", "blank", "erased and changed")
AWKWARD = ("double", "crossed out and changed", "crossed out", "erased only", "circled", "written only")
_ODDS = (0.78, 0.05, 0.08, *[0.015] * 6)
CROSSING_DEVICES = ("phone", "message", "grey", "message", "phone", "dither")
# Each X's shape, and its darkness if it is not the hand's own. A small one keeps to the bubble.
CROSSINGS = {"small pen X": ("cross", 0.85), "large pen X": ("strike", 0.85), "large X": ("strike", None)}
_CROSSING_ODDS = {"small pen X": 0.2, "large pen X": 0.05, "large X": 0.1, "plain": 0.65}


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


@lru_cache(maxsize=12)
def _pdf(index):
    return sheet_pdf(trial_exam()[1][index], "typst" if index % 3 else "weasyprint")


@dataclass(frozen=True)
class Trial:
    seed: int
    device: str
    tool: str
    details: str
    one_bit: bool  # thresholded, so that its blanks and numbers are not trusted
    truth: dict  # item: (what the student did, the answer meant, or None where only review is right)


def simulate(seed, folder):
    """Write the sheet of this seed to a file, and give the file and the trial."""
    rng = np.random.default_rng(seed)
    index, device = int(rng.integers(12)), DEVICES[seed % len(DEVICES)]
    if device == "drawn":
        return _drawn(seed, folder, index | 1, rng)
    tool, shape = str(rng.choice(list(TOOLS))), str(rng.choice(SHAPES))
    paper = Paper(_printed(index), trial_exam()[0]["variants"][index], 1, rng, random_hand(rng, tool, shape))
    return _captured(seed, folder, paper, device, tool, shape)


def with_real_marks(seed, folder, held_out, only=()):
    """As `simulate`, with one real hand's marks. Hands and devices take turns."""
    rng, (marks, crosses) = np.random.default_rng(seed), hands(held_out)
    names = only or sorted(marks)
    index, (turn, hand) = int(rng.integers(12)), divmod(seed, len(names))
    name = names[hand]
    paper = RealPaper(_printed(index), trial_exam()[0]["variants"][index], 1, rng, marks[name], crosses)
    tool = "pen" if paper.hand.darkness > DARKEST_PENCIL else "pencil"
    return _captured(seed, folder, paper, REAL_DEVICES[turn % len(REAL_DEVICES)], tool, name)


def with_crossings_out(seed, folder, real=False):
    """A sheet in pencil, with a third of its choices crossed out and no other bubble filled instead."""
    rng = np.random.default_rng(seed)
    index, tool = int(rng.integers(12)), str(rng.choice(["pencil", "light pencil"]))
    page = _printed(index), trial_exam()[0]["variants"][index], 1, rng
    if real:
        marks, crosses = hands(held_out=False)
        pencils = [name for name in sorted(marks) if darkness_of(marks[name]) < DARKEST_PENCIL]
        tool, style = "pencil", str(rng.choice(pencils))
        paper = RealPaper(*page, marks[style], crosses)
    else:
        style = str(rng.choice(["disc", rng.choice(SCRIBBLES)]))
        paper = Paper(*page, random_hand(rng, tool, style))
    device = CROSSING_DEVICES[seed % len(CROSSING_DEVICES)]
    return _captured(seed, folder, paper, device, tool, style, _answer_or_cross_out)


def _answer_or_cross_out(paper, field, rng, tool):
    text = _random_answer(field, rng)
    paper.answer(field.item, text)
    act = str(rng.choice(list(_CROSSING_ODDS), p=list(_CROSSING_ODDS.values())))
    if act == "plain" or field.kind != "choice":
        return "plain", text
    paper.mark(paper.bubble(field.item, text), *CROSSINGS[act])
    return act, ""


def _captured(seed, folder, paper, device, tool, style, respond=None):
    rng, respond = paper.rng, respond or _respond
    truth = {item: respond(paper, field, rng, tool) for item, field in paper.fields.items()}
    how = random_capture(rng, device)
    suffixes = {"phone": [".jpg"], "message": [".jpg"], "grey": [".pdf", ".jpg"], "colour": [".pdf", ".jpg"]}
    path = folder / f"{seed}{rng.choice(suffixes.get(device, ['.pdf', '.tif', '.png']))}"
    save([capture(paper.image, how, rng)], path, how.quality)
    return path, Trial(seed, device, tool, f"{style}, {how.dpi} dpi", device == "threshold", truth)


def _drawn(seed, folder, index, rng):
    dpi, tool = int(rng.choice([150, 200, 300])), str(rng.choice(list(TOOLS)))
    (image,) = rasterise(_pdf(index), dpi)
    grey = int(255 * (1 - rng.uniform(*TOOLS[tool])))
    colour = (grey, grey, 160 if tool == "pen" else grey)
    styles = rng.choice(STYLES, rng.choice([1, 1, 3]))
    width = rng.uniform(0.3, 0.7)
    rows, truth = {}, {}
    for bubble in trial_exam()[0]["variants"][index]["bubbles"]:
        rows.setdefault(bubble["item"], []).append(bubble)
    for item, row in rows.items():
        right, other = (row[n] for n in rng.permutation(len(row))[:2])
        act = str(rng.choice(ORDINARY + AWKWARD, p=_ODDS)).replace("written only", "plain")
        if "erased" in act:
            smudge = int(255 - (255 - grey) * rng.uniform(0.08, 0.25))
            draw_mark(image, dpi, other, "fill", (smudge,) * 3, rng)
        for style in {"circled": ["circle"], "double": [rng.choice(styles)]}.get(act, []):
            draw_mark(image, dpi, other, style, colour, rng, width)
        for style in ("fill", "large cross") if "crossed out" in act else ():
            draw_mark(image, dpi, other, style, colour, rng, width)
        answered = act in ("plain", "double") or "changed" in act
        if answered:
            draw_mark(image, dpi, right, rng.choice(styles), colour, rng, width)
        truth[item] = act, None if act in ("double", "circled") else right["label"] * answered
    defects = rng.choice(DEFECTS, rng.integers(1, 6), replace=False).tolist()
    image = degrade(image, dpi, defects, rng)
    if tool == "pen" and not {"perspective", "gradient", "faded"} & set(defects) and rng.random() < 0.6:
        image = image.convert("L").point(lambda level: 255 * (level > 160), "1")
        defects.append("1-bit")
    path = save([image], folder / f"{seed}{rng.choice(['.pdf', '.png', '.tif'])}")
    details = ", ".join([*styles, f"{dpi} dpi", *defects])
    return path, Trial(seed, "drawn", tool, details, "1-bit" in defects, truth)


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
    for item in read.keys() - trial.truth.keys() - {"student_id"}:  # untouched, so only a fault counts
        if read[item]:
            yield item, "blank", "review" if read[item].startswith("?") else "misread"
