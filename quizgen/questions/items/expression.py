"""Pick the expression: V(x) or M(x) with numbers, or a result in symbols. sympy proves that they differ."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from quizgen.errors import CheckError, InputError
from quizgen.formulas.evaluate import Values
from quizgen.formulas.one_line import on_one_line
from quizgen.formulas.parse import Node
from quizgen.formulas.polynomial import Polynomial
from quizgen.formulas.prose import symbols
from quizgen.formulas.scope import Checked
from quizgen.formulas.typeset import typeset
from quizgen.problems.chain import MistakeWays
from quizgen.problems.parts.part import Part
from quizgen.questions import symbolic
from quizgen.questions.context import (
    ABSURD,
    LETTERS,
    SPACING,
    Context,
    Rejected,
    TooFew,
    TrapMissed,
    continued,
    mistake_names,
)
from quizgen.questions.items.statement import wording_cues
from quizgen.questions.options import balancing, feedback
from quizgen.questions.options.balancing import Array
from quizgen.questions.options.curves import gaps, multiples, sampled
from quizgen.questions.options.giveaways import gives_away, kept_from
from quizgen.questions.options.in_terms_of import InTermsOf, named_steps, printed, split, typeset_terms
from quizgen.questions.options.offer import POOL, offer
from quizgen.questions.options.terms import changed_terms, nearest_right
from quizgen.questions.question import Item, Option
from quizgen.text import tree as t
from quizgen.text.numbers import in_unit, rounded
from quizgen.text.plain import plain
from quizgen.units import Unit
from quizgen.yamlfiles.places import error, place

_SAMPLES = 9


@dataclass(frozen=True)
class _Candidate:
    ways: MistakeWays
    curve: Array
    shown: t.Math
    exact: Any  # a sympy expression, or the printed coefficients
    values: Values  # of every step
    zero_ends: tuple[bool, ...]  # whether it is zero at each end of the member that its stretch reaches
    named: list[str]  # the reactions that it leaves as symbols
    degree: int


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
    # V(x) and M(x) of one stretch give each other away, so a part that lists two asks for one.
    index = context.turn % len(part.asks)
    name, entry = part.asks[index], context.case.scope.entries[part.asks[index]]
    along = context.case.units.kinds["span" if entry.type.variable == "x" else "length"]
    key, *wrong = _candidates(part, index, along, context)
    traps = [
        trap
        for trap in [part.traps.get(name)]
        if trap and any(mistake_names(each.ways) == (trap,) for each in wrong)
    ]
    if name in part.traps and not traps and not context.pins:
        raise TrapMissed(part.traps[name], part.shape.trap[0])
    shown = context.stream.shuffled([key, *_distractors(part, name, context, key, wrong, traps)])
    _prove_different(part, shown)
    options = tuple(
        _option(part, name, context, each, label) for label, each in zip(LETTERS, shown, strict=False)
    )
    prompt = part.text.fill(context.values, context.printed)
    if part.about:
        variable = t.Symbol(entry.type.variable)
        units = (f", {in_unit(entry.unit.text)} with ", variable, f" {in_unit(along.text)}")
        asked = (*context.line(part.about[index]), *(() if part.shape.in_ else units))
        prompt = continued(prompt, ("Which expression gives ", *asked, "?"))
    return [
        Item(
            "",
            "choice",
            part.weight,
            prompt,
            (key.shown,),
            (name,),
            options=options,
            in_terms_of=tuple(key.named),
            traps=tuple(traps),
        )
    ]


def _candidates(part: Part, index: int, along: Unit, context: Context) -> list[_Candidate]:
    """The key, then each different expression that a likely mistake leads to."""
    name, over = part.asks[index], part.over[index]
    entry, stretches = context.case.scope.entries[name], context.case.chain.stretches
    ends = [end.evaluate(context.values) for end in over or ()]
    places = np.linspace(ends[0], ends[1], _SAMPLES) if ends else np.zeros(1)
    member = [0.0, *(each.right.evaluate(context.values) for each in stretches[-1:])]
    named = named_steps(part, index, context)
    if not all(context.values[each] for each in named):
        raise Rejected(f"'{name}' is asked in terms of a value that is zero", part.where)
    right = split(name, named, context, (), context.values)
    unknown = sampled(right.named_terms(context.values), places)
    outer = [
        side
        for side in (0, -1)
        if ends and np.isclose(ends[side], member).any() and abs(unknown[side]) < 1e-6
    ]

    def whole(function: InTermsOf) -> Polynomial:
        return function.rest + function.named_terms(context.values)

    def candidate(ways: MistakeWays, values: Values, function: InTermsOf) -> _Candidate | None:
        exact = sampled(whole(function), places) / entry.unit.size
        zero_ends = tuple(bool(abs(exact[side]) <= 1e-6 * np.abs(exact).max()) for side in outer)
        sizes = np.abs(whole(function).coefficients)
        degree = int(np.flatnonzero(sizes > 1e-9 * sizes.max(initial=0)).max(initial=0))
        if part.shape.in_:
            found = _in_symbols(part, name, context, ways)
            return found and _Candidate(ways, exact, *found, values, zero_ends, named, degree)
        coefficients = printed(whole(function), entry.unit, along)
        curve = sampled(Polynomial(tuple(coefficients)), places / along.size)
        shown = typeset_terms(function, name, along, context)
        return _Candidate(ways, curve, shown, coefficients, values, zero_ends, named, degree)

    key = candidate((), context.values, right)
    if key is None or not (peak := np.abs(key.curve).max()):
        raise Rejected(f"'{name}' is zero", part.where)
    secrets, kept = [] if part.shape.in_ else kept_from(name, context), [key]
    for ways, values in context.mistaken(part, (name,)):
        function = split(name, named, context, ways, values)
        if named and not any(function.named_terms(context.values).coefficients):
            continue  # It is not in the terms that were asked for.
        curve = sampled(whole(function), places) / entry.unit.size
        size = np.abs(curve).max()
        clear = np.abs(curve - key.curve).max() > (SPACING + 0.005) * max(peak, size)
        fresh = all(np.abs(curve - each.curve).max() > 0.004 * peak for each in kept)
        sensible = (
            over or part.shape.signed or curve[0] * key.curve[0] > 0
        ) and 1 / ABSURD < size / peak < ABSURD
        if (
            clear
            and fresh
            and sensible
            and context.likely(ways)
            and not gives_away(function.rest, entry.unit.dimension, secrets)
        ):
            kept += filter(None, [candidate(ways, values, function)])
    return kept


def _distractors(
    part: Part, name: str, context: Context, key: _Candidate, wrong: list[_Candidate], traps: list[str]
) -> list[_Candidate]:
    """The author's choices and those that look like the key, and one other if it makes a third."""

    def among(listed: list[_Candidate], most: int | None = None, fewest: int = 3) -> list[_Candidate]:
        candidates = [key, *listed[:POOL]]
        said = [(each.ways, feedback.advice(context, (name,), each.ways)) for each in candidates]
        return [
            candidates[i]
            for i in offer(
                context,
                said,
                _cues(candidates),
                traps,
                also=part.shape.offer,
                most=most,
                fewest=fewest,
                slips_differ=not part.shape.in_,
            )
            or ()
        ]

    shear = any(each.functions.get("shear") == name for each in context.case.chain.stretches)
    wanted: list[tuple[str, ...]] = [(each,) for each in (*traps, *part.shape.offer)]
    wanted += [mistake_names(each.ways) for each in wrong if len(each.ways) > 1]  # from `together`
    chosen_by_author = [each for each in wrong if mistake_names(each.ways) in wanted]
    # A shear that is level under a load, or that slopes against it, is never worth offering.
    others = [
        each
        for each in wrong
        if mistake_names(each.ways) not in wanted and (not shear or _slope(each) == _slope(key))
    ]
    others.sort(key=lambda each: (each.degree != key.degree, each.zero_ends != key.zero_ends))
    alike = sum((each.degree, each.zero_ends) == (key.degree, key.zero_ends) for each in others)
    sound = chosen_by_author + others[:alike]
    chosen = among(sound)
    for other in others[alike:]:
        chosen = chosen or among([*sound, other], min(context.asking.options, 3))
    if not chosen and context.making_do:
        chosen = among(wrong, min(context.asking.options, 3), 2)
    if not chosen:
        raise TooFew(f"'{name}'", part.where)
    return chosen


