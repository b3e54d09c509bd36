"""The ranges of typed numbers that an LMS must accept or diagnose, as `quizgen grade` does."""

import re
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal

from quizgen.questions.question import Answer, Item, WrongValue
from quizgen.units import parse_unit, superscript

# The grader's allowance for binary arithmetic, as a share of the tolerance. No LMS is sure to have one.
_SLACK = 1e-9
_FIGURES = 10
_CLEARANCE = 1e-8  # between neighbouring ranges, as a share of their size; more than rounding can close


@dataclass(frozen=True, slots=True)
class NumberRange:
    """From `centre` − `margin` to `centre` + `margin`, edges included."""

    centre: Decimal
    margin: Decimal

    @property
    def low(self) -> Decimal:
        return self.centre - self.margin

    @property
    def high(self) -> Decimal:
        return self.centre + self.margin


def _decimal(value: float | Decimal, rounding: str = ROUND_HALF_EVEN) -> Decimal:
    return Context(prec=_FIGURES, rounding=rounding).create_decimal(str(value))


def numeral(value: float | Decimal) -> str:
    """A number for a file, with no exponent and no trailing zeros.

    >>> numeral(1.2e-9), numeral(2.0), numeral(1 / 3)
    ('0.0000000012', '2', '0.3333333333')
    """
    return f"{(value if isinstance(value, Decimal) else _decimal(value)).normalize():f}"


def _rounded_range(centre: float, margin: float) -> NumberRange:
    """The range with ten figures in each number. Rounding only ever widens it."""
    rounded = _decimal(centre)
    return NumberRange(rounded, _decimal(margin + abs(float(rounded) - centre), ROUND_CEILING))


def _margin(value: float, tolerance: float) -> float:
    return abs(value) * tolerance * (1 + _SLACK)


def key_range(answer: Answer) -> NumberRange:
    return _rounded_range(answer.values[0], _margin(answer.values[0], answer.tolerance))


def wrong_ranges(item: Item) -> list[tuple[NumberRange, WrongValue]]:
    """A range for each known wrong value. None overlaps another or the key's: the nearer value wins."""
    key, tolerance = key_range(item.answer), item.answer.tolerance
    distinct: list[WrongValue] = []
    for wrong in item.wrong_values:
        if all(abs(wrong.value - other.value) > 10 * _CLEARANCE * abs(wrong.value) for other in distinct):
            distinct.append(wrong)
    ranges = []
    for wrong in distinct:
        value, margin = wrong.value, _margin(wrong.value, tolerance)
        borders = [_border(value, other.value, tolerance) for other in distinct if other is not wrong]
        borders.append(float(key.high if value > key.centre else key.low))
        low = max([value - margin, *(at + abs(at) * _CLEARANCE for at in borders if at < value)])
        high = min([value + margin, *(at - abs(at) * _CLEARANCE for at in borders if at > value)])
        if low <= high and not key.low <= value <= key.high:
            ranges.append((_rounded_range((low + high) / 2, (high - low) / 2), wrong))
    return ranges


def _border(value: float, other: float, tolerance: float) -> float:
    """Where `other` takes over from `value`: halfway, unless either one's margin ends before that."""
    low, high = sorted((value, other))
    first, last = high - _margin(high, tolerance), low + _margin(low, tolerance)
    return min(max((low + high) / 2, min(first, last)), max(first, last))


_SMALLER = {
    "GPa": "MPa",
    "MPa": "kPa",
    "kPa": "Pa",
    "ksi": "psi",
    "MN": "kN",
    "kN": "N",
    "kip": "lb",
    "m": "mm",
    "kN·m": "N·m",
    "N·m": "N·mm",
    "kip·ft": "lb·ft",
    "kip·in": "lb·in",
    "kN/m": "N/m",
    "kip/ft": "lb/ft",
    "kip/in": "lb/in",
    "rad": "mrad",
}
_SCALE = re.compile("×10[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+ ?")
_PLACE = Decimal("0.0001")
_NARROWEST = 0.001  # ten of Canvas's last places


def for_four_decimals(answer: Answer) -> Answer:
    """The answer in a unit small enough that rounding to four decimals hardly changes it.

    A smaller named unit is taken for a key under 1, and a power of ten, which reads worse, under 0.1.

    >>> for_four_decimals(Answer((0.25,), ("MPa",), (0.25e6,))).units
    ('kPa',)
    """
    value, unit = answer.values[0], answer.units[0]

    def coarse(least: float) -> bool:
        return 0 < abs(value) < least or 0 < abs(value) * answer.tolerance < _NARROWEST

    def ask_in(smaller: str) -> tuple[float, str]:
        return value * parse_unit(unit).size / parse_unit(smaller).size, smaller

    while coarse(1) and unit in _SMALLER:
        value, unit = ask_in(_SMALLER[unit])
    if coarse(0.1):
        bare = _SCALE.sub("", unit)
        power = Decimal(f"{parse_unit(unit).size / parse_unit(bare).size:.0e}").adjusted()
        while coarse(1):
            power -= 3
            value, unit = ask_in(f"×10{superscript(power)} {bare}".strip() if power else bare)
    return Answer((value,), (unit,), answer.si, answer.tolerance)


def four_decimal_range(answer: Answer) -> tuple[Decimal, Decimal]:
    """The key's range, widened just enough to hold each of its numbers once rounded to four decimals."""
    span, half = key_range(answer), _PLACE / 2
    low = (span.low - half).quantize(_PLACE, ROUND_CEILING)
    high = (span.high + half).quantize(_PLACE, ROUND_FLOOR)
    return min(low, _decimal(span.low, ROUND_FLOOR)), max(high, _decimal(span.high, ROUND_CEILING))
