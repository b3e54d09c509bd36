"""Recognises a tube from its formulas, so that a figure can show the thickness of its wall."""

from typing import NamedTuple

from quizgen.families.beam.model import BeamTemplate
from quizgen.formulas.linear import Linear, linear

_SIZES = {"circle": ("diameter",), "rectangle": ("width", "height")}


class Wall(NamedTuple):
    thickness: str  # its formula, such as "t"
    inside: tuple[str, ...]  # the paths of the hole's sizes


def tube_wall(model: BeamTemplate) -> Wall | None:
    """The wall of a section that is one part and then its hole, with one thickness all round."""
    parts = model.shape.section.parts if model.shape.section else []
    shape = parts[0].shape if parts else ""
    if shape not in _SIZES or [(part.shape, part.hole) for part in parts] != [(shape, False), (shape, True)]:
        return None

    def change(name: str) -> Linear:
        return linear(model.sources[f"parts.0.{name}"]) - linear(model.sources[f"parts.1.{name}"])

    rise = change("centre") if shape == "circle" else change("bottom") + change("height") / 2
    thickness, *others = {change(name) / 2 for name in _SIZES[shape]}
    if rise or change("x") or others:
        return None
    return Wall(str(thickness)[1:-1], tuple(f"parts.1.{name}" for name in _SIZES[shape]))
