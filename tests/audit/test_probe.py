from quizgen.audit.faults.probe import differs_elsewhere
from quizgen.problems.bank import Bank

SPAN = """\
title: Sample
params: {a: 1 to 2 m, L: 5 to 7 m, w: 1 to 2 kN/m, P: 50 to 60 kN}
model:
  beam:
    length: L
    points: {A: 0, B: a, C: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: point, at: a, force: P}, {type: distributed, from: a, to: L, start: w}]
steps: {statics: {use: beam-statics}}
parts: [{ask: M_max, about: the peak}]
"""


def test_a_beam_with_functions_of_x_is_probed(tmp_path):
    (tmp_path / "span.yaml").write_text(SPAN)
    (case,) = Bank().problem(tmp_path / "span.yaml").cases("si")
    givens = {"a": 1.0, "L": 6.0, "w": 2e3, "P": 8e3}
    assert differs_elsewhere(case, givens, "zero-shear-peak-missed", ("M_max",))
    assert not differs_elsewhere(case, givens, "reaction-omitted", ("M_max",))
