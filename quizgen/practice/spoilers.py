"""Keeping slips, hints and figures from telling a student an answer too soon."""

import re
from collections.abc import Iterable, Sequence

from quizgen.documents import Step, Table
from quizgen.figures.spec import Figure
from quizgen.quantities import within
from quizgen.questions.question import Item, Question
from quizgen.text import tree as t
from quizgen.text.plain import plain

_NUMBER = re.compile(r"(?<![\w.×])[0-9]+(?:\.[0-9]+)?")
_LABEL = re.compile(r"<text.*?</text>", re.DOTALL)
_TAG = re.compile(r"<[^>]*>")
_ALIKE = 0.01  # more than rounding to three figures moves a number


def secrets(question: Question, item: Item) -> set[float]:
    """The numbers in later parts' keys that nothing up to the end of this part's solution shows."""
    place = question.items.index(item) + 1
    texts = _givens(question)
    for each in question.items[:place]:
        texts += [*each.prompt, each.key, *(_printed(step.narrowed()) for step in each.steps)]
    return _keys(question.items[place:], texts)


def own_secrets(question: Question, item: Item) -> set[float]:
    """The numbers in this part's key that the question does not show."""
    return _keys([item], [*_givens(question), *item.prompt])


def read_off_diagrams(question: Question, item: Item) -> bool:
    """Whether the shear and moment diagrams may answer it: all but a number that they do not plot."""
    curves = question.diagrams
    if not (curves and item.answer.values) or item.answered_by == "marker":
        return True
    plotted = {curves.span.text, *(unit.text for _, unit in curves.functions.values())}
    return not plotted.isdisjoint(item.answer.units)


def _givens(question: Question) -> list[t.Text]:
    return [*question.stem, *((param.text,) for param in question.params.values())]


def _keys(items: Sequence[Item], texts: Iterable[t.Text]) -> set[float]:
    shown = _numbers(texts)
    keys = _numbers(each.key for each in items) | {abs(v) for each in items for v in each.answer.values}
    return {key for key in keys if not _among(key, shown)}


def spoils(text: t.Text, kept: set[float]) -> bool:
    """Whether the text shows one of the `secrets`."""
    return bool(kept) and any(_among(number, kept) for number in _numbers([text]))


def labels(figure: Figure) -> t.Text:
    """All that can be read in a figure, or heard of it."""
    return (" ".join([figure.alt, *(_TAG.sub("", label) for label in _LABEL.findall(figure.svg))]),)


def numbers_in(table: Table) -> t.Text:
    return tuple(span for row in table.rows for cell in row[1:] for span in (" ", *cell))


def _printed(step: Step) -> t.Text:
    sides = (span for side in (step.equation, *step.sides) if side for span in (" ", side))
    return (*step.say, *sides, *(numbers_in(step.table) if step.table else ()))


def _numbers(texts: Iterable[t.Text]) -> set[float]:
    return {float(digits) for text in texts for digits in _NUMBER.findall(plain(text))}


def _among(number: float, others: set[float]) -> bool:
    return any(within(other, number, _ALIKE) for other in others)
