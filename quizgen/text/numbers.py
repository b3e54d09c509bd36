"""Numbers as they are printed."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from quizgen.units import superscript

MINUS = "−"
_IN_WORDS = {
    "in": "inches",
    "in²": "square inches",
    "in³": "cubic inches",
    "in⁴": "inches⁴",
    "°": "degrees",
}
_PER_DEGREE = re.compile(r"(?:1|(×10\S+))/(°[CF]|kelvin)")
_CONTEXTS = [Context(prec=max(figures, 1), rounding=ROUND_HALF_UP) for figures in range(13)]


def _decimal(value: float, figures: int) -> Decimal:
    # Twelve figures first, so that a half blurred by binary arithmetic still rounds up, as on paper.
    return _CONTEXTS[figures].create_decimal(f"{value:.11e}")


def rounded(value: float, figures: int) -> float:
    """`value` to so many significant figures (at most 12), halves away from zero."""
    return float(f"{value:.11e}" if figures == 12 else _decimal(value, figures))


@lru_cache(maxsize=16_384)
def format_number(value: float, figures: int = 3, *, trim: bool = False) -> str:
    """`value` to so many significant figures; `trim` drops the trailing zeros.

    >>> format_number(2.0977), format_number(-161_280_000, 4), format_number(2.5, 6, trim=True)
    ('2.10', '−161.3×10⁶', '2.5')
    """
    if value == 0:
        return "0"
    number = _decimal(abs(value), figures)
    order = number.adjusted()
    exponent = 0 if -4 < order < 6 else order // 3 * 3
    digits = f"{number.scaleb(-exponent):f}"
    if trim and "." in digits:
        digits = digits.rstrip("0").rstrip(".")
    return (MINUS if value < 0 else "") + digits + (f"×10{superscript(exponent)}" if exponent else "")


def in_unit(unit: str) -> str:
    """The words that name an answer's unit, which for inches must not be "in in".

    >>> in_unit("MPa"), in_unit("in"), in_unit("in³"), in_unit("in⁴"), in_unit("°")
    ('in MPa', 'in inches', 'in cubic inches', 'in inches⁴', 'in degrees')
    >>> in_unit("×10⁶ mm⁴")
    'in units of 10⁶ mm⁴'
    """
    return f"in units of {unit[1:]}" if unit.startswith("×") else f"in {_IN_WORDS.get(unit, unit)}"


def with_unit(digits: str, unit: str) -> str:
    """Digits and a unit, with a space between them except before %, °, a power of ten and /°C.

    >>> with_unit("23×10⁻⁶", "1/°C"), with_unit("0.002", "1/m")
    ('23×10⁻⁶/°C', '0.002 1/m')
    >>> with_unit("0", "×10⁻⁶ in")
    '0 in'
    """
    if digits == "0":
        unit = re.sub(r"^×10\S+ ", "", unit)
    if per := _PER_DEGREE.fullmatch(unit):
        return f"{digits}{per[1] or ''}/{per[2].replace('kelvin', 'K')}"
    return digits + ("" if not unit or unit[0] in "%°×" else " ") + unit
