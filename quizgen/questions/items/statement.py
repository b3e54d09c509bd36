"""Concept parts: a right statement among wrong ones, or one statement to judge."""

import re
from collections.abc import Sequence

import numpy as np

from quizgen.problems.parts.part import Part
from quizgen.questions.context import LETTERS, Context, too_few
from quizgen.questions.options import balancing
from quizgen.questions.question import Item, Option
from quizgen.text.plain import plain


def wording_cues(texts: Sequence[str], combined: Sequence[bool]) -> balancing.Cues:
    """The length of each text, and the words or symbols that it shares with the others."""
    tokens = [set(re.findall(r"[^\W\d]\w*|[\d.]+|[−√]", text.lower())) for text in texts]
    shared = np.array([[float(len(a & b)) for b in tokens] for a in tokens])
    overlap = shared / np.array([[len(a | b) or 1 for b in tokens] for a in tokens])
    apart = np.array([[a != b for b in texts] for a in texts])
    lengths = np.array([float(len(text)) for text in texts])
    return balancing.Cues(apart, combined, None, [lengths, -lengths], [shared, overlap])


def statement_items(part: Part, context: Context) -> list[Item]:
    stream = context.stream
    right = context.line(stream.choice(part.right))
    wrong = [(name, context.line(text)) for name, text in stream.shuffled(part.wrong)[: balancing.POOL]]
    lead = part.text.fill(context.values, context.printed)
    if part.kind == "truefalse":
        truth = stream.below(2) == 0
        name, false = wrong[0]
        options = context.true_false(
            truth, (name,), f"The statement is true. {plain(context.line(part.why))}"
        )
        key = ("True",) if truth else ("False",)
        return [Item("", "truefalse", part.weight, (*lead, right if truth else false), key, options=options)]
    texts = [right, *(text for _, text in wrong)]
    # A question in words has only so many wrong answers, so it may show fewer than the exam asks for.
    size = min(context.asking.options, max(len(texts), 4))
    chosen = balancing.choose(
        stream, wording_cues([plain(text) for text in texts], [False] * len(texts)), size
    )
    if chosen is None:
        raise too_few("this part", part.where, size)
    listed = []
    for label, index in zip(LETTERS, stream.shuffled([0, *chosen]), strict=False):
        mistakes = (wrong[index - 1][0],) if index else ()
        listed.append(Option(label, texts[index], not index, (), mistakes, context.feedback(mistakes)))
    return [Item("", "choice", part.weight, lead, right, options=tuple(listed))]
