"""The faults and statistics of one problem over many variants, which are not themselves kept."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from statistics import median

from quizgen.answer_kinds import AnswerKind
from quizgen.audit import printed
from quizgen.audit.cues import CueTally
from quizgen.audit.faults import glance, rubric, traps
from quizgen.audit.faults.giveaways import GiveawayTally
from quizgen.audit.faults.marks import MarkTally
from quizgen.audit.pooled import measure
from quizgen.audit.report import AnswerRange, Fault, Finding, ItemReport, Measures, Share, Verdict
from quizgen.figures.spec import Figure
from quizgen.problems.case import Case
from quizgen.problems.problem import Problem
from quizgen.questions.context import Asking
from quizgen.questions.question import Item, Question
from quizgen.units import System

_WIDE_RANGE = 1000  # the greatest answer over the least
_ENOUGH_TO_MISS = 40  # variants, before a mistake is said never to be offered
_ENOUGH_FOR_OFFERS = 20  # the same for one under `offer`, which is taken wherever it can be


class Tally:
    def __init__(self, problem: Problem, system: System, asking: Asking) -> None:
        self.samples = self.figures = self.collisions = 0
        self.solver_checked = True
        self._own, self._asking = problem.own_mistakes, asking
        self._cases = {case.name: case for case in problem.cases(system)}
        self.fixed = all(case.combinations == 1 for case in self._cases.values())
        self._items: defaultdict[tuple[str, AnswerKind], _ItemTally] = defaultdict(_ItemTally)
        self._faults: dict[tuple[str, str], tuple[Fault, int]] = {}  # the first of each, and its seed
        self._counts: Counter[tuple[str, str]] = Counter()
        self._marks = {name: MarkTally(case) for name, case in self._cases.items()}
        self._giveaways = {name: GiveawayTally(case) for name, case in self._cases.items()}
        self._measures = Measures()
        self._trapless: dict[int, bool] = {}  # by part
        self._offers: set[tuple[str, str]] = set()  # each part's letter with each mistake under its `offer`

    def case_of(self, question: Question) -> Case:
        return self._cases[question.params["case"].text if "case" in question.params else ""]

    def add(self, question: Question, seed: int) -> None:
        case = self.case_of(question)
        self.samples += 1
        self.solver_checked &= question.solver_checked
        self._marks[case.name].add(question, seed)
        self._giveaways[case.name].add(question, seed)
        found: list[tuple[str, Fault]] = []
        for item in question.items:
            part = case.parts[item.part]
            self._items[item.part_letter, item.kind].add(item)
            self._measures += measure(part, item)
            wanted = (name for name in part.shape.offer if case.catalogue[name].units in (None, case.system))
            self._offers.update((item.part_letter, str(name)) for name in wanted)
            if part.type != "open":
                self._trapless[item.part] = self._trapless.get(item.part) or not part.shape.trap
            for fault in (
                *printed.faults(item),
                *traps.faults(part, item, self._asking),
                *glance.faults(item),
                *rubric.faults(case, question, item),
            ):
                found.append((item.part_letter, fault))
        for letter, role, figure in _figures(question):
            self.figures += 1
            if figure.collisions:
                self.collisions += 1
                found.append((letter, Fault("figures", f"labels collide in {role}", figure.collisions[0])))
        self._counts.update({(letter, fault.what) for letter, fault in found})
        for letter, fault in found:
            self._faults.setdefault((letter, fault.what), (fault, seed))

    def items(self) -> tuple[ItemReport, ...]:
        return tuple(tally.report(*key) for key, tally in sorted(self._items.items()))

    def measures(self) -> Measures:
        trapless = Share(sum(self._trapless.values()), len(self._trapless))
        return self._measures + Measures(parts_without_trap=trapless)

    def verdicts(self) -> Iterator[Verdict]:
        for (letter, what), (fault, seed) in self._faults.items():
            message = ". ".join(filter(None, [": ".join(filter(None, [what, fault.example])), fault.fix]))
            count = self._counts[letter, what]
            yield count > fault.allowed * self.samples, Finding(fault.check, message, letter, count, seed)
        moved = {name for marks in self._marks.values() for name in marks.moved}
        for name in self._cases:
            yield from self._marks[name].verdicts(self._own, moved)
            yield from self._giveaways[name].verdicts()
        for item in self.items():
            yield from () if self.fixed and item.answers else _cues(item)
            yield from ((False, note) for note in _wide_answers(item))
        if self.samples >= _ENOUGH_TO_MISS and not (self._asking.parts or self._asking.cases):
            yield from ((False, note) for note in self._unused_mistakes())
        if self.samples >= _ENOUGH_FOR_OFFERS and not (self._asking.parts or self._asking.cases):
            yield from ((False, note) for note in self._unmet_offers())

    def _unmet_offers(self) -> Iterator[Finding]:
        met = {(letter, name) for (letter, _), tally in self._items.items() for name in tally.mistakes}
        for letter, name in sorted(self._offers - met):
            obstacles = sum((marks.obstacles[name] for marks in self._marks.values()), Counter[str]())
            why = next((reason for reason, _ in obstacles.most_common(1)), "it gives no usable option")
            yield Finding("mistakes", f"'{name}' is under 'offer', but never appears: {why}", letter)

    def _unused_mistakes(self) -> Iterator[Finding]:
        """Only the file's own: shared steps list mistakes that suit some problems and not others."""
        written = {
            name
            for case in self._cases.values()
            for step in case.chain.steps.values()
            for name, _ in step.mistakes
            if name in self._own and case.catalogue[name].likely
        }
        for name in sorted(written.difference(*(item.mistakes for item in self.items()))):
            obstacles = sum((marks.obstacles[name] for marks in self._marks.values()), Counter[str]())
            reasons = [reason for reason, _ in obstacles.most_common(1)]
            yield Finding("mistakes", ": ".join([f"'{name}' is never offered", *reasons]))


