"""Reading a problem's `parts`: what is asked, in which words, and how each key is proved."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from quizgen.answer_kinds import AnswerKind
from quizgen.errors import suggest
from quizgen.families.beam.model import ModelTemplate
from quizgen.formulas.prose import Prose, ProseReader
from quizgen.formulas.scope import Checked, Entry, Scope, Type
from quizgen.problems.catalogue import Catalogue, look_up
from quizgen.problems.chain import Chain
from quizgen.problems.crosscheck import CrossCheck, read_check
from quizgen.problems.schema import CriterionShape, ModelShape, PartShape, WhatIfShape
from quizgen.units import LENGTH, NUMBER, parse_unit
from quizgen.yamlfiles.places import error, located
from quizgen.yamlfiles.reader import overlay
from quizgen.yamlfiles.shapes import validate

PartType = Literal["value", "expression", "diagram", "what-if", "statement", "open"]

# The keys that each type of part takes, besides text and points, and the kinds that it can be asked as.
_TYPES: dict[PartType, tuple[tuple[str, ...], tuple[AnswerKind, ...]]] = {
    "value": (("ask", "about", "check", "model", "signed", "why"), ("choice", "numeric", "truefalse")),
    "expression": (("ask", "about", "check", "model", "in_", "over", "signed", "why"), ("choice",)),
    "diagram": (("diagram", "why"), ("choice",)),
    "what-if": (("what_if", "why"), ("choice",)),
    "statement": (("right", "wrong", "why"), ("choice", "truefalse")),
    "open": (("rubric", "ask", "check", "over", "draw", "table", "why"), ("open",)),
}


@dataclass(frozen=True)
class Claim:
    """A what-if statement."""

    change: dict[str, Checked]
    of: str
    up: bool
    text: Prose
    check: CrossCheck | None
    forgets: dict[str, tuple[str, ...]]


@dataclass(frozen=True)
class Part:
    type: PartType
    kind: AnswerKind
    shape: PartShape
    where: str
    text: Prose
    why: Prose
    model: ModelTemplate | None
    asks: tuple[str, ...] = ()
    about: tuple[Prose, ...] = ()
    checks: tuple[CrossCheck, ...] = ()
    over: tuple[tuple[Checked, Checked] | None, ...] = ()  # where each of `ask` holds, if it depends on x
    claims: tuple[Claim, ...] = ()
    right: tuple[Prose, ...] = ()
    wrong: tuple[tuple[str, Prose], ...] = ()
    table: tuple[tuple[Prose, ...], ...] = ()
    rubric: tuple[tuple[Prose, float], ...] = ()
    cache: dict[Any, Any] = field(default_factory=dict, compare=False)  # of work that every variant shares

    @property
    def weight(self) -> float:
        return self.shape.points or (sum(points for _, points in self.rubric) if self.rubric else 1.0)

    def asked_as(self, override: AnswerKind | None) -> AnswerKind:
        """An exam may change the kind of a number. A statement needs the answer in words, from `about`."""
        fixed = self.type != "value" or (override == "truefalse" and not self.about)
        return self.kind if override is None or fixed else override

    @property
    def shown(self) -> set[str]:
        """The names that its words print, and those that it asks for."""
        texts = [self.text, *self.about, *self.right, *(text for _, text in self.wrong)]
        texts += [*(claim.text for claim in self.claims), *(cell for row in self.table for cell in row)]
        names = {*self.asks, *(claim.of for claim in self.claims)}
        names.update(*(each.reads for claim in self.claims for each in claim.change.values()))
        return names.union(*(each.reads for each in texts))

    @property
    def reads(self) -> set[str]:
        """Every name that drawing, proving and explaining it needs."""
        checks = [*self.checks, *(claim.check for claim in self.claims if claim.check)]
        formulas = [each for check in checks for each in (check.ours, check.theirs, *(check.over or ()))]
        formulas += [end for ends in self.over for end in ends or ()]
        texts = [self.why, *(text for text, _ in self.rubric)]
        names = self.shown | (self.model.reads if self.model else set())
        names.update(*(claim.change for claim in self.claims), self.shape.in_)
        return names.union(*(f.reads for f in formulas), *(t.reads for t in texts))

    @property
    def proved(self) -> bool:
        """Whether the solver confirms every key of this part, independently of the steps."""
        checks = [claim.check for claim in self.claims] or list(self.checks)
        return bool(checks) and len(checks) >= len(self.asks) and all(c and c.independent for c in checks)


def _with_diagram_defaults(shape: PartShape, chain: Chain, where: str) -> PartShape:
    """The usual words and rubric of a part that asks for the shear and moment diagrams."""

    def runs(which: str) -> str:
        ends = [(getattr(each, which), each.left.source, each.right.source) for each in chain.stretches]
        spans = [
            f"{{{{ {name}({a}) }}}} and {{{{ {name}({b}) }}}}"
            if "x" in chain.steps[name].formula.reads
            else f"{{{{ {name}({a}) }}}} at both"
            for name, a, b in ends
        ]
        return f"At the ends of each stretch in turn, the {which} is {'; '.join(spans)}."

    text = (
        "Draw the shear-force and bending-moment diagrams. Mark their values at each labelled point and peak."
    )
    lines = [
        runs("shear"),
        runs("moment"),
        "Each stretch is level, straight or curved as in the model answer.",
        "The greatest moment in magnitude, {{ M_max }}, is marked at its place.",
    ]
    rubric = [CriterionShape(text=located(line, where)) for line in lines]
    return shape.model_copy(
        update={"text": shape.text or located(text, where), "rubric": shape.rubric or rubric}
    )


@dataclass
class PartReader:
    prose: ProseReader
    chain: Chain
    model: ModelTemplate | None
    model_data: Any
    catalogue: Catalogue

    def read(self, shape: PartShape, where: str) -> Part:
        if shape.draw == "diagrams" and self.chain.stretches:
            shape = _with_diagram_defaults(shape, self.chain, where)
        part_type = self._type(shape, where)
        keys, kinds = _TYPES[part_type]
        for key in sorted(shape.model_fields_set - {"kind", "text", "points", *keys}):
            raise error(
                where,
                f"'{key.rstrip('_')}' does not belong in this part, which asks for a {part_type}. Remove it.",
            )
        if shape.kind not in (None, *kinds):
            raise error(where, f"this part cannot be of kind '{shape.kind}'. Use {' or '.join(kinds)}.")
        text, why = self.prose.question(shape.text), self.prose.solution(shape.why)
        part = Part(part_type, shape.kind or kinds[0], shape, where, text, why, self._model(shape, where))
        if part_type == "what-if":
            if len(shape.what_if) != 2:
                raise error(where, "'what_if' needs two statements. Add another.")
            return replace(part, claims=tuple(self._claim(each) for each in shape.what_if))
        if part_type == "statement":
            return self._statements(part)
        if part_type == "diagram" or shape.draw == "diagrams":
            part = self._diagrams(part)
        if shape.ask:
            part = self._asks(part)
        return self._open(part) if part_type == "open" else part

    def _type(self, shape: PartShape, where: str) -> PartType:
        for name in shape.ask:
            self._step(name)
        functions = any(self.prose.scope.entries[name].type.variable for name in shape.ask)
        signs: list[tuple[Any, PartType]] = [
            (shape.rubric or shape.draw or shape.kind == "open", "open"),
            (shape.what_if, "what-if"),
            (shape.diagram, "diagram"),
            (shape.right or shape.wrong, "statement"),
            (shape.ask and (shape.in_ or functions), "expression"),
            (shape.ask, "value"),
        ]
        for found, part_type in signs:
            if found:
                return part_type
        raise error(
            where, "this part asks nothing. Give it 'ask', 'diagram', 'what_if', 'right' or 'rubric'."
        )

    def _step(self, name: str) -> None:
        if name not in self.chain.steps:
            raise error(name, f"'{name}' is not a step. {suggest(name, self.chain.steps)}")

    def _model(self, shape: PartShape, where: str) -> ModelTemplate | None:
        if shape.model is None:
            return self.model
        data = overlay(self.model_data, shape.model)
        model = ModelTemplate(validate(ModelShape, data, getattr(where, "file", "")), where)
        model.check(self.prose.scope)
        return model

    def _check(
        self,
        step: str,
        source: str | None,
        model: ModelTemplate | None,
        over: tuple[Checked, Checked] | None = None,
    ) -> CrossCheck | None:
        source = source or self.chain.steps[step].check
        if source == "none" or (model is None and (source is None or source is self.chain.steps[step].check)):
            return None
        if model is None:
            raise error(source, "a check needs a 'model' for the solver. Add one, or remove the check.")
        if source is None:
            fix = "Add 'check', such as check: stress.max_abs, or check: none if the solver cannot give it."
            raise error(step, f"nothing checks '{step}' against the solver. {fix}")
        return read_check(step, source, self.prose.scope, self.chain, model, over)

    def _over(self, part: Part, step: str) -> tuple[Checked, Checked] | None:
        scope = self.prose.scope
        if part.shape.over and scope.entries[step].type.variable:
            if len(part.shape.over) != 2:
                raise error(part.shape.over[0], "'over' needs two places. Write [from, to].")
            left, right = (scope.quantity(end, LENGTH, "'over'") for end in part.shape.over)
            return left, right
        for stretch in self.chain.stretches:
            if step in (stretch.shear, stretch.moment):
                return stretch.left, stretch.right
        if scope.entries[step].type.variable:
            raise error(step, f"'{step}' depends on x. Say where it holds, with over: [from, to].")
        return None

    def _asks(self, part: Part) -> Part:
        shape = part.shape
        most = 2 if part.type in ("value", "expression") else len(shape.ask)
        if len(shape.ask) > most:
            raise error(shape.ask[0], f"this part can ask for {most} at most. Split it into several parts.")
        for key, listed in (("check", shape.check), ("about", shape.about)):
            if listed and len(listed) != len(shape.ask):
                raise error(listed[0], f"'{key}' needs one entry for each step in 'ask'. Write a list.")
        if part.type == "expression" and len(shape.ask) > 1 and not shape.about:
            raise error(part.where, "each variant asks for one of these, so name both in 'about'.")
        if not shape.about and (not shape.text or part.kind == "truefalse"):
            raise error(
                part.where, "this part has no words. Add 'about', such as about: the greatest stress."
            )
        for name in shape.in_:
            if name not in self.prose.givens:
                raise error(name, f"'{name}' is not a parameter. {suggest(name, self.prose.givens)}")
        sources: Sequence[str | None] = shape.check or [None for _ in shape.ask]
        checks = [
            self._check(name, source, part.model, self._over(part, name))
            for name, source in zip(shape.ask, sources, strict=True)
        ]
        return replace(
            part,
            asks=part.asks + tuple(map(str, shape.ask)),
            about=tuple(map(self.prose.question, shape.about)),
            checks=part.checks + tuple(check for check in checks if check),
            over=tuple(self._over(part, name) for name in shape.ask),
        )

    def _diagrams(self, part: Part) -> Part:
        if not self.chain.stretches:
            raise error(part.where, "diagrams come from the shared steps. Add statics: {use: beam-statics}.")
        which = [part.shape.diagram] if part.shape.diagram else ["shear", "moment"]
        asks = [getattr(stretch, each) for stretch in self.chain.stretches for each in which]
        checks = [self._check(name, None, part.model, self._over(part, name)) for name in asks]
        if part.type == "open":
            asks += ["V_max", "M_max"]
            checks += [self._check(name, None, part.model) for name in asks[-2:]]
        return replace(part, asks=tuple(asks), checks=tuple(check for check in checks if check))

    def _claim(self, shape: WhatIfShape) -> Claim:
        scope = self.prose.scope
        self._step(shape.of)
        change = {}
        for name, source in shape.change.items():
            if name not in self.prose.givens:
                raise error(name, f"'{name}' is not a parameter. {suggest(name, self.prose.givens)}")
            change[str(name)] = scope.quantity(source, scope.entries[name].type.dimension, f"'{name}'")
        for mistake, steps in shape.forgets.items():
            look_up(self.catalogue, mistake)
            for step in steps:
                self._step(step)
        entries = scope.entries | {"claim": Entry(Type(NUMBER), parse_unit("%"), "claim")}
        text = ProseReader(Scope(entries), self.prose.units, self.prose.givens | {"claim"}).question(
            shape.text
        )
        if "claim" not in text.reads:
            raise error(shape.text, "this statement has no percentage. Write 'by more than {{ claim }}'.")
        forgets = {str(mistake): tuple(steps) for mistake, steps in shape.forgets.items()}
        check = self._check(shape.of, shape.check, self.model)
        return Claim(change, str(shape.of), shape.goes == "up", text, check, forgets)

    def _statements(self, part: Part) -> Part:
        shape = part.shape
        if not (shape.right and shape.wrong and shape.why) or (part.kind == "choice" and not shape.text):
            raise error(
                part.where, "this part needs 'text', 'right', 'wrong' and 'why'. Add what is missing."
            )
        wrong = [
            (look_up(self.catalogue, mistake).name, self.prose.question(text))
            for mistake, texts in shape.wrong.items()
            for text in texts
        ]
        return replace(part, right=tuple(map(self.prose.question, shape.right)), wrong=tuple(wrong))

    def _open(self, part: Part) -> Part:
        shape = part.shape
        if not shape.text or not shape.rubric:
            raise error(part.where, "an open part needs 'text' and 'rubric'. Add what is missing.")
        if shape.draw in ("bending", "shear") and not (self.model and self.model.shape.section):
            raise error(part.where, f"draw: {shape.draw} needs a section in the model. Add one.")
        table = []
        if shape.table:
            table.append(tuple(map(self.prose.question, shape.table.header)))
            for row in shape.table.rows:
                if len(row) != len(shape.table.header) or not row:
                    raise error(
                        row[0] if row else part.where, "this row is not as long as the header. Match them."
                    )
                table.append((self.prose.question(row[0]), *map(self.prose.solution, row[1:])))
        rubric = tuple((self.prose.solution(line.text), line.points) for line in shape.rubric)
        return replace(part, table=tuple(table), rubric=rubric)
