"""The worked solution: the lines and tables that lead to each answer."""

from collections.abc import Collection, Iterable, Sequence

from quizgen.documents import Step
from quizgen.families.figures import Show
from quizgen.formulas.evaluate import Values
from quizgen.formulas.parse import names
from quizgen.formulas.prose import Printed
from quizgen.immutable import replace
from quizgen.problems.case import Case
from quizgen.problems.chain import ChainStep
from quizgen.problems.layout.layout import StepTable
from quizgen.questions.working.digits import Digits
from quizgen.questions.working.lines import Lines, is_trivial, lead
from quizgen.questions.working.proof import prove_working
from quizgen.questions.working.route import Route, formula_of
from quizgen.questions.working.tables import filled_table
from quizgen.text.tree import Math, Symbol, Text
from quizgen.units import LENGTH

__all__ = ["Working", "lead"]


class Working:
    """The steps that lead to `targets`, for one variant. `printed` adds their results to the givens."""

    def __init__(
        self,
        case: Case,
        values: Values,
        givens: Printed,
        targets: Iterable[str],
        quoted: Collection[str] = (),
    ) -> None:
        self.values, self.route = values, Route(case.chain, values, dict.fromkeys(targets), quoted)
        self.digits = Digits(case, self.route)
        prove_working(self.route, givens, self.digits.tables)
        self.lines = Lines(self.digits, givens)
        self.printed = self.lines.printed
        self._steps: dict[str, Step] = {}
        self._in_terms: dict[str, tuple[Step, Sequence[str]]] = {}  # functions first written with symbols

    def in_terms_of(self, name: str, named: Sequence[str], result: Math) -> list[Step]:
        """The working of an item that asks for a function with the steps `named` left as symbols."""
        step = self.route.steps[name]
        before = self.steps(each for each in self.route.reads(step) if each not in named)
        line = self.lines.in_terms_of(step, named, result)
        if name not in self._steps:
            self._in_terms[name] = line, named
        return [*before, line]

    def steps(self, targets: Iterable[str]) -> list[Step]:
        """The working of one item. A line is set for the first item that needs it, and then stays so."""
        order, needed = self.route.order(targets)
        found = []
        before: Step | None = None  # of the lines that are new in this item
        worded: Step | None = None  # the last of them with words
        said: Text = ()
        for each in order:
            if each.name in self._in_terms:
                in_symbols, named = self._in_terms[each.name]
                found.append(in_symbols)
                if each.name not in self._steps:
                    before = worded = self._steps[each.name] = self.lines.in_numbers(each.name, named)
                    said = before.say
            elif each.name not in self._steps:
                line = self._table(each) if isinstance(each, StepTable) else self.lines.line(each)
                repeated, said = line.say == said, line.say or said
                if (
                    isinstance(each, ChainStep)
                    and before
                    and before.lead
                    and self._follows(each, line, before, worded)
                ):
                    line = replace(line, say=(), same_line=True)
                before = self._steps[each.name] = replace(line, say=()) if repeated else line
                worded = before if before.say else worded
            found += [] if isinstance(each, StepTable) else self.lines.derivation(each.name)
            found.append(self._steps[each.name])
            if isinstance(each, StepTable):
                found[-1] = replace(found[-1], columns_used=len(self.route.columns_for(each, needed)))
        return found

    def shows(self, step: Step) -> list[Show]:
        """The figures that a line asks for."""
        steps = self.route.steps
        found = [table.show for table in self.route.columns if table.name == step.name]
        own = step.name.partition(":")[0]  # A derivation's first line takes the figure of its step.
        found += [steps[name].layout.show for name in (own, *step.covers) if name in steps]
        return [show for show in found if show]

    def _follows(self, step: ChainStep, line: Step, before: Step, worded: Step | None) -> bool:
        """Whether it needs no line of its own. An author's words are dropped only if the author says so."""
        layout = step.layout
        if layout.line != "auto":
            return layout.line == "same"
        tree = self.route.trees[step.name]
        if self.route.conclusions.get(step.name) and len(line.sides) < 2:  # Its words are the working.
            return False
        if line.equation or layout.show or not is_trivial(tree) or (layout.authored and line.say):
            return False
        if tree != formula_of(step).tree and before.name in names(tree):  # the greatest of that one thing
            return True
        if worded and _is_its_like(line, worded):
            return False
        distance = step.formula.type.dimension == LENGTH
        return step.name not in self.route.targets and (distance or not line.say)

    def _table(self, table: StepTable) -> Step:
        covers = tuple(name for name, its in self.route.covered.items() if its is table)
        filled = filled_table(table, self.digits.tables[table], self.values, self.printed)
        said = [table.say, *(column.say for column in self.route.columns[table])]
        say = [
            span for each in said if each.paragraphs for span in (" ", *each.line(self.values, self.printed))
        ]
        return Step(table.name, tuple(say[1:]), table=filled, covers=covers)


def _is_its_like(line: Step, other: Step) -> bool:
    """Whether only their words tell two lines apart, as for c_top and c_bottom."""
    ours, theirs = line.lead, other.lead
    alike = isinstance(ours, Symbol) and isinstance(theirs, Symbol) and ours.base == theirs.base
    return alike and bool(line.say) and line.say != other.say
