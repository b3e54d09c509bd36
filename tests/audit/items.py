"""Items built directly, so that they can have faults that the engine refuses to make."""

from quizgen.figures.spec import Figure
from quizgen.questions.question import Answer, Item, Option
from quizgen.text.tree import Number


def numbers(*rows, right=0, unit="MPa"):
    """A choice of printed numbers. A row is "2.10", or a tuple for a pair."""
    rows = [row if isinstance(row, tuple) else (row,) for row in rows]
    options = tuple(
        Option(
            label,
            tuple(Number(d, unit) for d in row),
            i == right,
            tuple(map(float, row)),
            (),
            f"Why {label}.",
        )
        for i, (label, row) in enumerate(zip("ABCDEF", rows, strict=False))
    )
    key = options[right].values
    answer = Answer(key, (unit,) * len(key), tuple(1e6 * value for value in key))
    return Item("1", "choice", 1, (), (), ("sigma", "tau")[: len(key)], answer, options)


def words(*texts, right=0, labels="ABCDEF", kind="choice"):
    pairs = enumerate(zip(labels, texts, strict=False))
    options = tuple(
        Option(label, (text,), i == right, feedback=f"Why {label}.") for i, (label, text) in pairs
    )
    return Item("1", kind, 1, (), (), options=options)


def statement(true):
    return words("True", "False", right=0 if true else 1, labels="TF", kind="truefalse")


def diagrams(*curves, right=0):
    figure = Figure("<svg/>", "A diagram", 10, 10)
    options = tuple(
        Option(label, (), i == right, feedback=f"Why {label}.", figure=figure, curve=tuple(curve))
        for i, (label, curve) in enumerate(zip("ABCD", curves, strict=False))
    )
    return Item("1", "choice", 1, (), (), options=options)


def typed(key):
    return Item("1", "numeric", 1, (), (), ("sigma",), Answer((key,), ("MPa",), (key * 1e6,)))
