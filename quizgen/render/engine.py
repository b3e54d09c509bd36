"""Choosing a PDF engine, and running a template through it."""

import atexit
import io
import os
import warnings
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from typing import Literal

from quizgen.errors import InputError, suggest
from quizgen.jobs import Notify
from quizgen.parallel import LIBRARY_LOCK, LIBRARY_THREADS

Engine = Literal["weasyprint", "typst"]
ENGINES: tuple[Engine, ...] = ("weasyprint", "typst")


def choose_engine(name: str | None, notify: Notify) -> Engine:
    """The engine to use: WeasyPrint by default, and Typst if asked for or where WeasyPrint cannot load."""
    if name is not None and name not in ENGINES:
        raise InputError(f"There is no PDF engine '{name}'. {suggest(name, ENGINES)}")
    if name == "typst":
        return "typst"
    if _weasyprint_loads():
        return "weasyprint"
    notify("WeasyPrint cannot load here (it needs the system's Pango library), so Typst makes the PDFs.")
    return "typst"


@cache
def _weasyprint_loads() -> bool:
    try:
        # Without Pango the import prints a banner, and without HarfBuzz's subsetter it warns.
        with LIBRARY_LOCK, redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import_module("weasyprint")
    except (ImportError, OSError, AttributeError):
        return False
    return True


def render_pdf(
    template: str, page: object, *, engine: str, paper: str, templates: Path | None = None
) -> bytes:
    """The PDF of `page` through the engine's template of that name. `templates` holds users' overrides."""
    from quizgen.render.templates import revision

    with LIBRARY_LOCK:  # A printer works on one document at a time.
        return _printer(engine, templates, revision(templates), os.getpid())(template, page, paper)


@lru_cache(maxsize=4)
def _printer(
    engine: str, templates: Path | None, revision: str, process: int
) -> Callable[[str, object, str], bytes]:
    """Fonts, compiled templates and parsed styles are kept for as long as the process and templates last."""
    LIBRARY_THREADS.set()
    if choose_engine(engine, lambda _: None) == "typst":
        from quizgen.render.with_typst import TypstPrinter

        return TypstPrinter(templates).pdf
    from quizgen.render.with_weasyprint import WeasyPrinter

    return WeasyPrinter(templates).pdf


# WeasyPrint's fonts clean up after themselves, which fails noisily once the interpreter is shutting down.
atexit.register(_printer.cache_clear)
