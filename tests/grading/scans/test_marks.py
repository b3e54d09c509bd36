"""What counts as an answer, and what goes to review."""

import io

import cv2
import numpy as np
import pytest
from PIL import Image

from tests.grading.scans.desk import ANSWERS, ENTRIES, answers, paper, read, scan
from tests.grading.scans.drawing import ZIGZAGS, draw_mark
from tests.grading.scans.marking import PX, SCRIBBLES, SHAPES, Hand

PENCIL = Hand("scribble", 0.6, 0.2)


def disc(sheet, bubble, grey, radius):
    cv2.circle(sheet.image, (round(bubble.x * PX), round(bubble.y * PX)), round(radius * PX), grey, -1)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("darkness", [0.9, 0.35])
def test_fills_ticks_and_crosses_in_pen_or_light_pencil(tmp_path, shape, darkness):
    assert answers(tmp_path, scan(paper(hand=Hand(shape, darkness, 0.2, aim=0.4)))) == ANSWERS


def test_erasures_specks_and_correction_fluid_beside_a_mark_are_passed_over(tmp_path):
    sheet = paper(hand=PENCIL)
    sheet.erasure(sheet.bubble("1a", "C"))
    sheet.erasure(sheet.bubble("4a", "7", 1))
    disc(sheet, sheet.bubble("1b", "A"), 0, 0.3)
    disc(sheet, sheet.bubble("3a", "B"), 255, 2.7)
    assert answers(tmp_path, scan(sheet)) == ANSWERS


def test_each_doubt_has_its_candidates_a_reason_and_a_picture(tmp_path):
    sheet = paper(answers={"1a": "B", "3b": "A", "4a": "1.5", "4b": "1"})
    sheet.mark(sheet.bubble("1a", "D"), "tick")
    sheet.mark(sheet.bubble("1b", "A"), darkness=0.22)
    sheet.cross_out(sheet.bubble("2a", "T"))
    sheet.mark(sheet.bubble("2b", "C"), "circle")
    disc(sheet, sheet.bubble("3a", "B"), 0, 0.4)
    sheet.mark(sheet.bubble("4a", "7", 1))
    sheet.mark(sheet.bubble("4b", "3"))
    (result,) = read(tmp_path, scan(sheet)).sheets
    expected = {
        "1a": ("?BD", "More than one"),
        "1b": ("?A", "faint"),
        "2a": ("?T", "crossed out"),
        "2b": ("?C", "circled"),
        "3a": ("?B", "slight"),
        "4a": ("?[17].5", "More than one"),
        "4b": ("?1/3", "More than one"),
    }
    assert result.answers == {item: text for item, (text, _) in expected.items()} | {"3b": "A"}
    assert {doubt.item for doubt in result.doubts} == expected.keys()
    for doubt in result.doubts:
        assert expected[doubt.item][1] in doubt.reason
        darkest, lightest = Image.open(io.BytesIO(doubt.picture)).convert("L").getextrema()
        assert darkest < 100 < 200 < lightest


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("___.05", "0.05"),
        ("_1250000", "1250000"),
        ("_12_5", "?12_5"),
        ("_1.2.5", "?1.2.5"),
        ("-", "?-"),
    ],
)
def test_numbers(tmp_path, cells, expected):
    sheet = paper(answers=ANSWERS | {"4a": ""})
    for column, value in enumerate(cells):
        if value != "_":
            sheet.mark(sheet.bubble("4a", value, column))
    assert answers(tmp_path, scan(sheet))["4a"] == expected


def test_a_digit_or_sign_that_is_written_but_not_filled_in_goes_to_review(tmp_path):
    sheet = paper("HUGE", {"1a": "23", "1b": "23"})
    sheet.write(sheet.fields["1a"].boxes[3], "7")
    sheet.write(sheet.fields["1b"].boxes[0], "-")
    assert answers(tmp_path, scan(sheet)) == {"1a": "?23", "1b": "?23"}


def test_a_scaled_grid_is_read_in_the_items_unit(tmp_path):
    assert answers(tmp_path, scan(paper("HUGE", {"1a": "237.5"}))) == {"1a": "237500000", "1b": ""}


