"""Each check of a printed item can fail, on items doctored to have the fault."""

from dataclasses import replace

import pytest

from quizgen.audit.printed import faults, nearest
from quizgen.questions.question import Answer, WrongValue
from quizgen.text.tree import Number
from tests.audit.items import diagrams, numbers, statement, typed, words

SOUND = numbers("0.940", "1.00", "12.5", "1200", right=1)


def option(item, index, **changes):
    options = list(item.options)
    options[index] = replace(options[index], **changes)
    return replace(item, options=tuple(options))


@pytest.mark.parametrize(
    "item",
    [
        SOUND,
        numbers(("1.00", "5.00"), ("1.00", "7.00"), ("2.00", "5.00"), ("2.00", "7.00")),
        numbers(("1.00", "5.00"), ("2.00", "5.10")),
        numbers("-2.47", "2.47"),
        words("a", "b"),
        statement(False),
        diagrams([0, 1, 0], [0, -1, 0]),
        replace(typed(100), wrong_values=(WrongValue(105, ("slip",), "Why."),)),
    ],
)
def test_a_sound_item_has_no_fault(item):
    assert list(faults(item)) == []


@pytest.mark.parametrize(
    ("item", "check", "fault"),
    [
        (numbers("0.941", "1.00"), "options", "under 6% apart"),
        (numbers(("1.00", "5.00"), ("1.05", "5.10")), "options", "under 6% apart"),
        (option(SOUND, 0, content=(Number("0.980", "MPa"),)), "options", "under 6% apart"),
        (numbers("1.00", "2.5"), "options", "differ in format"),
        (numbers("1.00", "1234"), "options", "differ in format"),
        (option(SOUND, 3, content=(Number("1.20×10⁶", "MPa"),)), "options", "differ in format"),
        (option(SOUND, 3, content=("None of these",)), "options", "differ in format"),
        (option(SOUND, 3, content=(Number("1200", "kPa"),)), "dimensions", "not in the key's unit"),
        (option(words("a", "b"), 1, correct=True), "options", "exactly one"),
        (option(words("a", "b"), 0, correct=False), "options", "exactly one"),
        (words("a", "b", "a"), "options", "read the same"),
        (diagrams([0, 1, 0], [0, 0.9, 0.1]), "options", "look the same"),
        (option(SOUND, 0, feedback="Why C."), "feedback", "same feedback"),
        (option(SOUND, 0, feedback="Why C.", slip=("This gives 0.940.",)), "feedback", "same words"),
        (option(SOUND, 0, feedback=""), "mistakes", "no feedback"),
        (replace(SOUND, answer=Answer((1.01,), ("MPa",), (1.01e6,))), "key", "not the key"),
        (replace(SOUND, answer=Answer((1.0,), ("MPa",), (1e3,))), "dimensions", "not the key in SI"),
        (typed(0), "answers", "zero"),
        (typed(float("nan")), "answers", "no number"),
        (replace(typed(100), wrong_values=(WrongValue(102, ("slip",), ""),)), "options", "marked right"),
    ],
)
def test_a_fault_is_found(item, check, fault):
    assert [(each.check, fault in each.what) for each in faults(item)] == [(check, True)]


def test_expressions_are_spaced_by_their_curves():
    item = option(option(words("x", "1.05x"), 0, curve=(0, 1)), 1, curve=(0, 1.05))
    assert nearest(item.options)[0] == pytest.approx(0.05 / 1.05)
    assert [each.check for each in faults(item)] == ["options"]
