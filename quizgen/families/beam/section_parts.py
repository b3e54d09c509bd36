"""A section's rectangles and circles, gathered into sets of like parts and named as a lecturer would."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from quizgen.families.beam.model import BeamTemplate
from quizgen.formulas.linear import Linear, linear

_CIRCLED = "①②③④⑤⑥⑦⑧⑨"


@dataclass(frozen=True)
class PartShape:
    """A rectangle, or a circle when it has no width."""

    width: Linear | None
    height: Linear
    centre: Linear
    material: str  # empty for the reference
    hole: bool


def can_tabulate(model: BeamTemplate) -> bool:
    section = model.shape.section
    return section is not None and all(part.shape in ("rectangle", "circle") for part in section.parts)


def _symmetric(shapes: Counter[PartShape], depth: Linear) -> bool:
    return all(shapes[replace(shape, centre=depth - shape.centre)] == n for shape, n in shapes.items())


def _is_thickness(size: Linear | None) -> bool:
    """Whether it is written with a customary symbol for one, such as t, t2, t_f or b_w."""
    return bool(re.fullmatch(r"t(\d+|_\w+)?|b_w", str(size).strip("()")))


class SectionParts:
    """`shapes` has each set's shape and count, and `indices` its places among the model's parts.

    In a section that is symmetric about its mid-depth, a part and its mirror image are one set.
    """

    def __init__(self, model: BeamTemplate) -> None:
        assert model.shape.section
        self._written, self.materials = model.shape.section.parts, model.materials
        each = [self._shape(model, index) for index in range(len(self._written))]
        counts = Counter(each)
        tops = list(dict.fromkeys(shape.centre + shape.height / 2 for shape in counts))
        tops = [top for top in tops if not any((top - other).negative for other in tops)]
        tops = [top for top in tops if _symmetric(counts, top)] or tops
        self.depth = tops[0] if len(tops) == 1 else linear(f"max({', '.join(map(str, tops))})")
        self.symmetric = _symmetric(counts, self.depth)
        sets: dict[PartShape, list[int]] = {}
        for index, shape in enumerate(each):
            mirror = replace(shape, centre=self.depth - shape.centre)
            sets.setdefault(mirror if self.symmetric and mirror in sets else shape, []).append(index)
        self.shapes = [(shape, len(indices)) for shape, indices in sets.items()]
        self.indices = [tuple(indices) for indices in sets.values()]
        self.nouns = [self._noun(shape) for shape in sets]
        self._names = self._distinct_names()

    def _shape(self, model: BeamTemplate, index: int) -> PartShape:
        part = self._written[index]
        size = {
            key.rpartition(".")[2]: linear(text)
            for key, text in model.sources.items()
            if key.startswith(f"parts.{index}.")
        }
        material = part.material if part.material in self.materials[1:] else ""
        if part.shape == "circle":
            return PartShape(None, size["diameter"], size["centre"], material or "", part.hole)
        centre = size["bottom"] + size["height"] / 2
        return PartShape(size["width"], size["height"], centre, material or "", part.hole)

    def _noun(self, shape: PartShape) -> str:
        """A web, a flange or a plate is told by which size is a thickness."""
        if shape.hole:
            return "hole"
        if len(self.materials) > 1:
            thin = shape.width and (_is_thickness(shape.width) or _is_thickness(shape.height))
            material = (shape.material or self.materials[0]).replace("_", " ")
            return f"{material} {'plate' if thin else 'part'}"
        if not shape.width:
            return "circle"
        if _is_thickness(shape.width):
            return "web"
        has_web = any(_is_thickness(other.width) for other, _ in self.shapes)
        return "flange" if has_web and _is_thickness(shape.height) else "rectangle"

    def _place(self, shape: PartShape) -> str:
        top, bottom = shape.centre + shape.height / 2 == self.depth, shape.centre == shape.height / 2
        if top == bottom:
            return "full-depth" if top else "middle"
        return "outer" if self.symmetric else "top" if top else "bottom"

    def _distinct_names(self) -> list[str]:
        """The author's name, or else the noun, with its place if another set shares that."""
        given = [dict.fromkeys(self._written[i].name for i in indices) for indices in self.indices]
        own = [" and ".join(" ".join(name.split()) for name in names if name) for names in given]
        plain = [name or noun for name, noun in zip(own, self.nouns, strict=True)]
        return [
            name if chosen or plain.count(name) == 1 else f"{self._place(shape)} {name}"
            for name, chosen, (shape, _) in zip(plain, own, self.shapes, strict=True)
        ]

    def called(self, index: int) -> str:
        """A set in a sentence, such as "the webs"; by its number only if no name tells it from another."""
        name = self._names[index]
        if self._names.count(name) > 1:
            return f"part {index + 1}"
        several = self.shapes[index][1] > 1 and not name.endswith("s") and " and " not in name
        return f"the {name}{'s' * several}"

    def label(self, index: int) -> str:
        """A set in the table and its figure, such as "① Web × 2". The number is that of A_1 and y_1."""
        name, count = self._names[index].removesuffix(" part"), self.shapes[index][1]
        mark = _CIRCLED[index] if len(self.shapes) <= len(_CIRCLED) else f"({index + 1})"
        return (
            f"{mark} {name[0].upper()}{name[1:]}{f' × {count}' if count > 1 and ' and ' not in name else ''}"
        )