def _cues(item: ItemReport) -> Iterator[Verdict]:
    """Honest mistakes may leave a choice open to a guesser. A typed answer has no such excuse."""
    if beaten := [cue for cue in item.cues if cue.score > item.limit + 1e-9]:
        scores = ", ".join(
            f"'{cue.guesser}'{f' ({cue.answer})' if cue.answer else ''} scores {cue.score:.1%}"
            for cue in beaten
        )
        typed = not item.chance
        fix = "Widen the ranges" if typed else "Add a real mistake that breaks the pattern, if there is one"
        if not typed and item.answers:
            fix += ", or ask for the number with 'kind: numeric'"
        message = f"{scores}; chance is {item.chance:.0%}, the limit {item.limit:.1%}. {fix}"
        yield typed, Finding("cues", message, item.item)
    elif item.cues and item.limit >= 1:
        yield False, Finding("cues", f"{item.samples} variants are too few to show a cue", item.item)


def _wide_answers(item: ItemReport) -> Iterator[Finding]:
    for each in item.answers:
        one_sign = each.least * each.greatest > 0
        if one_sign and not 1 / _WIDE_RANGE < each.greatest / each.least < _WIDE_RANGE:
            ends = f"{each.least:.3g} to {each.greatest:.3g} {each.unit}".strip()
            yield Finding("answers", f"'{each.name}' runs from {ends}: is all of that realistic?", item.item)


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
        listed += [(item.part_letter, "an option", option.figure) for option in item.options]
        listed += [(item.part_letter, "the blank axes", each) for each in (item.blank_figure, item.bare_axes)]
        listed += [(item.part_letter, "a step's figure", step.figure) for step in question.new_steps(item)]
        listed += [(item.part_letter, "the changed beam", item.figure)]
        listed += [(item.part_letter, "the model answer", item.model_figure)]
    return ((letter, role, figure) for letter, role, figure in listed if figure)
