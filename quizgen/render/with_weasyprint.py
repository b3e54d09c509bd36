"""PDFs through WeasyPrint."""

import gc
import logging
import mimetypes
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing.util import Finalize
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

import weasyprint
from markupsafe import Markup, escape
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from quizgen import limits
from quizgen.figures.spec import Figure
from quizgen.files import read_bytes
from quizgen.render.direct.images import KNOWN_RELEASE, share_spare_space
from quizgen.render.direct.markup import InkMarkup
from quizgen.render.templates import Dialect, Templates, broken, inside, overrides
from quizgen.resources import FONT_FAMILY, TEMPLATES, font_files
from quizgen.text.flatten import printable
from quizgen.text.html import html as typeset

_STYLE = "style.css"
_UNBROKEN = '<span style="white-space:nowrap">{}</span>'
_STYLING = re.compile(rb"<style|<link|font", re.IGNORECASE)
_CSS_LINE = re.compile(r" at (\d+):\d+")


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """Serves the page's figures, the fonts and the templates folder, and nothing else."""

    def __init__(self, folder: Path) -> None:
        super().__init__(allowed_protocols=["data"])
        self.folder = folder
        self.figures: list[str] = []

    def source(self, figure: Figure) -> Markup:
        self.figures.append(figure.svg)
        return Markup(f"figure:{len(self.figures) - 1}")

    def fetch(self, url: str, headers: Any = None) -> Any:
        parts = urlsplit(url)
        if parts.scheme == "data":
            return super().fetch(url, headers)
        if parts.scheme == "figure":
            svg = self.figures[int(parts.path)].encode(errors="replace")
            return URLFetcherResponse(url, svg, {"Content-Type": "image/svg+xml"})
        if parts.scheme == "font":
            return URLFetcherResponse(url, font_files()[parts.path].read_bytes())
        path = Path(url2pathname(parts.path))
        if parts.scheme != "file" or parts.netloc or not inside(path, self.folder):
            raise PermissionError("only files in the templates folder can be used")
        if not path.is_file():
            raise FileNotFoundError("there is no such file")
        kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
        return URLFetcherResponse(url, read_bytes(path, 10 * limits.IMAGE_BYTES), {"Content-Type": kind})


