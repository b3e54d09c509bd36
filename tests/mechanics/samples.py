"""Seeded random beams and sections."""

import math
import os
import random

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

CONCRETE, STEEL = Material("concrete", 25e9, tension=False), Material("steel", 200e9)
METALS = (Material("aluminium", 70e9), Material("brass", 105e9), STEEL)


def seeds(count):
    """So many seeds, or twenty times as many with QUIZGEN_FULL=1."""
    return range(count * (20 if os.environ.get("QUIZGEN_FULL") else 1))


def random_beam(seed, *, supports=None, hinges=None, step=0.25):
    """A beam that may be a mechanism. Places lie on a coarse grid, so that they often coincide."""
    rng = random.Random(seed)
    count = rng.randint(8, 24)
    grid = [k * step for k in range(count + 1)]
    weighted = grid + [grid[0], grid[-1]] * (count // 3)
    places = []
    for _ in range(supports or rng.randint(1, 5)):
        places.append(rng.choice([x for x in weighted if x not in places]))
    held = tuple(Support(rng.choice(["pin", "roller", "fixed"]), x) for x in places)
    free = [x for x in grid[1:-1] if Support("fixed", x) not in held]
    joints = tuple(rng.sample(free, rng.choice([0, 0, 1, 2]) if hinges is None else hinges))

    def size():
        return 500.0 * rng.choice([k for k in range(-8, 21) if k])

    loads = []
    for _ in range(rng.randint(1, 5)):
        left, right = sorted(rng.sample(grid, 2))
        start = size()
        choices = [
            PointLoad(rng.choice(weighted), start),
            Couple(rng.choice([x for x in weighted if x not in joints]), start),
            DistributedLoad(left, right, start, rng.choice([start, 0.0])),
            DistributedLoad(left, right, rng.choice([start, 0.0]), size()),
        ]
        loads.append(rng.choice(choices))
    return Beam(grid[-1], held, tuple(loads), joints, EI=1e6 * rng.randint(1, 40))


def random_section(seed, materials=()):
    """A stack of rectangles, trapezoids and parts with an open or a filled hole, symmetric about x = 0."""
    rng = random.Random(seed)
    parts, y = [], 0.0

    def size(low, high):
        return rng.randint(low, high) / 1000

    for _ in range(rng.randint(1, 4)):
        height, width = size(20, 200), size(40, 300)
        made = {"material": rng.choice(materials).name} if materials else {}
        kind = rng.choice(["rectangle", "trapezoid", "bored", "box", "filled"])
        if kind == "trapezoid":
            parts.append(Trapezoid(width, size(40, 300), height, y, **made))
        else:
            parts.append(Rectangle(width, height, y, **made))
        if kind == "box":
            parts.append(Rectangle(width * rng.uniform(0.3, 0.9), height * 0.6, y + height / 5, hole=True))
        elif kind in ("bored", "filled"):
            diameter, centre = min(width, height) * rng.uniform(0.3, 0.7), y + height * rng.uniform(0.4, 0.6)
            parts.append(Circle(diameter, centre, hole=True))
            if kind == "filled" and materials:
                parts.append(Circle(diameter, centre, material=rng.choice(materials).name))
        y += height
    return Section(tuple(parts), materials)


def random_concrete(seed):
    """A rectangle, T, I, taper, box or round column, with up to three layers of bars at each face."""
    rng = random.Random(seed)
    h, b, flange = rng.uniform(0.5, 0.9), rng.uniform(0.25, 0.4), rng.uniform(0.05, 0.2)
    wide = b * rng.uniform(2, 4)
    shapes = [
        [Rectangle(b, h)],
        [Rectangle(b, h - flange), Rectangle(wide, flange, h - flange)],
        [Rectangle(wide, flange), Rectangle(b, h - 2 * flange, flange), Rectangle(wide, flange, h - flange)],
        [Trapezoid(wide, b, h)],
        [Rectangle(wide, h), Rectangle(wide - 0.2, h - 0.4, 0.2, hole=True)],
        [Circle(h, h / 2)],
    ]
    parts = shapes[seed % len(shapes)]
    centres = [0.06 + 0.05 * layer for layer in range(rng.randint(1, 3))]
    centres += [h - 0.06 - 0.05 * layer for layer in range(rng.randint(0, 3))]
    for centre in centres:
        parts.append(Bars(rng.randint(2, 6), rng.choice([0.012, 0.02, 0.032]), centre, material="steel"))
    return Section(tuple(parts), (CONCRETE, STEEL))


def tube(outer, inner, offset=0.0):
    return Section((Circle(outer, outer / 2), Circle(inner, outer / 2 + offset, hole=True)))


def diamond(side):
    """A square standing on a corner."""
    half = side / math.sqrt(2)
    return Section((Trapezoid(2 * half, 0, half), Trapezoid(0, 2 * half, half, half)))
