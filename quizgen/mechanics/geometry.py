"""Checking a section, and cutting it into horizontal strips, each a row of cells of one material.

Strips end wherever a part begins or ends or two edges meet, so that within one no edges cross. What lies
where is then read off the strip's middle height, and every integral has a closed form.
"""

from dataclasses import dataclass
from itertools import combinations, pairwise

from quizgen.errors import ModelError, suggest
from quizgen.mechanics.checks import Place, check_count, check_finite, check_positive
from quizgen.mechanics.model import Bars, Material, Section
from quizgen.mechanics.outline import Edge, Moments, Outline, crossing_heights, outline, tolerances


@dataclass(slots=True)
class Cell:
    """The material of one part between two edges."""

    part: int
    material: Material
    left: Edge
    right: Edge

    def width(self, y: float) -> float:
        return self.right.at(y) - self.left.at(y)

    def moments(self, low: float, high: float, about: float) -> Moments:
        left, right = self.left, self.right
        middle, height = (low + high) / 2, high - low
        arm = middle - about
        area = height * (right.x - left.x + right.lean * (middle - right.y) - left.lean * (middle - left.y))
        skew = (right.lean - left.lean) * height**3 / 12
        first, second = area * arm + skew, area * (arm * arm + height * height / 12) + 2 * arm * skew
        if left.radius or right.radius:
            for edge, sign in ((right, 1), (left, -1)):
                if edge.radius:
                    a, q, i = edge.bulge_moments(low, high, about)
                    area, first, second = area + sign * a, first + sign * q, second + sign * i
        return area, first, second


@dataclass(slots=True)
class Strip:
    """The section between two heights."""

    low: float
    high: float
    cells: list[Cell]  # from left to right; none in a gap between parts


@dataclass(slots=True)
class PointArea:
    """An area at one height: a row of bars or, with a negative area, the material that they displace."""

    part: int
    material: Material
    y: float
    area: float
    radius: float


@dataclass(slots=True)
class Geometry:
    strips: list[Strip]  # from the bottom up, each beginning where the last ends
    points: list[PointArea]
    reference: Material
    close_x: float  # horizontal distances below this are rounding
    close_y: float  # and vertical ones

    def reaches(self) -> list[tuple[Material, float, float]]:
        """The material, bottom and top of every cell and point area."""
        cells = [(cell.material, strip.low, strip.high) for strip in self.strips for cell in strip.cells]
        return cells + [(point.material, point.y, point.y) for point in self.points]


def cut_into_strips(section: Section) -> Geometry:
    """A section's strips and bars. Raises ModelError for a section that cannot be made."""
    materials = _materials(section)
    outlines = [outline(part, i) for i, part in enumerate(section.parts) if not isinstance(part, Bars)]
    if all(each.hole for each in outlines):
        fix = "Add a rectangle, a trapezoid or a circle."
        raise ModelError(f"the section has no solid part. {fix}", ("section", "parts"))
    close_x, close_y = tolerances(outlines)
    rows = [(i, part) for i, part in enumerate(section.parts) if isinstance(part, Bars)]
    for i, bars in rows:
        _check_sizes(bars, ("section", "parts", i))
    heights = _heights(outlines, [bars.centre for _, bars in rows], close_x, close_y)
    strips = _strips(outlines, heights, materials, close_x)
    geometry = Geometry(strips, [], _reference(section), close_x, close_y)
    for i, bars in rows:
        host = _cell_holding(geometry, i, bars, rows)
        if bars.material is None and len(section.materials) > 1 and host.material is materials[i]:
            message = f"part {i + 1} names no material, so its bars would be of {host.material.name} too."
            raise ModelError(f"{message} Give the bars' 'material'.", ("section", "parts", i))
        y = next((h for h in heights if abs(h - bars.centre) <= close_y), bars.centre)
        area, radius = bars.area, bars.diameter / 2
        geometry.points.append(PointArea(i, materials[i], y, area, radius))
        geometry.points.append(PointArea(host.part, host.material, y, -area, radius))
    return geometry


def _reference(section: Section) -> Material:
    return section.materials[0] if section.materials else Material("", 1.0)


def _materials(section: Section) -> list[Material]:
    """Each part's material."""
    check_count(section.parts, ("section", "parts"))
    check_count(section.materials, ("section", "materials"))
    known: dict[str | None, Material] = {None: _reference(section)}
    for i, material in enumerate(section.materials):
        place = ("section", "materials", i)
        check_positive(material.E, "E", place)
        if material.name in known:
            raise ModelError(f"two materials are named '{material.name}'. Rename one.", place)
        known[material.name] = material
    for i, part in enumerate(section.parts):
        if part.material not in known:
            fix = suggest(str(part.material), [material.name for material in section.materials])
            raise ModelError(f"'{part.material}' is not under 'materials'. {fix}", ("section", "parts", i))
    return [known[part.material] for part in section.parts]


def _heights(outlines: list[Outline], centres: list[float], close_x: float, close_y: float) -> list[float]:
    """The heights at which strips meet: where parts end, edges cross or bars lie."""
    found = {y for each in outlines for y in (each.bottom, each.top)}
    low, high = min(found), max(found)
    inner = [y for y in centres if low < y < high]
    if not all(each.upright for each in outlines):
        inner += [y for pair in combinations(outlines, 2) for y in crossing_heights(*pair, close_x)]
    heights = [low]
    for y in sorted(found.union(inner)):
        if y - heights[-1] > close_y:
            heights.append(y)
        elif y in found and heights[-1] not in found:
            heights[-1] = y
    return heights


