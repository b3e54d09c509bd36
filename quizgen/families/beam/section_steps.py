"""`use: section-properties`: the centroid and the parallel-axis table, transformed where materials differ.

It writes n_NAME (modular ratios), A_1, y_1, I_1… for each set of like parts, y_bar, I,
c_top and c_bottom. The section's bottom must be at height 0.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from functools import partial

from quizgen.families.beam.model import ModelTemplate
from quizgen.families.drafts import Draft, Flaw, drafted, once
from quizgen.formulas.linear import Linear, linear, total
from quizgen.yamlfiles.places import error


@dataclass(frozen=True)
class _Piece:
    """A rectangle, or a circle when it has no width."""

    width: Linear | None
    height: Linear
    centre: Linear
    material: str  # empty for the reference
    hole: bool


def _symmetric(pieces: Counter[_Piece], depth: Linear) -> bool:
    return all(pieces[replace(piece, centre=depth - piece.centre)] == n for piece, n in pieces.items())


class SectionTable:
    def __init__(self, model: ModelTemplate, where: str) -> None:
        section = model.shape.section
        if not section or any(part.shape not in ("rectangle", "circle") for part in section.parts):
            raise error(
                where, "section-properties needs a section of rectangles and circles. Write the steps."
            )
        self.steps: dict[str, Draft] = {}
        self.materials = list(section.materials)
        for name in self.materials[1:]:
            own, reference = section.materials[name].E, section.materials[self.materials[0]].E
            say = f"Transform the {name} into {self.materials[0]}: multiply its width by the modular ratio."
            wrong = {("ratio-omitted", 0): "1", ("ratio-inverted", 0): f"({reference}) / ({own})"}
            self.steps[f"n_{name}"] = Draft(f"({own}) / ({reference})", say, mistakes=wrong)
        pieces = Counter(self._piece(model, i) for i in range(len(section.parts)))
        tops = list(dict.fromkeys(piece.centre + piece.height / 2 for piece in pieces))
        tops = [top for top in tops if not any((top - other).negative for other in tops)]
        tops = [top for top in tops if _symmetric(pieces, top)] or tops
        self.depth = tops[0] if len(tops) == 1 else linear(f"max({', '.join(map(str, tops))})")
        mirror = {piece: replace(piece, centre=self.depth - piece.centre) for piece in pieces}
        self.symmetric = _symmetric(pieces, self.depth)
        if self.symmetric:  # A part and its mirror image are tabulated together.
            for piece in list(pieces):
                if mirror[piece] != piece and piece in pieces:
                    pieces[piece] += pieces.pop(mirror[piece])
        self.pieces = list(pieces.items())
        self._centroid()
        self._inertia()
        self._fibres()

    def _piece(self, model: ModelTemplate, index: int) -> _Piece:
        assert model.shape.section
        part = model.shape.section.parts[index]
        size = {
            key.rpartition(".")[2]: linear(text)
            for key, text in model.sources.items()
            if key.startswith(f"parts.{index}.")
        }
        material = part.material if part.material in self.materials[1:] else ""
        if part.shape == "circle":
            return _Piece(None, size["diameter"], size["centre"], material or "", part.hole)
        centre = size["bottom"] + size["height"] / 2
        return _Piece(size["width"], size["height"], centre, material or "", part.hole)

    def _name(self, index: int) -> str:
        piece, count = self.pieces[index]
        size = (
            f"${piece.width}$ wide and ${piece.height}$ deep"
            if piece.width
            else f"of diameter ${piece.height}$"
        )
        sort = "hole" if piece.hole else "rectangle" if piece.width else "circle"
        sort = (
            f"{piece.material or self.materials[0]} {sort}"
            if len(self.materials) > 1 and not piece.hole
            else sort
        )
        subject = {1: f"the {sort}", 2: f"the pair of {sort}s, each"}.get(count, f"{count} {sort}s, each")
        return f"Part {index + 1} is {subject} {size}{'; it counts as negative' if piece.hole else ''}."

    def _factor(self, index: int, flaw: Flaw) -> str:
        piece, count = self.pieces[index]
        sign = "-" if piece.hole and flaw[0] != "hole-added" else ""
        number = f"{count} * " if count > 1 and flaw != ("part-counted-once", index) else ""
        nothing = "0 * " if piece.hole and flaw[0] == "hole-ignored" else ""
        return sign + nothing + number + (f"n_{piece.material} * " if piece.material else "")

    def _flaws(self, *names: str) -> list[Flaw]:
        twins = [("part-counted-once", i) for i in range(len(self.pieces))]
        return once("hole-added", "hole-ignored", *names) + twins

    def _area(self, index: int, flaw: Flaw) -> str:
        piece = self.pieces[index][0]
        area = f"{piece.width} * {piece.height}" if piece.width else f"pi * {piece.height}^2 / 4"
        return self._factor(index, flaw) + area

    def _offset(self, index: int) -> Linear:
        """The distance from the neutral axis to a part's centroid."""
        if not self.symmetric:
            return linear(f"y_{index + 1} - y_bar")
        return self.depth / 2 - self.pieces[index][0].centre

    def _centroid(self) -> None:
        numbers = range(1, len(self.pieces) + 1)
        for i, (piece, _) in enumerate(self.pieces):
            self.steps[f"A_{i + 1}"] = drafted(partial(self._area, i), self._flaws(), self._name(i))
            self.steps[f"y_{i + 1}"] = step = Draft(
                str(piece.centre), "Its centroid is above the bottom by", "length"
            )
            step.mistakes["centroid-at-top-edge", 0] = str(piece.centre + piece.height / 2)
            if piece.centre != piece.height / 2:
                step.mistakes["centroid-from-own-base", 0] = str(piece.height / 2)
        if self.symmetric:
            say = "The section is symmetric, so the neutral axis is at mid-depth."
            self.steps["y_bar"] = Draft(str(self.depth / 2), say, "length", check="section.neutral_axis")
            return
        moments, areas = (" + ".join(form.format(n) for n in numbers) for form in ("A_{0} * y_{0}", "A_{0}"))
        say = "The neutral axis passes through the centroid. Its height above the bottom is"
        self.steps["y_bar"] = step = Draft(
            f"({moments}) / ({areas})", say, "length", check="section.neutral_axis"
        )
        step.mistakes["axis-at-mid-depth", 0] = str(self.depth / 2)
        step.mistakes["centroid-unweighted", 0] = (
            f"({' + '.join(f'y_{n}' for n in numbers)}) / {len(numbers)}"
        )

    def _part_inertia(self, index: int, flaw: Flaw) -> str:
        piece, offset = self.pieces[index][0], self._offset(index)
        if piece.width:
            b, h = (piece.height, piece.width) if flaw[0] == "wrong-axis" else (piece.width, piece.height)
            own = f"{b} * {h}^3 / {3 if flaw[0] == 'inertia-about-base' else 12}"
        else:
            divisor = {"polar-inertia": 32, "diameter-for-radius": 4}.get(flaw[0], 64)
            own = f"pi * {piece.height}^4 / {divisor}"
        if offset and flaw[0] == "transfer-to-base" and not self.symmetric:
            offset = linear(f"y_{index + 1}")
        terms = [
            (not offset or flaw[0] != "own-inertia-omitted", f"{self._factor(index, flaw)}({own})"),
            (
                bool(offset) and flaw[0] != "no-parallel-axis",
                f"A_{index + 1} * {offset * -1 if offset.negative else offset}^2",
            ),
        ]
        return total(terms)

    def _inertia(self) -> None:
        flaws = self._flaws(
            "wrong-axis",
            "inertia-about-base",
            "polar-inertia",
            "diameter-for-radius",
            "transfer-to-base",
            "own-inertia-omitted",
            "no-parallel-axis",
        )
        for i in range(len(self.pieces)):
            say = f"For part {i + 1}, add the parallel-axis term to the inertia about its own centroid."
            if not self._offset(i):
                say = f"{self._name(i)} It is centred on the neutral axis."
            self.steps[f"I_{i + 1}"] = drafted(partial(self._part_inertia, i), flaws, say)
        what = "transformed section's" if len(self.materials) > 1 else "section's"
        formula = " + ".join(f"I_{i + 1}" for i in range(len(self.pieces)))
        say = f"The {what} moment of inertia about the neutral axis is"
        self.steps["I"] = Draft(formula, say, check="section.inertia")

    def _fibres(self) -> None:
        depth = str(self.depth)
        top, bottom = (str(self.depth / 2),) * 2 if self.symmetric else (f"{depth} - y_bar", "y_bar")
        for side, own, other in (("top", top, bottom), ("bottom", bottom, top)):
            self.steps[f"c_{side}"] = step = Draft(
                own, f"From the neutral axis to the {side} fibre is", "length"
            )
            step.mistakes["full-depth-for-c", 0] = depth
            if not self.symmetric:
                step.mistakes["wrong-fibre", 0] = other
