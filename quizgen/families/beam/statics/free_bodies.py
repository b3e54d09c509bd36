"""What a free body of the beam, or of a piece of it, holds in one variant."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import pairwise

from quizgen.families.beam.statics.hinges import Piece, in_solving_order
from quizgen.families.beam.statics.labelling import BeamLabels
from quizgen.families.beam.statics.resultants import intensity, resultants
from quizgen.figures.beam.free_body import Arrow, Body
from quizgen.figures.beam.view import BeamView
from quizgen.figures.lettering import typeset
from quizgen.figures.spec import Label
from quizgen.immutable import replace
from quizgen.mechanics.model import Beam, Couple, DistributedLoad, Load, PointLoad

_CUT_SHARE = 0.7  # how far into its stretch a cut at x is drawn


class FreeBodies(BeamLabels):
    """One variant's beam, whole or in pieces."""

    def whole(self) -> Body:
        body = self._body(0.0, self.beam.length, pivot=self._pivot())
        return self._with_face_force(body)

    def _with_face_force(self, body: Body) -> Body:
        """At a cantilever's free end, a couple that stands for a force on a face is drawn as that force."""
        beam, forces = self.beam, self.labelling.shape.face_forces
        if len(forces) != 1 or len(beam.supports) != 1 or len(body.view.beam.loads) != len(beam.loads):
            return body
        number, face, text = forces[0]
        couple, arm = beam.loads[int(number) - 1], self.symbol(f"c_{face}")
        if not (arm and isinstance(couple, Couple) and {couple.at, beam.supports[0].at} == {0, beam.length}):
            return body
        label = self.labelling.label(text).fill(self.values, self.printed)
        view = replace(body.view, face_forces={int(number) - 1: (str(face), label)})
        body = replace(body, view=view, face_arm=typeset(arm))
        if not self.model.shape.section:
            return body
        section = self.model.solver(self.values).solution.section
        return replace(body, axis_depth=(section.top - section.neutral_axis) / (section.top - section.bottom))

    def _pivot(self) -> float:
        """The point that moments are taken about: of two supports, the one whose reaction is found last."""
        held = sorted(
            zip(self.beam.supports, self.solved.reactions, strict=True), key=lambda each: each[0].at
        )
        if len(held) != 2 or self.beam.hinges or any(each.type == "fixed" for each, _ in held):
            return held[0][0].at
        symbols = [entry.symbol for entry in self.entries.values()]
        names = (self.name("R", each.at, reaction.force)[0] for each, reaction in held)
        left, right = (symbols.index(name) if name else len(symbols) for name in names)
        return held[left < right][0].at

    def pieces(self) -> list[Body]:
        """From left to right, with each hinge's force on both of its sides."""
        beam = self.beam
        ends = [0.0, *beam.hinges, beam.length]
        held = [each.at for each in beam.supports for _ in range(1 + (each.type == "fixed"))]
        order = in_solving_order(ends, held) or [
            Piece(left, right, [left] if left else [], [right] if right < beam.length else [])
            for left, right in pairwise(ends)
        ]
        carried = {at: "right" if at == piece.left else "left" for piece in order for at in piece.rests_on}
        bodies = []
        for left, right, rests_on, carries in sorted(order):
            pivot = (rests_on or [at for at in sorted(held) if left <= at <= right] or [left])[0]
            body = self._body(left, right, bare=rests_on, pivot=pivot, breaks=beam.hinges)
            shears = []
            for at in (*rests_on, *carries):
                upward = self.solved.shear(at, carried[at]) * (1 if carried[at] == "right" else -1)
                name, sense = self.name("H", at, upward)
                shears.append(Arrow(at - left, typeset(name or "F"), sense if at in rests_on else -sense))
            bodies.append(replace(body, shears=shears))
        return bodies

    def stretch_cut(self, number: int, side: str) -> Body | None:
        """The piece on one side of a cut at x, in a stretch counted from 1."""
        marked = sorted(self.letters) if {0.0, self.beam.length} <= self.letters.keys() else self.places
        if not 0 < number < len(marked):
            return None
        near, far = marked[number - 1 : number + 1][:: 1 if side == "left" else -1]
        at = round(near + (far - near) * _CUT_SHARE, 9)
        shear, moment = (self.symbol(f"{letter}_{number}") or letter for letter in "VM")
        body = self._cut(at, side, shear, moment)
        body = replace(body, view=replace(body.view, labels={**body.view.labels, **self.rises(at, side)}))
        whole = self.span(0.0, self.beam.length)
        before = f"{whole.value} − " if whole.value else ""
        reach = typeset("x", before=before) if before else typeset(f"{whole.name} − x")
        return replace(body, arms=[(0.0, body.view.beam.length, typeset("x") if side == "left" else reach)])

    def point_cut(self, at: float, side: str) -> Body | None:
        """The piece on one side of a place, without what acts exactly there."""
        at = round(at, 9)
        if not (0 < at <= self.beam.length if side == "left" else 0 <= at < self.beam.length):
            return None
        letter = self.letters.get(at, "")
        moment = self.symbol(f"M_{letter}_{side}") or self.symbol(f"M_{letter}") or "M"
        body = self._cut(at, side, "V", moment)
        if at in self.sources:
            return body
        reach = body.view.beam.length
        return replace(body, arms=[(0.0, reach, self.reach(reach))])

    def _cut(self, at: float, side: str, shear: str, moment: str) -> Body:
        left, right = (0.0, at) if side == "left" else (at, self.beam.length)
        body = self._body(left, right, bare=[at], cut=at)
        face, sense = (at, 1) if side == "left" else (0.0, -1)
        moments = [*body.moments, Arrow(face, typeset(moment), sense)]
        return replace(body, shears=[Arrow(face, typeset(shear), -sense)], moments=moments)

    def _body(
        self,
        left: float,
        right: float,
        *,
        bare: Sequence[float] = (),
        pivot: float | None = None,
        breaks: Sequence[float] = (),
        cut: float | None = None,
    ) -> Body:
        """The length from `left` to `right`, less what acts at `bare`. Arms are measured from `pivot`."""

        def holds(at: float) -> bool:
            return left <= at <= right and at not in bare

        loads: list[Load] = []
        labels: dict[str, Label] = {}
        for index, load in enumerate(self.beam.loads):
            path = f"loads.{len(loads)}"
            if not isinstance(load, DistributedLoad):
                if holds(load.at):
                    field = "force" if isinstance(load, PointLoad) else "moment"
                    labels[f"{path}.{field}"] = self.load_label(f"loads.{index}.{field}")
                    loads.append(replace(load, at=load.at - left))
            elif (low := max(left, load.left)) < (high := min(right, load.right)):
                for field, at in (("start", low), ("end", high)):
                    labels[f"{path}.{field}"] = self.intensity_label(index, load, field, at)
                loads.append(
                    DistributedLoad(low - left, high - left, intensity(load, low), intensity(load, high))
                )
        places = [at for at in self.places if left <= at <= right]
        spans = tuple((a - left, b - left, self.span(a, b)) for a, b in pairwise(places))
        points = tuple((name, at - left) for at, name in self.letters.items() if left <= at <= right)
        hinges = tuple(at - left for at in self.beam.hinges if left < at < right)
        view = BeamView(Beam(right - left, (), tuple(loads), hinges), labels, spans, points)

        dashed, arms = [], []
        for each in resultants(self.beam, breaks):
            if not (left <= each.left and each.right <= right):
                continue
            text, at = (
                self.resultant_text(each, named_only=cut is not None),
                each.left + (each.right - each.left) * each.share,
            )
            if text or cut is None:
                dashed.append(Arrow(at - left, text, -1 if each.size > 0 else 1))
            if pivot is not None and abs(at - pivot) > 1e-3 * (right - left):
                arms.append((min(at, pivot) - left, max(at, pivot) - left, self.arm(each, pivot, at)))
        forces, moments = self._reactions(holds, left)
        return Body(view, forces, (), moments, dashed, arms)

    def _reactions(self, holds: Callable[[float], bool], origin: float) -> tuple[list[Arrow], list[Arrow]]:
        forces, moments = [], []
        several = len(self.beam.supports) > 1
        for number, (support, reaction) in enumerate(
            zip(self.beam.supports, self.solved.reactions, strict=True), 1
        ):
            if not holds(at := support.at):
                continue
            tag = f"_{self.letters[at]}" if at in self.letters else f"_{number}" * several
            name, sense = self.name("R", at, reaction.force)
            text = typeset(name) if name else self.stated(f"R{tag}", reaction.force)
            if not name and not several:  # A cantilever's working has no use for its value.
                text = typeset(f"R{tag}")
            elif not name and (twin := self.equal_to(reaction.force)):
                text = typeset(f"R{tag} = {twin}")
            forces.append(Arrow(at - origin, text, sense))
            if support.type == "fixed":
                sagging = 1 if at else -1  # the sense of a sagging moment on this end
                name, sense = self.name("M", at, reaction.moment * sagging)
                moments.append(Arrow(at - origin, typeset(name or f"M{tag}"), sense * sagging))
        return forces, moments
