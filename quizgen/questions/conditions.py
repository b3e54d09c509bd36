"""Working through the chain for a set of givens, testing each condition as soon as it can be tested."""

from quizgen.errors import ModelError
from quizgen.formulas.evaluate import FAILURES, SOLVER, Values
from quizgen.formulas.scope import Checked
from quizgen.problems.case import Case
from quizgen.questions.context import Rejected
from quizgen.yamlfiles.places import error


class Conditions:
    def __init__(self, case: Case, conditions: list[Checked]) -> None:
        self._case = case
        self._after: dict[str, list[Checked]] = {}  # by the step that they wait for; "" for the givens
        self._held: set[str] = set()  # in any attempt so far
        self._waived: set[str] = set()
        for condition in conditions:
            solved = any("." in name for name in condition.reads)
            read = [step.name for step in case.route if solved or step.name in condition.reads]
            self._after.setdefault(read[-1] if read else "", []).append(condition)

    def waive_one(self) -> None:
        """Stop enforcing the first condition that has never held, or all of them if each has."""
        in_order = [
            each.source for step in ("", *self._case.chain.steps) for each in self._after.get(step, ())
        ]
        self._waived.update(
            [each for each in in_order if each not in self._held | self._waived][:1] or in_order
        )

    def work_through(self, values: Values) -> list[str]:
        """Add each step's result to `values`. Returns the waived conditions that fail; any other rejects."""
        # Each model is solved for the right values, whatever a mistake makes of them.
        for model in self._case.models:
            model.solver(values)
        if self._case.model:
            values[SOLVER] = self._case.model.solver(values)
        broken = self._test("", values)
        for step in self._case.route:
            values[step.name] = _evaluate(step.formula, values)
            broken += self._test(step.name, values) if step.name in self._after else []
        return broken

    def _test(self, after: str, values: Values) -> list[str]:
        broken = []
        for condition in self._after.get(after, ()):
            if _evaluate(condition, values):
                self._held.add(condition.source)
            elif condition.source in self._waived:
                broken.append(condition.source)
            else:
                raise Rejected(f"'{condition.source}' does not hold", condition.source)
        return broken


def _evaluate(formula: Checked, values: Values) -> object:
    try:
        return formula.evaluate(values)
    except ModelError as failure:
        raise error(formula.source, str(failure)) from None
    except FAILURES:
        raise Rejected(f"'{formula.source}' cannot be computed", formula.source) from None