@pytest.mark.parametrize("threshold", [None, 150, 200])
@pytest.mark.parametrize("style", ["slash", "tick", "cross"])
def test_the_same_mark_on_the_same_letter_everywhere_is_not_taken_for_print(tmp_path, style, threshold):
    image, rng = scan(paper(answers={})), np.random.default_rng(0)
    for bubble in ENTRIES["ANNE"]["bubbles"]:
        if bubble["label"] in "BF" and (bubble["item"], bubble["label"]) != ("3b", "F"):
            draw_mark(image, 152.4, bubble, style, 0, rng, width=0.35)
    if threshold:
        image = image.point(lambda level: 255 * (level > threshold), "1")
    blanks = dict.fromkeys(("4a", "4b"), "?" if threshold else "")
    assert answers(tmp_path, image) == dict.fromkeys(ANSWERS, "B") | {"2a": "F"} | blanks


def test_a_streak_through_empty_bubbles_is_no_mark(tmp_path):
    sheet = paper(hand=Hand("tick"))
    for bubble in (sheet.bubble("2b", "B"), sheet.bubble("4a", "0", 6), sheet.bubble("1a", "B")):
        x = round((bubble.x + 0.4) * PX)
        sheet.image[:, x : x + 3] //= 3
    assert answers(tmp_path, scan(sheet)) == ANSWERS


def test_light_pencil_on_the_edge_of_a_shadow_is_not_taken_for_a_blank(tmp_path):
    sheet = paper(hand=Hand("disc", 0.33))
    bubble = sheet.bubble("3a", "E")
    x, y = round((bubble.x + 1) * PX), round(bubble.y * PX)
    sheet.image[y - 5 * PX : y + 5 * PX, x : x + 30 * PX] //= 3
    assert answers(tmp_path, scan(sheet))["3a"] in ("E", "?E", "?")


def test_fills_that_overflow_are_not_taken_for_crossings_out(tmp_path):
    sheet = paper()
    for item in ("1a", "1b", "2a", "3a", "3b"):
        disc(sheet, sheet.bubble(item, ANSWERS[item]), 30, 3.1)
    assert answers(tmp_path, scan(sheet)) == ANSWERS


def test_a_covered_row_is_not_taken_for_a_blank(tmp_path):
    sheet = paper()
    for label in "CD":
        disc(sheet, sheet.bubble("1b", label), 255, 3)
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {"1b": "?"}


@pytest.mark.parametrize("threshold", [140, 160, 170])
def test_pencil_that_a_black_and_white_scan_loses_is_never_read_as_blank(tmp_path, threshold):
    sheet = paper(hand=Hand("tick", 0.38, 0.25))
    result = read(tmp_path, scan(sheet, mode="threshold", threshold=threshold))
    if result.sheets:
        assert all(
            text == ANSWERS[item] or text[:1] == "?" for item, text in result.sheets[0].answers.items()
        )
    else:
        assert "lost light pencil" in result.rejected[0].reason


@pytest.mark.parametrize("hand", [Hand(), PENCIL, Hand("disc", 0.35, 0.2), Hand("tick")])
def test_a_fill_crossed_out_and_another_filled_is_the_other(tmp_path, hand):
    sheet = paper(hand=hand)
    for bubble in (("1a", "C"), ("3a", "A"), ("3a", "D"), ("4a", "7", 1), ("4b", "1")):
        sheet.cross_out(sheet.bubble(*bubble))
    assert answers(tmp_path, scan(sheet)) == ANSWERS


@pytest.mark.parametrize("shape", SCRIBBLES)
def test_a_scribble_is_crossed_out_only_by_an_x(tmp_path, shape):
    sheet = paper(hand=Hand(shape, 0.6, 0.2, aim=0.3))
    sheet.cross_out(sheet.bubble("2b", "C"))
    sheet.mark(sheet.bubble("1a", "D"))
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {"1a": "?BD", "2b": "?C"}


def test_the_corners_of_a_zigzag_are_seldom_taken_for_an_x(tmp_path):
    sheet, rng, doubted = paper(answers={}), np.random.default_rng(0), []
    cells = [(item, cell) for item, text in ANSWERS.items() for cell in paper(answers={}).answer(item, text)]
    for style in ZIGZAGS * 4:
        image = Image.fromarray(sheet.image).reduce(2)
        for item, (column, value) in cells:
            bubble = sheet.bubble(item, value, column)
            draw_mark(image, 152.4, {"x": bubble.x, "y": bubble.y, "r": bubble.r}, style, 100, rng)
        doubted += [text for item, text in answers(tmp_path, image).items() if text != ANSWERS[item]]
    assert all(text.startswith("?") for text in doubted)
    assert len(doubted) <= 0.03 * len(cells) * len(ZIGZAGS) * 4


