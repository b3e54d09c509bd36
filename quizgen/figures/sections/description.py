"""A cross-section in words, with the sizes that its drawing prints and no others."""

from quizgen.figures.lettering import label_text, listed
from quizgen.figures.sections.drawing import bars_text, material_text
from quizgen.figures.sections.hatching import looks
from quizgen.figures.sections.shapes import TOUCH, Outline, Shape
from quizgen.figures.sections.sizes import Size, all_sizes
from quizgen.figures.sections.view import SectionView
from quizgen.figures.spec import FigureUnits

_SIZE_NAMES = {
    "top_width": "top width",
    "bottom_width": "bottom width",
    "depth": "depth below the top",
    "centre": "height of centre above the bottom",
    "bottom": "height above the bottom",
}


def describe_section(view: SectionView, outline: Outline, units: FigureUnits) -> str:
    sizes = all_sizes(view, outline)

    def measures(index: int) -> list[str]:
        own = [(size.name, size.text(units)) for size in sizes if size.index == index]
        return [f"{_SIZE_NAMES.get(name, name)} {text.plain}" for name, text in own if text]

    shapes = sorted(outline.shapes, key=lambda s: (s.part.hole, -round(s.box.bottom), s.box.left))
    numbers = {shape.index: number for number, shape in enumerate(shapes, 1)}
    parts = []
    for shape in shapes:
        kind = type(shape.part).__name__.lower()
        if len(set(shape.corners)) == 3:
            kind = f"triangle pointing {'up' if shape.corners[0] == shape.corners[1] else 'down'}"
        if shape.part.hole:
            kind = f"hole in the shape of a {kind}"
        elif shape.material:
            kind += f" ({material_text(view, shape.material).plain})"
        place = [_place(shape, shapes[: numbers[shape.index] - 1], numbers)] if len(shapes) > 1 else []
        number = f"({numbers[shape.index]}) " if len(shapes) > 1 else ""
        parts.append(", ".join([f"{number}a {kind}", *place, *measures(shape.index)]))
    for index, part in outline.bars:
        parts.append(", ".join([bars_text(view, index, part, units).plain, *measures(index)]))
    look = looks(view).get("", "plain")
    sentences = [f"Cross-section{'' if look == 'plain' else f' in {look}'}: {'; '.join(parts)}."]
    extras = [(size, size.text(units)) for size in sizes if size.name == "extra"]
    if marked := [f"{text.plain} {_reach(size, shapes, outline)}" for size, text in extras if text]:
        sentences.append(f"Also marked: {'; '.join(marked)}.")
    for (x0, y0), (x1, y1), label in view.slanted:
        if text := label_text(label):
            side = "left" if outline.x((x0 + x1) / 2) < 0 else "right"
            low, high = (_level(outline.y(height), shapes) for height in sorted((y0, y1)))
            sentences.append(f"{text.plain} is measured on the slant, on the {side}, from {low} to {high}.")
    if view.neutral_axis is not None:
        sentences.append(f"The neutral axis is drawn at {_level(outline.y(view.neutral_axis), shapes)}.")
    for name, _, height in view.points:
        sentences.append(f"Point {name} is at {_level(outline.y(height), shapes)}.")
    if view.fasteners:
        joints = list(dict.fromkeys(_level(outline.y(height), shapes) for _, height, _ in view.fasteners))
        count = len(view.fasteners)
        verb = "fastener crosses" if count == 1 else "fasteners cross"
        sentences.append(f"{count} {verb} the joints, at {listed(joints)}.")
    if view.ghosts:
        sentences.append("Dashed outlines show the material that is cut away.")
    return " ".join(sentences)


def _place(shape: Shape, earlier: list[Shape], numbers: dict[int, int]) -> str:
    x, y = shape.centre
    side = "" if abs(x) < 1 else " on the left" if x < 0 else " on the right"
    for other in reversed(earlier):
        name = f"({numbers[other.index]})"
        if shape.within(other):
            centred = abs(x - other.centre[0]) + abs(y - other.centre[1]) < 1
            return f"centred in {name}" if centred else f"inside {name}{side}"
    level_with = (other for other in earlier if abs(shape.box.bottom - other.box.top) < TOUCH)
    if under := [s for s in level_with if shape.box.left < s.box.right and s.box.left < shape.box.right]:
        return f"on top of {listed([f'({numbers[other.index]})' for other in under])}{side}"
    for other in reversed(earlier):
        if min(abs(shape.box.left - other.box.right), abs(shape.box.right - other.box.left)) < TOUCH:
            levels = [
                ("tops", shape.box.top - other.box.top),
                ("bottoms", shape.box.bottom - other.box.bottom),
                ("centres", y - other.centre[1]),
            ]
            level = next((f" with their {name} level" for name, apart in levels if abs(apart) < TOUCH), "")
            return f"{'right' if x > other.centre[0] else 'left'} of ({numbers[other.index]}){level}"
    lowest = not earlier or abs(shape.box.bottom - earlier[0].box.bottom) < TOUCH
    return ("at the bottom" if lowest else "higher up") + side


def _level(y: float, shapes: list[Shape]) -> str:
    if shapes and abs(y - min(shape.box.top for shape in shapes)) < 0.5:
        return "the top face"
    if shapes and abs(y - max(shape.box.bottom for shape in shapes)) < 0.5:
        return "the bottom face"
    names = [f"({number})" if len(shapes) > 1 else "the section" for number in range(1, len(shapes) + 1)]
    for word, share in (("top", 0), ("bottom", 1), ("middle", 0.5)):
        for name, shape in zip(names, shapes, strict=True):
            if abs(y - shape.box.top - share * shape.height) < 0.5:
                return f"the {word} of {name}"
    for name, shape in zip(names, shapes, strict=True):
        if shape.box.top < y < shape.box.bottom:
            return f"a level in the {'upper' if y < shape.centre[1] else 'lower'} half of {name}"
    return f"a level {'above' if y < 0 else 'below'} the section"


def _reach(size: Size, shapes: list[Shape], outline: Outline) -> str:
    if size.axis == "y":
        return f"from {_level(size.high, shapes)} to {_level(size.low, shapes)}"
    whole = size.high - size.low > 2 * outline.box.right - 1
    return "across the whole width" if whole else "across part of the width"
