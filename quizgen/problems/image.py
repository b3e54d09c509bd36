"""An author's own picture, shown in place of the family's drawing."""

from dataclasses import replace
from functools import cached_property
from pathlib import Path

from quizgen import limits
from quizgen.errors import InputError, suggest
from quizgen.families.figures import ImageShape
from quizgen.figures.image import image_figure
from quizgen.figures.spec import Figure
from quizgen.files import read_bytes
from quizgen.formulas.evaluate import Values
from quizgen.formulas.prose import Printed, ProseReader
from quizgen.text.plain import plain, plain_line
from quizgen.yamlfiles.places import error

_PICTURES = (".png", ".jpg", ".jpeg", ".svg")


class Image:
    def __init__(self, shape: ImageShape, name: str, prose: ProseReader, problem: Path) -> None:
        self.shape, self.alt = shape, prose.question(shape.alt)
        self._data = _read_image(shape, name, problem)

    def figure(self, values: Values, printed: Printed) -> Figure:
        return replace(self._picture, alt=plain(self.alt.line(values, printed)))

    @cached_property
    def _picture(self) -> Figure:
        try:
            return image_figure(self._data, plain_line(self.shape.alt or ""), self.shape.width)
        except InputError as failure:
            raise error(self.shape.image, f"'{self.shape.image}': {failure}") from None


def _read_image(shape: ImageShape, name: str, problem: Path) -> bytes:
    folder = problem.resolve().parent
    path = (folder / name.replace("\0", "")).resolve()
    if not path.is_relative_to(folder) or path.suffix.lower() not in _PICTURES:
        raise error(
            name, f"'{name}' must be a PNG, JPEG or SVG file in the problem's own folder. Put it there."
        )
    if not shape.alt:
        raise error(name, "an image needs 'alt', a description for those who cannot see it. Add one.")
    if not path.exists():
        pictures = [each.name for each in folder.iterdir() if each.suffix.lower() in _PICTURES]
        raise error(name, f"there is no file '{name}' beside the problem. {suggest(name, pictures)}")
    try:
        return read_bytes(path, limits.IMAGE_BYTES)
    except InputError as failure:
        raise error(name, str(failure)) from None
