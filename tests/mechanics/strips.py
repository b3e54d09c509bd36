"""An oracle for sections: thin horizontal strips, summed. It shares no code with the solver."""

import numpy as np

from quizgen.mechanics import Bars, Circle, Material, Rectangle


def _reach(part):
    if isinstance(part, Circle):
        return part.centre - part.diameter / 2, part.centre + part.diameter / 2
    return part.bottom, part.bottom + part.height


def _width(part, y):
    low, high = _reach(part)
    if isinstance(part, Circle):
        return 2 * np.sqrt(np.maximum((y - low) * (high - y), 0))
    ends = (part.width,) * 2 if isinstance(part, Rectangle) else (part.bottom_width, part.top_width)
    return np.where((low < y) & (y < high), np.interp(y, (low, high), ends), 0)


class Strips:
    """A hole is cut from the solid part listed before it, and bars sit in the first material."""

    def __init__(self, section, sagging=True, count=3000):
        materials = section.materials or (Material("", 1.0),)
        named = {None: materials[0]} | {each.name: each for each in materials}
        shapes = [part for part in section.parts if not isinstance(part, Bars)]
        bars = [part for part in section.parts if isinstance(part, Bars)]
        breaks = np.unique(np.round([y for p in shapes for y in _reach(p)] + [b.centre for b in bars], 12))
        shares = (1 - np.cos(np.linspace(0, np.pi, count + 1)[:-1])) / 2  # finer where widths jump
        edges = np.append((breaks[:-1, None] + np.diff(breaks)[:, None] * shares).ravel(), breaks[-1])
        self.y, self.sagging, self.reference = (edges[1:] + edges[:-1]) / 2, sagging, materials[0].E
        self.widths = {each: np.zeros_like(self.y) for each in materials}
        for part in shapes:
            if not part.hole:
                material = named[part.material]
            self.widths[material] += _width(part, self.y) * (-1 if part.hole else 1)
        # (material, heights, areas)
        self.fibres = [(each, self.y, width * np.diff(edges)) for each, width in self.widths.items()]
        for row in bars:
            area, at = np.array([row.count * np.pi * row.diameter**2 / 4]), np.array([row.centre])
            self.fibres += [(named[row.material], at, area), (materials[0], at, -area)]
        low, high = breaks[0], breaks[-1]
        for _ in range(45):
            self.axis = (low + high) / 2
            low, high = (self.axis, high) if self._moment(1) > 0 else (low, self.axis)
        self.area, self.inertia = self._moment(0), self._moment(2)

    def _ratio(self, material, y):
        squeezed = y > self.axis if self.sagging else y < self.axis
        return material.E / self.reference * (squeezed | material.tension)

    def _moment(self, power):
        return sum(np.sum(self._ratio(m, y) * area * (y - self.axis) ** power) for m, y, area in self.fibres)

    def stresses(self, moment):
        """Each material's least and greatest stress, by name."""
        found = {}
        for material, y, area in self.fibres:
            stress = (self._ratio(material, y) * moment * (self.axis - y) / self.inertia)[area > 1e-16]
            found.setdefault(material.name, []).extend([stress.min(), stress.max()] if len(stress) else [])
        return {name: (min([0, *each]), max([0, *each])) for name, each in found.items()}

    def shear(self):
        """Q/It at each strip's height, in the stiffest material there."""
        q = np.zeros_like(self.y)
        for material, y, area in self.fibres:
            moments = self._ratio(material, y) * area * (y - self.axis)
            q += np.cumsum(moments[::-1])[::-1] - moments / 2 if y is self.y else moments * (self.y < y)
        stiffest = np.max([material.E * (width > 1e-12) for material, width in self.widths.items()], axis=0)
        return q * stiffest / sum(m.E * width for m, width in self.widths.items()) / self.inertia
