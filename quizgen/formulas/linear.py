"""Places and sizes as sums of parameters, so that (a + b) − a is written b."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from quizgen.formulas.parse import OPERATORS, Apply, Literal, Name, Node, parse


def spelled(node: Node) -> str:
    """A formula that parses back to `node`."""
    match node:
        case Literal(number, unit):
            return f"({number!r} {unit.text})" if unit else repr(number)
        case Name(name):
            return name
        case Apply("neg" | "not" as sign, (inner,)):
            return f"({'-' if sign == 'neg' else 'not '}{spelled(inner)})"
        case Apply(sign, (left, right)) if sign in OPERATORS:
            return f"({spelled(left)} {sign} {spelled(right)})"
    return f"{node.function}({', '.join(map(spelled, node.arguments))})"


@dataclass(frozen=True)
class Linear:
    """A sum of terms. `str()` gives it as a bracketed formula."""

    terms: dict[str, Fraction]

    def __hash__(self) -> int:
        return hash(frozenset(self.terms.items()))

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: Linear) -> Linear:
        sums = {
            atom: self.terms.get(atom, 0) + other.terms.get(atom, Fraction())
            for atom in self.terms | other.terms
        }
        return Linear({atom: factor for atom, factor in sums.items() if factor})

    def __mul__(self, factor: Fraction | int) -> Linear:
        return Linear({atom: own * factor for atom, own in self.terms.items() if factor})

    def __sub__(self, other: Linear) -> Linear:
        return self + other * -1

    def __truediv__(self, divisor: int) -> Linear:
        return self * Fraction(1, divisor)

    @property
    def negative(self) -> bool:
        """Whether it is below zero whenever its atoms are positive."""
        return bool(self.terms) and all(factor < 0 for factor in self.terms.values())

    def __str__(self) -> str:
        def term(atom: str, factor: Fraction) -> Term:
            above = atom if abs(factor.numerator) == 1 else f"{abs(factor.numerator)} * {atom}"
            return (
                1 if factor > 0 else -1,
                above if factor.denominator == 1 else f"{above} / {factor.denominator}",
            )

        return f"({total(sorted((term(*each) for each in self.terms.items()), key=lambda t: -t[0]))})"


Term = tuple[int, str]  # a sign, and a formula


def total(terms: Iterable[Term]) -> str:
    """A formula for a sum of signed terms."""
    text = " ".join(f"{'+' if sign > 0 else '-'} {formula}" for sign, formula in terms if sign)
    return text.removeprefix("+ ") or "0"


def product(sign: int, *factors: Linear | str, over: str = "") -> Term:
    """A term that multiplies `factors`, with their signs moved to the front. A zero factor removes it."""
    texts = []
    for factor in factors:
        if isinstance(factor, Linear) and factor.negative:
            sign, factor = -sign, factor * -1
        sign *= bool(factor)
        texts.append(str(factor))
    return sign, " * ".join(texts) + (f" / {over}" if over else "")


def linear(source: str | Node) -> Linear:
    node = parse(source) if isinstance(source, str) else source
    match node:
        case Literal(0):
            return Linear({})
        case Apply("neg", (inner,)):
            return linear(inner) * -1
        case Apply("+" | "-" as sign, (left, right)):
            return linear(left) + linear(right) * (1 if sign == "+" else -1)
        case Apply("*", (Literal(number, None), other) | (other, Literal(number, None))):
            return linear(other) * Fraction(str(number))
        case Apply("/", (other, Literal(number, None))) if number:
            return linear(other) * (1 / Fraction(str(number)))
    return Linear({spelled(node): Fraction(1)})
