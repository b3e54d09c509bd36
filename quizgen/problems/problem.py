"""A problem file, checked and compiled: one `Case` for each case and system of units."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any

from quizgen.families.beam.figures import Views
from quizgen.families.beam.model import ModelTemplate
from quizgen.formulas.display_units import DisplayUnits
from quizgen.formulas.parse import Apply, parse
from quizgen.formulas.prose import Prose, ProseReader
from quizgen.formulas.scope import Checked, Entry, Scope, Type
from quizgen.problems.catalogue import Catalogue, read_mistakes
from quizgen.problems.chain import Chain, ChainStep
from quizgen.problems.identity import Identity, givens_behind
from quizgen.problems.params import Derived, Parameter, read_parameter
from quizgen.problems.parts import Part, PartReader
from quizgen.problems.schema import FORMAT, ProblemShape
from quizgen.problems.steps import StepReader
from quizgen.rng import digest
from quizgen.text.plain import plain_line
from quizgen.units import System, describe
from quizgen.yamlfiles.places import error, located, mark
from quizgen.yamlfiles.reader import overlay, read_yaml
from quizgen.yamlfiles.shapes import check_format, validate

if TYPE_CHECKING:
    from quizgen.problems.bank import Bank


@dataclass(frozen=True)
class Case:
    """One case of a problem in one system of units, ready to draw."""

    name: str  # empty in a file without `cases`
    system: System
    params: dict[str, Parameter]
    scope: Scope
    units: DisplayUnits
    chain: Chain
    route: list[ChainStep]  # the steps that anything reads
    require: list[Checked]
    balance: list[Checked]
    model: ModelTemplate | None
    views: Views
    text: Prose
    parts: list[Part]
    catalogue: Catalogue
    identity: Identity

    @property
    def combinations(self) -> int:
        """How many sets of givens there are before any is rejected."""
        return math.prod(param.size for param in self.params.values())


class Problem:
    def __init__(self, path: Path, bank: Bank) -> None:
        self.path, self.id, self.bank = path, path.stem, bank
        self._data = read_yaml(path)
        check_format(self._data, FORMAT)
        cases = self._data.get("cases")
        if not isinstance(cases, dict) or not all(isinstance(each, dict) for each in cases.values()):
            cases = validate(ProblemShape, self._data, path).cases
        base = {key: value for key, value in self._data.items() if key != "cases"}
        self._case_data = {name: self._overlaid(base, changes) for name, changes in cases.items()} or {
            "": base
        }
        self._shapes = {name: validate(ProblemShape, data, path) for name, data in self._case_data.items()}
        shape = next(iter(self._shapes.values()))
        self.title, self.difficulty = plain_line(shape.title), shape.difficulty
        self.topics = tuple(topic.lower() for topic in shape.topics)
        self._cases: dict[System, list[Case]] = {}

    @staticmethod
    def _overlaid(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
        """Mappings merge and `require` adds up. A case's new steps go before the shared ones."""
        data: dict[str, Any] = overlay(base, changes)
        if isinstance(base.get("require"), list) and isinstance(changes.get("require"), list):
            data["require"] = base["require"] + changes["require"]
        if isinstance(base.get("steps"), dict) and isinstance(changes.get("steps"), dict):
            new = {name: None for name, step in changes["steps"].items() if name not in base["steps"]}
            data["steps"] = new | data["steps"]
        return data

    @property
    def digest(self) -> str:
        """Changes with the file's content, but not with its comments or layout."""
        return digest(self._data)

    @property
    def own_mistakes(self) -> set[str]:
        """The mistakes that the file's own steps list, as opposed to shared steps'."""
        return {
            name for shape in self._shapes.values() for step in shape.steps.values() for name in step.mistakes
        }

    def cases(self, system: System) -> list[Case]:
        if system not in self._cases:
            self._cases[system] = [self._compile(name, system) for name in self._case_data]
        return self._cases[system]

    def _compile(self, name: str, system: System) -> Case:
        shape, data = self._shapes[name], self._case_data[name]
        if not shape.parts:
            raise error(
                name or mark(self.path, 1), "there are no 'parts'. Add one, such as - ask: sigma_max."
            )
        units = DisplayUnits(system, {kind: getattr(each, system)[0] for kind, each in shape.units.items()})
        scope = Scope()
        params = _params(shape, system, scope, units)
        key = next((key for key in data if key == "model"), "")
        model = ModelTemplate(shape.model, key) if shape.model else None
        scope.results = model.results if model else {}
        derived = {key: param.formula.source for key, param in params.items() if isinstance(param, Derived)}
        prose = ProseReader(scope, units, frozenset(params), derived)
        catalogue = self.bank.mistakes() | read_mistakes(shape.mistakes)
        chain = StepReader(prose, model, system, catalogue, self.bank).read(shape.steps)
        require = [scope.condition(each) for each in shape.require]
        balance = [scope.condition(each) for each in shape.balance]
        if model:
            model.check(scope)
            _check_order(model, chain)
            require += _points_in_order(model, scope)
        reader = PartReader(prose, chain, model, data.get("model"), catalogue)
        parts = [
            reader.read(part, next(iter(raw), mark(self.path)))
            for part, raw in zip(shape.parts, data["parts"], strict=True)
        ]
        views = Views(shape.figure, model, prose, self.path)
        text = prose.question(shape.text)
        stem = text.reads | views.alt.reads | views.drawn
        wanted = stem.union(
            views.reads, *(each.reads for each in require + balance), *(p.reads for p in parts)
        )
        wanted |= model.reads if model else set()
        route = chain.needed(wanted, mistakes=True)
        # A case keeps only the parameters that it uses: others would make like variants count as different.
        wanted.update(*(step.reads for step in route))
        params = {given: params[given] for given in givens_behind(wanted, params, chain)}
        identity = Identity.of(str(name), params, chain, stem, parts)
        return Case(
            str(name),
            system,
            params,
            scope,
            units,
            chain,
            route,
            require,
            balance,
            model,
            views,
            text,
            parts,
            catalogue,
            identity,
        )


def _params(shape: ProblemShape, system: System, scope: Scope, units: DisplayUnits) -> dict[str, Parameter]:
    params = {}
    for name, spec in shape.params.items():
        both = {each: read_parameter(getattr(spec, each), name, scope, units) for each in ("si", "us")}
        si, us = (param.unit.dimension for param in both.values())
        if si != us:
            raise error(name, f"'{name}' is {describe(si)} in si but {describe(us)} in us. Check its units.")
        params[str(name)] = both[system]
        scope.define(name, Entry(Type(si), both[system].unit, name))
    return params


def _check_order(model: ModelTemplate, chain: Chain) -> None:
    """A step may read the solver only once the model's own steps are known."""
    missing = model.reads & chain.steps.keys()
    for step in chain.steps.values():
        for formula in (step.formula, *step.mistakes.values()):
            if missing and any("." in name for name in formula.reads):
                raise error(
                    formula.source, f"the solver needs '{min(missing)}' first. Move that step above this."
                )
        missing.discard(step.name)


def _points_in_order(model: ModelTemplate, scope: Scope) -> list[Checked]:
    points = list(model.shape.beam.points.items()) if model.shape.beam else []
    return [
        scope.check(located(f"{a} lies left of {b}", b), Apply("<", (parse(left), parse(right))))
        for (a, left), (b, right) in pairwise(points)
    ]
