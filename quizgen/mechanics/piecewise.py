"""Functions of x made of polynomial pieces, such as shear, moment and deflection."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Piece:
    """A polynomial on [left, right]. Coefficients are in rising powers of (x − left)."""

    left: float
    right: float
    coefficients: tuple[float, ...]

    def __call__(self, x: float) -> float:
        total = 0.0
        for coefficient in reversed(self.coefficients):
            total = total * (x - self.left) + coefficient
        return total


@dataclass(frozen=True, slots=True)
class Piecewise:
    """Pieces in order, each beginning where the last ends."""

    pieces: tuple[Piece, ...]
