"""Units that share a dimension and still differ: rpm and Hz, angles and ratios, scales of temperature."""

import math

import pytest

from quizgen.errors import InputError
from quizgen.problems.bank import Bank
from quizgen.text.plain import plain
from tests.problems.files import draw

FILE = """\
title: Sample
params:
  P: 30 kW
  n: 900 rpm
  f: 15 Hz
  d: 40 mm
  U: 8 mJ
  theta: 10°
  e: 650 µε
  alpha: 12e-6 /K
  T_1: 35 °C
  T_2: 212 °F
  dT: 35 °C
  gap: 10 Δ°C
  warm: 35 °C
text: It is {{{{ {shown} }}}}.
steps:
  z: {{is: "{formula}", {more}}}
parts:
  - {{ask: z, about: the value, kind: numeric}}
"""


@pytest.fixture
def ask(tmp_path):
    def ask(formula="d", unit="", shown="d", more="", pins=None):
        more += f"unit: '{unit}'" if unit else ""
        (tmp_path / "sample.yaml").write_text(FILE.format(formula=formula, more=more, shown=shown), "utf-8")
        return draw(Bank().problem(tmp_path / "sample.yaml"), pins=pins)

    return ask


@pytest.mark.parametrize(
    ("formula", "unit", "value", "printed"),
    [
        ("P / n", "N*m", 1000 / math.pi, "N·m"),
        ("P / (2 * pi * f)", "N*m", 1000 / math.pi, "N·m"),
        ("16 * P / (pi * n * d**3)", "MPa", 250 / math.pi**2, "MPa"),
        ("2 * pi * f", "", 30 * math.pi, "rad/s"),
        ("2 * pi * f", "rpm", 900, "rpm"),
        ("n / (2 * pi)", "", 15, "Hz"),
        ("n", "rev/s", 15, "rev/s"),
        ("2 * pi / n", "s", 1 / 15, "s"),
        ("U * f", "W", 0.12, "W"),
        ("U", "J", 0.008, "J"),
        ("e + 50 µε", "%", 0.07, "%"),
        ("alpha * dT", "µε", 420, "µε"),
        ("alpha * (T_2 - T_1)", "µε", 780, "µε"),
        ("T_1", "°F", 95, "°F"),
        ("T_1", "K", 308.15, "kelvin"),
        ("T_2", "°C", 100, "°C"),
        ("dT", "°F", 63, "°F"),
        ("gap", "°F", 18, "°F"),
        ("T_2 - T_1", "°C", 65, "°C"),
        ("T_1 + dT", "°F", 158, "°F"),
        ("dT + T_2", "", 275, "°F"),
        ("T_1 + 9 °F", "", 40, "°C"),
        ("(T_1 + T_2) / 2", "°F", 153.5, "°F"),
        ("max(T_1, T_2)", "", 100, "°C"),
        ("warm", "Δ°F", 63, "Δ°F"),
    ],
)
def test_keys(ask, formula, unit, value, printed):
    answer = ask(formula, unit).items[0].answer
    assert (answer.values[0], answer.units[0]) == (pytest.approx(value), printed)


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        ("P / (2 * pi * n)", "N*m", "rev/s into rad/s twice"),
        ("60 * P / 6.283 / n", "N*m", "twice"),
        ("pi * d * n", "m/s", "twice"),
        ("16 * P / (2 * pi * n) / (pi * d**3)", "MPa", "twice"),
        ("P / (n / 60)", "N*m", "Leave out the 60"),
        ("P / f", "N*m", "need rad/s"),
        ("900 /min", "rpm", "mixed with a frequency"),
        ("f * 300 N*m", "kW", "need rad/s"),
        ("n", "Hz", "mixed with a frequency"),
        ("f", "rpm", "mixed with a frequency"),
        ("n + f", "", "mixed with a frequency"),
        ("P / (2 * pi * 300 N*m)", "rpm", "mixed with a frequency"),
        ("theta", "%", "an angle is mixed"),
        ("theta + e", "", "an angle is mixed"),
        ("warm", "°F", "not clear whether"),
        ("T_1 - 10 °C", "°F", "not clear whether"),
        ("T_1", "Δ°F", "this is a temperature"),
    ],
)
def test_what_would_be_wrong_in_silence_is_refused(ask, formula, unit, words):
    with pytest.raises(InputError, match=words):
        ask(formula, unit)


def test_a_rise_that_is_named_and_printed_as_a_temperature_is_refused(ask):
    with pytest.raises(InputError, match="used as a change of temperature"):
        ask("alpha * T_1", "µε", shown="T_1 | °F")
    assert ask("alpha * T_1", "µε", shown="T_1").items[0].answer.values[0] == pytest.approx(420)


@pytest.mark.parametrize(
    ("shown", "printed"), [("T_1 | °F", "95°F"), ("dT | °F", "63°F"), ("T_2 | °C", "100°C"), ("T_2", "212°F")]
)
def test_printed_temperatures(ask, shown, printed):
    assert plain(ask(shown=shown).stem[0]) == f"It is {printed}."


def test_a_mistake_may_leave_out_two_pi(ask):
    item = ask("P / (2 * pi * f)", "N*m", more="mistakes: {wrong-axis: P / f}, ").items[0]
    assert [each.value for each in item.wrong_values if each.mistakes == ("wrong-axis",)] == [
        pytest.approx(2000)
    ]


def test_a_mistake_is_put_on_the_scale_of_its_step(ask):
    item = ask("T_1 + dT", "°F", more="mistakes: {wrong-axis: T_1 - dT}, ").items[0]
    assert [each.value for each in item.wrong_values if each.mistakes == ("wrong-axis",)] == [
        pytest.approx(32)
    ]


@pytest.mark.parametrize(("name", "value"), [("n", "15 Hz"), ("T_1", "95 °F")])
def test_a_given_cannot_be_set_in_a_unit_that_changes_its_meaning(ask, name, value):
    with pytest.raises(InputError, match="Give it in"):
        ask(shown=name, pins={name: value})
