"""Functions of x made of polynomial pieces, such as shear, moment and deflection."""

from collections.abc import Callable
from dataclasses import field
from itertools import pairwise
from operator import neg
from typing import Literal

from quizgen.errors import ModelError
from quizgen.immutable import immutable
from quizgen.mechanics.polynomials import CLOSE, derivative, noise, snap, value, zeros

Side = Literal["left", "right"]


@immutable
class Extreme:
    """A signed value, its place, and the side of that place on which it holds, which matters at a jump.

    Along a beam the side is "left" or "right"; up a section it is "below" or "above".
    """

    value: float
    at: float
    side: Literal["left", "right", "below", "above"] = "right"


@immutable
class Piece:
    """A polynomial on [left, right]. Coefficients are in rising powers of (x − left)."""

    left: float
    right: float
    coefficients: tuple[float, ...]
    floor: float = field(default=0.0, repr=False, compare=False)  # the rounding that other pieces bring in

    def __call__(self, x: float) -> float:
        floor = self.floor + noise(self.coefficients, self.right - self.left)
        return snap(value(self.coefficients, x - self.left), floor)

    def roots(self) -> list[float]:
        """Where the piece crosses or touches zero, strictly between its ends."""
        return [self.left + t for t, _ in zeros(self.coefficients, self.right - self.left, self.floor)]

    def turns(self) -> list[float]:
        """Where the piece has a peak or a trough, strictly between its ends."""
        if len(self.coefficients) < 3:
            return []
        found = zeros(derivative(self.coefficients), self.right - self.left)
        return [self.left + t for t, crosses in found if crosses]


@immutable
class Piecewise:
    """Pieces in order, each beginning where the last ends. Of equal extremes, the leftmost is given.

    >>> f = Piecewise((Piece(0.0, 2.0, (0.0, 2.0, -1.0)), Piece(2.0, 3.0, (-4.0,))))
    >>> f(2.0, "left"), f(2.0), f.maximum()
    (0.0, -4.0, Extreme(value=1.0, at=1.0, side='right'))
    """

    pieces: tuple[Piece, ...]

    def __call__(self, x: float, side: Side = "right") -> float:
        """The value just to one side of x. At either end it is the value inside the beam."""
        if side not in ("left", "right"):
            raise ValueError(f"side is 'left' or 'right', not {side!r}")
        start, end = self.pieces[0].left, self.pieces[-1].right
        close = CLOSE * (end - start)
        if not start - close <= x <= end + close:
            raise ModelError("x = {} is off the beam. Use a place from {} to {}.", (), x, start, end)
        beyond = x + close if side == "right" else x - close
        for piece in self.pieces:
            if beyond < piece.right:
                break
        if x >= piece.right - close:
            return piece(piece.right)
        return piece(piece.left if x <= piece.left + close else x)

    def maximum(self) -> Extreme:
        return self._best(float)

    def minimum(self) -> Extreme:
        return self._best(neg)

    def largest(self) -> Extreme:
        """The value farthest from zero, with its sign."""
        return self._best(abs)

    def turning_points(self) -> tuple[Extreme, ...]:
        """The smooth peaks and troughs inside pieces. Those at breakpoints are not among them."""
        return tuple(Extreme(piece(x), x) for piece in self.pieces for x in piece.turns())

    def roots(self) -> tuple[float, ...]:
        """Where the value is zero, in order. A zero piece gives its ends; a jump across zero is no root."""
        found: list[float] = []
        for piece in self.pieces:
            if not piece(piece.left) and piece.left not in found[-1:]:
                found.append(piece.left)
            found += piece.roots()
            if not piece(piece.right):
                found.append(piece.right)
        return tuple(found)

    def sign_changes(self) -> tuple[float, ...]:
        """Where the sign changes, smoothly or by a jump. Across a zero stretch, its start is given."""
        stretches = [
            (right, piece((left + right) / 2))
            for piece in self.pieces
            for left, right in pairwise((piece.left, *piece.roots(), piece.right))
        ]
        signed = [(right, middle > 0) for right, middle in stretches if middle]
        return tuple(right for (right, before), (_, after) in pairwise(signed) if before != after)

    def _best(self, score: Callable[[float], float]) -> Extreme:
        found: list[tuple[float, float, Side]] = []  # value, place and side
        for piece in self.pieces:
            found.append((piece.coefficients[0] if piece.coefficients else 0.0, piece.left, "right"))
            if len(piece.coefficients) > 1:
                found += [(piece(x), x, "right") for x in piece.turns()]
                found.append((piece(piece.right), piece.right, "left"))
        best = max(score(height) for height, _, _ in found)
        return next(Extreme(*each) for each in found if score(each[0]) >= best - CLOSE * abs(best))
