"""Jinja templates, sandboxed if any are the user's, with errors that name the file and the line."""

import hashlib
import re
import traceback
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from quizgen import limits
from quizgen.documents import Table
from quizgen.errors import InputError
from quizgen.files import decode, read_bytes
from quizgen.render.view import Remark
from quizgen.render.working.steps import header_lines
from quizgen.resources import TEMPLATES
from quizgen.text import tree as t
from quizgen.text.flatten import NO_BREAK, ringed
from quizgen.text.numbers import format_number
from quizgen.text.plain import plain
from quizgen.text.symbols_in_words import with_symbols

FOLDERS = {"weasyprint": "html", "typst": "typst"}
_BUNDLED = "bundled/"  # the prefix by which an override extends the template that it replaces
_SUFFIXES = (".html", ".css", ".typ", ".png", ".jpg", ".jpeg", ".svg", ".ttf", ".otf")
_ORIGIN = re.compile("\0([^\0]*)\0")


def overrides(folder: Path | None, engine: str) -> list[str]:
    """The names of the engine's bundled templates that `folder` replaces."""
    loader = _Loader(FOLDERS[engine], folder, lambda source, path: None)
    names = sorted(path.name for path in (TEMPLATES / FOLDERS[engine]).iterdir())
    return [name for name in names if loader.find(name) != loader.find(_BUNDLED + name)]


def revision(folder: Path | None) -> str:
    """A digest that changes with any template, image or font in use."""
    return _bundled_revision() + (_digest(folder) if folder else "")


@cache
def _bundled_revision() -> str:
    return _digest(TEMPLATES)


def _digest(folder: Path) -> str:
    if not folder.is_dir():
        raise InputError(f"{folder}: no such folder of templates. Check `templates` in the exam file.")
    digest = hashlib.sha256()
    for part in ("", *FOLDERS.values()):
        for path in sorted((folder / part).glob("*")):
            if path.suffix.lower() in _SUFFIXES and path.is_file():
                digest.update(f"{part}/{path.name}".encode(errors="replace"))
                digest.update(read_bytes(path, 10 * limits.IMAGE_BYTES))
    return digest.hexdigest()[:16]


def inside(path: Path, folder: Path) -> bool:
    """Whether `path` lies in `folder` once links are followed."""
    return path.resolve().is_relative_to(folder.resolve())


class _Loader(jinja2.BaseLoader):
    def __init__(self, kind: str, folder: Path | None, vet: Callable[[str, Path], None]) -> None:
        self.bundled = TEMPLATES / kind
        self.own = [(folder / kind, folder), (folder, folder)] if folder else []
        self.vet = vet
        self.loaded: set[str] = set()

    def find(self, name: str) -> Path | None:
        places = [*([] if name.startswith(_BUNDLED) else self.own), (self.bundled, self.bundled)]
        for place, boundary in places:
            path = place / name.removeprefix(_BUNDLED)
            if inside(path, boundary) and path.is_file():
                return path
        return None

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, None]:
        path = self.find(template)
        if path is None:
            raise jinja2.TemplateNotFound(
                template, f"there is no template '{template}' in the templates folder"
            )
        source = decode(read_bytes(path, limits.YAML_BYTES), str(path))
        if path.parent != self.bundled:
            self.vet(source, path)
        self.loaded.add(str(path))
        return source.removesuffix("\n") + "\n", str(path), None


class _Origins(Extension):
    """Marks each stretch of a template's own text with its file and line."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        for token in stream:
            if token.type == "data":
                lines = enumerate(token.value.splitlines(keepends=True), token.lineno)
                marked = "".join(f"\0{stream.filename}, line {number}\0{line}" for number, line in lines)
                yield Token(token.lineno, "data", marked)
            else:
                yield token


class _Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's sandbox, with a short cut to the fields of our dataclasses: its checks are slow."""

    def getattr(self, obj: Any, attribute: str) -> Any:
        if attribute in getattr(type(obj), "__dataclass_fields__", ()):
            return getattr(obj, attribute)
        return super().getattr(obj, attribute)


