"""The faults and statistics of one problem over many variants, which are not themselves kept."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from statistics import median

from quizgen.answer_kinds import AnswerKind
from quizgen.audit import printed
from quizgen.audit.cues import CueTally
from quizgen.audit.report import AnswerRange, Check, Finding, ItemReport
from quizgen.figures.spec import Figure
from quizgen.questions.question import Item, Question
from quizgen.render.items import part_letter

_WIDE_RANGE = 1000  # the greatest answer over the least


class Tally:
    def __init__(self) -> None:
        self.samples = self.figures = self.collisions = 0
        self.solver_checked = True
        self._items: defaultdict[tuple[str, AnswerKind], _ItemTally] = defaultdict(_ItemTally)
        self._faults: dict[tuple[Check, str, str], Finding] = {}

    def add(self, question: Question, seed: int | None = None) -> None:
        self.samples += 1
        self.solver_checked &= question.solver_checked
        found: dict[tuple[Check, str, str], str] = {}
        for item in question.items:
            self._items[part_letter(item), item.kind].add(item)
            for check, fault, example in printed.faults(item):
                found.setdefault((check, part_letter(item), fault), example)
        for letter, role, figure in _figures(question):
            self.figures += 1
            if figure.collisions:
                self.collisions += 1
                found.setdefault(("figures", letter, f"labels collide in {role}"), figure.collisions[0])
        for key, example in found.items():
            check, letter, fault = key
            first = self._faults.get(key) or Finding(check, f"{fault}: {example}", letter, 0, seed)
            self._faults[key] = replace(first, count=first.count + 1)

    def items(self) -> tuple[ItemReport, ...]:
        return tuple(tally.report(*key) for key, tally in sorted(self._items.items()))

    def failures(self) -> Iterator[Finding]:
        yield from self._faults.values()
        for item in self.items():
            if beaten := [cue for cue in item.cues if cue.score > item.limit + 1e-9]:
                scores = ", ".join(
                    f"'{cue.guesser}'{f' ({cue.answer})' if cue.answer else ''} scores {cue.score:.1%}"
                    for cue in beaten
                )
                message = f"{scores}; chance is {item.chance:.0%}, the limit {item.limit:.1%}"
                yield Finding("cues", message, item.item)

    def notes(self) -> Iterator[Finding]:
        for item in self.items():
            if item.cues and item.limit >= 1:
                yield Finding("cues", f"{item.samples} variants are too few to show a cue", item.item)
            for each in item.answers:
                one_sign = each.least * each.greatest > 0
                if one_sign and not 1 / _WIDE_RANGE < each.greatest / each.least < _WIDE_RANGE:
                    ends = f"{each.least:.3g} to {each.greatest:.3g} {each.unit}".strip()
                    message = f"'{each.name}' runs from {ends}: is all of that realistic?"
                    yield Finding("answers", message, item.item)


class _ItemTally:
    def __init__(self) -> None:
        self.samples = self.wrong = self.combined = 0
        self.answers: defaultdict[tuple[str, str], list[float]] = defaultdict(list)
        self.gaps: list[float] = []
        self.mistakes: Counter[str] = Counter()
        self.cues = CueTally()

    def add(self, item: Item) -> None:
        self.samples += 1
        for name, unit, value in zip(item.asks, item.answer.units, item.answer.values, strict=False):
            self.answers[name, unit].append(value)
        if found := printed.nearest(item.options):
            self.gaps.append(found[0])
        wrong = [option.mistakes for option in item.options if not option.correct]
        wrong += [each.mistakes for each in item.wrong_values]
        self.mistakes.update({name for names in wrong for name in names})
        self.wrong += len(wrong)
        self.combined += sum(len(names) > 1 for names in wrong)
        self.cues.add(item)

    def report(self, letter: str, kind: AnswerKind) -> ItemReport:
        often = sorted(self.mistakes.items(), key=lambda pair: (-pair[1], pair[0]))
        return ItemReport(
            item=letter,
            kind=kind,
            samples=self.samples,
            answers=tuple(AnswerRange(*key, min(v), median(v), max(v)) for key, v in self.answers.items()),
            spacing=min(self.gaps, default=None),
            mistakes={name: count / self.samples for name, count in often},
            combined=self.combined / (self.wrong or 1),
            chance=self.cues.chance,
            limit=self.cues.limit,
            cues=self.cues.cues(),
        )


def _figures(question: Question) -> Iterator[tuple[str, str, Figure]]:
    listed = [("", "the figure", question.figure)]
    listed += [("", "a figure of the solution", figure) for figure in question.solution_figures]
    for item in question.items:
        listed += [(part_letter(item), "an option", option.figure) for option in item.options]
        listed += [(part_letter(item), "the blank axes", item.blank_figure)]
        listed += [(part_letter(item), "the model answer", item.model_figure)]
    return ((letter, role, figure) for letter, role, figure in listed if figure)
