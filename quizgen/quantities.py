"""Reading a number and its unit as a person types them, in a file or as an answer.

templates/practice/answers.js reads answers in the same way. Both pass tests/data/answers.json.
"""

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, replace

from quizgen.errors import InputError
from quizgen.units import Unit, parse_unit, with_carets

LONGEST = 100  # characters
_EDGE = 1 + 1e-9  # keeps a value at the very edge of the tolerance inside it, despite binary arithmetic

_NOT_FINITE = re.compile(r"[-+−–‑‐]?\.?(nan|inf|infinity|∞)(?![a-z])", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"(\d{1,9}) ?(['’′]|ft\.?|feet|foot) ?(-?) ?(\d.*)", re.IGNORECASE)
_FRACTION = re.compile(r"(?:(\d{1,9})[ -])?(\d{1,9})[/⁄]([1-9]\d{0,8})(?![\d.,]) ?(.*)")
_DECIMAL = re.compile(
    r"(\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[\d.,]+)"
    r"(?: ?(?:[eE]|[xX×*·⋅] ?10 ?\^) ?(?:([+-]?\d+)|\(([+-]?\d+)\)))? ?(.*)"
)
# The ways to write digits, each with its mark between thousands. Any comma left is the decimal mark.
_DIGITS = (
    (re.compile(r"\d[\d ]*[.,]?\d*|[.,]\d+"), " "),
    (re.compile(r"\d{1,3}(,\d{3})+(\.\d*)?"), ","),
    (re.compile(r"\d{1,3}(\.\d{3})+(,\d*)?"), "."),
)


class QuantityError(InputError):
    """Why text cannot be read. If it has two readings, `fix` says how to choose one."""

    def __init__(self, reason: str, fix: str = "") -> None:
        super().__init__(reason)
        self.fix = fix


@dataclass(frozen=True, slots=True)
class Quantity:
    """A typed number, and its unit if it has one. Of 2.5e3, the mantissa is 2.5 and the exponent 3."""

    mantissa: float
    exponent: int
    number: float
    unit: Unit | None
    decimal: bool  # False for a fraction, for feet and inches, and for thousands led by a zero, as in 0 500
    tail: str = ""  # all that follows the mantissa


def read_quantity(text: str) -> Quantity:
    """The grammar itself. Raises QuantityError for text that has no reading, or two."""
    text = re.sub("[¼-¾⅐-⅞]", lambda glyph: " " + unicodedata.normalize("NFKC", glyph[0]), text)
    text = re.sub(r"[^\D0-9]", lambda digit: str(int(digit[0])), text)  # digits of other scripts
    text = re.sub("[−–‑‐]", "-", with_carets(" ".join(text.split())))
    size = re.sub("^[-+] ?", "", text)
    found = _feet_and_inches(size) or _unsigned(size)
    return replace(found, mantissa=-found.mantissa, number=-found.number) if text[0] == "-" else found


def _feet_and_inches(text: str) -> Quantity | None:
    if not (match := _FEET_AND_INCHES.fullmatch(text)):
        return None
    feet, feet_mark, dash, rest = match.groups()
    try:
        inches = _unsigned(rest)
    except QuantityError as failure:
        if failure.fix:
            raise
        return None
    if not inches.unit or inches.unit.text != "in":
        return None  # The digit is a power, as in 5 ft2.
    if dash and feet_mark[0].isalpha():
        raise QuantityError(
            "The dash could add the inches or subtract them.", "Write 12 ft 6 in, or 11.5 ft."
        )
    number = int(feet) + inches.number / 12
    return Quantity(number, 0, number, parse_unit("ft"), decimal=False)


def _unsigned(text: str) -> Quantity:
    if match := _FRACTION.fullmatch(text):
        number = int(match[1] or 0) + int(match[2]) / int(match[3])
        return Quantity(number, 0, number, _unit(match[4]), decimal=False)
    match = _DECIMAL.fullmatch(text)
    thousands = next((mark for form, mark in _DIGITS if match and form.fullmatch(match[1])), None)
    if not match or thousands is None:
        raise QuantityError("This is not a number.")
    digits, exponent = match[1], int(match[2] or match[3] or 0)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        readings = f"{digits.replace(',', '')} or {digits.replace(',', '.')}"
        raise QuantityError(f"{digits} could mean {readings}.", "Write one of these.")
    plain = digits.replace(thousands, "").replace(",", ".")
    decimal = digits[0] != "0" or thousands not in digits
    number = float(f"{plain}e{exponent}")
    return Quantity(float(plain), exponent, number, _unit(match[4]), decimal, text.removeprefix(digits))


def _unit(spelling: str) -> Unit | None:
    try:
        return parse_unit(spelling) if spelling else None
    except InputError:
        raise QuantityError(f"'{spelling}' is not a known unit.") from None


def parse_quantity(text: str) -> tuple[float, Unit] | None:
    """A value in a file, or None for other text, such as a formula. Raises InputError for an ambiguous one.

    >>> [parse_quantity(text)[0] for text in ("5,8 kN m", "-1 1/2 in", "12 ft 6 in", "15 000 lb")]
    [5.8, -1.5, 12.5, 15000.0]
    """
    if len(text) > LONGEST:
        return None
    if _NOT_FINITE.match(text.strip()):
        raise InputError("it is not a finite number. Give a number and its unit.")
    try:
        found = read_quantity(text)
    except QuantityError as failure:
        if failure.fix:
            raise InputError(f"{failure} {failure.fix}") from None
        return None
    if found.exponent:
        with suppress(InputError):  # 6×10³ mm is 6 of ×10³ mm, and so does not make a report use mm.
            return found.mantissa, parse_unit(found.tail)
    return found.number, found.unit or parse_unit("")


def within(value: float, target: float, tolerance: float) -> bool:
    """Whether `value` is within the relative tolerance of `target`, edges included."""
    return abs(value - target) <= abs(target) * tolerance * _EDGE
