"""Small exams written out in full, so that every expected score can be worked on paper.

MIXED is out of 12 points:

    item  kind       points  K7Q2    M3XA
    1a    numeric    2       20 kN·m 30 kN·m   ×4 is cantilever-moment
    1b    numeric    2       10 MPa  15 MPa    1a / 0.002 m³; ×2 is full-depth
    2     choice     1       B       D
    3     pair       2       A       C
    4a    truefalse  1       T       F
    4b    truefalse  1       F       F
    5     open       3

BUBBLES has five one-point items: choices 1, 2a, 2b and 3, and the true/false 4.
"""

import csv
import json

MISTAKES = {
    "cantilever-moment": {"title": "Cantilever's formula used", "feedback": "The span has two supports."},
    "full-depth": {"title": "Full depth for c", "feedback": "c is half of the depth."},
    "wrong-axis": {"title": "Width and depth swapped", "feedback": "The depth is the size that is cubed."},
    "unit-slip": {"title": "Unit slip", "feedback": "A factor of 1000 was lost."},
}
SIZES = {"kN·m": 1e3, "MPa": 1e6, "mm⁴": 1e-12}


def item(number, problem, kind, points, values=(), unit="MPa", **more):
    answer = {"values": values, "units": [unit] * len(values), "si": [v * SIZES[unit] for v in values]}
    answer["tolerance"] = 0.02
    record = {"number": number, "problem": problem, "kind": kind, "points": points, "answer": answer}
    return record | {"prompt": f"Find σ_max and x^2 of the {problem}.", "options": []} | more


def numeric(number, problem, key, unit, wrong=(), points=2, **more):
    wrong = [{"value": key * factor, "mistakes": names.split()} for factor, names in wrong]
    return item(number, problem, "numeric", points, [key], unit, wrong_values=wrong, **more)


def option(label, correct, values=(), mistakes="", text=None):
    text = text or ", ".join(f"{value:g} MPa" for value in values)
    feedback = " ".join(MISTAKES[name]["feedback"] for name in mistakes.split())
    fields = {"label": label, "correct": correct, "values": values, "text": text}
    return fields | {"mistakes": mistakes.split(), "feedback": feedback}


def choice(number, problem, right, **more):
    """The key is 5 MPa. The wrong options, in order, are full-depth, wrong-axis, and the two together."""
    wrong = iter([(10, "full-depth"), (7, "wrong-axis"), (14, "full-depth wrong-axis")])
    options = []
    for label in "ABCD":
        value, mistakes = (5, "") if label == right else next(wrong)
        options.append(option(label, label == right, [value], mistakes))
    return item(number, problem, "choice", 1, [5], options=options, **more)


def pair(number, problem, right):
    grid = dict(zip("ABCD", ([100, 8], [100, 16], [200, 8], [200, 16]), strict=True))
    options = [option(label, label == right, values) for label, values in grid.items()]
    return item(number, problem, "choice", 2, grid[right], options=options)


def truefalse(number, problem, right):
    options = [option(text[0], text[0] == right, text=text) for text in ("True", "False")]
    return item(number, problem, "truefalse", 1, options=options)


def paper(code, items, student=None):
    problems = {int(each["number"].rstrip("abc")): each["problem"] for each in items}
    questions = [
        {"number": number, "problem": name, "title": f"The {name}", "fingerprint": f"{code}-{name}"}
        for number, name in problems.items()
    ]
    return {"id": code, "student_id": student, "items": items, "questions": questions}


def mixed(code, moment, keys, student=None):
    slips = [(4, "cantilever-moment"), (1000, "unit-slip")]
    stress = [(2, "full-depth"), (4, "cantilever-moment"), (3, "full-depth wrong-axis")]
    items = [
        numeric("1a", "joist", moment, "kN·m", slips),
        numeric("1b", "joist", moment / 2, "MPa", stress, follow=["/", ["item", "1a", 0], 0.002]),
        choice("2", "dam", keys[0]),
        pair("3", "concrete", keys[1]),
        truefalse("4a", "tee", keys[2]),
        truefalse("4b", "tee", keys[3]),
        item("5", "profile", "open", 3, rubric=[{"text": "A parabola", "points": 3}]),
    ]
    return paper(code, items, student)


def bubbles(code, keys):
    numbers = (("1", "dam"), ("2a", "boards"), ("2b", "boards"), ("3", "shaft"))
    items = [choice(number, problem, key) for (number, problem), key in zip(numbers, keys, strict=False)]
    return paper(code, [*items, truefalse("4", "tee", keys[4])])


def exam(*papers, **more):
    header = {"format": 1, "title": "Sample quiz", "seed": 7, "exam": "XM", "mistakes": MISTAKES}
    return header | more | {"variants": list(papers)}


MIXED = exam(mixed("K7Q2", 20, "BATF"), mixed("M3XA", 30, "DCFF"))
NAMED = exam(mixed("K7Q2", 20, "BATF", "001"), mixed("M3XA", 30, "DCFF", "002"))
BUBBLES = exam(bubbles("K7Q2", "BADCT"), bubbles("M3XA", "DCABF"))
ONE_PAPER = exam(bubbles("K7Q2", "BADCT"))

HEADER = "student_id,variant,1a,1b,2,3,4a,4b,5\n"
RIGHT = {"1a": "20", "1b": "10", "2": "B", "3": "A", "4a": "T", "4b": "F", "5": "3"}  # on K7Q2
FULL = "K7Q2,20,10,B,A,T,F,3"
ROSTER = "student_id,name,email\n001,Sample One,one@example.edu\n002,Sample Two,two@example.edu\n"


def save(record, folder):
    folder.mkdir(exist_ok=True)
    (folder / "exam.json").write_text(json.dumps(record), encoding="utf-8")
    return folder


def rows(path):
    with path.open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def scores(grades):
    return {result.student.id: result.score for result in grades.results}


def statuses(grades):
    return {result.student.id: result.status for result in grades.results}
