"""Measures of wrong answers that are pooled over all that was audited."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from quizgen.audit.cues import MOST_GAIN, SAME_ANSWER
from quizgen.audit.faults import traps
from quizgen.audit.faults.glance import only_key_closes
from quizgen.audit.report import Guessable, Measures, Pooled, ProblemReport, Share
from quizgen.problems.parts.part import Part
from quizgen.questions.question import Item

_ARBITRARY = 3.0 ** np.linspace(-1, 1, 1000)  # times the key
_FEWEST = 20  # variants of an item, below which it is not named as guessable


def measure(part: Part, item: Item) -> Measures:
    numbers = [option for option in item.options if option.values and not option.correct]
    return Measures(
        trap_offered=Share(int(traps.offered(part, item)), 1) if traps.named(part, item) else Share(),
        stacked=Share(sum(len(option.mistakes) > 1 for option in numbers), len(numbers)),
        only_key_closes=Share(int(only_key_closes(item)), 1) if part.shape.diagram == "moment" else Share(),
        firmly_diagnosed=firmly_diagnosed(item),
    )


def firmly_diagnosed(item: Item) -> Share:
    """The chance that a value from a third to three times the key, even in its logarithm, is so diagnosed."""
    if item.answered_by != "number":
        return Share()
    if not item.wrong_values:
        return Share(0, 1)
    values = np.array([each.value for each in item.wrong_values])
    gaps = np.abs(item.answer.values[0] * _ARBITRARY[:, None] - values)
    gaps[gaps > item.answer.tolerance * np.abs(values)] = np.inf
    firm = np.array([each.firm for each in item.wrong_values])[gaps.argmin(axis=1)]
    return Share(float((firm & np.isfinite(gaps.min(axis=1))).mean()), 1)


def pool(reports: Sequence[ProblemReport]) -> Pooled:
    """A guesser scores chance on the items to which it does not apply."""
    gains: defaultdict[str, float] = defaultdict(float)
    guessable, drawn = [], 0
    for report in reports:
        for item in report.items:
            if not (tricks := [cue for cue in item.cues if cue.guesser != SAME_ANSWER]):
                continue
            drawn += item.samples
            for cue in tricks:  # What works on a single number is tried on the first of a pair.
                gains[cue.guesser.removesuffix(" (value 1)")] += (cue.score - item.chance) * item.samples
            if (gain := tricks[0].score - item.chance) > MOST_GAIN + 1e-9 and item.samples >= _FEWEST:
                guessable.append(Guessable(report.problem, report.units, item.item, tricks[0].guesser, gain))
    best = max(gains, key=gains.__getitem__, default="")
    return Pooled(
        sum((report.measures for report in reports), Measures()),
        best,
        gains[best] / max(drawn, 1),
        tuple(sorted(guessable, key=lambda each: -each.gain)),
    )
