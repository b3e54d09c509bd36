"""Ordinary marks that look like doubtful ones, each with the doubtful one that must still go to review."""

import cv2
import numpy as np
import pytest

from tests.grading.scans.desk import ANSWERS, answers, paper, scan
from tests.grading.scans.marking import PX, Hand

CHOICES = ("1a", "1b", "2a", "3a", "3b")
PHOTO = {"turn": 8, "tilt": 10, "desk": 90, "blur": 0.18, "noise": 4}


def draw(sheet, bubble, points, grey, width):
    """A line through points that are millimetres from a bubble's centre."""
    pixels = np.rint((np.array(points) + np.array([bubble.x, bubble.y])) * PX).astype(np.int32)
    cv2.polylines(sheet.image, [pixels], False, grey, round(width * PX))


def dusty(sheet):
    """The sheet with specks all over, and three together in a bubble of its blank row."""
    rng, (height, width) = np.random.default_rng(0), sheet.image.shape
    for x, y in rng.uniform(0, (width, height), (12000, 2)).astype(int).tolist():
        sheet.image[y : y + 2, x : x + 2] = 0
    bubble = sheet.bubble("2b", "C")
    for x, y in ((-0.9, -0.6), (0.1, 0.1), (0.9, -0.5)):
        left, top = round((bubble.x + x) * PX), round((bubble.y + y) * PX)
        sheet.image[top : top + 3, left : left + 3] = 0
    return sheet


@pytest.mark.parametrize(("shape", "width"), [("disc", 0.42), ("scribble", 0.5)])
@pytest.mark.parametrize("long_side", [None, 1280])
def test_a_small_pen_cross_in_dark_pencil_is_seen_in_a_blurred_photo(tmp_path, shape, width, long_side):
    sheet = paper(hand=Hand(shape, 0.72, 0.2, width=width))
    for item in CHOICES:
        sheet.mark(sheet.bubble(item, ANSWERS[item]), "cross", darkness=0.85)
    found = answers(tmp_path, scan(sheet, **PHOTO, long_side=long_side))
    assert found == ANSWERS | {item: f"?{ANSWERS[item]}" for item in CHOICES}


@pytest.mark.parametrize("crossed", [False, True])
def test_the_corners_of_a_square_scribble_are_no_x_but_strokes_out_of_them_are(tmp_path, crossed):
    sheet = paper(answers=ANSWERS | dict.fromkeys(CHOICES, ""), hand=Hand("square", 0.6))
    for n, item in enumerate(CHOICES):
        bubble, half = sheet.bubble(item, ANSWERS[item]), 1.9 + 0.07 * n
        rows = np.linspace(-half, half, 12)
        draw(sheet, bubble, [((-1) ** k * half, y) for k, y in enumerate(rows)], 100, 0.45)
        for sign in (1, -1) if crossed else ():
            draw(sheet, bubble, [(-3, -3 * sign), (3, 3 * sign)], 100, 0.45)
    expected = ANSWERS | {item: "?" * crossed + ANSWERS[item] for item in CHOICES}
    assert answers(tmp_path, scan(sheet)) == expected


def test_among_ticks_a_fill_in_the_same_pencil_is_an_answer_and_a_lighter_one_a_doubt(tmp_path):
    sheet = paper(answers=ANSWERS | {"1a": ""}, hand=Hand("tick", 0.33))
    sheet.mark(sheet.bubble("1a", "B"), "disc", darkness=0.33)
    sheet.mark(sheet.bubble("2b", "C"), "disc", darkness=0.22)
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {"2b": "?C"}


def test_dust_is_no_mark(tmp_path):
    assert answers(tmp_path, scan(dusty(paper()))) == ANSWERS


def test_a_faint_tick_is_not_lost_in_dust(tmp_path):
    sheet = paper()
    sheet.mark(sheet.bubble("2b", "A"), "tick", darkness=0.18)
    assert answers(tmp_path, scan(dusty(sheet)))["2b"] == "?A"


def test_a_faint_dot_on_a_clean_page_is_not_dust(tmp_path):
    sheet = paper()
    draw(sheet, sheet.bubble("2b", "C"), [(0, 0), (0.05, 0)], 110, 0.5)
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {"2b": "?C"}


@pytest.mark.parametrize("darkness", [0.2, 0.3])
def test_the_dots_of_a_dithered_tick_are_not_dust(tmp_path, darkness):
    sheet = paper()
    sheet.mark(sheet.bubble("2b", "A"), "tick", darkness=darkness)
    assert answers(tmp_path, scan(sheet, dpi=150, mode="dither"))["2b"] == "?A"


@pytest.mark.parametrize(("own_mark", "expected"), [(False, "-12.5"), (True, "-12.55")])
def test_a_stroke_that_runs_into_the_next_column_is_no_digit(tmp_path, own_mark, expected):
    sheet = paper(hand=Hand("rough", 0.6))
    for y in (-0.8, 0, 0.8):
        draw(sheet, sheet.bubble("4a", "5", 4), [(-2.8, y), (2.8 + 0.95 * (y == 0), y)], 100, 0.6)
    if own_mark:
        sheet.mark(sheet.bubble("4a", "5", 5), "tick")
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {"4a": expected}
