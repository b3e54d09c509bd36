"""The problem in data/few-options, and its answers by hand from the numbers in its text."""

import re
from pathlib import Path
from types import SimpleNamespace

BANK = Path(__file__).parent / "data" / "few-options"
EXAM = BANK / "exams" / "sample-quiz.yaml"


def by_hand(stem):
    """In kN, kN·m and MPa."""
    span, load, place, modulus = map(float, re.findall(r"[0-9.]*[0-9]", stem)[:4])
    left = load * (span - place) / span
    moment = left * place
    return SimpleNamespace(load=load, left=left, right=load - left, moment=moment, stress=moment / modulus)
