"""The value of a step that depends on x, such as V(x) on one stretch of a beam."""

from __future__ import annotations

import math
from itertools import pairwise, zip_longest

from quizgen.immutable import immutable

_MAX_DEGREE = 12


def add(first: float, second: float) -> float:
    """A sum in which what cancels on paper is exactly zero."""
    total = first + second
    return 0.0 if abs(total) < 1e-12 * abs(first) else total


@immutable
class Polynomial:
    coefficients: tuple[float, ...]  # of rising powers

    def __call__(self, x: float) -> float:
        total = 0.0
        for coefficient in reversed(self.coefficients):
            total = add(total * x, coefficient)
        return total

    def __add__(self, other: Polynomial | float) -> Polynomial:
        pairs = zip_longest(self.coefficients, polynomial(other).coefficients, fillvalue=0.0)
        return Polynomial(tuple([add(a, b) for a, b in pairs]))

    def __neg__(self) -> Polynomial:
        return self * -1.0

    def __sub__(self, other: Polynomial | float) -> Polynomial:
        return self + -other

    def __rsub__(self, other: float) -> Polynomial:
        return -self + other

    def __mul__(self, other: Polynomial | float) -> Polynomial:
        if not isinstance(other, Polynomial):
            return Polynomial(tuple([each * other for each in self.coefficients]))
        product = [0.0] * (len(self.coefficients) + len(other.coefficients) - 1)
        if len(product) > _MAX_DEGREE + 1:
            raise OverflowError(f"a power of x above {_MAX_DEGREE}")
        for i, a in enumerate(self.coefficients):
            for j, b in enumerate(other.coefficients):
                product[i + j] = add(product[i + j], a * b)
        return Polynomial(tuple(product))

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: float) -> Polynomial:
        return self * (1 / other)

    def __pow__(self, power: float) -> Polynomial:
        return math.prod([self] * int(power), start=Polynomial((1.0,)))

    def crossings(self, left: float, right: float) -> list[float]:
        """Where it changes sign strictly between `left` and `right`. By bisection, unlike the solver."""
        if len(self.coefficients) < 2:
            return []
        slope = Polynomial(tuple(power * each for power, each in enumerate(self.coefficients))[1:])
        found = []
        for low, high in pairwise([left, *slope.crossings(left, right), right]):
            first = self(low)
            if first * self(high) < 0:
                found.append(self._bisect(low, high, first < 0))
        return found

    def _bisect(self, low: float, high: float, rising: bool) -> float:
        if len(self.coefficients) == 2:
            return -self.coefficients[0] / self.coefficients[1]
        backwards = self.coefficients[::-1]
        for _ in range(46):
            middle, value = (low + high) / 2, 0.0
            for coefficient in backwards:
                value = value * middle + coefficient
            low, high = (middle, high) if (value < 0) == rising else (low, middle)
        return (low + high) / 2


X = Polynomial((0.0, 1.0))


def polynomial(value: Polynomial | float) -> Polynomial:
    return value if isinstance(value, Polynomial) else Polynomial((value,))
