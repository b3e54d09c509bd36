"""The plain SVG that figures and sheets are made of, paths and lines of text, as ink in its own units."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from xml.etree import ElementTree

from fontTools.pens.recordingPen import RecordingPen
from fontTools.svgLib.path.arc import EllipticalArc

from quizgen.render.direct.ink import Ink, Letters, NotDrawableError
from quizgen.render.measure import advance
from quizgen.resources import FONT_FAMILY
from quizgen.text.flatten import NO_BREAK

_NAMESPACE = "{http://www.w3.org/2000/svg}"
_PEN = {
    "fill",
    "fill-rule",
    "stroke",
    "stroke-width",
    "stroke-linecap",
    "stroke-linejoin",
    "stroke-dasharray",
}
_FONT = {"font-family", "font-size", "font-style", "font-weight"}
_KNOWN = {
    "svg": {"width", "height", "viewBox", *_PEN - {"fill", "stroke"}, *_FONT},
    "path": {"d", *_PEN},
    "text": {"x", "y", *_FONT},
    "tspan": {"dy", *_FONT},
}
_STYLES = {
    ("normal", "normal"): "regular",
    ("normal", "italic"): "italic",
    ("bold", "normal"): "bold",
    ("bold", "italic"): "bold-italic",
}
_CAPS, _JOINS = ("butt", "round", "square"), ("miter", "round", "bevel")
_COMMAND = re.compile(r"([A-DF-Za-df-z])([^A-DF-Za-df-z]*)")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_TAKES = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "q": 4, "a": 7}
_LABEL = re.compile(r'<text x="([^"]*)" y="([^"]*)"(.*?</text>)')

_Run = tuple[str, str, float, float, float]  # text, style, size, the drop before it, and width


def svg_ink(svg: str) -> Ink:
    """Anything else in it, such as a photograph or a letter that the text font lacks, is not drawable."""
    if not svg.startswith("<svg ") or "<image" in svg:
        raise NotDrawableError
    start, labels = _labels_apart(svg)
    try:
        root = ElementTree.fromstring(start)
        inherited = _attributes(root, "svg", {})
        left, top, width, height = map(float, inherited["viewBox"].split())
        shapes: list[str] = []
        letters: list[Letters] = []
        for element in root:
            if element.tag == f"{_NAMESPACE}path" and not letters:
                shapes.append(_painted(_attributes(element, "path", inherited)))
            else:
                font = _attributes(element, "text", inherited)
                letters += _in_line(_runs(element, font), float(font["x"]), float(font["y"]))
        fonts = tuple([each for each in inherited.items() if each[0] in _FONT])
        for x, y, rest in labels:
            letters += _in_line(_label(rest, fonts), float(x), float(y))
    except (ElementTree.ParseError, KeyError, ValueError):
        raise NotDrawableError from None
    if left or top or min(width, height) <= 0:
        raise NotDrawableError
    return Ink(width, height, "".join(shapes), tuple(letters))


def _attributes(element: ElementTree.Element, tag: str, inherited: Mapping[str, str]) -> dict[str, str]:
    unknown = element.attrib.keys() - _KNOWN[tag]
    if element.tag != _NAMESPACE + tag or any(not name.startswith("data-") for name in unknown):
        raise NotDrawableError
    return {**inherited, **element.attrib}


def _labels_apart(svg: str) -> tuple[str, list[tuple[str, str, str]]]:
    """The SVG less the lines of text that end it, and the x, y and remaining markup of each."""
    start, *pieces = _LABEL.split(svg)
    if "".join(pieces[3::4]) != "</svg>" or pieces[-1] != "</svg>":
        return svg, []
    return f"{start}</svg>", list(zip(pieces[::4], pieces[1::4], pieces[2::4], strict=True))


@lru_cache(maxsize=4096)  # Labels move from one variant to the next, but most say the same.
def _label(markup: str, fonts: tuple[tuple[str, str], ...]) -> tuple[_Run, ...]:
    element = ElementTree.fromstring(f'<text xmlns="{_NAMESPACE[1:-1]}"{markup}')
    return tuple(_runs(element, _attributes(element, "text", dict(fonts))))


def _in_line(runs: Iterable[_Run], x: float, y: float) -> Iterator[Letters]:
    for text, style, size, drop, width in runs:
        y += drop
        if text:
            yield text, style, size, x, y, 1
            x += width


def _runs(element: ElementTree.Element, font: Mapping[str, str]) -> Iterator[_Run]:
    runs = [(element.text, font)]
    for span in element:
        if len(span):
            raise NotDrawableError
        runs += [(span.text, _attributes(span, "tspan", font)), (span.tail, font)]
    for text, its in runs:
        drop = float(its.get("dy", 0))
        if text:
            text, size = text.replace(NO_BREAK, " "), float(its["font-size"])
            style = _STYLES[its.get("font-weight", "normal"), its.get("font-style", "normal")]
            if (natural := advance(text, style)) is None or not its["font-family"].startswith(FONT_FAMILY):
                raise NotDrawableError
            yield text, style, size, drop, natural * size
        elif drop:
            yield "", "", 0, drop, 0


def _painted(pen: Mapping[str, str]) -> str:
    fill, stroke = pen.get("fill", "#000"), pen.get("stroke", "none")
    state = f"{_colour(fill)} rg " if fill != "none" else ""
    if stroke != "none":
        dashes = " ".join(_NUMBER.findall(pen.get("stroke-dasharray", "")))
        state += (
            f"{_colour(stroke)} RG {float(pen.get('stroke-width', 1))} w 4 M [{dashes}] 0 d "
            f"{_CAPS.index(pen.get('stroke-linecap', 'butt'))} J "
            f"{_JOINS.index(pen.get('stroke-linejoin', 'miter'))} j "
        )
    rule = "*" if pen.get("fill-rule") == "evenodd" else ""
    paint = (
        ("n" if stroke == "none" else "S") if fill == "none" else ("f" if stroke == "none" else "B") + rule
    )
    outline = _outline(pen["d"])
    return f"q {state}{outline} {paint} Q\n" if outline else ""


@lru_cache(maxsize=64)
def _colour(name: str) -> str:
    if not re.fullmatch("#([0-9a-fA-F]{3}){1,2}", name):
        raise NotDrawableError
    digits = name[1:] if len(name) == 7 else "".join(2 * digit for digit in name[1:])
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(digits))


@lru_cache(maxsize=512)  # Most of a sheet is the same in every variant.
def _outline(data: str) -> str:
    """A path's data as PDF operators."""
    steps: list[str] = []
    x = y = start_x = start_y = 0.0
    for letter, arguments in _COMMAND.findall(data):
        command, numbers = letter.lower(), list(map(float, _NUMBER.findall(arguments)))
        if command == "z":
            steps.append("h")
            x, y = start_x, start_y
            continue
        for index in range(0, len(numbers), count := _TAKES[command]):
            taken = numbers[index : index + count]
            if len(taken) < count:
                raise NotDrawableError
            dx, dy = (x, y) if letter == command else (0, 0)
            end_x = x if command == "v" else taken[0 if command == "h" else -2] + dx
            end_y = y if command == "h" else taken[-1] + dy
            if command == "m" and not index:
                steps.append(f"{end_x:.2f} {end_y:.2f} m")
                start_x, start_y = end_x, end_y
            elif command in "mlhv":
                steps.append(f"{end_x:.2f} {end_y:.2f} l")
            else:
                for a, b, c, d, e, f in _curves(command, taken, dx - x, dy - y):
                    steps.append(f"{a + x:.2f} {b + y:.2f} {c + x:.2f} {d + y:.2f} {e + x:.2f} {f + y:.2f} c")
            x, y = end_x, end_y
    return " ".join(steps).replace(".00", "")


def _curves(command: str, numbers: list[float], dx: float, dy: float) -> tuple[tuple[float, ...], ...]:
    """Cubic curves, from the current point as origin. `dx` and `dy` move the numbers there."""
    if command == "a":
        return _arc(*numbers[:5], complex(numbers[5] + dx, numbers[6] + dy))
    points = [number + (dy if index % 2 else dx) for index, number in enumerate(numbers)]
    if command == "c":
        return (tuple(points),)
    pull_x, pull_y, end_x, end_y = 2 * points[0] / 3, 2 * points[1] / 3, points[2], points[3]
    return ((pull_x, pull_y, pull_x + end_x / 3, pull_y + end_y / 3, end_x, end_y),)


@lru_cache(maxsize=512)
def _arc(
    rx: float, ry: float, turn: float, large: float, sweep: float, end: complex
) -> tuple[tuple[float, ...], ...]:
    pen = RecordingPen()
    EllipticalArc(0j, rx, ry, turn, bool(large), bool(sweep), end).draw(pen)
    curves = tuple(tuple(number for point in points for number in point) for _, points in pen.value)
    return curves or ((0, 0, end.real, end.imag, end.real, end.imag),)
