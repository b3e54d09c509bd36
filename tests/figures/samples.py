"""Seeded random beams and sections."""

import random

from quizgen.figures import BeamView, FigureUnits, Label, SectionView
from quizgen.mechanics import (
    Bars,
    Beam,
    Circle,
    Couple,
    DistributedLoad,
    Material,
    PointLoad,
    Rectangle,
    Section,
    Support,
    Trapezoid,
)
from quizgen.units import parse_unit

SI = FigureUnits(*map(parse_unit, ("m", "mm", "kN", "kN/m", "kN*m", "MPa")))
US = FigureUnits(*map(parse_unit, ("ft", "in", "lb", "lb/ft", "lb*ft", "psi")))
STEEL, TIMBER = Material("steel", 200e9), Material("timber", 10e9)
CONCRETE = Material("concrete", 25e9, tension=False)


def random_beam(seed):
    """Any supports, and one to four loads of any kind, at twentieths of the length."""
    draw = random.Random(seed)
    length = draw.choice((2, 4, 5, 8, 12))

    def place(low=0, high=20):
        return length * draw.randint(low, high) / 20

    def size():
        return draw.choice((1, 1, 1, -1)) * draw.randint(5, 400) * 100.0

    supports, hinges = draw.choice(
        [
            ((Support("pin", 0), Support("roller", length)), ()),
            ((Support("pin", place(0, 6)), Support("roller", place(12, 20))), ()),
            ((Support("fixed", draw.choice((0, length))),), ()),
            ((Support("fixed", 0), Support("roller", place(14, 20))), (place(5, 12),)),
            ((Support("pin", 0), Support("roller", place(6, 14)), Support("roller", length)), ()),
            ((Support("fixed", 0), Support("fixed", length)), ()),
        ]
    )
    loads = []
    for _ in range(draw.randint(1, 4)):
        kind = draw.random()
        if kind < 0.4:
            loads.append(PointLoad(place(), size()))
        elif kind < 0.55:
            if (at := place()) not in hinges:
                loads.append(Couple(at, size()))
        else:
            left, right = sorted(length * n / 20 for n in draw.sample(range(21), 2))
            w = size()
            loads.append(
                DistributedLoad(left, right, *draw.choice(((w, w), (w, w), (0, w), (w, 0), (w, size()))))
            )
    places = sorted({0, length, *hinges, *(support.at for support in supports)})
    points = tuple(zip("ABCDE", places, strict=False)) if draw.random() < 0.7 else ()
    beam = Beam(length, supports, tuple(loads) or (PointLoad(length / 2, 1000),), hinges)
    return BeamView(beam, points=points, x_axis=draw.random() < 0.2)


def random_section(seed):
    """Each of the usual shapes in turn, at random proportions."""
    draw = random.Random(seed)
    b, h = draw.randint(6, 30) / 100, draw.randint(12, 50) / 100
    t, w = draw.randint(4, 40) / 1000, draw.randint(4, 25) / 1000
    timber, steel = {"material": "timber"}, {"material": "steel"}
    shapes = [
        ([Rectangle(b, h)], ()),
        ([Circle(h, h / 2)], ()),
        ([Circle(h, h / 2), Circle(h - 2 * t, h / 2, hole=True)], ()),
        ([Rectangle(b, h), Rectangle(b - 2 * w, h - 2 * t, t, hole=True)], ()),
        ([Rectangle(b, t), Rectangle(w, h, t), Rectangle(b, t, h + t)], ()),
        ([Rectangle(b / 2, 2 * t), Rectangle(w, h, 2 * t), Rectangle(b, t, h + 2 * t)], ()),
        ([Rectangle(w, h), Rectangle(b, t, h)], ()),
        ([Rectangle(b + 2 * w, t, h), *(Rectangle(w, h, x=s * (b + w) / 2) for s in (-1, 1))], ()),
        ([Trapezoid(draw.choice((0, b / 2)), b, h)], ()),
        ([Trapezoid(b, 0, h / 2), Trapezoid(0, b, h / 2, h / 2)], ()),
        ([Rectangle(b, t, **steel), Rectangle(b, h, t, **timber)], (TIMBER, STEEL)),
        (
            [Rectangle(w, h, **steel), *(Rectangle(b, h, x=s * (b + w) / 2, **timber) for s in (-1, 1))],
            (TIMBER, STEEL),
        ),
        (
            [Rectangle(b, t, **steel), Rectangle(b, h, t, **timber), Rectangle(b, t, h + t, **steel)],
            (TIMBER, STEEL),
        ),
        ([Rectangle(b + 0.1, h + 0.2), Bars(draw.randint(2, 5), 0.02, 0.06, **steel)], (CONCRETE, STEEL)),
    ]
    parts, materials = shapes[seed % len(shapes)]
    look = draw.choice(("plain", "steel", "timber", "aluminium"))
    moment = (Label("M", "12.5 kN·m"), draw.random() < 0.5) if draw.random() < 0.3 else None
    return SectionView(Section(tuple(parts), materials), hatch={} if materials else {"": look}, moment=moment)
