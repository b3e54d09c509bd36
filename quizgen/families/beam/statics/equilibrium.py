"""ΣF = 0 and ΣM = 0 for a beam or a piece of it, each moment written as a force times its arm.

Every ΣM is counter-clockwise positive.

A position counts points and stretches alike: 2i is the point i, and 2i + 1 is the stretch after it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from quizgen.families.beam.statics.loading import Loading, Spread
from quizgen.formulas.linear import Linear, Term, linear, product, total

X = linear("x")
FORCES = "ΣF_y = 0"
SENSE = "Counter-clockwise is positive."
Sides = Callable[[int], str]  # the piece that is kept, "left" or "right", for a cut at each position


class Action(NamedTuple):
    """A force, upward if `sign` is 1."""

    sign: int
    size: Linear | str
    at: Linear
    position: int


@dataclass
class FreeBody:
    forces: list[Action] = field(default_factory=list)
    couples: list[Term] = field(default_factory=list)  # counter-clockwise
    # The upward force of each load that is cut, and its sagging moment about the cut.
    cut_loads: list[tuple[Term, Term]] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.forces) + len(self.couples) + len(self.cut_loads)

    def upward(self) -> list[Term]:
        return [product(each.sign, each.size) for each in self.forces] + [term for term, _ in self.cut_loads]

    def turning(self, place: Linear, position: int) -> list[Term]:
        """The counter-clockwise moments about a place, but for those of cut loads."""
        terms = []
        for each in self.forces:
            side = 1 if each.position >= position else -1
            arm = distance(place, each.at) if side > 0 else distance(each.at, place)
            terms.append(product(side * each.sign, each.size, arm))
        return terms + self.couples


def distance(left: Linear, right: Linear) -> Linear | str:
    """With x kept apart from the lengths, as in x − (a + b)."""
    if left and right and X in (left, right):
        return f"({right} - {left})"
    return right - left


def turned(terms: list[Term], sign: int = -1) -> list[Term]:
    return [(sign * own, term) for own, term in terms]


def summed(terms: list[Term], unit: str) -> str:
    """A formula that has its dimension even if no term is left."""
    return total(terms) if any(sign for sign, _ in terms) else f"0 {unit}"


def equation(terms: list[Term]) -> str:
    return f"{total(terms)} = 0"


def reactions_on(loading: Loading, positions: range) -> FreeBody:
    """What the supports apply there. A wall's moment is positive in the sagging sense."""
    body = FreeBody()
    for at in (each.station for each in loading.supports if 2 * each.station in positions):
        body.forces.append(Action(1, f"R_{loading.letters[at]}", loading.places[at], 2 * at))
        if at in loading.walls & {0, loading.last}:
            body.couples.append((1 if at else -1, f"M_{loading.letters[at]}"))
    return body


def add_loads(body: FreeBody, loading: Loading, positions: range) -> FreeBody:
    """Add the loads that lie wholly at these positions, from left to right."""
    for each in sorted(loading.forces, key=lambda each: each.first + each.last):
        spread = each.last > each.first
        if 2 * each.first + spread in positions and 2 * each.last - spread in positions:
            body.forces.append(Action(-1, each.size, loading.line_of_action(each), each.first + each.last))
    body.couples += [product(1, each.moment) for each in loading.couples if 2 * each.station in positions]
    return body


@dataclass(frozen=True)
class Cut:
    """The piece on one side of a position. Whatever acts exactly there is not on it."""

    loading: Loading
    position: int
    side: str  # "left" or "right"

    @property
    def place(self) -> Linear:
        return X if self.position % 2 else self.loading.places[self.position // 2]

    @property
    def sense(self) -> int:
        """Upward forces on the left piece give positive shear, and on the right piece negative."""
        return 1 if self.side == "left" else -1

    def body(self) -> FreeBody:
        loading, at = self.loading, self.position
        positions = range(at) if self.side == "left" else range(at + 1, 2 * loading.last + 1)
        body = add_loads(reactions_on(loading, positions), loading, positions)
        for each in (each for each in loading.spreads if 2 * each.first < at < 2 * each.last):
            body.cut_loads += self._cut_load(each)
        return body

    def _cut_load(self, spread: Spread) -> list[tuple[Term, Term]]:
        """A rectangle as high as the load's outer end, and a triangle that grows towards the cut."""
        first, last = self.loading.places[spread.first], self.loading.places[spread.last]
        outer, inner = (spread.start, spread.end)[:: self.sense]
        reach = distance(first, self.place) if self.side == "left" else distance(self.place, last)
        rectangle = product(-1, outer, reach), product(-1, outer, f"{reach}^2", over="2")
        sign, area = product(
            -1, (inner - outer) * spread.triangles, f"{reach}^2", over=f"(2 * {last - first})"
        )
        triangle = (sign, area), (sign, f"{area} * ({reach} / {float(1 / spread.centroid):g})")
        return [each for each in (rectangle, triangle) if each[0][0]]

    def forces(self, shear: str) -> str:
        terms = self.body().upward()
        return equation([*terms, (-1, shear)] if self.side == "left" else [(1, shear), *terms])

    def sagging(self) -> list[Term]:
        """The terms of the bending moment at the cut."""
        body = self.body()
        terms = turned(body.turning(self.place, self.position), -self.sense)
        return terms + [term for _, term in body.cut_loads]

    def moments(self, moment: str) -> str:
        """About the cut, counter-clockwise positive. A sagging moment turns a right piece clockwise."""
        if self.side == "left":
            return equation([(1, moment), *turned(self.sagging())])
        return equation([*self.sagging(), (-1, moment)])


def shorter(loading: Loading, position: int) -> str:
    """The side with less on it, or the free end of a cantilever, which needs no reactions."""
    if len(loading.supports) == 1:
        return "left" if loading.supports[0].station else "right"
    return min("left", "right", key=lambda side: len(Cut(loading, position, side).body()))


def leftward(position: int) -> str:
    return "left"
