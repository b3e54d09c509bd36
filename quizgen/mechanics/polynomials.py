"""Values and real roots of polynomials on [0, length]. Coefficients are in rising powers."""

import math
from collections.abc import Callable
from itertools import pairwise

Coefficients = tuple[float, ...]

NOISE = 1e-12  # a sum this small beside its terms is zero
CLOSE = 1e-9  # places this near, as a share of the whole length, are one; so are values, in a tie


def value(coefficients: Coefficients, t: float) -> float:
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * t + coefficient
    return total


def noise(coefficients: Coefficients, length: float) -> float:
    """The size below which a value on [0, length] is only rounding."""
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * length + abs(coefficient)
    return NOISE * total


def snap(number: float, floor: float) -> float:
    """The number, or zero if it is within the rounding error `floor`."""
    return number if abs(number) > floor else 0.0


def trimmed(coefficients: Coefficients) -> Coefficients:
    """Without zero leading terms, so that the length shows the degree."""
    while len(coefficients) > 1 and not coefficients[-1]:
        coefficients = coefficients[:-1]
    return coefficients


def derivative(coefficients: Coefficients) -> Coefficients:
    return tuple([power * coefficients[power] for power in range(1, len(coefficients))]) or (0.0,)


def integral(coefficients: Coefficients, start: float) -> Coefficients:
    return trimmed((start, *[c / power for power, c in enumerate(coefficients, 1)]))


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    """A place where a function changes sign, given that it differs in sign at the two ends."""
    rising = function(low) < 0
    for _ in range(56):
        middle = (low + high) / 2
        if (function(middle) < 0) == rising:
            low = middle
        else:
            high = middle
    return (low + high) / 2


def zeros(coefficients: Coefficients, length: float, floor: float = 0.0) -> list[tuple[float, bool]]:
    """The roots strictly inside (0, length), in order, each with whether the sign changes there.

    The polynomial is monotonic between the roots of its derivative, so each such stretch holds one root at
    most, and a repeated root is found once and to full precision. Values within `floor` count as zero.

    >>> zeros((3.0, -4.0, 1.0), 5.0), zeros((4.0, -4.0, 1.0), 5.0)
    ([(1.0, True), (3.0, True)], [(2.0, False)])
    """
    coefficients = trimmed(coefficients)
    if len(coefficients) < 2:
        return []
    floor += noise(coefficients, length)
    turns = [t for t, _ in zeros(derivative(coefficients), length)] if len(coefficients) > 2 else []
    points = [(t, snap(value(coefficients, t), floor)) for t in (0.0, *turns, length)]
    found = []
    for index, ((low, first), (high, last)) in enumerate(pairwise(points)):
        if first < 0 < last or last < 0 < first:
            found.append((_root_between(coefficients, low, high), True))
        elif first and not last and high < length:
            after = points[index + 2][1]
            found.append((high, first < 0 < after or after < 0 < first))
    return found


def _root_between(coefficients: Coefficients, low: float, high: float) -> float:
    if len(coefficients) == 2:
        return -coefficients[0] / coefficients[1]
    if len(coefficients) == 3:
        c, b, a = coefficients
        q = -(b + math.copysign(math.sqrt(max(b * b - 4 * a * c, 0.0)), b)) / 2  # avoids cancellation
        return min(q / a, c / q, key=lambda t: abs(2 * t - low - high))
    return bisect(lambda t: value(coefficients, t), low, high)
