"""Whether the rubric of drawn diagrams states their peaks."""

import re
from collections.abc import Iterator

from quizgen.audit.numbers import ROUNDING, numbers_in, value_of
from quizgen.audit.report import Fault
from quizgen.families.figures import Curves
from quizgen.problems.case import Case
from quizgen.questions.question import Item, Question
from quizgen.text.plain import plain
from quizgen.units import Unit, parse_unit

_VISIBLE = 0.02  # of a diagram's greatest value: a smaller peak cannot be seen in a sketch


def faults(case: Case, question: Question, item: Item) -> Iterator[Fault]:
    drawing = case.family.drawings.get(case.parts[item.part].shape.draw or "")
    curves = (
        drawing and drawing.diagrams and case.model and case.figures.curves(case.model, dict(question.values))
    )
    if not drawing or not curves:
        return
    for name in drawing.diagrams:
        unit = curves.functions[name][1]
        stated = list(_stated(item, unit))
        for title, peak in _peaks(curves, name):
            size = abs(peak) / unit.size
            if not any(abs(each - size) <= ROUNDING * size for each in stated):
                fix = "Print it in a line of the rubric, or delete 'rubric' to get the usual one"
                yield Fault("rubric", f"the rubric misses the {title}", f"{size:.3g} {unit.text}", fix)


def _peaks(curves: Curves, name: str) -> list[tuple[str, float]]:
    function = curves.functions[name][0]
    largest = abs(function.largest().value)
    peaks = [(f"greatest {name}", largest)]
    if name == "moment":
        peaks = [
            ("greatest sagging moment", function.maximum().value),
            ("greatest hogging moment", -function.minimum().value),
        ]
    return [(title, peak) for title, peak in peaks if peak > _VISIBLE * largest]


def _stated(item: Item, unit: Unit) -> Iterator[float]:
    """The magnitudes in the rubric that could be of this quantity, in `unit`."""
    for line in item.rubric:
        for number in numbers_in(line.text):
            own = parse_unit(number.unit) if number.unit else unit
            if own.dimension == unit.dimension:
                yield abs(value_of(number)) * own.size / unit.size
        words = plain(tuple(span for span in line.text if isinstance(span, str)))
        yield from map(float, re.findall(r"\d+(?:\.\d+)?", words))