class _Trusting(jinja2.Environment):
    """For the bundled templates alone, which read only attributes that exist."""

    getattr: Any = staticmethod(getattr)


@dataclass(frozen=True)
class Dialect:
    """What differs between the engines' templates."""

    engine: str
    typeset: Callable[[t.Text | t.Span], str]
    filters: dict[str, Callable[..., Any]]
    vet: Callable[[str, Path], None] = lambda source, path: None  # may refuse a user's template


class Templates:
    """One engine's templates. `{{ value }}` typesets any text, so users' words never become markup."""

    def __init__(self, dialect: Dialect, folder: Path | None) -> None:
        self._dialect = dialect
        self._loader = _Loader(FOLDERS[dialect.engine], folder, dialect.vet)
        self._environment = self._new_environment([])

    def _new_environment(self, extensions: list[type[Extension]]) -> jinja2.Environment:
        environment = (_Sandbox if self._loader.own else _Trusting)(
            loader=self._loader,
            autoescape=True,
            finalize=self._finalize,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            extensions=extensions,
        )
        environment.filters.update(
            self._dialect.filters, points=points, ringed=ringed, header_lines=header_lines, sentence=_sentence
        )
        environment.tests.update(wordy=_wordy, short=_short)
        return environment

    def _finalize(self, value: Any) -> Markup:
        if isinstance(value, Markup):
            return value
        if isinstance(value, tuple):
            return Markup(self._dialect.typeset(value))
        if isinstance(value, bool):
            return Markup(str(value).lower())
        if isinstance(value, (int, float)):
            return Markup(f"{value:.3f}".rstrip("0").rstrip("."))
        if value is None:
            return Markup()
        return Markup(self._dialect.typeset(value if isinstance(value, t.Span) else str(value)))

    def render(self, name: str, **context: object) -> str:
        try:
            return self._environment.get_template(name).render(context)
        except jinja2.TemplateSyntaxError as error:
            raise broken(f"{error.filename}, line {error.lineno}", str(error.message)) from None
        except InputError:
            raise
        except Exception as error:
            frames = [
                f for f in traceback.extract_tb(error.__traceback__) if f.filename in self._loader.loaded
            ]
            if not frames:
                raise
            own = [frame for frame in frames if Path(frame.filename).parent != self._loader.bundled]
            frame = (own or frames)[-1]
            reason = "a template includes itself" if isinstance(error, RecursionError) else str(error)
            raise broken(f"{frame.filename}, line {frame.lineno}", reason) from None

    def origin(self, name: str, lines: list[int], **context: object) -> str:
        """The template line behind these lines of `render`'s result: the first of the user's, if any."""
        marked = self._new_environment([_Origins]).get_template(name).render(context).split("\n")
        places = [found[-1] for line in lines if (found := _ORIGIN.findall("".join(marked[:line])))]
        own = [place for place in places if not place.startswith(str(self._loader.bundled))]
        return str([*own, *places, self._loader.find(name)][0])


def broken(place: str, reason: str) -> InputError:
    return InputError(
        f"{place}: {reason.rstrip('.')}. Correct the template, or remove it to use the bundled one."
    )


def _sentence(remark: Remark) -> t.Text:
    """A whole remark, from its ringed letter to its slip."""
    label = (ringed(remark.label) + NO_BREAK * 2,) if remark.label else ()
    content = (*remark.content, ": ") if remark.content else ()
    return (*label, *content, *with_symbols(remark.feedback), *((" ", *remark.slip) if remark.slip else ()))


def _wordy(table: Table, column: int) -> bool:
    """Whether a column holds phrases, which read better from the left than centred."""
    return any(len(plain(row[column])) > 18 for row in table.rows if column < len(row))


def _short(table: Table) -> bool:
    """Whether a table is best moved whole to the next page."""
    return len(table.rows) <= 10 and sum(len(plain(cell)) for row in table.rows for cell in row) < 800


def points(value: float) -> str:
    """
    >>> points(1), points(2.5)
    ('1 point', '2.5 points')
    """
    number = format_number(value, 3 if value < 10 else 5, trim=True)
    return f"{number} point" + ("" if number == "1" else "s")
