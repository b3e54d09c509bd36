"""The preview and the catalogue as self-contained pages for a browser."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from quizgen.authoring.locate import generate_preview
from quizgen.authoring.preview import Preview
from quizgen.errors import InputError
from quizgen.files import atomic_file
from quizgen.html_templates import html_environment
from quizgen.problems.bank import Bank
from quizgen.questions.question import Item, Question
from quizgen.text.mathml import mathml, xhtml
from quizgen.text.numbers import format_number
from quizgen.units import System

_KINDS = {"choice": "multiple choice", "truefalse": "true or false", "numeric": "numeric", "open": "open"}


def preview_page(preview: Preview, reload: bool = False) -> str:
    return _render("preview.html", preview=preview, reload=reload)


def write_catalogue(
    out: Path,
    problems: Sequence[str] | None = None,
    *,
    units: System | None = None,
    seed: int = 1,
    banks: Sequence[Path] = (),
) -> None:
    """An illustrated page with one variant and its solution for each of `problems`, or for the whole bank."""
    if out.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{out}: the catalogue is a page. End its name in .html.")
    bank, system = Bank(banks), units or "si"
    previews = [
        Preview(generate_preview(bank.problem(name), system, seed), seed, system)
        for name in (bank.paths if problems is None else problems)
    ]
    # A problem stands under its first topic, and the fullest topic comes first.
    sizes = Counter(_chapter(each.question) for each in previews)
    previews.sort(key=lambda each: (each.question.difficulty, each.question.title))
    page = _render(
        "catalogue.html",
        chapters={
            name: [p for p in previews if _chapter(p.question) == name] for name, _ in sizes.most_common()
        },
        topics=sorted({topic for each in previews for topic in each.question.topics}),
        difficulties=sorted({each.question.difficulty for each in previews}),
        cases={
            each.question.problem: len(bank.problem(each.question.problem).cases(system)) for each in previews
        },
        seed=seed,
        units=system,
    )
    with atomic_file(out) as partial:
        partial.write_bytes(page.encode(errors="replace"))


def _chapter(question: Question) -> str:
    return question.topics[0] if question.topics else "other"


def _kind(item: Item) -> str:
    return "pick the diagram" if any(option.figure for option in item.options) else _KINDS[item.kind]


def _render(name: str, **context: Any) -> str:
    return _environment().get_template(name).render(context)


@cache
def _environment() -> SandboxedEnvironment:
    environment = html_environment("authoring")
    environment.filters.update(
        text=lambda text: Markup(xhtml(text, namespace=False)),
        math=lambda node: Markup(mathml(node, namespace=False, display=True)),
        svg=lambda figure: Markup(figure.svg),
        number=format_number,
        kind=_kind,
    )
    return environment
