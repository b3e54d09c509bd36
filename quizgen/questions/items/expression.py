"""Pick the expression: V(x) or M(x) with numbers, or a result in symbols. sympy proves that they differ."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from quizgen.documents import Step
from quizgen.errors import CheckError
from quizgen.formulas.evaluate import Values
from quizgen.formulas.polynomial import Polynomial, polynomial
from quizgen.formulas.prose import symbols
from quizgen.formulas.typeset import printed_coefficients, typeset, typeset_polynomial
from quizgen.problems.chain import MistakeWays
from quizgen.problems.parts.part import Part
from quizgen.questions import symbolic
from quizgen.questions.context import (
    ABSURD,
    LETTERS,
    SPACING,
    Context,
    Rejected,
    continued,
    mistake_names,
    pool,
    too_few,
)
from quizgen.questions.items.statement import wording_cues
from quizgen.questions.options import balancing
from quizgen.questions.options.balancing import Array
from quizgen.questions.options.curves import gaps, multiples, sampled
from quizgen.questions.options.giveaways import gives_away, kept_from
from quizgen.questions.question import Item, Option
from quizgen.questions.solution import lead
from quizgen.text import tree as t
from quizgen.text.numbers import rounded
from quizgen.text.plain import plain
from quizgen.yamlfiles.places import error, place

_FIGURES = 3
_SAMPLES = 9


@dataclass(frozen=True)
class _Candidate:
    ways: MistakeWays
    curve: Array
    shown: t.Math
    exact: Any  # a sympy expression, or the printed coefficients


def _in_symbols(part: Part, name: str, context: Context, ways: MistakeWays) -> tuple[t.Math, Any] | None:
    """The same for every variant, so it is worked out once."""
    if name not in part.cache:
        part.cache[name] = symbolic.SymbolicChain(context.case, name, part.shape.in_)
    if (name, ways) not in part.cache:
        try:
            result = part.cache[name].result(ways)
            shown = typeset(symbolic.to_tree(result, part.shape.in_), symbols(context.case.scope))
            part.cache[name, ways] = shown, result
        except symbolic.NotSymbolic as reason:
            if not ways:
                names = ", ".join(part.shape.in_)
                fix = "Add the name to 'in', or write the step in closed form."
                raise error(part.where, f"'{name}' is no formula in {names}: {reason}. {fix}") from None
            part.cache[name, ways] = None
    found: tuple[t.Math, Any] | None = part.cache[name, ways]
    return found


def expression_items(part: Part, context: Context) -> list[Item]:
    case, stream = context.case, context.stream
    # V(x) and M(x) of one stretch give each other away, so a part that lists two asks for one.
    index = stream.below(len(part.asks))
    name, over = part.asks[index], part.over[index]
    secrets = [] if part.shape.in_ else kept_from(name, context)
    entry = case.scope.entries[name]
    along = case.units.kinds["span" if entry.type.variable == "x" else "length"]
    ends = [end.evaluate(context.values) for end in over or ()]
    places = np.linspace(ends[0], ends[1], _SAMPLES) if ends else np.zeros(1)

    def candidate(ways: MistakeWays, value: Any) -> _Candidate | None:
        function = polynomial(value)
        if part.shape.in_:
            found = _in_symbols(part, name, context, ways)
            return found and _Candidate(ways, sampled(function, places) / entry.unit.size, *found)
        printed = [rounded(each, _FIGURES + 1) for each in printed_coefficients(function, entry.unit, along)]
        shown = typeset_polynomial(printed, t.Symbol(entry.type.variable), _FIGURES + 1)
        return _Candidate(ways, sampled(Polynomial(tuple(printed)), places / along.size), shown, printed)

    def read(values: Values) -> tuple[Any, Array]:
        return values[name], sampled(values[name], places)

    right = read(context.values)[1]
    peak = np.abs(right).max()
    key = candidate((), context.values[name])
    if key is None or not peak:
        raise Rejected(f"'{name}' is zero", part.where)
    groups: tuple[list[_Candidate], list[_Candidate]] = ([], [])
    seen = [right]
    for ways, (value, curve) in context.outcomes(
        (name,), read, lambda r: np.abs(r[1] - right).max() > 0.004 * peak
    ):
        fresh = np.abs(np.array(seen) - curve).max(axis=1).min() > 1e-6 * peak
        same_sign = over or part.shape.signed or curve[0] * right[0] > 0
        sensible = same_sign and peak / ABSURD < np.abs(curve).max() < ABSURD * peak
        sensible = sensible and not gives_away(value, entry.unit.dimension, secrets)
        if (
            fresh
            and sensible
            and len(groups[len(ways) - 1]) < balancing.POOL
            and (found := candidate(ways, value))
        ):
            groups[len(ways) - 1].append(found)
            seen.append(curve)
        if len(groups[1]) >= max(balancing.POOL - len(groups[0]), balancing.POOL * 2 // 5):
            break
    candidates = [key, *pool(*groups)]
    chosen = balancing.choose(stream, _cues(candidates), context.asking.options)
    if chosen is None:
        raise too_few(f"'{name}'", part.where, context.asking.options)
    shown = [candidates[index] for index in stream.shuffled([0, *chosen])]
    _prove_different(part, shown)

    options = []
    for label, each in zip(LETTERS, shown, strict=False):
        names, shape = mistake_names(each.ways), tuple(rounded(value, 8) for value in each.curve.tolist())
        options.append(
            Option(label, (each.shown,), not names, (), names, context.feedback(names), curve=shape)
        )
    prompt = part.text.fill(context.values, context.printed)
    if part.about:
        units = (f", in {entry.unit.text} with ", t.Symbol(entry.type.variable), f" in {along.text}")
        asked = (*context.line(part.about[index]), *(() if part.shape.in_ else units))
        prompt = continued(prompt, ("Which expression gives ", *asked, "?"))
    closing = (Step(f"{name}:symbols", ("In the given symbols this is",), lead(entry), (key.shown,)),)
    steps = closing if part.shape.in_ and context.asking.solutions else ()
    return [
        Item("", "choice", part.weight, prompt, (key.shown,), (name,), options=tuple(options), steps=steps)
    ]


def _cues(candidates: list[_Candidate]) -> balancing.Cues:
    cues = wording_cues(
        [plain(each.shown) for each in candidates], [len(each.ways) > 1 for each in candidates]
    )
    curves = np.array([each.curve for each in candidates])
    peaks, gap = np.abs(curves).max(axis=1), gaps(curves)
    cues.apart &= gap.max(axis=2) >= (SPACING + 1e-7) * np.maximum(peaks[:, None], peaks)
    links, cues.flags = balancing.ratio_cues(multiples(curves))
    cues.links += [*links, -((gap / peaks[0]) ** 2).mean(axis=2)]
    cues.values = curves[:, 0] if curves.shape[1] == 1 else None
    return cues


def _prove_different(part: Part, shown: list[_Candidate]) -> None:
    for first, second in combinations(shown, 2):
        if not part.shape.in_:
            proved = symbolic.polynomials_differ(first.exact, second.exact)
        else:
            if (pair := frozenset((first.exact, second.exact))) not in part.cache:
                part.cache[pair] = symbolic.differ(first.exact, second.exact)
            proved = part.cache[pair]
        if not proved:
            raise CheckError(f"{place(part.where)}two options are the same expression: {plain(first.shown)}.")
