"""Simulated students: pen and pencil on a printed page."""

from dataclasses import dataclass

import cv2
import numpy as np

from quizgen.figures.raster import render
from quizgen.sheets.form import page_fields
from tests.grading.scans.zigzags import ZIGZAGS, zigzag

PX = 12  # pixels to the millimetre on the simulated paper
SCRIBBLES = ("scribble", "rough", *ZIGZAGS)
SHAPES = ("disc", "partial", "tick", "cross", *SCRIBBLES)
TOOLS = {"pen": (0.7, 0.95), "pencil": (0.5, 0.75), "light pencil": (0.3, 0.45)}  # range of darkness


@dataclass(frozen=True)
class Hand:
    shape: str = "disc"
    darkness: float = 0.9
    grain: float = 0.0  # pencil catches only the ridges of the paper
    width: float = 0.5  # of a stroke, in millimetres
    aim: float = 0.0  # the furthest that a mark strays from its bubble's centre


def random_hand(rng, tool, shape):
    grain = 0.06 if tool == "pen" else rng.uniform(0.15, 0.3)
    return Hand(shape, rng.uniform(*TOOLS[tool]), grain, rng.uniform(0.35, 0.6), rng.uniform(0.2, 0.7))


def print_page(svg, width):
    return np.array(render(svg, round(width * PX)).convert("L"))


class Paper:
    """One printed page, to be marked."""

    def __init__(self, printed, entry, page, rng, hand=None):
        self.image, self.rng, self.hand = printed.copy(), rng, hand or Hand()
        self.fields = {field.item: field for field in page_fields(entry, page)}

    def bubble(self, item, value, column=0):
        return next(each for each in self.fields[item].groups[column] if each.value == value)

    def answer(self, item, text, write=True):
        """Fill in a whole answer or id, and give the bubbles used."""
        field = self.fields[item]
        if not field.boxes:
            cells = [(0, text)] if text else []
        else:
            first = int(field.kind == "number" and not text.startswith("-"))
            cells = list(enumerate(text, first))
        for column, value in cells:
            self.mark(self.bubble(item, value, column))
            if write and field.boxes:
                self.write(field.boxes[column], value)
        return [(column, value) for column, value in cells]

    def mark(self, bubble, shape=None, darkness=None, size=1.0):
        rng, hand, r = self.rng, self.hand, bubble.r * size
        shape = shape or hand.shape
        mask, width = _mask(), round(hand.width * PX)
        turn = rng.uniform(0, 2 * np.pi)
        centre = rng.uniform(0, hand.aim) * np.array([np.cos(turn), np.sin(turn)])
        if shape in ("disc", "partial"):
            axes = r * (rng.uniform(0.85, 1.12, 2) if shape == "disc" else rng.uniform(0.5, 0.8, 2))
            cv2.ellipse(
                mask,
                _pixels(centre).tolist(),
                (axes * PX).astype(int).tolist(),
                np.degrees(turn),
                0,
                360,
                255,
                -1,
            )
            strokes = []
        elif shape == "scribble":
            rows = np.linspace(-0.9, 0.9, rng.integers(9, 16))
            strokes = [_turned([((-1) ** n * np.sqrt(1 - y * y), y) for n, y in enumerate(rows)], turn)]
        elif shape == "rough":  # back and forth in haste, past the ring at both ends
            rows = np.linspace(-0.8, 0.8, rng.integers(9, 14))
            ends = [((-1) ** n * np.sqrt(1 - y * y) * rng.uniform(0.9, 1.45), y) for n, y in enumerate(rows)]
            strokes = [_turned(ends, rng.normal(-0.8, 0.4))]
        elif shape in ZIGZAGS:
            strokes = zigzag(shape, rng)
        elif shape == "tick":
            strokes = [np.array([(-0.7, -0.05), (-0.2, 0.6), (0.95, -1.0)]) * rng.uniform(0.85, 1.25)]
        elif shape == "circle":
            strokes = [[(1.45 * np.cos(t), 1.45 * np.sin(t)) for t in np.linspace(0, 6.4, 30)]]
        else:
            arm = rng.uniform(1.15, 1.5) if shape == "strike" else rng.uniform(0.6, 1.0)
            strokes = [[(-arm, -arm), (arm, arm)], [(-arm, arm), (arm, -arm)]]
        for stroke in strokes:
            points = centre + r * (np.array(stroke) + rng.normal(0, 0.05, np.shape(stroke)))
            cv2.polylines(mask, [_pixels(points)], False, 255, width - 1)
        self._deposit(bubble.x, bubble.y, mask, darkness or hand.darkness * rng.uniform(0.85, 1.1), 0.6)

    def erasure(self, bubble):
        """The smudge that an eraser leaves of a fill."""
        mask = _mask()
        cv2.circle(mask, _pixels(self.rng.normal(0, 0.2, 2)).tolist(), round(bubble.r * PX), 255, -1)
        self._deposit(bubble.x, bubble.y, mask, self.hand.darkness * self.rng.uniform(0.08, 0.3), 4)

    def cross_out(self, bubble):
        self.mark(bubble, self.hand.shape if self.hand.shape in SCRIBBLES else "disc")
        self.mark(bubble, "strike", darkness=0.85 if self.rng.random() < 0.3 else None)  # some take a pen

    def write(self, box, character):
        mask = _mask()
        corner = _pixels(np.array([-1.4, 1.6]) + self.rng.normal(0, 0.3, 2)).tolist()
        if character == "-":
            cv2.line(mask, _pixels((-1.2, 0)).tolist(), _pixels((1.2, 0.1)).tolist(), 255, 4)
        else:
            cv2.putText(mask, character, corner, cv2.FONT_HERSHEY_SIMPLEX, 1.7, 255, 2)
        self._deposit(box.x, box.y, mask, self.hand.darkness, 0.6)

    def _deposit(self, x, y, mask, darkness, softness):
        grain = cv2.GaussianBlur(self.rng.normal(0, 3.5, mask.shape), (0, 0), 1)
        ink = cv2.GaussianBlur(mask / 255, (0, 0), softness) * darkness * (1 + self.hand.grain * grain)
        left, top = round(x * PX) - 5 * PX, round(y * PX) - 5 * PX
        area = self.image[top : top + 10 * PX, left : left + 10 * PX]
        area[:] = area * (1 - np.clip(ink, 0, 0.97))


def _mask():
    return np.zeros((10 * PX, 10 * PX), np.uint8)


def _pixels(points):
    return np.rint((np.asarray(points) + 5) * PX).astype(np.int32)


def _turned(points, angle):
    return np.array(points) @ [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
