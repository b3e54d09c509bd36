"""The script's table of the kinds of item."""

from typing import get_args

from quizgen.answer_kinds import AnswerKind
from quizgen.cli import main
from tests.practice.browser import Student, call

SHOW = """({ partView }, kinds) => kinds.map((kind) => {
  const item = { kind, steps: [], options: [{ label: "A" }], answer: { units: [""], wrong: [] } };
  try {
    return partView({ items: [item] }, 0, {}, {}).element.tagName;
  } catch (error) {
    return error.message;
  }
})"""


def test_the_script_shows_every_kind_and_refuses_any_other(visit, drills):
    kinds = get_args(AnswerKind)
    *known, unknown = call(visit(drills), ["part"], SHOW, [*kinds, "mime"])
    assert known == ["SECTION"] * len(kinds)
    assert unknown == 'This page cannot show an item of the kind "mime".'


def test_a_parts_own_picture_stands_under_its_prompt(visit, tmp_path):
    exam, out = tmp_path / "exam.yaml", tmp_path / "practice.html"
    exam.write_text("title: Joist\nquestions: [{problem: simply-supported-uniform, parts: [b]}]\n")
    assert main(["practice", str(exam), "--variants", "1", "--seed", "1", "--out", str(out)]) == 0
    page = visit(out)
    Student(page).pick("Timber joist under a uniform and a rising load")
    assert "q/2" in page.locator("section.part svg").first.text_content()
