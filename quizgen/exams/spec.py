"""An exam as its file describes it: settings, and one slot for each question on a paper."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from quizgen import limits
from quizgen.errors import InputError, suggest
from quizgen.exams.codes import code
from quizgen.exams.schema import FORMAT, ExamShape, QuestionShape
from quizgen.exams.variant import Scoring, Settings
from quizgen.problems.bank import Bank
from quizgen.problems.folders import named_files
from quizgen.questions.context import Asking
from quizgen.text.plain import plain_line
from quizgen.units import System
from quizgen.yamlfiles.places import error, located, mark
from quizgen.yamlfiles.reader import read_yaml
from quizgen.yamlfiles.shapes import check_format, validate

DEFAULT_EXAM = "bending-and-shear"


@dataclass(frozen=True)
class Slot:
    """A question on the paper. `repeat` counts the earlier slots that name the same problem outright."""

    problems: tuple[str, ...]
    asking: Asking
    picked: bool = False
    repeat: int = 0
    space: float | None = None


@dataclass(frozen=True)
class Exam:
    settings: Settings
    bank: Bank
    slots: tuple[Slot, ...]
    seed: int | None = None

    def code(self, seed: int) -> str:
        """Tells this exam from any other. The roster, the count and the page's layout have no part in it."""
        settings = self.settings
        slots = [
            (slot.asking, [self.bank.problem(name).digest for name in slot.problems]) for slot in self.slots
        ]
        return code(8, seed, settings.title, settings.units, settings.shuffle, slots)


def load_exam(path: Path | None = None, banks: Sequence[Path] = (), *, units: System | None = None) -> Exam:
    """Read an exam file, or a bundled exam by name. Every problem that it may draw is checked."""
    bank = Bank(banks)
    path = _find(Path(path or DEFAULT_EXAM), bank, named=path is None)
    data = read_yaml(path)
    check_format(data, FORMAT)
    shape = validate(ExamShape, data, path)
    if shape.bank:
        bank = Bank([*(_folder(name, path) for name in shape.bank), *banks])
    settings = _settings(shape, path, units)
    return Exam(settings, bank, _slots(shape, data["questions"], bank, settings), shape.seed)


def bank_exam(
    banks: Sequence[Path] = (),
    *,
    topics: Sequence[str] = (),
    problems: Sequence[str] = (),
    units: System | None = None,
) -> Exam:
    """One slot for each of `problems` and each problem on `topics`; with neither, for the whole bank."""
    bank = Bank(banks)
    names = [*problems, *(name for topic in topics for name in bank.with_topic(topic))] or list(bank.paths)
    title = ", ".join(topics).capitalize() or "Beam bending and shear"
    settings = Settings(title, units=units or "si", paper="letter" if units == "us" else "a4")
    slots = [Slot((name,), _with_points(Asking(), [name], bank, settings)) for name in dict.fromkeys(names)]
    return Exam(settings, bank, tuple(slots))


def _find(path: Path, bank: Bank, named: bool) -> Path:
    bundled = named_files(bank.folders, "exams")
    if str(path) in bundled and (named or not path.is_file()):
        return bundled[str(path)]
    if not path.exists():
        raise InputError(f"{path}: no such file. Name an exam file, or a bundled exam: {', '.join(bundled)}.")
    return path


def _folder(name: str, exam: Path) -> Path:
    if not (folder := exam.parent / name.replace("\0", "")).is_dir():
        raise error(name, f"'{name}' is not a folder. Give its path from the exam file's own folder.")
    return folder


def _settings(shape: ExamShape, path: Path, units: System | None) -> Settings:
    system = units or shape.units
    lines = {
        key: plain_line(getattr(shape, key)) for key in ("title", "course", "institution", "date", "duration")
    }
    return Settings(
        **lines,
        instructions="\n".join(map(plain_line, shape.instructions.strip().splitlines())),
        units=system,
        paper=shape.paper or ("letter" if system == "us" else "a4"),
        space=shape.space,
        options=shape.options,
        tolerance=shape.tolerance,
        shuffle=shape.shuffle,
        engine=shape.engine,
        templates=_folder(shape.templates, path) if shape.templates else None,
        id_digits=shape.id_digits,
        scoring=Scoring(**dict(shape.scoring)),
    )


