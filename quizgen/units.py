"""Units as people spell them: kN·m, kN-m, kNm, lb-ft, kip-in, and lb as a force.

This is a table and a small grammar rather than pint, whose start-up alone would use the time allowed for
a command, and because the practice page must read units by the same table. Tests compare it with pint.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from quizgen.errors import InputError, suggest

System = Literal["si", "us"]
# Powers of force, length, time, current and temperature.
Dimension = tuple[float, ...]


def dimension(
    force: float = 0, length: float = 0, time: float = 0, current: float = 0, temperature: float = 0
) -> Dimension:
    return (force, length, time, current, temperature)


def times(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of `first * second**power`."""
    exact = (a + b * power for a, b in zip(first, second, strict=True))
    return tuple(round(p) if abs(p - round(p)) < 1e-6 else round(p, 9) for p in exact)


NUMBER = dimension()
LENGTH = dimension(length=1)
FORCE = dimension(force=1)
MOMENT = dimension(1, 1)
INTENSITY = dimension(1, -1)
STRESS = dimension(1, -2)
RIGIDITY = dimension(1, 2)

KINDS: dict[str, Dimension] = {
    "number": NUMBER,
    "length": LENGTH,
    "area": dimension(length=2),
    "modulus": dimension(length=3),
    "inertia": dimension(length=4),
    "curvature": dimension(length=-1),
    "force": FORCE,
    "moment": MOMENT,
    "intensity": INTENSITY,
    "stress": STRESS,
    "weight": dimension(1, -3),
    "rigidity": RIGIDITY,
}
_DESCRIPTIONS = {
    "number": "a plain number",
    "area": "an area",
    "modulus": "a length cubed",
    "inertia": "a length to the fourth",
    "intensity": "a force per length",
    "weight": "a force per volume",
    "rigidity": "a force times an area",
}

_INCH, _FOOT, _POUND = 0.0254, 0.3048, 4.4482216152605
_POWER = dimension(1, 1, -1)
_PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "c": 1e-2, "m": 1e-3, "µ": 1e-6}

# symbol, size in SI, dimension, prefixes that it takes, other spellings
_TABLE: tuple[tuple[str, float, Dimension, str, str], ...] = (
    ("m", 1, LENGTH, "kcmµ", "meter meters metre metres"),
    ("mm", 1e-3, LENGTH, "", "millimeter millimeters millimetre millimetres"),
    ("cm", 1e-2, LENGTH, "", "centimeter centimeters centimetre centimetres"),
    ("in", _INCH, LENGTH, "", 'inch inches " ″'),
    ("ft", _FOOT, LENGTH, "", "foot feet ' ′"),
    ("yd", 3 * _FOOT, LENGTH, "", "yard yards"),
    ("N", 1, FORCE, "Mk", "newton newtons"),
    ("kN", 1e3, FORCE, "", "kilonewton kilonewtons"),
    ("MN", 1e6, FORCE, "", "meganewton meganewtons"),
    ("kgf", 9.80665, FORCE, "", ""),
    ("lb", _POUND, FORCE, "", "lbf lbs pound pounds"),
    ("kip", 1e3 * _POUND, FORCE, "", "kips k klb klbf kipf"),
    ("Pa", 1, STRESS, "GMk", "pascal pascals"),
    ("kPa", 1e3, STRESS, "", "kilopascal kilopascals"),
    ("MPa", 1e6, STRESS, "", "megapascal megapascals"),
    ("GPa", 1e9, STRESS, "", "gigapascal gigapascals"),
    ("psi", _POUND / _INCH**2, STRESS, "", ""),
    ("ksi", 1e3 * _POUND / _INCH**2, STRESS, "", "kpsi"),
    ("Msi", 1e6 * _POUND / _INCH**2, STRESS, "", "Mpsi"),
    ("psf", _POUND / _FOOT**2, STRESS, "", ""),
    ("ksf", 1e3 * _POUND / _FOOT**2, STRESS, "", ""),
    ("plf", _POUND / _FOOT, INTENSITY, "", ""),
    ("klf", 1e3 * _POUND / _FOOT, INTENSITY, "", ""),
    ("pli", _POUND / _INCH, INTENSITY, "", ""),
    ("kli", 1e3 * _POUND / _INCH, INTENSITY, "", ""),
    ("pcf", _POUND / _FOOT**3, KINDS["weight"], "", ""),
    ("kcf", 1e3 * _POUND / _FOOT**3, KINDS["weight"], "", ""),
    ("pci", _POUND / _INCH**3, KINDS["weight"], "", ""),
    ("kg", 1, dimension(1, -1, 2), "", ""),
    ("s", 1, dimension(time=1), "mµ", "sec"),
    ("min", 60, dimension(time=1), "", ""),
    ("hr", 3600, dimension(time=1), "", "h"),
    ("Hz", 1, dimension(time=-1), "Mk", ""),
    ("rpm", math.tau / 60, dimension(time=-1), "", ""),
    ("rad", 1, NUMBER, "m", "radian radians"),
    ("°", math.pi / 180, NUMBER, "", "deg degree degrees"),
    ("%", 0.01, NUMBER, "", "percent"),
    ("J", 1, MOMENT, "Mk", ""),
    ("W", 1, _POWER, "Mkm", ""),
    ("hp", 550 * _POUND * _FOOT, _POWER, "", ""),
    ("A", 1, dimension(current=1), "kmµ", "amp amps"),
    ("V", 1, dimension(1, 1, -1, -1), "km", "volt volts"),
    ("Ω", 1, dimension(1, 1, -1, -2), "Mk", "ohm ohms"),
    ("kΩ", 1e3, dimension(1, 1, -1, -2), "", "kohm kohms"),
    ("F", 1, dimension(-1, -1, 2, 2), "mµ", ""),
    ("H", 1, dimension(1, 1, 0, -2), "m", ""),
    # Differences of temperature. A lone K is a kip.
    ("°C", 1, dimension(temperature=1), "", "degC"),
    ("°F", 5 / 9, dimension(temperature=1), "", "degF"),
)
_CUSTOMARY = frozenset("in ft yd lb kip psi ksi Msi psf ksf plf klf pli kli pcf kcf pci hp".split())

