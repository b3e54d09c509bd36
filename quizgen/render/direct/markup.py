"""HTML in which each formula, step and figure is one image of ink, wherever that can be drawn."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from markupsafe import Markup

from quizgen.figures.spec import Figure
from quizgen.render.direct.blocks import paragraph_ink, step_ink
from quizgen.render.direct.formula import line_ink
from quizgen.render.direct.images import Faces, InkImage
from quizgen.render.direct.ink import Ink, NotDrawableError
from quizgen.render.direct.svg import svg_ink
from quizgen.render.view import StepView
from quizgen.text import tree as t
from quizgen.text.flatten import Fragment, flatten, words
from quizgen.text.html import fragments_html

_LONGEST_WORD = 30  # in em: a longer one may have to be broken

Made = tuple[str, tuple[InkImage, ...]]  # HTML, and the images that it names


class InkMarkup:
    """`images` holds, by address, those that the present document names."""

    def __init__(self, font_config: Any) -> None:
        self._faces = Faces(font_config)
        self.images: dict[str, InkImage] = {}
        self._paragraph = lru_cache(maxsize=2048)(self._new_paragraph)
        self._formula = lru_cache(maxsize=2048)(self._new_formula)

    def start_document(self) -> None:
        self._faces.start_document()
        self.images = {}

    def text(self, text: t.Text | t.Span) -> str:
        return self._use(self._paragraph(text))

    def line(self, text: t.Text) -> str:
        """Text that is never broken."""
        return self._use(self._formula(flatten(text), float("inf")))

    def step(self, step: StepView, room: float) -> str:
        """The address of the whole step, or nothing if it cannot be drawn."""
        return self._block(step_ink, step, room)

    def paragraph(self, text: t.Text, room: float, hang: float = 0) -> str:
        """Likewise. It is not kerned."""
        return self._block(paragraph_ink, text, room, hang)

    def option(self, text: t.Text, share: float) -> Markup:
        """A line that takes up so many per cent of its row, or nothing."""
        _, images = self._formula(flatten(text), float("inf"))
        for image in images:
            style = f"width:{share:.1f}%;height:{image.ink.height:.3f}em;vertical-align:-{image.ink.depth}em"
            return Markup(self._use((f'<img src="{image.url}" style="{style}">', images)))
        return Markup()

    def _block(self, draw: Callable[..., Ink], *arguments: object) -> str:
        try:
            image = InkImage(draw(*arguments), self._faces, formula=True)
        except NotDrawableError:
            return ""
        return self._use((image.url, (image,)))

    def address(self, figure: Figure) -> str:
        """Nothing, if it cannot be drawn."""
        try:
            image = InkImage(svg_ink(figure.svg), self._faces, formula=False)
        except NotDrawableError:
            return ""
        return self._use((image.url, (image,)))

    def _use(self, made: Made) -> str:
        for image in made[1]:
            self.images[image.url] = image
        return made[0]

    def _new_paragraph(self, text: t.Text | t.Span) -> Made:
        made = [
            self._formula(stretch, _LONGEST_WORD) if is_maths else (fragments_html(stretch), ())
            for is_maths, stretch in words(flatten(text))
        ]
        return "".join(html for html, _ in made), tuple(image for _, images in made for image in images)

    def _new_formula(self, fragments: tuple[Fragment, ...], widest: float) -> Made:
        try:
            ink = line_ink(fragments)
        except NotDrawableError:
            return fragments_html(fragments), ()
        if not 0 < ink.width <= widest:
            return fragments_html(fragments), ()
        image = InkImage(ink, self._faces, formula=True)
        style = f' style="vertical-align:-{ink.depth}em"' if ink.depth else ""
        return f'<img src="{image.url}"{style}>', (image,)