def _slots(shape: ExamShape, raw: list[Any], bank: Bank, settings: Settings) -> tuple[Slot, ...]:
    fixed = {each.problem for each in shape.questions}
    repeats: Counter[str] = Counter()
    slots: list[Slot] = []
    places: list[str] = []
    for question, written in zip(shape.questions, raw, strict=True):
        where = written if isinstance(written, str) else next(iter(written), mark(""))
        names = _candidates(question, where, bank, fixed)
        asking = Asking(
            question.kind or shape.kind,
            question.options or shape.options,
            question.tolerance or shape.tolerance,
            _parts(question, bank, settings),
            question.points,
        )
        asking, picked = _with_points(asking, names, bank, settings), question.problem is None
        repeat = 0 if picked else repeats[names[0]]
        repeats.update([] if picked else names)
        slots += [Slot(tuple(map(str, names)), asking, picked, repeat, question.space)] * (question.pick or 1)
        places += [where] * (question.pick or 1)
        if len(slots) > limits.QUESTIONS:
            raise error(where, f"more than {limits.QUESTIONS} questions. Split the exam.")
    matched = match_picks(slots, {index: slot.problems for index, slot in enumerate(slots)})
    for index, slot in enumerate(slots):
        if slot.picked and index not in matched:
            left = ", ".join(slot.problems) or "none"
            raise error(places[index], f"too few problems are left to pick from ({left}). Pick fewer.")
    return tuple(slots)


def match_picks(slots: Sequence[Slot], preferences: dict[int, Sequence[str]]) -> dict[int, str]:
    """A different problem for as many picking slots as can have one, each as early in its list as may be."""
    owners: dict[str, int] = {}

    def seat(index: int, tried: set[str]) -> bool:
        for name in sorted(preferences[index], key=lambda name: name in owners):
            if name not in tried:
                tried.add(name)
                if name not in owners or seat(owners[name], tried):
                    owners[name] = index
                    return True
        return False

    # In an order that does not depend on the order of the questions.
    for index in sorted((i for i, slot in enumerate(slots) if slot.picked), key=lambda i: slots[i].problems):
        seat(index, set())
    return {index: name for name, index in owners.items()}


def _candidates(question: QuestionShape, where: str, bank: Bank, fixed: set[str | None]) -> list[str]:
    picks = question.pick or question.topic or question.from_ or question.difficulty
    if (question.problem is None) != bool(picks):
        raise error(
            where, "a question names one 'problem', or has 'pick' with 'topic' or 'from'. Choose one."
        )
    for name in [question.problem] if question.problem else question.from_:
        if name not in bank.paths:
            fix = f"{suggest(name, bank.paths)} Add your own folder with --bank."
            raise error(name, f"there is no problem '{name}'. {fix}")
    if question.problem is not None:
        return [question.problem]
    names = set(question.from_ or bank.paths) - fixed
    if question.topic:
        names &= set(bank.with_topic(question.topic))
    if question.difficulty:
        names &= {entry.id for entry in bank.entries() if str(entry.difficulty) in question.difficulty}
    return sorted(names)


def _parts(question: QuestionShape, bank: Bank, settings: Settings) -> tuple[int, ...]:
    if not question.parts:
        return ()
    if question.problem is None:
        raise error(question.parts[0], "'parts' goes with 'problem', not with 'pick'. Remove it.")
    letters = list(
        ascii_lowercase[: min(len(f.parts) for f in bank.problem(question.problem).cases(settings.units))]
    )
    wanted = [located(each.strip().lower(), entry) for entry in question.parts for each in entry.split(",")]
    for letter in wanted:
        if letter not in letters:
            raise error(
                letter, f"'{question.problem}' has no part '{letter}'. Use one of: {', '.join(letters)}."
            )
    return tuple(sorted({letters.index(letter) for letter in wanted}))


def _with_points(asking: Asking, names: Sequence[str], bank: Bank, settings: Settings) -> Asking:
    """Every variant is worth the same: the most that any problem or case in the slot is worth by itself."""
    totals = [
        sum(
            part.weight * (len(part.asks) if split and not part.shape.points else 1)
            for index, part in enumerate(case.parts)
            for split in [part.type == "value" and part.asked_as(asking.kind) != "choice"]
            if not asking.parts or index in asking.parts
        )
        for name in names
        for case in bank.problem(name).cases(settings.units)
    ]
    return replace(asking, points=asking.points or max(totals, default=1))