@pytest.mark.parametrize(("written", "expected"), [(False, "12.5"), (True, "?12.5")])
def test_a_crossed_out_minus_sign_is_gone_unless_its_box_still_has_it(tmp_path, written, expected):
    sheet = paper(answers=ANSWERS | {"4a": "12.5"})
    sheet.cross_out(sheet.bubble("4a", "-"))
    if written:
        sheet.write(sheet.fields["4a"].boxes[0], "-")
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {"4a": expected}


def test_a_number_is_offered_without_a_crossed_out_last_digit(tmp_path):
    sheet = paper()
    sheet.cross_out(sheet.bubble("4a", "7", 5))
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {"4a": "?-12.5"}


def test_what_only_resembles_a_correction_goes_to_review(tmp_path):
    sheet = paper(answers=ANSWERS | {"1b": "", "3a": ""}, hand=PENCIL)
    sheet.mark(sheet.bubble("1a", "D"), "strike")  # some answer with an X, and cancel by filling
    sheet.cross_out(sheet.bubble("1b", "A"))
    sheet.mark(sheet.bubble("1b", "C"), "disc", darkness=0.15)
    sheet.cross_out(sheet.bubble("3a", "A"))
    sheet.cross_out(sheet.bubble("3a", "B"))
    sheet.cross_out(sheet.bubble("3b", "C"))
    sheet.mark(sheet.bubble("3b", "E"))
    found = answers(tmp_path, scan(sheet))
    assert [item for item, text in found.items() if text.startswith("?")] == ["1a", "1b", "3a", "3b"]


@pytest.mark.parametrize("under", [0.05, 0.15, 0.3])
def test_light_pencil_under_a_pen_cross_is_no_answer(tmp_path, under):
    crossed = {"1a": "A", "1b": "C", "3a": "B"}
    sheet = paper(answers=ANSWERS | dict.fromkeys(crossed, ""), hand=Hand("disc", 0.33, 0.2, width=0.7))
    for item, value in crossed.items():
        sheet.mark(sheet.bubble(item, value), darkness=under)
        sheet.mark(sheet.bubble(item, value), "strike", darkness=0.9)
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {item: f"?{value}" for item, value in crossed.items()}


@pytest.mark.parametrize("shape", ["disc", "scribble", "loose"])
def test_a_pen_cross_that_keeps_inside_a_pencil_mark_is_no_answer(tmp_path, shape):
    sheet = paper(hand=Hand(shape, 0.45, 0.2))
    sheet.mark(sheet.bubble("1a", "B"), "cross", darkness=0.85)
    assert answers(tmp_path, scan(sheet)) == ANSWERS | {"1a": "?B"}


def test_one_stroke_through_a_tidy_fill_goes_to_review(tmp_path):
    image = scan(paper(hand=Hand("disc", 0.6)))
    (bubble,) = (each for each in ENTRIES["ANNE"]["bubbles"] if (each["item"], each["label"]) == ("1a", "B"))
    draw_mark(image, 152.4, bubble | {"r": 3}, "slash", 90, np.random.default_rng(0))
    assert answers(tmp_path, image) == ANSWERS | {"1a": "?B"}


@pytest.mark.parametrize("resized", [False, True])
def test_a_light_sign_point_or_fill_that_a_one_bit_scan_loses_goes_to_review(tmp_path, resized):
    sheet = paper(answers=ANSWERS | {"4a": "", "1b": ""})
    for column, value in enumerate("-.75"):
        sheet.mark(sheet.bubble("4a", value, column), darkness=0.25 if column < 2 else None)
    sheet.mark(sheet.bubble("1b", "D"), darkness=0.25)
    image = scan(sheet, mode="threshold", threshold=128)
    found = answers(tmp_path, image.convert("L").resize((1100, 1556)) if resized else image)
    assert found == ANSWERS | {"1b": "?", "2b": "?", "4a": "?75"}
