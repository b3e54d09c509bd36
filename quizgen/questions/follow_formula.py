"""Writing an item's follow-through formula from the chain. `quizgen.formulas.follow_through` evaluates it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from quizgen.formulas.evaluate import Values, compile_formula
from quizgen.formulas.follow_through import OPERATIONS, Source
from quizgen.formulas.parse import Apply, Name, Node, names
from quizgen.problems.chain import Chain

_MAX_NODES = 400


class _Inexpressible(Exception):
    pass


def follow_formula(target: str, earlier: Mapping[str, Source], chain: Chain, values: Values) -> Any:
    """The target in terms of `earlier` answers. None if it reads none, or not by plain arithmetic."""
    tainted: set[str] = set()
    for step in chain.needed([target]):
        if (step.name in earlier and step.name != target) or not tainted.isdisjoint(step.formula.reads):
            tainted.add(step.name)
    nodes = 0

    def write(node: Node, at: Any = None) -> Any:
        """`at` is the formula for x inside a function of x."""
        nonlocal nodes
        if (nodes := nodes + 1) > _MAX_NODES:
            raise _Inexpressible
        if tainted.isdisjoint(names(node)) and isinstance(value := compile_formula(node)(values), float):
            return float(f"{value:.12g}")
        if isinstance(node, Name):
            if node.name in earlier:
                return ["item", *earlier[node.name]]
            return write(chain.steps[node.name].formula.tree, at) if node.name in chain.steps else at
        assert isinstance(node, Apply)
        arguments = [write(each, at) for each in node.arguments]
        if node.function in chain.steps:
            return write(Name(node.function), arguments[0])
        if node.function in ("min", "max", "largest"):
            kept = [each for each in arguments if not (isinstance(each, float) and math.isnan(each))]
            kept = [["abs", each] for each in kept] if node.function == "largest" else kept
            return ["min" if node.function == "min" else "max", *kept] if len(kept) > 1 else kept[0]
        if node.function not in OPERATIONS:
            raise _Inexpressible
        return [node.function, *arguments]

    try:
        return write(chain.steps[target].formula.tree) if target in tainted else None
    except _Inexpressible:
        return None
