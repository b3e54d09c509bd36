"""The loads on a horizontal beam, with their labels and their descriptions in words."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from quizgen.figures.beam.view import BeamView
from quizgen.figures.canvas import DASHED, HEAVY, OUTLINE, SOLID, THIN, Canvas, Point, around, stroke
from quizgen.figures.lettering import Text, is_unknown, label_text, magnitude_text
from quizgen.figures.spec import FigureUnits, Label
from quizgen.mechanics.model import Couple, DistributedLoad, Load, PointLoad

HALF_DEPTH = 14  # of a beam
COUPLE_RADIUS = 54
LOAD_ARROW = stroke(23, 2.2)
_TALLEST_LOAD = 95
_ARROW_PITCH = 48

Labels = Mapping[str, Label]


@dataclass(frozen=True, slots=True)
class _Block:
    """A distributed load as drawn: its ends, the level of its base, and signed heights."""

    left: float
    right: float
    base: float
    start: float
    end: float

    def height(self, x: float) -> float:
        return self.start + (self.end - self.start) * (x - self.left) / (self.right - self.left)

    def top(self, x: float) -> float:
        return self.base - abs(self.height(x))


def intensity_texts(
    load: DistributedLoad, index: int, labels: Labels, units: FigureUnits
) -> list[Text | None]:
    """One text for a uniform load, and otherwise one for each end."""
    start, end = labels.get(f"loads.{index}.start"), labels.get(f"loads.{index}.end")
    if math.isclose(load.start, load.end) and (start is None or end is None or start == end):
        return [magnitude_text(start or end, load.start, units.intensity)]
    return [
        magnitude_text(label, value, units.intensity) if value else None
        for label, value in ((start, load.start), (end, load.end))
    ]


def load_text(load: PointLoad | Couple, index: int, labels: Labels, units: FigureUnits) -> Text | None:
    if isinstance(load, PointLoad):
        return magnitude_text(labels.get(f"loads.{index}.force"), load.force, units.force)
    return magnitude_text(labels.get(f"loads.{index}.moment"), load.moment, units.moment)


def is_drawn(load: Load) -> bool:
    """Whether a load is not zero. A variant of a problem switches a load off by making it zero."""
    if isinstance(load, DistributedLoad):
        return bool(load.start or load.end) and load.right > load.left
    return bool(load.force if isinstance(load, PointLoad) else load.moment)


def pictured_load(view: BeamView) -> tuple[int, DistributedLoad] | None:
    """The first load that the style can show as water or as self-weight, with its index."""
    for index, load in enumerate(view.beam.loads):
        if isinstance(load, DistributedLoad) and load.end > 0 and math.isclose(load.right, view.beam.length):
            water = view.style == "dam" and not load.start and is_drawn(load)
            if water or (
                view.style == "self-weight" and not load.left and math.isclose(load.start, load.end)
            ):
                return index, load
    return None


def with_arrows(view: BeamView) -> list[tuple[int, Load]]:
    """The loads that are shown as arrows, by index."""
    return [each for each in enumerate(view.beam.loads) if is_drawn(each[1]) and each != pictured_load(view)]


def draw_loads(
    canvas: Canvas,
    view: BeamView,
    units: FigureUnits,
    scale: float,
    face: float,
    gaps: Sequence[float] = (),
    rectangle: str = "",
) -> None:
    """Draw on a beam whose axis is y = 0 and whose top is at y = `face`. Labels are queued.

    A distributed load has no arrow at any x in `gaps`. If the "start" or "end" named as `rectangle` is a
    trapezoid's low end, a dashed line divides it at that height.
    """
    beam, labels, loads = view.beam, view.labels, with_arrows(view)
    spread = [(index, load) for index, load in loads if isinstance(load, DistributedLoad)]
    forces = [load for _, load in loads if isinstance(load, PointLoad)]
    ends = [(index, end) for index, load in spread for end in ("start", "end") if getattr(load, end)]
    unknown = any(is_unknown(labels.get(f"loads.{index}.{end}")) for index, end in ends)
    blocks = _stack([load for _, load in spread], scale, face, to_scale=not unknown)

    def top_near(x: float, reach: float) -> float:
        near = [b for b in blocks if b.left - reach <= x <= b.right + reach]
        tops = (b.top(min(max(at, b.left), b.right)) for b in near for at in (x - reach, x + reach))
        return min(tops, default=face)

    couples = [load.at * scale for _, load in loads if isinstance(load, Couple)]
    for (index, _), block in zip(spread, blocks, strict=True):
        against = [each.at * scale for each in forces if each.force * (block.start + block.end) < 0]
        _draw_block(canvas, block, face, [*(each.at * scale for each in forces), *gaps], couples, against)
        low, high = (block.start, block.end)[:: -1 if rectangle == "end" else 1]
        if rise := labels.get(f"loads.{index}.rise"):
            _draw_triangle(canvas, block, rectangle, label_text(rise))
        elif rectangle and high and 0 < low / high < 1:
            canvas.line(DASHED, block.left, block.base - abs(low), block.right, block.base - abs(low))
    tails: list[Point] = []
    for index, load in sorted(loads, key=lambda pair: getattr(pair[1], "at", 0)):
        if isinstance(load, PointLoad):
            x, text = load.at * scale, load_text(load, index, labels, units)
            tail = min(face - 105, top_near(x, 60) - 62)
            if any(abs(x - other) < COUPLE_RADIUS for other in couples):
                tail = min(tail, -COUPLE_RADIUS - 85)
            tip = face - 2
            if tails and x - tails[-1][0] < 8:  # forces at one place stand end to end
                tip, tail = tails[-1][1] - 6, tails[-1][1] - 96
            tails.append((x, tail))
            canvas.arrow(HEAVY, *(((x, tail), (x, tip)) if load.force > 0 else ((x, tip), (x, tail))))
            spots = around(x, tail, 7, "n") + around(x, tail + 14, 19, "e w") + around(x, tail, 5, "nw ne")
            canvas.queue(text, spots, (x, tail))
        elif isinstance(load, Couple) and index in view.face_forces:
            side, label = view.face_forces[index]
            point = load.at * scale, face if side == "top" else -face
            _draw_face_force(canvas, point, rightward(load, side), beam.length * scale, label_text(label))
        elif isinstance(load, Couple):
            x, text = load.at * scale, load_text(load, index, labels, units)
            outward = -1 if x < 1 else int(x > beam.length * scale - 1)
            held = any(abs(support.at * scale - x) < 1 for support in beam.supports)
            _draw_couple(canvas, x, max(COUPLE_RADIUS, 22 - face), load.moment, text, outward, held)
    for (index, load), block in zip(spread, blocks, strict=True):
        _label_block(canvas, block, intensity_texts(load, index, labels, units))


def rightward(couple: Couple, face: str) -> bool:
    """Whether the force on a face that causes a couple points to the right."""
    return (couple.moment < 0) == (face == "top")


def _draw_face_force(canvas: Canvas, point: Point, rightward: bool, length: float, text: Text | None) -> None:
    """An arrow in line with a face, beyond the end. Along the beam it stands off the face, on a lug."""
    (x, y), sense = point, 1 if rightward else -1
    outward = -1 if x < 1 else int(x > length - 1)
    if not outward:
        y += math.copysign(18, y)
        canvas.line(HEAVY, *point, x, y)
    far = x + (outward or sense) * 120
    ends = (x, y), (far, y)
    canvas.arrow(HEAVY, *(ends[::-1] if outward == -sense else ends))
    beyond = around(far, y, 14, "e" if far > x else "w")
    beside = around((x + far) / 2, y, 16, "n" if y < 0 else "s")
    canvas.queue(text, beyond + beside, ((x + far) / 2, y))


def _draw_couple(
    canvas: Canvas, x: float, radius: float, moment: float, text: Text | None, outward: int, held: bool
) -> None:
    """The arc arches over the beam, or at an end curls round the outside, above any support."""
    middle, sweep, spots = -math.pi / 2, 4.3, []
    if outward:
        radius += 16
        middle, sweep = -math.pi / 2 + outward * (math.pi / 2 - 0.3 * held), 2.1 if held else 2.5
        spots = around(x + outward * radius, -24 * held, 16, "e" if outward > 0 else "w")
    canvas.circle(SOLID, x, 0, 6)
    canvas.curved_arrow((x, 0), radius, middle, math.copysign(sweep, moment))
    spots += around(x, -radius, 15, "n") + around(x, -radius * 0.7, radius * 0.4, "nw ne")
    spots += [(x + side * (radius + 16), y, (1 - side) / 2, 0.5) for y in (-42, 0, 42) for side in (-1, 1)]
    spots += around(x, radius - 12, 14, "s")
    canvas.queue(text, spots, (x + radius * math.cos(middle + 0.3), radius * math.sin(middle + 0.3)))


def _stack(loads: list[DistributedLoad], scale: float, face: float, to_scale: bool) -> list[_Block]:
    """Loads share one scale of height, and one that overlaps a longer one stands on top of it."""
    if not to_scale:
        loads = [_nominal(load) for load in loads]
    greatest = max((max(abs(load.start), abs(load.end)) for load in loads), default=1)
    tallest = 68 if all(load.start == load.end for load in loads) else _TALLEST_LOAD
    blocks: dict[int, _Block] = {}
    order = sorted(
        enumerate(loads), key=lambda p: (round((p[1].left - p[1].right) * scale), p[1].start != p[1].end)
    )
    for index, load in order:
        left = load.left * scale
        right = max(load.right * scale, left + 1)
        own = max(abs(load.start), abs(load.end))
        rise = max(38, tallest * own / greatest) / own
        under = [b for b in blocks.values() if b.left < right - 0.5 and left < b.right - 0.5]
        tops = (b.top(x) - 8 for b in under for x in (max(left, b.left), min(right, b.right)))
        start, end = (math.copysign(max(abs(w) * rise, 12), w) if w else 0 for w in (load.start, load.end))
        blocks[index] = _Block(left, right, min(tops, default=face - 1), start, end)
    return [blocks[index] for index in range(len(loads))]


def _nominal(load: DistributedLoad) -> DistributedLoad:
    """The load with its shape and sense but standard heights, so that measuring the figure tells nothing."""
    peak = max(abs(load.start), abs(load.end))
    start, end = (
        math.copysign(1 if math.isclose(abs(w), peak) else 0.5, w) if w else 0 for w in (load.start, load.end)
    )
    return replace(load, start=start, end=end)


def _draw_block(
    canvas: Canvas,
    block: _Block,
    face: float,
    forces: Sequence[float],
    couples: Sequence[float],
    against: Sequence[float],
) -> None:
    """An arrow makes way for a force, and stops short of a couple's arc.

    One at an end does so only for a force `against` the load, which would look like an arrow with two heads.
    """
    left, right, base = block.left, block.right, block.base
    outline = [(left, block.top(left)), (right, block.top(right))]
    if block.start * block.end < 0:
        outline.insert(1, (left + (right - left) * block.start / (block.start - block.end), base))
    canvas.path(OUTLINE, outline)
    count = max(1, round((right - left) / _ARROW_PITCH))
    for step in range(count + 1):
        x = left + (right - left) * step / count
        height, inner = block.height(x), 0 < step < count
        if any(abs(x - other) < 20 for other in (forces if inner else against)):
            continue
        rises = ((COUPLE_RADIUS + 12) ** 2 - (x - other) ** 2 for other in couples if inner)
        top, foot = base - abs(height), min([base, *(-math.sqrt(each) for each in rises if each > 0)])
        ends = (x, top), (x, foot)
        if foot - top >= (16 if foot == base else 28):
            canvas.arrow(LOAD_ARROW, *(ends if height > 0 else ends[::-1]))
        elif not inner:
            canvas.path(LOAD_ARROW, ends)
    if base < face - 4:
        canvas.line(LOAD_ARROW, left, base, right, base)


def _draw_triangle(canvas: Canvas, block: _Block, rectangle: str, text: Text | None) -> None:
    """The triangle between a cut load and the rectangle on its outer end, dimensioned at the cut."""
    outer, cut = (block.left, block.right)[:: -1 if rectangle == "end" else 1]
    level, slope, outward = block.top(outer), block.top(cut), math.copysign(1, cut - outer)
    canvas.path(DASHED, [(outer, level), (cut, level), *[(cut, slope)] * (slope > level)])
    x = cut + 18 * outward
    canvas.path(THIN, [(x - 10 * outward, level), (x, level), (x, slope), (x - 10 * outward, slope)])
    middle, side = (level + slope) / 2, "e" if outward > 0 else "w"
    spots = [spot for y in (middle, middle - 12, min(level, slope)) for spot in around(x, y, 10, side)]
    canvas.queue(text, spots, (x, middle))


def _label_block(canvas: Canvas, block: _Block, texts: list[Text | None]) -> None:
    left, right = block.left, block.right
    if len(texts) == 1:
        top = block.top(left)
        places = [left + (right - left) * share for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)]
        spots = [(x, top - 8, 0.5, 1.0) for x in places]
        halfway = (top + block.base) / 2 - 4
        spots += around(left, halfway, 16, "w") + around(right, halfway, 16, "e")
        canvas.queue(texts[0], spots, (left + (right - left) * 0.4, top))
        return
    for text, x, outward in zip(texts, (left, right), "we", strict=True):
        top = block.top(x)
        spots = [(x, top - lift, 0.5, 1.0) for lift in (8, 16, 26)] + around(x, top, 8, f"n{outward}")
        spots += around(x, min(top + 8, block.base - 24), 16, outward)
        spots += around(x, top, 12, "ne" if outward == "w" else "nw")
        # A leader from here would read as more load, so a crowded label moves along the slope instead.
        inward = (right - left) * (1 if outward == "w" else -1)
        for share in (0.1, 0.2, 0.3, 0.4, 0.5):
            at = x + inward * share
            spots += around(at, block.top(at), 8, "ne" if block.top(left) < block.top(right) else "nw")
        canvas.queue(text, spots, (x, top))


def describe_loads(view: BeamView, units: FigureUnits, where: Callable[[float], str]) -> list[str]:
    """A sentence for each load; `where` names a place on the beam. A dam is upright, and mirrored."""
    sentences, labels, upright = [], view.labels, view.style == "dam"
    for index, load in with_arrows(view):
        if isinstance(load, DistributedLoad):
            texts = intensity_texts(load, index, labels, units)
            stretch = f"from {where(load.left)} to {where(load.right)}"
            if len(texts) == 1:
                sentences.append(f"A uniform {_sense(load.start)} load{_named(texts[0])} acts {stretch}.")
            else:
                first, last = (
                    f"{text.plain if text else 'an unmarked value'} {_sense(value)}" if value else "zero"
                    for text, value in zip(texts, (load.start, load.end), strict=True)
                )
                varying = f"varying linearly from {first} to {last}"
                sentences.append(f"A distributed load acts {stretch}, {varying}.")
            continue
        if isinstance(load, Couple) and index in view.face_forces:
            face, label = view.face_forces[index]
            sense, name = "rightward" if rightward(load, face) else "leftward", _named(label_text(label))
            sentences.append(f"A {sense} force{name} acts along the {face} face at {where(load.at)}.")
            continue
        name = _named(load_text(load, index, labels, units))
        if isinstance(load, PointLoad) and upright:
            kind = "A leftward force" if load.force < 0 else "A rightward force"
        elif isinstance(load, PointLoad):
            kind = "An upward force" if load.force < 0 else "A downward force"
        else:
            kind = "A clockwise couple" if (load.moment < 0) != upright else "A counter-clockwise couple"
        sentences.append(f"{kind}{name} acts at {where(load.at)}.")
    return sentences


def _sense(value: float) -> str:
    return "upward" if value < 0 else "downward"


def _named(text: Text | None) -> str:
    return f" {text.plain}" if text else ""
