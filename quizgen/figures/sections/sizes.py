"""Which sizes of a section to dimension: each that a student needs, once."""

from __future__ import annotations

from dataclasses import replace

from quizgen.figures.lettering import Text, is_unknown, label_text, magnitude_text
from quizgen.figures.sections.shapes import TOUCH, Outline, Shape
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import FigureUnits, Label
from quizgen.immutable import immutable
from quizgen.mechanics.model import Circle, Rectangle, Trapezoid

_PLACES = ("depth", "centre", "bottom")  # the sizes that say where a part is


@immutable
class Size:
    """A width (`axis` "x") or a height, as a range on the page. `index` is its part's, if it has one."""

    axis: str
    low: float
    high: float
    value: float
    label: Label | None
    name: str
    index: int | None = None

    def text(self, units: FigureUnits) -> Text | None:
        return magnitude_text(self.label, self.value, units.size)

    def coincides(self, other: Size) -> bool:
        return self.axis == other.axis and max(abs(self.low - other.low), abs(self.high - other.high)) < TOUCH


def all_sizes(view: SectionView, outline: Outline) -> list[Size]:
    """Every part's sizes and the author's extra ones. One with no label takes that of its equal."""
    sizes = [size for shape in outline.shapes for size in _own_sizes(shape, view)]
    solids = outline.solids or outline.shapes
    top = min((shape.box.top for shape in solids), default=outline.box.top)
    bottom = max((shape.box.bottom for shape in solids), default=outline.box.bottom)
    for index, part in outline.bars:
        y = outline.y(part.centre)
        for name, low, high in (("depth", top, y), ("centre", y, bottom)):
            label = view.labels.get(f"parts.{index}.{name}")
            if label or (name == "depth" and f"parts.{index}.centre" not in view.labels):
                sizes.append(Size("y", low, high, (high - low) / outline.scale, label, name, index))
    for axis, start, end, label in view.extra:
        low, high = sorted(map(outline.x if axis == "x" else outline.y, (start, end)))
        sizes.append(Size(axis, low, high, abs(end - start), label, "extra"))
    sizes = [size for size in sizes if size.high - size.low > TOUCH / 10]
    sizes += _offsets(view, outline, sizes)
    labelled = [size for size in sizes if size.label]
    for n, size in enumerate(sizes):
        if not size.label:
            sizes[n] = replace(size, label=next((o.label for o in labelled if _same(size, o, outline)), None))
    # Beside an unknown, a size that nobody labelled may be worked out from it, or from its stand-in.
    marked = [view.labels[path] for path in view.labels if path.startswith("parts") and "count" not in path]
    if any(is_unknown(label) for label in (*marked, *(extra[3] for extra in view.extra))):
        return [size for size in sizes if size.label or size.name not in _PLACES]
    return sizes


def once_each(sizes: list[Size], outline: Outline) -> list[Size]:
    """Without the sizes that print nothing, and those that repeat another."""
    kept: list[Size] = []
    # Of twins, the upper and the left one is dimensioned.
    for size in sorted(sizes, key=lambda size: (size.name != "extra", round(size.low))):
        equals = [other for other in kept if size.label == other.label and _same(size, other, outline)]
        # Equal layers in a stack each get a height, so that the chain of dimensions is whole.
        chained = size.axis == "y" and any(abs(size.low - other.high) < TOUCH for other in equals)
        repeats = equals and (not chained or any(size.coincides(other) for other in equals))
        if not repeats and (size.label is None or label_text(size.label)):
            kept.append(size)
    return kept


def _same(size: Size, other: Size, outline: Outline) -> bool:
    """Whether two sizes are one on the page, or the same size of twin parts."""
    if size.coincides(other):
        return True
    if size.index is None or other.index is None or size.axis != other.axis:
        return False
    if abs(size.value - other.value) * outline.scale > TOUCH or size.name in _PLACES:
        return False
    parts = [shape for shape in outline.shapes if shape.index in (size.index, other.index)]
    return len(parts) == 2 and _twins(*parts)


def _twins(first: Shape, second: Shape) -> bool:
    return (
        type(first.part) is type(second.part)
        and (first.material, first.part.hole) == (second.material, second.part.hole)
        and abs(first.width - second.width) + abs(first.height - second.height) < TOUCH
    )


def _own_sizes(shape: Shape, view: SectionView) -> list[Size]:
    part, (x, _) = shape.part, shape.centre
    left, top, right, bottom = shape.box
    fields = []
    if isinstance(part, Circle):
        fields.append(("x", left, right, part.diameter, "diameter"))
    elif isinstance(part, Rectangle):
        fields += [("x", left, right, part.width, "width"), ("y", top, bottom, part.height, "height")]
    elif isinstance(part, Trapezoid):
        upper, lower = shape.corners[1][0] - x, shape.corners[2][0] - x
        fields.append(("x", x - upper, x + upper, part.top_width, "top_width"))
        fields.append(("x", x - lower, x + lower, part.bottom_width, "bottom_width"))
        fields.append(("y", top, bottom, part.height, "height"))
    return [
        Size(axis, low, high, value, view.labels.get(f"parts.{shape.index}.{name}"), name, shape.index)
        for axis, low, high, value, name in fields
    ]


def _offsets(view: SectionView, outline: Outline, sizes: list[Size]) -> list[Size]:
    """The heights of parts that neither stack on the others nor are centred on one."""
    if not outline.shapes:
        return []
    bottom = max(shape.box.bottom for shape in outline.shapes)
    known = [bottom]
    ranges = [(s.low, s.high) for s in sizes if s.name == "extra" and s.axis == "y"]
    ranges += [(shape.box.top, shape.box.bottom) for shape in outline.shapes]
    offsets = []
    while ranges:
        placed = [r for r in ranges if any(abs(y - k) < TOUCH for y in (*r, sum(r) / 2) for k in known)]
        if not placed:
            placed = [max(ranges, key=lambda r: r[1])]
            shape = next((s for s in outline.shapes if s.box[1::2] == placed[0]), None)
            if shape:
                name, y = ("bottom", shape.box.bottom) if shape.corners else ("centre", shape.centre[1])
                label = view.labels.get(f"parts.{shape.index}.{name}")
                offsets.append(Size("y", y, bottom, (bottom - y) / outline.scale, label, name, shape.index))
        known += [y for r in placed for y in (*r, sum(r) / 2)]
        known.append((min(known) + bottom) / 2)
        ranges = [r for r in ranges if r not in placed]
    return offsets
