"""Reading a figure back from its SVG and its pixels, with none of the layout code."""

import re
from itertools import combinations

import numpy as np
from lxml import etree

from quizgen.figures.raster import render

SVG = "{http://www.w3.org/2000/svg}"
MARGIN = 60


def parsed(figure):
    return etree.fromstring(figure.svg)


def texts(figure):
    return ["".join(text.itertext()) for text in parsed(figure).iter(f"{SVG}text")]


def _pixels(root, keep):
    """One pixel to a user unit, with a margin, and with no smoothing to blend colours."""
    width, height = (int(n) + 2 * MARGIN for n in root.get("viewBox").split()[2:])
    copy = etree.Element(root.tag, root.attrib, nsmap=root.nsmap)
    copy.attrib.update(
        {
            "viewBox": f"-{MARGIN} -{MARGIN} {width} {height}",
            "width": str(width),
            "height": str(height),
            "text-rendering": "optimizeSpeed",
            "shape-rendering": "crispEdges",
        }
    )
    copy.extend(etree.fromstring(etree.tostring(element)) for element in root.iter(f"{SVG}{keep}"))
    return np.asarray(render(etree.tostring(copy, encoding="unicode"), width).getchannel(0))


def drawing(figure):
    """The grey of every user unit, without the labels, indexed [y, x]."""
    return _pixels(parsed(figure), "path")[MARGIN:-MARGIN, MARGIN:-MARGIN]


def faults(figure):
    """Labels whose ink meets another's box or a line, and anything outside the viewBox."""
    root, names = parsed(figure), texts(figure)
    for index, text in enumerate(root.iter(f"{SVG}text")):
        text.set("fill", f"rgb({index},0,0)")
        own_bar = f"M{int(text.get('x')) + 2} {int(text.get('y')) - 20}h"  # as in ȳ, which is drawn as a line
        for path in root.iter(f"{SVG}path"):
            path.set("d", re.sub(rf"{own_bar}1\d(?!\d)", "", path.get("d")))
    letters, lines = _pixels(root, "text"), _pixels(root, "path") < 160
    ys, xs = np.nonzero(letters < 255)
    owners, found, boxes = letters[ys, xs], [], []
    for index, name in enumerate(names):
        x, y = xs[owners == index], ys[owners == index]
        if not x.size:
            found.append(f"{name} is invisible")
            continue
        boxes.append((name, x.min(), y.min(), x.max() + 1, y.max() + 1))
        if lines[y.min() : y.max() + 1, x.min() : x.max() + 1].any():
            found.append(f"{name} lies on a line")
    for a, b in combinations(boxes, 2):
        if a[1] < b[3] and b[1] < a[3] and a[2] < b[4] and b[2] < a[4]:
            found.append(f"{a[0]} overlaps {b[0]}")
    ink = lines | (letters < 255)
    if ink.sum() != ink[MARGIN:-MARGIN, MARGIN:-MARGIN].sum():
        found.append("something is clipped")
    return found


def shaded(figure, fill):
    """The mask of what one fill colour covers, ignoring all strokes."""
    root = parsed(figure)
    for path in root.findall(f"{SVG}path"):
        if path.get("fill") == fill:
            path.attrib.update({"fill": "#000", "stroke": "none"})
        else:
            root.remove(path)
    return _pixels(root, "path")[MARGIN:-MARGIN, MARGIN:-MARGIN] < 128


def numbers(words):
    return [float(n.replace("−", "-")) for n in re.findall(r"[−+]?\d+\.?\d*", words)]
