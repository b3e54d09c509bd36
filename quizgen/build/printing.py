"""Settling how an exam is printed: with what, for whom in large print, and whether every name can be."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from quizgen.exams.large_print import with_large_print
from quizgen.exams.spec import Exam
from quizgen.exams.variant import Settings, Student, named
from quizgen.jobs import Notify
from quizgen.render.other_scripts import unprintable


def with_flags(
    exam: Exam, given: Mapping[str, bool | None], recorded: Mapping[str, bool], notify: Notify
) -> tuple[Exam, dict[str, bool]]:
    """The exam with the settings that flags override, and those flags. An earlier build's still hold."""
    flags: dict[str, Any] = {}
    for name, value in given.items():
        if value is not None:
            flags[name] = value
        elif name in recorded:
            flags[name] = recorded[name]
            if recorded[name] != getattr(exam.settings, name):
                was, other = (
                    f"--{'no-' * (not on)}{name.replace('_', '-')}" for on in (flags[name], not flags[name])
                )
                notify(f"This exam was built with {was}, which still holds. To change that, add {other}.")
    return replace(exam, settings=replace(exam.settings, **flags)), flags


def with_print_sizes(who: int | Sequence[Student], settings: Settings, notify: Notify) -> int | list[Student]:
    if isinstance(who, int):
        if settings.large_print:
            notify("No paper is in large print: 'large_print' names students, so it needs --roster.")
        return who
    students = with_large_print(who, settings.large_print)
    if large := [named(each) for each in students if each.large_print]:
        notify(f"Large print for {', '.join(large)}.")
    return students


def missing_fonts(students: Sequence[Student], settings: Settings, engine: str) -> Iterator[str]:
    """A warning for each student's name, and each line of the heading, that will not print."""
    keys = ("title", "course", "institution", "date", "duration", "instructions")
    texts = [(f"The exam's {key}", getattr(settings, key)) for key in keys]
    texts += [(f"The name of {named(each)}", each.name + each.id + each.section) for each in students]
    for what, text in texts:
        if not text.isascii() and (missing := unprintable(text, engine, settings.templates)):
            yield (
                f"{what} will not print correctly: no font here has {' '.join(missing[:8])} "
                f"(U+{ord(missing[0]):04X}{', …' * (len(missing) > 1)}). Install a font for that script, "
                "such as one of the Noto fonts, and build again."
            )
