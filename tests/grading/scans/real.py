"""Real people's marks, cut from public scans and laid on our sheets. They are kept outside the project.

Each folder has `atlas.png`, and `atlas.json` with every crop's box, hand and label (model-labelled).
"""

import json
import os
from collections import defaultdict
from functools import cache
from pathlib import Path

import cv2

from tests.grading.scans.marking import PX, Hand, Paper

SHARED = Path(os.environ.get("QUIZGEN_SHARED", Path(__file__).resolve().parents[4] / "shared"))
MORE = os.environ.get("QUIZGEN_MORE_MARKS")  # a second folder, with scribbles and crosses
FOLDERS = (SHARED / "real-marks", *([Path(MORE)] if MORE else []))
PRESENT = FOLDERS[0].is_dir()
# The reader is never tuned on these hands.
HELD_OUT = ("blue", "nus2", "nus3", "pen4b", "mcr5", "mcr7", "mcr9", "mcr10", "nops2")
ROUGH = ("mcr1", "mcr2")  # the only scribbles, so they are needed for tuning
DARKEST_PENCIL = 0.62


@cache
def hands(held_out):
    """Each hand's marks, and the crosses. A crop is the share of light that it leaves, 10 radii wide."""
    marks, crosses = defaultdict(list), []
    for folder in FOLDERS:
        atlas = json.loads((folder / "atlas.json").read_text())
        picture = cv2.imread(str(folder / "atlas.png"), cv2.IMREAD_GRAYSCALE)
        for crop in atlas["crops"]:
            if (crop["hand"] in HELD_OUT) == held_out:
                left, top, side, _ = crop["box"]
                rim = [5 * atlas["bubble_radius_px"] - side // 2] * 4
                cut = picture[top : top + side, left : left + side]
                cut = cv2.copyMakeBorder(cut, *rim, cv2.BORDER_CONSTANT, value=255) / 255
                (crosses if crop["label"] == "cross" else marks[crop["hand"]]).append(cut)
    return dict(marks), crosses


def darkness_of(marks):
    return 1 - sum(crop[90:110, 90:110].mean() for crop in marks) / len(marks)


class RealPaper(Paper):
    """A page marked by one hand. Circles, erasures and the digits in the boxes are still simulated."""

    def __init__(self, printed, entry, page, rng, marks, crosses):
        super().__init__(printed, entry, page, rng, Hand(darkness=darkness_of(marks), grain=0.15))
        self.marks, self.crosses = marks, crosses

    def mark(self, bubble, shape=None, darkness=None):
        if shape:
            super().mark(bubble, shape, darkness)
        else:
            self._lay(bubble, self.marks, self.rng.uniform(0.95, 1.05), self.rng.uniform(0, 360))

    def cross_out(self, bubble):
        self.mark(bubble)
        if self.crosses:
            self._lay(bubble, self.crosses, self.rng.uniform(1.15, 1.6), self.rng.uniform(-8, 8), 0.85)
        else:
            super().mark(bubble, "strike", darkness=0.85)

    def _lay(self, bubble, crops, size, turn, strength=1.0):
        ink = strength * (1 - crops[self.rng.integers(len(crops))])
        move = cv2.getRotationMatrix2D((99.5, 99.5), turn, size * bubble.r * PX / 20)
        move[:, 2] += 5 * PX - 99.5 + self.rng.normal(0, 0.12 * PX, 2)
        left, top = round(bubble.x * PX) - 5 * PX, round(bubble.y * PX) - 5 * PX
        area = self.image[top : top + 10 * PX, left : left + 10 * PX]
        area[:] = area * (1 - cv2.warpAffine(ink, move, area.shape))