def _slope(each: _Candidate) -> float:
    return float(np.sign(each.curve[-1] - each.curve[0])) if each.degree else 0.0


def _option(part: Part, name: str, context: Context, each: _Candidate, label: str) -> Option:
    curve = tuple(rounded(value, 8) for value in each.curve.tolist())
    said = feedback.advice(context, (name,), each.ways)
    doubt = context.in_doubt(part, name, each.ways, each.values)
    return Option(
        label,
        (each.shown,),
        not each.ways,
        mistakes=mistake_names(each.ways),
        feedback=feedback.doubted(said) if doubt else said,
        firm=not doubt,
        cause=said,
        curve=curve,
        ends=(curve[0], curve[-1]) if len(curve) > 1 and not each.named else (),
        slip=_slip(part, name, context, each),
    )


def _slip(part: Part, name: str, context: Context, each: _Candidate) -> t.Text:
    """A function's own wrong terms, or else the wrong step that it reads."""
    step, entries = context.case.chain.steps[name], context.case.scope.entries
    made = step.made(each.ways, (name,)).values()
    own = [wrong.formula for wrong in made if not wrong.solved]
    printed_steps = {each.name for each in context.case.chain.needed([name, *step.layout.reads])}
    unprinted = context.case.chain.steps.keys() - printed_steps
    if any(wrong.off_route or unprinted.intersection(wrong.formula.reads) for wrong in made):
        own = []  # Its terms are those of another method, so they cannot be set beside the printed ones.

    def shown(formula: Node) -> t.Math:
        return feedback.with_numbers(context, formula, each.values, entries if part.shape.in_ else each.named)

    def changes(formula: Checked) -> bool:
        """False of a formula that is right in itself, and wrong only through a step that it reads."""
        return feedback.differs(formula.evaluate(context.values), context.values[name])

    terms: t.Text = ()
    if entries[name].type.variable and len(own) == 1 and name not in own[0].reads and changes(own[0]):
        right = nearest_right(step, own[0].tree)
        # An option in symbols is simplified, so a single term cannot be found in it.
        terms = () if part.shape.in_ else changed_terms(own[0].tree, right, shown)
        whole = feedback.Contrast(name, shown(own[0].tree), shown(right))
        terms = terms or feedback.contrast(context, [whole])
    if terms and each.named:
        return terms
    earlier = (
        _slip_in_symbols(part, name, context, each)
        if part.shape.in_
        else feedback.slip(context, (name,), each.ways, each.values, functions=False)
    )
    return (*earlier, " ", *terms) if earlier and terms else earlier or terms


def _slip_in_symbols(part: Part, name: str, context: Context, each: _Candidate) -> t.Text:
    """Nothing if it would only repeat the option and the key."""
    found, slipped = [], feedback.slipped(context, (name,), each.ways, each.values, functions=False)
    for other in slipped if slipped != (name,) else ():
        with suppress(InputError):  # A step on the way need not be a formula in these symbols.
            wrong, right = (_in_symbols(part, other, context, ways) for ways in (each.ways, ()))
            if wrong and right:
                found.append(feedback.Contrast(other, on_one_line(wrong[0]), on_one_line(right[0])))
    return feedback.contrast(context, found)


def _cues(candidates: list[_Candidate]) -> balancing.Cues:
    cues = wording_cues([plain(each.shown) for each in candidates])
    curves = np.array([each.curve for each in candidates])
    peaks, gap = np.abs(curves).max(axis=1), gaps(curves)
    cues.apart &= gap.max(axis=2) >= (SPACING + 1e-7) * np.maximum(peaks[:, None], peaks)
    links, cues.flags = balancing.ratio_cues(multiples(curves))
    cues.links += [*links, -((gap / peaks[0]) ** 2).mean(axis=2)]
    cues.values = [curves[:, 0]] if curves.shape[1] == 1 else []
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
