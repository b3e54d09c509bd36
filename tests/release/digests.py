"""Digests of what seeds give: one for each bundled problem, and a few for each bundled exam.

They cover plain content (records, text, SVG, the templates' output), so renaming code changes none.
After a change that is meant to alter questions or pages, run `python -m tests.release.digests`.
"""

import hashlib
import json
import re
from pathlib import Path
from unittest import mock

from quizgen.exams.assemble import generate_variant, plan_variants
from quizgen.exams.record.write import item_record, question_record, variant_record
from quizgen.exams.spec import load_exam
from quizgen.problems.bank import Bank
from quizgen.problems.folders import named_files
from quizgen.questions.context import Asking
from quizgen.questions.generate import generate_question
from quizgen.render.pages import page_pdf, quiz_page, solutions_page
from quizgen.render.templates import Templates
from quizgen.rng import Stream
from quizgen.text.html import html

FILE = Path(__file__).with_suffix(".json")
BANK = Bank()
EXAMS = sorted(named_files([], "exams"))
ENGINES = ("weasyprint", "typst")
SYSTEMS = ("si", "us")
SEED = 7
# The kind that the exam asks for, and the purpose.
WAYS = [(None, "exam"), (None, "exam"), (None, "practice"), ("numeric", "exam"), ("truefalse", "practice")]


def rounded(content):
    """Floats to nine figures, and rounding noise about zero to zero, since machines differ in these."""
    if isinstance(content, float):
        return f"{content:.9g}" if abs(content) > 1e-15 else "0"
    if isinstance(content, dict):
        return {name: rounded(value) for name, value in content.items()}
    if isinstance(content, list | tuple):
        return [rounded(value) for value in content]
    return content


def digest(content):
    return hashlib.sha256(json.dumps(rounded(content), sort_keys=True).encode()).hexdigest()[:16]


def figure_content(figure):
    return figure and [figure.svg, figure.alt]


def table_content(table):
    return table and [[html(cell) for cell in row] for row in (table.header, *table.rows)]


def step_content(step):
    maths = [each and html(each) for each in (step.equation, step.lead, *step.sides)]
    return [html(step.say), maths, table_content(step.table), figure_content(step.figure)]


def item_content(question, item):
    return [
        item_record(question, item),
        [html(paragraph) for paragraph in item.prompt],
        [[html(option.content), figure_content(option.figure)] for option in item.options],
        [wrong.feedback for wrong in item.wrong_values],
        [step_content(step) for step in item.steps],
        [table_content(item.blank_table), table_content(item.model_table)],
        [figure_content(item.blank_figure), figure_content(item.model_figure)],
    ]


def question_content(question):
    return [
        question_record(question),
        [html(paragraph) for paragraph in (*question.stem, question.lesson)],
        [figure_content(figure) for figure in (question.figure, *question.solution_figures)],
        [item_content(question, item) for item in question.items],
    ]


def questions(name):
    """The problem asked in each way, and then each of its cases, in both systems."""
    problem = BANK.problem(name)
    for system in SYSTEMS:
        for index, (kind, purpose) in enumerate(WAYS):
            stream = Stream(SEED, name, system, index)
            yield generate_question(problem, system, stream, Asking(kind), purpose=purpose)
        for case in (case.name for case in problem.cases(system) if case.name):
            yield generate_question(problem, system, Stream(SEED, name, system, case), pins={"case": case})


def problem_digest(name):
    return digest([question_content(question) for question in questions(name)])


class Rendered(Exception):
    """Carries a page's source out before the engine spends time on it."""


def page_source(template, page, settings, engine):
    render = Templates.render

    def intercept(self, name, **context):
        source = render(self, name, **context)
        if name.startswith(f"{template}."):
            raise Rendered(source)
        return source

    with mock.patch.object(Templates, "render", intercept):
        try:
            page_pdf(template, page, settings, engine=engine)
        except Rendered as rendered:
            return re.sub(r"ink:\d+", "ink", rendered.args[0])  # Drawn images are numbered by the process.
    raise AssertionError(f"the template '{template}' was never rendered")


def exam_digests(name, engine):
    """The record holds the exam's code, which printed answer sheets carry."""
    exam = load_exam(Path(name))
    variant = generate_variant(exam, SEED, plan_variants(exam, SEED, 1)[0])
    pages = {"quiz": quiz_page, "solutions": solutions_page}
    return {"record": digest([exam.code(SEED), variant_record(variant)])} | {
        template: digest(page_source(template, view(variant, exam.settings), exam.settings, engine))
        for template, view in pages.items()
    }


def main():
    import weasyprint  # noqa: F401  Without it, Typst's source would be stored as WeasyPrint's.

    old = json.loads(FILE.read_text()) if FILE.exists() else {}
    new = {
        "problems": {name: problem_digest(name) for name in BANK.paths},
        "exams": {f"{name} {engine}": exam_digests(name, engine) for name in EXAMS for engine in ENGINES},
    }
    FILE.write_text(json.dumps(new, indent=1) + "\n")
    changed = [name for key in new for name in new[key] if new[key][name] != old.get(key, {}).get(name)]
    print(f"{len(changed)} changed: {', '.join(changed)}" if changed else "Nothing changed.")


if __name__ == "__main__":
    main()
