"""Scanners, phones and printers."""

import os

import cv2
import numpy as np
import pytest
from PIL import Image

from quizgen.grading.scans import read_scans
from tests.grading.scans.desk import ANSWERS, ONE_BIT, answers, paper, read, scan
from tests.grading.scans.drawing import DEFECTS, degrade
from tests.grading.scans.marking import PX, Hand
from tests.grading.scans.real import PRESENT
from tests.grading.scans.trial import ORDINARY, simulate, trial_exam, verdicts, with_real_marks


@pytest.mark.parametrize(
    ("name", "how"),
    [
        ("scan.tif", {"dpi": 150, "mode": "threshold", "turn": 183}),
        ("scan.pdf", {"dpi": 600, "mode": "threshold", "turn": -2}),
        ("scan.pdf", {"dpi": 200, "mode": "dither", "turn": 90}),
        ("scan.pdf", {"dpi": 300, "mode": "colour", "shrink": 0.85}),
        ("scan.png", {"mirrored": True}),
        *(("scan.jpg", {"dpi": 150, "lost_corner": corner, "turn": 3}) for corner in range(4)),
        ("photo.jpg", {"mode": "colour", "turn": 37, "tilt": 25, "curl": 6, "desk": 60, "shadow": 0.5}),
        ("photo.jpg", {"turn": 250, "tilt": 15, "desk": 215, "blur": 0.2, "noise": 6, "lost_corner": 1}),
        ("sent.jpg", {"turn": 8, "tilt": 15, "desk": 90, "shadow": 0.3, "blur": 0.15, "long_side": 1280}),
        ("sent.jpg", {"turn": 40, "tilt": 10, "desk": 160, "long_side": 1280}),
    ],
)
def test_devices(tmp_path, name, how):
    expected = ONE_BIT if how.get("mode") == "threshold" else ANSWERS
    assert answers(tmp_path, scan(paper(hand=Hand("scribble", 0.7, 0.2)), **how), name) == expected


@pytest.mark.parametrize("defect", DEFECTS)
def test_defects(tmp_path, defect):
    image = degrade(scan(paper()).convert("RGB"), 152.4, [defect], np.random.default_rng(3))
    assert answers(tmp_path, image) == ANSWERS


def test_a_scanning_apps_local_threshold(tmp_path):
    grey = np.array(scan(paper(hand=Hand("cross")), dpi=200))
    hollowed = cv2.adaptiveThreshold(grey, 255, cv2.ADAPTIVE_THRESH_MEAN_C, cv2.THRESH_BINARY, 31, 20)
    assert answers(tmp_path, Image.fromarray(hollowed)) == ONE_BIT


def test_punched_holes_that_touch_the_squares(tmp_path):
    sheet = paper()
    for y, radius in ((12, 9), (99, 3), (198, 3)):
        cv2.circle(sheet.image, (12 * PX, y * PX), radius * PX, 0, -1)
    assert answers(tmp_path, scan(sheet)) == ANSWERS


def test_dithering_keeps_light_pencil(tmp_path):
    found = answers(tmp_path, scan(paper(hand=Hand("disc", 0.35))).convert("1"))
    assert found | {"2b": ""} == ANSWERS
    assert found["2b"][:1] in ("", "?")  # the dots of dithering may put a blank row in doubt


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda image: image.paste(255, (1030, 266, 1130, 366)), "No code could be read"),
        (lambda image: image.paste(255, (0, 500, 1260, 1782)), "black squares"),
        (lambda image: image.paste(255, (110, 440, 1150, 1100)), "bubbles cannot be made out"),
        (lambda image: image.paste(image.crop((1010, 241, 1165, 396)), (500, 1400)), "more than one sheet"),
    ],
)
def test_a_spoilt_page_is_set_aside_with_its_picture(tmp_path, spoil, reason):
    spoil(image := scan(paper()))
    (rejected,) = read(tmp_path, image).rejected
    assert reason in rejected.reason
    assert rejected.picture.startswith(b"\x89PNG")


@pytest.mark.parametrize("dpi", [40, 75, 100])
def test_a_coarse_scan_is_read_rightly_or_set_aside(tmp_path, dpi):
    image = scan(paper()).resize((round(8.27 * dpi), round(11.69 * dpi)), Image.LANCZOS)
    result = read(tmp_path, image, name="small.png")
    assert [sheet.answers for sheet in result.sheets] == [ANSWERS] * (dpi > 50)


@pytest.mark.parametrize(
    ("make", "count"),
    [
        (simulate, 8),
        pytest.param(
            lambda seed, folder: with_real_marks(7 * seed, folder, held_out=False),
            10,  # two sheets for each hand
            marks=pytest.mark.skipif(not PRESENT, reason="the real marks are not beside the project"),
        ),
    ],
)
def test_a_mixed_pile_has_no_misread(tmp_path, make, count):
    ordinary = []
    for seed in range(400 if os.environ.get("QUIZGEN_FULL") else count):
        path, trial = make(seed, tmp_path)
        for item, act, verdict in verdicts(trial, read_scans(trial_exam()[0], [path], jobs=1)):
            assert verdict != "misread", (trial, item)
            if act in ORDINARY and not trial.one_bit:
                ordinary.append(verdict)
        path.unlink()
    assert ordinary.count("review") <= 0.01 * len(ordinary)
