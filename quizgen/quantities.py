"""Reading a number and its unit as a person types them, in a file or as an answer.

templates/practice/quantities.js reads answers in the same way. Both pass tests/data/answers.json.
"""

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, replace

from quizgen import limits
from quizgen.errors import InputError
from quizgen.units import Unit, is_customary, parse_unit, with_carets

_EDGE = 1 + 1e-9  # keeps a value at the very edge of the tolerance inside it, despite binary arithmetic

_NOT_FINITE = re.compile(r"[-+−–‑‐]?\.?(nan|inf|infinity|∞)(?![a-z])", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"(\d{1,9}) ?(['’′]|ft\.?|feet|foot)(?:, | and )? ?(-?) ?(\d.*)", re.IGNORECASE)
_SIXTIETHS = r"(\d{1,2}(?:[.,]\d+)?) ?"
_DEGREES = re.compile(rf"(\d{{1,3}}) ?[°º˚] ?{_SIXTIETHS}['’′](?: ?{_SIXTIETHS}(?:[\"”″]|''|′′))?")
_FRACTION = re.compile(r"(?:(\d{1,9})[ -])?(\d{1,9})[/⁄]([1-9]\d{0,8})(?![\d.,]) ?(.*)")
DIGITS = re.compile(r"\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[\d.,]+")
# 21,000 and 12.500: the mark is a decimal one in some countries, and parts thousands in others.
TWO_WAYS = re.compile(r"([1-9]\d{0,2})([.,])(\d{3})")
_DECIMAL = re.compile(
    f"({DIGITS.pattern})"
    r"(?: ?(?:[eE]|[xX×*·⋅] ?10 ?\^) ?(?:([+-]?\d+)|\(([+-]?\d+)\)))? ?(.*)"
)
# The ways to write digits, each with its mark between thousands. Any comma left is the decimal mark.
_SPELLINGS = (
    (re.compile(r"(\d+|[1-9]\d{0,2}( \d{3})+)([.,]\d*)?|[.,]\d+"), " "),
    (re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?"), ","),
    (re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d*)?"), "."),
)
_PLAIN = str.maketrans("−–‑‐∕÷٫", "----//.")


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
    tail: str = ""  # all that follows the mantissa


def tidied(text: str) -> str:
    """Text with one spelling of each digit, fraction, power, dash and space, and no full-width forms."""
    text = re.sub("[！-～㎀-㏟]", lambda glyph: unicodedata.normalize("NFKC", glyph[0]), text)
    text = re.sub("[¼-¾⅐-⅞]", lambda glyph: " " + unicodedata.normalize("NFKC", glyph[0]), text)
    text = re.sub(r"[^\D0-9]", lambda digit: str(int(digit[0])), text)  # digits of other scripts
    return with_carets(" ".join(text.split())).translate(_PLAIN)


def read_quantity(text: str) -> Quantity:
    """The grammar itself, for tidied text. Raises QuantityError for text that has no reading, or two.

    The comma of 21,000 is taken to part thousands. `check_commas` says whether it may.
    """
    size = re.sub("^[-+] ?", "", text)
    found = _feet_and_inches(size) or _degrees_and_minutes(size) or _unsigned(size)
    return replace(found, mantissa=-found.mantissa, number=-found.number) if text[0] == "-" else found


def check_commas(text: str, unit: Unit | None) -> None:
    """Raises QuantityError for a number such as 21,000, unless it is in US units."""
    for digits in DIGITS.findall(text):
        if "," in digits and TWO_WAYS.fullmatch(digits) and not (unit and is_customary(unit)):
            raise QuantityError(both_readings(digits), "Write one of these.")


def both_readings(digits: str) -> str:
    return TWO_WAYS.sub(r"\g<0> could mean \1\3 or \1.\3.", digits)


def plain_digits(digits: str) -> str:
    """Digits with a decimal point, and nothing between thousands."""
    if TWO_WAYS.fullmatch(digits):
        return digits.replace(",", "")
    for form, thousands in _SPELLINGS:
        if form.fullmatch(digits):
            return digits.replace(thousands, "").replace(",", ".")
    raise QuantityError("This is not a number.")


def mixed_number(whole: str | None, above: str, below: str) -> float:
    if whole and (int(above) >= int(below) or len(above) == 3):  # as in 1 250/2
        raise QuantityError("This is not a mixed number.")
    return int(whole or 0) + int(above) / int(below)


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
    return Quantity(number, 0, number, parse_unit("ft"))


def _degrees_and_minutes(text: str) -> Quantity | None:
    if not (match := _DEGREES.fullmatch(text)):
        return None
    degrees, minutes, seconds = (float(each.replace(",", ".")) for each in match.groups("0"))
    if max(minutes, seconds) >= 60:
        raise QuantityError("Minutes and seconds must be under 60.", "Write the angle in degrees.")
    number = degrees + minutes / 60 + seconds / 3600
    return Quantity(number, 0, number, parse_unit("°"))


def _unsigned(text: str) -> Quantity:
    if match := _FRACTION.fullmatch(text):
        number = mixed_number(match[1], match[2], match[3])
        return Quantity(number, 0, number, typed_unit(match[4]))
    if not (match := _DECIMAL.fullmatch(text)):
        raise QuantityError("This is not a number.")
    plain, exponent = plain_digits(match[1]), int(match[2] or match[3] or 0)
    number = float(f"{plain}e{exponent}")
    return Quantity(float(plain), exponent, number, typed_unit(match[4]), text.removeprefix(match[1]))


def typed_unit(spelling: str) -> Unit | None:
    """The unit that follows a number, or None if nothing does. A power of ten alone is no unit."""
    if not spelling:
        return None
    with suppress(InputError):
        if (unit := parse_unit(spelling)).symbols:
            return unit
    raise QuantityError(f"'{spelling}' is not a known unit.")


def parse_quantity(text: str) -> tuple[float, Unit] | None:
    """A value in a file, or None for other text, such as a formula. Raises InputError for an ambiguous one.

    >>> [parse_quantity(text)[0] for text in ("5,8 kN m", "-1 1/2 in", "12 ft 6 in", "15 000 lb")]
    [5.8, -1.5, 12.5, 15000.0]
    """
    if len(text) > limits.TYPED_LENGTH:
        return None
    if _NOT_FINITE.match(text.strip()):
        raise InputError("it is not a finite number. Give a number and its unit.")
    try:
        found = read_quantity(tidied(text))
        check_commas(tidied(text), found.unit)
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
