"""The places along a beam where something happens, and their names in words."""

from collections.abc import Callable
from itertools import pairwise

from quizgen.figures.beam.loads import is_drawn
from quizgen.figures.beam.view import BeamView
from quizgen.figures.lettering import Text, label_text, listed, magnitude_text
from quizgen.figures.plots import distinct
from quizgen.figures.spec import FigureUnits
from quizgen.mechanics.model import DistributedLoad

Span = tuple[float, float, Text]


def stations(view: BeamView) -> list[float]:
    """The ends, supports, hinges, loads and lettered points."""
    beam = view.beam
    places = [0, beam.length, *beam.hinges, *(s.at for s in beam.supports), *(at for _, at in view.points)]
    for load in filter(is_drawn, beam.loads):
        places += [load.left, load.right] if isinstance(load, DistributedLoad) else [load.at]
    return distinct(places, beam.length * 1e-9)


def spans(view: BeamView, units: FigureUnits) -> list[Span]:
    """The stretches to dimension, with their labels."""
    if view.spans is None:
        texts = [(a, b, magnitude_text(None, b - a, units.span)) for a, b in pairwise(stations(view))]
    else:
        texts = [(min(a, b), max(a, b), label_text(label)) for a, b, label in view.spans]
    return [(a, b, text) for a, b, text in texts if text and b - a > view.beam.length * 1e-9]


def place_namer(view: BeamView, ends: tuple[str, str]) -> Callable[[float], str]:
    """A function that names a place by its letter, as an end or by its order: a distance may be secret."""
    length = view.beam.length
    names = [(at, name) for name, at in view.points] + [(0, ends[0]), (length, ends[1])]
    marked = [*stations(view), *(at for span in view.spans or () for at in span[:2])]
    close = length * 1e-9
    unnamed = [x for x in distinct(marked, close) if all(abs(x - at) > close for at, _ in names)]
    names += [(x, f"point {index}") for index, x in enumerate(unnamed, 1)]
    return lambda x: min(names, key=lambda pair: round(abs(pair[0] - x) / length, 8))[1]


def describe_layout(view: BeamView, units: FigureUnits, where: Callable[[float], str]) -> list[str]:
    """Sentences on the order of places, the supports, the hinges and the dimensions."""
    beam, places = view.beam, stations(view)
    sentences = []
    if len(places) > 2 or view.points:
        sentences.append(f"In order along it: {', '.join(map(where, places))}.")
    kinds = {"pin": "a pin", "roller": "a roller", "fixed": "a fixed support"}
    if view.style == "shaft":
        kinds |= {"pin": "a bearing", "roller": "a bearing"}
    held = [f"{kinds[s.type]} at {where(s.at)}" for s in beam.supports]
    if held := held + [f"a hinge at {where(at)}" for at in beam.hinges]:
        sentences.append(f"It has {listed(held)}.")
    if lengths := [f"{text.plain} from {where(a)} to {where(b)}" for a, b, text in spans(view, units)]:
        sentences.append(f"Lengths: {'; '.join(lengths)}.")
    if view.x_axis:
        sentences.append(f"x is measured from {where(0)}.")
    return sentences
