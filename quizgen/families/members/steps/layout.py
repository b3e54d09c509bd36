"""A model in the symbols that its shared steps are written with."""

from collections.abc import Callable
from dataclasses import dataclass

from quizgen.families.drafts import Conclusion
from quizgen.families.members.model import MemberSource, MembersTemplate
from quizgen.formulas.evaluate import Values
from quizgen.formulas.linear import Term, linear, product, total
from quizgen.text.tree import Symbol
from quizgen.yamlfiles.places import error

_MOST_SEGMENTS = 8  # so that a formula over them all stays short enough to be read


@dataclass(frozen=True)
class MemberText:
    """One member's formulas. `tag` ends the names of its steps, and `results` starts its checks."""

    name: str
    tag: str
    results: str
    modulus: str
    section: str  # its area as given, or the name of the step that finds its area or polar moment
    diameter: str
    inner_diameter: str
    heat: tuple[int, str]  # the sign and the size of its strain under no force

    @property
    def rigidity(self) -> str:
        return f"{self.modulus} * {self.section}"


@dataclass(frozen=True)
class SegmentText:
    tag: str  # such as AB
    left: str
    right: str
    length: str
    members: tuple[MemberText, ...]

    @property
    def rigidity(self) -> str:
        return f"({' + '.join(each.rigidity for each in self.members)})"

    @property
    def flexibility(self) -> str:
        return f"{self.length} / {self.rigidity}"

    @property
    def growth(self) -> Term:
        """Its elongation under no force."""
        if len(self.members) == 1:
            sign, strain = self.members[0].heat
            return sign, f"{strain} * {self.length}"
        pushes = [(each.heat[0], f"{each.rigidity} * {each.heat[1]}") for each in self.members]
        return int(any(sign for sign, _ in pushes)), f"({total(pushes)}) * {self.length} / {self.rigidity}"


class Layout:
    """Every support and load must be at a joint, so that each segment has one force or torque."""

    def __init__(self, model: MembersTemplate, where: str) -> None:
        self.model, self.notation, self.where = model, model.notation, where
        if len(model.members) > _MOST_SEGMENTS:
            raise error(where, f"'{where}' takes up to {_MOST_SEGMENTS} segments. Write the steps yourself.")
        self.letters, self.places = model.letters, [str(each) for each in model.places]
        self.supports = [self._joint(f"supports.{i}.at") for i in range(len(model.body.supports))]
        self.loads = [self._joint(f"loads.{i}.at") for i in range(len(model.body.loads))]
        self.gaps = {joint: model.sources.get(f"supports.{i}.gap") for i, joint in enumerate(self.supports)}
        self._sections: dict[tuple[str, str], str] = {}  # the step for each size of round section
        self.segments = [self._segment(index) for index in range(len(model.members))]

    def _joint(self, path: str) -> int:
        if (joint := self.model.joint(path)) is None:
            fix = "Start a new segment there, and give its letter, as in at: B."
            raise error(self.model.sources[path], f"'{self.where}' needs this at the end of a segment. {fix}")
        return joint

    def _segment(self, index: int) -> SegmentText:
        length, members = self.model.sources[f"segments.{index}.length"], self.model.members[index]
        texts = tuple(self._member(index, each) for each in members)
        return SegmentText(
            self.model.tags[index], self.places[index], self.places[index + 1], f"({length})", texts
        )

    def _member(self, index: int, source: MemberSource) -> MemberText:
        n, rows = self.notation, self.model.members

        def given(key: str, path: str = source.path) -> str:
            text = self.model.sources.get(f"{path}.{key}", "")
            return f"({text})" if text and linear(text) else ""

        tag, results = self.model.tags[index], str(n.kind)
        if len(rows[index]) > 1:
            tag = source.name if sum(len(row) > 1 for row in rows) == 1 else f"{source.name}_{tag}"
            results += f".members.{source.name}"
        sizes = given("diameter"), given("inner_diameter")
        alike = all(
            (given("diameter", m.path), given("inner_diameter", m.path)) == sizes for row in rows for m in row
        )
        section = given("area") or self._sections.setdefault(sizes, n.A if alike else f"{n.A}_{tag}")
        change = self.model.change_of(f"{source.path}.temperature_change")
        heat = product(1, given("alpha"), linear(change))
        return MemberText(source.name, tag, results, given(n.modulus), section, *sizes, heat)

    def greatest(self, what: str, names: list[str]) -> Callable[[Values], Conclusion]:
        """Says which segment has the greatest magnitude. `names` has a step for each segment."""

        def conclude(values: Values) -> Conclusion:
            name = max(names, key=lambda each: abs(values[each]))
            tag = Symbol(self.segments[names.index(name)].tag)
            return Conclusion(tuple(names), name, (f"The {what} of greatest magnitude is in ", tag, "."))

        return conclude

    def letter(self, joint: int) -> str:
        return self.letters[joint][0]

    def result(self, name: str, *places: str) -> str:
        """A check that reads the solver."""
        return f"{self.notation.kind}.{name}({', '.join(places)})"
