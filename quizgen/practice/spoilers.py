"""Keeping a part's slips from telling a student the answer to a later part."""

import re
from collections.abc import Iterable

from quizgen.quantities import within
from quizgen.questions.question import Item, Question
from quizgen.text import tree as t
from quizgen.text.plain import plain

_NUMBER = re.compile(r"(?<![\w.×])[0-9]+(?:\.[0-9]+)?")
_ALIKE = 0.01  # more than rounding to three figures moves a number


def secrets(question: Question, item: Item) -> set[float]:
    """The numbers in later parts' keys that nothing up to the end of this part's solution shows."""
    place = question.items.index(item) + 1
    texts = [*question.stem, *((param.text,) for param in question.params.values())]
    for each in question.items[:place]:
        texts += [*each.prompt, each.key, *((*step.say, *_apart(step.sides)) for step in each.steps)]
    shown, later = _numbers(texts), question.items[place:]
    keys = _numbers(each.key for each in later) | {abs(v) for each in later for v in each.answer.values}
    return {key for key in keys if not _among(key, shown)}


def spoils(slip: t.Text, kept: set[float]) -> bool:
    """Whether the slip shows one of the `secrets`."""
    return bool(kept) and any(_among(number, kept) for number in _numbers([slip]))


def _apart(sides: Iterable[t.Math]) -> t.Text:
    return tuple(span for side in sides for span in (" ", side))


def _numbers(texts: Iterable[t.Text]) -> set[float]:
    return {float(digits) for text in texts for digits in _NUMBER.findall(plain(text))}


def _among(number: float, others: set[float]) -> bool:
    return any(within(other, number, _ALIKE) for other in others)
