"""Finding a given that the answer needs and the question never prints."""

from __future__ import annotations

from quizgen.problems.params import Derived
from quizgen.problems.problem import Problem
from quizgen.questions.question import Question
from quizgen.units import System


def unprinted(problem: Problem, system: System, question: Question) -> set[str]:
    """Parameters that a numeric key reads, and that neither the words nor the figure show.

    `question` must have been drawn with its figure. Only parameters that are drawn count: a constant may be
    spelled out in words, and a formula of the others may be plain from the figure.
    """
    case = question.params["case"].text if "case" in question.params else ""
    form = next(form for form in problem.forms(system) if form.case == case)
    asked = [
        name for part in form.parts if not part.shape.in_ and part.sort != "diagram" for name in part.asks
    ]
    needed = {name for step in form.chain.needed(asked) for name in step.formula.reads}
    texts = [form.text, *(text for part in form.parts for text in (part.text, *part.about))]
    shown = {name for text in texts for name in text.reads}
    if question.figure and not form.views.image:
        shown |= {name for name in form.params if question.params[name].text in question.figure.alt}
    # A radius that is printed gives the diameter that it was worked out from.
    formulas = [
        each.formula for name, each in form.params.items() if name in shown and isinstance(each, Derived)
    ]
    shown.update(*(formula.reads for formula in formulas))
    return {name for name in needed - shown if name in form.params and form.params[name].size > 1}
