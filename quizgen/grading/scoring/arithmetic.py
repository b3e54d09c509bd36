"""Working out the arithmetic in a typed answer. templates/practice/arithmetic.js does likewise.

The text is read once from left to right, in floats, so the limit on its length also bounds time and depth.
"""

import math
import re

from quizgen.quantities import Quantity, QuantityError, mixed_number, plain_digits, typed_unit

_NAMED = r"(?:pi(?![a-z])|π|sqrt ?(?=\()|√)"
_AHEAD = rf"(?= ?[-+( ]*(?:[\d.,]|{_NAMED}))"  # An operand follows, and not a unit as in "/m" or "(MPa)".


def read_arithmetic(text: str) -> Quantity | None:
    """Numbers with + - * / ^, brackets, sqrt and pi, and then any unit. None for other text.

    >>> [read_arithmetic(text).number for text in ("(3 + 5) / 2 kN", "2 x 1 1/2", "-2^2", "3sqrt(4)")]
    [4.0, 3.0, -4.0, 6.0]
    """
    reader = _Reader(text)
    try:
        number = reader.sum()
        unit = typed_unit(reader.rest.strip())
    except (QuantityError, ArithmeticError, ValueError):
        return None
    return Quantity(number, 0, number, unit)


def _finite(number: float) -> float:
    if not math.isfinite(number):
        raise OverflowError
    return number


class _Reader:
    def __init__(self, text: str) -> None:
        self.rest = text

    def take(self, pattern: str) -> re.Match[str] | None:
        if match := re.match(f" ?{pattern}", self.rest, re.IGNORECASE | re.ASCII):
            self.rest = self.rest[match.end() :]
        return match

    def sign(self) -> int:
        match = self.take("([-+])")
        return -1 if match and match[1] == "-" else 1

    def sum(self) -> float:
        total = self.sign() * self.product()
        while match := self.take(f"([-+]){_AHEAD}"):
            total = _finite(total - self.product() if match[1] == "-" else total + self.product())
        return total

    def product(self) -> float:
        total, divided = self.power(), False
        while True:
            if match := self.take(f"([*x×·⋅/]){_AHEAD}"):
                factor, divided = self.sign() * self.power(), match[1] == "/"
                total = _finite(total / factor if divided else total * factor)
            elif not divided and self.take(rf"(?=\({_AHEAD}|{_NAMED})"):  # 2pi, but not 1/2pi
                total = _finite(total * self.power())
            else:
                return total

    def power(self) -> float:
        base = self.operand()
        return _finite(math.pow(base, self.sign() * self.operand())) if self.take(r"\^") else base

    def operand(self) -> float:
        if self.take(r"\("):
            inner = self.sum()
            if not self.take(r"\)"):
                raise QuantityError("A bracket is not closed.")
            return inner
        if self.take("(?:pi(?![a-z])|π)"):
            return math.pi
        if self.take(r"(?:sqrt ?(?=\()|√)"):
            return math.sqrt(self.operand())
        if match := self.take(r"(\d{1,9}) (\d{1,9})[/⁄](\d{1,9})(?![\d.,])"):
            return mixed_number(match[1], match[2], match[3])
        if match := self.take(r"(\d{1,9})⁄(\d{1,9})(?![\d.,])"):  # ½ is one number, even after a slash.
            return mixed_number(None, match[1], match[2])
        if match := self.take(r"([\d.,]+)(e[-+]?\d+)?"):
            return _finite(float(plain_digits(match[1]) + (match[2] or "")))
        raise QuantityError("A number is missing.")