class _Log(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.records: list[logging.LogRecord] = []

    def emit(self, record: logging.LogRecord) -> None:
        # WeasyPrint catches everything while it draws an SVG, Ctrl-C included, and only logs it.
        if record.exc_info and isinstance(record.exc_info[1], KeyboardInterrupt):
            raise KeyboardInterrupt
        if record.levelno >= logging.WARNING and record.name == "weasyprint":
            self.records.append(record)


@contextmanager
def _collecting_complaints() -> Iterator[list[logging.LogRecord]]:
    """Collect WeasyPrint's complaints, and pause garbage collection, which would keep rescanning boxes."""
    log = _Log()
    loggers = [
        (logger, logger.level, logger.propagate)
        for logger in map(logging.getLogger, ("weasyprint", "fontTools"))
    ]
    for logger, _, _ in loggers:
        logger.addHandler(log)
        logger.setLevel(logging.DEBUG if logger.name == "weasyprint" else logging.ERROR)
        logger.propagate = False
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield log.records
    finally:
        for logger, level, propagate in loggers:
            logger.removeHandler(log)
            logger.setLevel(level)
            logger.propagate = propagate
        if collecting:
            gc.enable()


def _literal(text: object) -> Markup:
    return escape(printable(str(text)))


def _restyles_text(folder: Path | None) -> bool:
    """Whether the user's templates may choose fonts or style formulas, which must then be HTML."""
    paths = [*folder.rglob("*.css"), *folder.rglob("*.html")] if folder else []
    sources = [read_bytes(path, 10 * limits.IMAGE_BYTES) for path in paths if path.is_file()]
    return any(path.suffix == ".css" for path in paths) or any(map(_STYLING.search, sources))


def _undrawn(*arguments: object) -> str:
    return ""


def _font_faces() -> str:
    return "".join(
        f"@font-face {{font-family: {FONT_FAMILY}; src: url(font:{style});"
        f"font-weight: {'bold' if 'bold' in style else 'normal'};"
        f"font-style: {'italic' if 'italic' in style else 'normal'}}}"
        for style in font_files()
    )


class WeasyPrinter:
    def __init__(self, folder: Path | None) -> None:
        self._fetcher = _Fetcher(folder or TEMPLATES / "html")
        self._base = self._fetcher.folder.resolve().as_uri() + "/"
        self._fonts = FontConfiguration()
        self._parse(_font_faces())
        # WeasyPrint removes its copies of the fonts in a destructor, which a worker process never runs.
        if copies := getattr(self._fonts, "_folder", None):
            Finalize(self, shutil.rmtree, (copies, True), exitpriority=0)
        self._ink = InkMarkup(self._fonts) if KNOWN_RELEASE else None
        drawn = None if _restyles_text(folder) else self._ink
        # A whole block is drawn to the width that the bundled pages give it.
        blocks = drawn if {*overrides(folder, "weasyprint")} <= {"heading.html"} else None
        filters: dict[str, Any] = {
            "literal": _literal,
            "source": self._source,
            "unbroken": lambda text: Markup(drawn.line(text) if drawn else _UNBROKEN.format(typeset(text))),
            "drawn_option": drawn.option if drawn else _undrawn,
            "drawn_step": blocks.step if blocks else _undrawn,
            "drawn_text": blocks.paragraph if blocks else _undrawn,
        }
        self._templates = Templates(Dialect("weasyprint", drawn.text if drawn else typeset, filters), folder)
        self._layout = self._parse(self._templates.render("layout.css"))
        self._styles: dict[str, Any] = {}

    def _source(self, figure: Figure) -> Markup:
        return Markup((self._ink and self._ink.address(figure)) or self._fetcher.source(figure))

    def _parse(self, css: str) -> Any:
        return weasyprint.CSS(
            string=css, base_url=self._base, url_fetcher=self._fetcher, font_config=self._fonts
        )

    def _style(self, paper: str) -> Any:
        if paper not in self._styles:
            with _collecting_complaints() as complaints:
                style = self._parse(self._templates.render(_STYLE, paper=paper))
            if complaints:
                message = complaints[0].getMessage()
                lines = [int(line) for line in _CSS_LINE.findall(message)]
                raise broken(self._templates.origin(_STYLE, lines, paper=paper), _CSS_LINE.sub("", message))
            self._styles[paper] = style
        return self._styles[paper]

    def pdf(self, template: str, page: object, paper: str) -> bytes:
        name = f"{template}.html"
        style = self._style(paper)
        self._fetcher.figures.clear()
        if self._ink:
            self._ink.start_document()
        source = self._templates.render(name, page=page, paper=paper)
        with _collecting_complaints() as complaints:
            document = weasyprint.HTML(string=source, base_url=self._base, url_fetcher=self._fetcher).render(
                stylesheets=[self._layout, style],
                font_config=self._fonts,
                cache=self._ink and self._ink.images,
            )
            if KNOWN_RELEASE:
                share_spare_space(document)
            result: bytes = document.write_pdf()
        # A page without one of its pictures must not pass for a good one.
        for complaint in (record for record in complaints if record.levelno >= logging.ERROR):
            message = complaint.getMessage()
            used = re.findall(r"""(?:src|href)=["']([^"']+)""", source)
            lines = [
                source.count("\n", 0, source.find(url)) + 1
                for url in used
                if url.rpartition("/")[2] in message
            ]
            raise broken(
                self._templates.origin(name, lines, page=page, paper=paper),
                re.sub(r"\w+Error: ", "", message),
            )
        return result