Atom = tuple[str, float, Dimension]  # a unit of one word: its symbol, its size in SI and its dimension


def _atoms() -> tuple[dict[str, Atom], dict[str, Atom]]:
    exact: dict[str, Atom] = {}
    for symbol, size, dim, prefixes, spellings in _TABLE:
        exact |= dict.fromkeys([symbol, *spellings.split()], (symbol, size, dim))
        exact |= {p + symbol: (p + symbol, _PREFIXES[p] * size, dim) for p in prefixes}
    exact |= {"u" + name[1:]: atom for name, atom in exact.items() if name[0] == "µ"}
    alike: dict[str, set[Atom]] = {}
    for name, atom in exact.items():
        alike.setdefault(name.lower(), set()).add(atom)
    # mN is a millinewton or a metre-newton, never a meganewton.
    return exact, {name: atoms.pop() for name, atoms in alike.items() if len(atoms) == 1 and name != "mn"}


# Spellings as written, and in lower case where case cannot change the meaning.
ATOMS, FOLDED_ATOMS = _atoms()
_SUGGESTED = "mm cm m in ft N kN MN lb kip Pa kPa MPa GPa psi ksi psf plf klf pcf".split()

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_FROM_SUPERSCRIPT = str.maketrans(_SUPERSCRIPTS + "⁺", "0123456789-+")
LOOKALIKES = str.maketrans("−–‑‐μ\u2126’”º", "----µΩ'\"°")
# Applied in order, ignoring case, before a unit is read. The patterns also hold in JavaScript.
REWRITES = (
    (r"^[(\[]([^()\[\]]+)[)\]]$", r"\1"),
    (r"\s*\^\s*", "^"),
    (r"\^\{(-?\d)\}", r"^\1"),
    (r"''", '"'),
    (r"(?:^|\s+)per\s+", "/"),
    (r"\s+x\s+", "*"),
    (r"(lb|pounds?)(?:_f|[ -]force)\b", r"\1"),
    (r"\s+squared\b", "^2"),
    (r"\s+cubed\b", "^3"),
    (r"\b(?:square|sq\.?)\s*([a-z]+)", r"\1^2"),
    (r"\b(?:cubic|cu\.?)\s*([a-z]+)", r"\1^3"),
)
_TO_SUPERSCRIPT = str.maketrans("0123456789-", _SUPERSCRIPTS)
_SCALE = re.compile(r"[×x*]?\s*(?:10\^|1e)(-?\d{1,2})(?!\d)\s*")
_FACTOR = re.compile(r"(°[CF]|[^\W\d_]+|[°%\"'″′])\.?(?:\^\(?(-?\d)\)?|(-?\d))?(?!\d)[\s·⋅•∙*×.-]*")


def superscript(power: int) -> str:
    return str(power).translate(_TO_SUPERSCRIPT)


