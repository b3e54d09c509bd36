"""A force against a distributed load must not share a shaft with one of the load's arrows."""

import pytest

from quizgen.authoring.preview import show
from quizgen.figures.canvas import Canvas

PROBLEM = """\
title: Sample
params: {L: 4 m, w: 3 kN/m, P: 5 kN}
model:
  beam:
    length: L
    supports: [{type: fixed, at: 0}]
    loads: [{type: distributed, from: 0, to: L, start: w}, {type: point, at: L, force: FORCE}]
steps: {R: w * L + FORCE}
parts: [{ask: R, about: the reaction, kind: numeric, check: beam.reaction(0)}]
figure: {solution: []}
"""


@pytest.mark.parametrize("force", ["P", "(-P)"])
def test_no_two_arrows_in_line_point_opposite_ways(tmp_path, monkeypatch, force):
    arrow, senses = Canvas.arrow, {}

    def noted(self, style, tail, tip, *rest, **options):
        if tail[0] == tip[0] and max(tail[1], tip[1]) < 0:  # upright, and above the beam
            senses.setdefault((self, round(tip[0])), set()).add(tip[1] > tail[1])
        return arrow(self, style, tail, tip, *rest, **options)

    monkeypatch.setattr(Canvas, "arrow", noted)
    path = tmp_path / "sample.yaml"
    path.write_text(PROBLEM.replace("FORCE", force))
    show(path, seed=1)
    assert len(senses) > 3 and all(len(each) == 1 for each in senses.values())
