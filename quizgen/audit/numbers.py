"""Reading the numbers in printed text, as a student does."""

from collections.abc import Sequence

from quizgen.text.tree import Number, Operator, Power, Row, Span, Symbol

ROUNDING = 0.00501  # the most that printing to three figures moves a number
_EXPONENT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--", ",")


def _flat(spans: Sequence[Span]) -> list[Span]:
    return [each for span in spans for each in (_flat(span.items) if isinstance(span, Row) else [span])]


def numbers_in(spans: Sequence[Span]) -> list[Number]:
    return [each for each in _flat(spans) if isinstance(each, Number)]


def value_of(number: Number) -> float:
    return float(number.digits.replace("×10", "e").translate(_EXPONENT))


def coefficients(polynomial: Sequence[Span]) -> dict[int, float]:
    """The magnitude of each term's coefficient, by the power of the variable."""
    terms: list[list[Span]] = [[]]
    for span in _flat(polynomial):
        if isinstance(span, Operator) and span.sign in "+−":
            terms.append([])
        else:
            terms[-1].append(span)
    return {
        sum(map(_degree, term)): next((abs(value_of(each)) for each in numbers_in(term)), 1.0)
        for term in terms
        if term
    }


def _degree(factor: Span) -> int:
    if isinstance(factor, Power) and isinstance(factor.exponent, Number):
        return int(factor.exponent.digits)
    return int(isinstance(factor, Symbol))
