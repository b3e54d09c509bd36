"""The script's table of the kinds of item."""

from typing import get_args

from quizgen.answer_kinds import AnswerKind
from tests.practice.browser import call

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
