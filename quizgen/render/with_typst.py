"""PDFs through Typst."""

import multiprocessing
import os
import re
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import jinja2
import typst
from markupsafe import Markup

from quizgen.figures.spec import Figure
from quizgen.render.direct.ink import NotDrawableError
from quizgen.render.direct.stand_ins import StandIns
from quizgen.render.measure import font_covers
from quizgen.render.other_scripts import typst_font_rules
from quizgen.render.templates import Dialect, Templates, broken, inside, overrides
from quizgen.resources import TEMPLATES, font_files
from quizgen.text.flatten import printable
from quizgen.text.typst import string, unbroken
from quizgen.text.typst import typst as typeset

# Typst downloads any package that is imported, and has no switch against it.
_LOADS_CODE = re.compile(
    r"""\#(?:import|include)\b | \b(?:import|include)\s*["(] | \bimport\s+\w+\s*(?::|\bas\b|$)
        | \b(?:eval|plugin)\b | "@\w+/[\w-]+:\d""",
    re.VERBOSE | re.MULTILINE,
)
_ASCII = bytes(range(128))
_LONG_SOURCE = 400_000  # characters: about thirty pages
_JINJA_TAG = re.compile(r"\{%.*?%\}|\{#.*?#\}", re.DOTALL)
_LINE = re.compile(r"┌─ .*:(\d+):\d+$", re.MULTILINE)


def _refuse_imports(source: str, path: Path) -> None:
    """Refuse a user's template that loads more Typst code."""
    code = _JINJA_TAG.sub(lambda tag: "\n" * tag[0].count("\n"), source)
    if found := _LOADS_CODE.search(code):
        line = code.count("\n", 0, found.start()) + 1
        reason = (
            "Typst's import, include, eval and plugin are not allowed; use {% include %} for your own files"
        )
        raise broken(f"{path}, line {line}", reason)


def _literal(text: object) -> Markup:
    return Markup(string(printable(str(text))))


class TypstPrinter:
    def __init__(self, folder: Path | None) -> None:
        if multiprocessing.parent_process():  # Every core has a worker already, so threads would only spin.
            os.environ.setdefault("RAYON_NUM_THREADS", "1")
        self._folder = folder
        self._stand_ins = StandIns()
        filters: dict[str, Any] = {
            "literal": _literal,
            "source": self._source,
            "unbroken": lambda text: Markup(unbroken(text)),
            "drawn_step": self._stand_ins.step,
            "drawn_text": self._stand_ins.paragraph,
            "drawn_options": self._stand_ins.options,
            # Given the context, Jinja calls it for each document even though its argument is a constant.
            "drawn_page_number": jinja2.pass_context(lambda _, width: self._stand_ins.page_number(width)),
        }
        text = partial(typeset, boxed=bool({"maths.typ", "custom.typ"} & {*overrides(folder, "typst")}))
        self._templates = Templates(Dialect("typst", text, filters, _refuse_imports), folder)
        self._compilers: dict[bool, typst.Compiler] = {}
        for path in folder.rglob("*") if folder else ():
            if folder and path.is_symlink() and not inside(path, folder):
                raise broken(str(path), "this link leads out of the templates folder; put a copy there")

    def _source(self, figure: Figure) -> Markup:
        return Markup(f"bytes({string(self._stand_ins.svg(figure.svg))})")

    def _compiler(self, system_fonts: bool) -> typst.Compiler:
        if system_fonts not in self._compilers:
            folders = [font_files()["regular"].parent, *([self._folder] if self._folder else [])]
            root = (self._folder or TEMPLATES / "typst").resolve()
            self._compilers[system_fonts] = typst.Compiler(
                root=root,
                font_paths=typst.Fonts(system_fonts, True, folders),
                package_path=root,
                package_cache_path=root,
            )
        return self._compilers[system_fonts]

    def pdf(self, template: str, page: object, paper: str) -> bytes:
        name = f"{template}.typ"
        if self._folder is None:  # Users' templates may restyle or move what would be drawn.
            with suppress(NotDrawableError):
                self._stand_ins.start_document(enabled=True)
                return self._stand_ins.swap(self._compile(name, page, paper))
        self._stand_ins.start_document(enabled=False)
        return self._compile(name, page, paper)

    def _compile(self, name: str, page: object, paper: str) -> bytes:
        source = self._templates.render(name, page=page, paper=paper)
        beyond_ascii = source.encode(errors="replace").translate(None, _ASCII).decode()
        source = typst_font_rules(beyond_ascii, self._folder) + self._stand_ins.background() + source
        # Searching the system's fonts can take seconds: wait for a character or a template that needs them.
        compiler = self._compiler(self._folder is not None or not font_covers(beyond_ascii))
        try:
            result = compiler.compile(source.encode(errors="replace"), format="pdf")
        except typst.TypstError as error:
            report = error.diagnostic[max(error.diagnostic.find("error: "), 0) :]
            place = self._templates.origin(
                name, [int(n) for n in _LINE.findall(report)], page=page, paper=paper
            )
            raise broken(place, error.message) from None
        # Typst remembers the layouts of its last ten documents. Empty ones push a long one out.
        for _ in range(10 if len(source) > _LONG_SOURCE else 0):
            compiler.compile(b"", format="pdf")
        assert isinstance(result, bytes)
        return result