def _strips(
    outlines: list[Outline], heights: list[float], materials: list[Material], close: float
) -> list[Strip]:
    strips = []
    nested: list[tuple[Cell, list[int], list[int]]] = []
    depth: dict[int, int] = {}  # the fewest holes over any point of a solid
    for low, high in pairwise(heights):
        y = (low + high) / 2
        crossed = [(o.left.at(y), o.index, o.hole, o.left) for o in outlines if o.bottom < y < o.top]
        crossed += [(o.right.at(y), o.index, o.hole, o.right) for o in outlines if o.bottom < y < o.top]
        crossed.sort(key=lambda crossing: crossing[0])
        cells = []
        solids: list[int] = []
        holes: list[int] = []
        for (x, index, hole, left), (next_x, _, _, right) in pairwise(crossed):
            inside = holes if hole else solids
            if index in inside:
                inside.remove(index)
            else:
                inside.append(index)
            if next_x - x <= close:
                continue
            if len(holes) > len(solids):
                raise _stray_hole(holes, solids, y)
            if len(solids) > len(holes) + 1:
                raise _overlap(solids, y)
            for solid in solids:
                depth[solid] = min(depth.get(solid, len(holes)), len(holes))
            if len(solids) > len(holes):
                cells.append(Cell(solids[0], materials[solids[0]], left, right))
                if holes:
                    nested.append((cells[-1], sorted(solids), sorted(holes)))
        strips.append(Strip(low, high, cells))
    for cell, solids, holes in nested:
        cell.part = _innermost(solids, holes, depth)
        cell.material = materials[cell.part]
    filled = [i for i, strip in enumerate(strips) if strip.cells]
    if not filled:
        raise ModelError("the holes leave no material. Make them smaller.", ("section", "parts"))
    return strips[filled[0] : filled[-1] + 1]


def _innermost(solids: list[int], holes: list[int], depth: dict[int, int]) -> int:
    """Which of several solids is left where holes cut them: the one inside the holes, or listed last."""
    inward = sorted(solids, key=depth.__getitem__)
    if all(depth[solid] >= level for level, solid in enumerate(inward)):
        return inward[-1]
    if all(before < hole < after for hole, (before, after) in zip(holes, pairwise(solids), strict=True)):
        return solids[-1]
    raise _overlap(solids, None)


def _overlap(solids: list[int], y: float | None) -> ModelError:
    first, second = sorted(solids)[-2:]
    where = "" if y is None else " at a height of {}"
    fix = "Parts may only touch: move one with 'x' or its height, or cut a hole for it."
    message = f"parts {first + 1} and {second + 1} overlap{where}. {fix}"
    return ModelError(message, ("section", "parts", second), y or 0.0)


def _stray_hole(holes: list[int], solids: list[int], y: float) -> ModelError:
    last = max(holes)
    if solids:
        message = f"parts {sorted(holes)[-2] + 1} and {last + 1} are holes that overlap"
        fix = "Move or shrink one: holes may only touch."
    else:
        message = f"part {last + 1} is a hole that reaches outside the material"
        fix = "Move or shrink it."
    return ModelError(f"{message} at a height of {{}}. {fix}", ("section", "parts", last), y)


def _check_sizes(bars: Bars, place: Place) -> None:
    if bars.hole:
        raise ModelError("bars cannot be holes. Use a circle for each hole.", place)
    check_positive(bars.count, "count", place)
    if bars.count % 1:
        raise ModelError(f"the count of bars is {bars.count:g}. Make it a whole number.", place)
    check_positive(bars.diameter, "diameter", place)
    check_finite(bars.centre, "centre", place)
    check_finite(bars.x, "x", place)


def _material_around(geometry: Geometry, x: float, y: float) -> tuple[float, float, Cell] | None:
    """The ends of the unbroken material that holds a point, and the cell at the point."""
    close = geometry.close_x
    for strip in geometry.strips:
        if strip.low - geometry.close_y <= y <= strip.high + geometry.close_y:
            start, end, host = 0.0, None, None
            for cell in strip.cells:
                left, right = cell.left.at(y), cell.right.at(y)
                if end is None or left > end + close:
                    if host:
                        break
                    start = left
                end = right
                if host is None and left - close <= x <= right + close:
                    host = cell
            if host and end is not None:
                return start, end, host
    return None


def _cell_holding(geometry: Geometry, index: int, bars: Bars, rows: list[tuple[int, Bars]]) -> Cell:
    """The cell in which a row of bars sits, once it is known to fit there beside any earlier rows."""
    place, radius = ("section", "parts", index), bars.diameter / 2
    run = _material_around(geometry, bars.x, bars.centre)
    if run is None:
        fix = "Move them with 'centre' or 'x'; give each leg or wall a row of its own."
        raise ModelError(f"the bars of part {index + 1} are not in a solid part. {fix}", place)
    if not all(_material_around(geometry, bars.x, bars.centre + side) for side in (-radius, radius)):
        raise ModelError(f"the bars of part {index + 1} stick out of the material. Move 'centre' in.", place)
    left, right, host = run
    needed, room = bars.count * bars.diameter, 2 * min(bars.x - left, right - bars.x)
    if needed <= room + geometry.close_x:
        room = right - left
        for i, other in rows:
            level = abs(other.centre - bars.centre) < radius + other.diameter / 2 - geometry.close_y
            if i < index and level and left <= other.x <= right:
                needed += other.count * other.diameter
    if needed > room + geometry.close_x:
        message = f"the bars at part {index + 1} need a width of {{}}, and there is {{}}."
        raise ModelError(f"{message} Use fewer or thinner bars, or two layers.", place, needed, room)
    return host