def with_carets(text: str) -> str:
    """Powers in one spelling: mm⁴ and mm**4 become mm^4."""
    return re.sub(f"([{_SUPERSCRIPTS}⁺]+)", r"^\1", text).translate(_FROM_SUPERSCRIPT).replace("**", "^")


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit: how it is printed, its size in SI base units, and its dimension."""

    text: str
    size: float
    dimension: Dimension

    @property
    def power_of_ten(self) -> int:
        """6 for ×10⁶ mm⁴, and 0 for a unit without such a factor."""
        match = _SCALE.match(with_carets(self.text))
        return int(match[1]) if match else 0


def _lookup(word: str) -> Atom | None:
    return ATOMS.get(word) or FOLDED_ATOMS.get(word.lower())


def _split(word: str) -> list[Atom]:
    """One unit, or a force and a length run together in either order, as in kNm and ftlb."""
    if atom := _lookup(word):
        return [atom]
    for cut in range(len(word) - 1, 0, -1):
        first, second = _lookup(word[:cut]), _lookup(word[cut:])
        if first and second and {first[2], second[2]} == {FORCE, LENGTH} and word.lower() != "mn":
            return [first, second]
    fix = suggest(word, _SUGGESTED)
    if word.lower() == "mn":
        fix = "Write MN for meganewtons, or N*m for a moment."
    elif word.lower() in ("t", "tf", "ton", "tons", "tonne", "tonnes"):
        fix = "A ton has several sizes. Use kN or kip."
    raise InputError(f"'{word}' is not a known unit. {fix}")


@lru_cache(maxsize=4096)
def parse_unit(spelling: str) -> Unit:
    """Read a unit. All that follows a slash divides; a leading power of ten scales.

    >>> parse_unit("kNm").text, parse_unit("10^6 mm^4").text
    ('kN·m', '×10⁶ mm⁴')
    """
    unreadable = InputError(f"'{spelling[:60]}' is not a unit. Write it like kN*m, kN/m^2 or lb-ft.")
    if len(spelling) > 60:
        raise unreadable
    rest = with_carets(spelling.strip()).translate(LOOKALIKES)
    for pattern, replacement in REWRITES:
        rest = re.sub(pattern, replacement, rest, flags=re.IGNORECASE)
    size, dim, scale = 1.0, NUMBER, ""
    if match := _SCALE.match(rest):
        size, scale, rest = 10.0 ** int(match[1]), f"×10{superscript(int(match[1]))} ", rest[match.end() :]
    sides: tuple[list[str], list[str]] = ([], [])
    for index, group in enumerate(rest.split("/")):
        group = group.strip()
        if group.startswith("(") and group.endswith(")"):
            group = group[1:-1]
        if index and not group:
            raise unreadable
        position = 1 if group == "1" and not index and "/" in rest else 0
        while position < len(group):
            if not (match := _FACTOR.match(group, position)):
                raise unreadable
            position, atoms = match.end(), _split(match[1])
            powers = [1] * (len(atoms) - 1) + [int(match[2] or match[3] or 1)]
            for (symbol, atom_size, atom_dim), power in zip(atoms, powers, strict=True):
                signed = -power if index else power
                size, dim = size * atom_size**signed, times(dim, atom_dim, signed)
                sides[index > 0].append(symbol + (superscript(power) if power != 1 else ""))
    if not 1e-200 < size < 1e200:
        raise unreadable
    above, below = "·".join(sides[0]), "·".join(sides[1])
    text = f"{above or 1}/{f'({below})' if len(sides[1]) > 1 else below}" if below else above
    return Unit((scale + text).strip(), size, dim)


def is_customary(unit: Unit) -> bool:
    """Whether a unit is made of US customary ones, wholly or in part.

    >>> is_customary(parse_unit("ft-lbs")), is_customary(parse_unit("N/mm2"))
    (True, False)
    """
    return not _CUSTOMARY.isdisjoint(re.findall("[A-Za-z]+", unit.text))


def describe(dim: Dimension) -> str:
    """A dimension in words, for messages."""
    for kind, known in KINDS.items():
        if known == dim:
            return _DESCRIPTIONS.get(kind, f"a {kind}")
    return f"a quantity in {base_unit(dim).text}"


def base_unit(dim: Dimension) -> Unit:
    """The coherent SI unit of a dimension."""
    named = (
        atom for atom in ATOMS.values() if atom[1] == 1 and atom[2] == dim and atom[0] not in ("rad", "J")
    )
    if atom := next(named, None):
        return Unit(atom[0], 1.0, dim)
    factors = [
        symbol + ("" if power == 1 else superscript(int(power)) if power % 1 == 0 else f"^{power:.3g}")
        for symbol, power in zip(("N", "m", "s", "A", "°C"), dim, strict=True)
        if power
    ]
    return Unit("·".join(factors), 1.0, dim)
