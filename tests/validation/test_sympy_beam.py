"""Seeded random beams against sympy.physics.continuum_mechanics.Beam."""

import numpy as np
import pytest
import sympy
from pytest import approx
from sympy import Rational
from sympy.physics.continuum_mechanics.beam import Beam as SympyBeam

from quizgen.mechanics import Couple, DistributedLoad, PointLoad, solve_beam
from tests.mechanics.macaulay import Exact
from tests.mechanics.samples import random_beam, seeds


def by_sympy(beam):
    """In our signs. Given upward forces, sympy's couples, V and M have the other sign."""
    theirs = SympyBeam(Rational(beam.length), Rational(beam.EI), 1)
    supports = [theirs.apply_support(Rational(each.at), each.type) for each in beam.supports]
    supports = [each if isinstance(each, tuple) else (each,) for each in supports]
    for at in beam.hinges:
        theirs.apply_rotation_hinge(Rational(at))
    for load in beam.loads:
        if isinstance(load, PointLoad):
            theirs.apply_load(-Rational(load.force), Rational(load.at), -1)
        elif isinstance(load, Couple):
            theirs.apply_load(-Rational(load.moment), Rational(load.at), -2)
        else:
            left, right, start, end = map(Rational, (load.left, load.right, load.start, load.end))
            theirs.apply_load(-start, left, 0, end=right)
            theirs.apply_load((start - end) / (right - left), left, 1, end=right)
    theirs.solve_for_reaction_loads(*[symbol for each in supports for symbol in each])
    found = [[float(theirs.reaction_loads[symbol]) for symbol in each] + [0.0] for each in supports]
    curves = {"shear": -theirs.shear_force(), "moment": -theirs.bending_moment()}
    curves["deflection"] = theirs.deflection()
    return [(each[0], -each[1]) for each in found], {
        k: sampler(v, theirs.variable) for k, v in curves.items()
    }


def sampler(expression, variable):
    def bracket(x, start, order):
        return sympy.Piecewise(((x - start) ** order, x > start), (0, True)) if order >= 0 else sympy.S.Zero

    function = sympy.lambdify(variable, expression.replace(sympy.SingularityFunction, bracket), "numpy")
    return lambda x: function(x) + 0 * x


def redundants(beam):
    return sum(1 + (each.type == "fixed") for each in beam.supports) - 2 - len(beam.hinges)


def beams(count, hinges, determinate):
    drawn = (random_beam(seed, hinges=hinges, supports=1 + seed % 4) for seed in range(10**6))
    fitting = (b for b in drawn if (redundants(b) == 0) == determinate and Exact(b).reactions is not None)
    return [next(fitting) for _ in seeds(count)]


@pytest.mark.parametrize("determinate", [True, False])
@pytest.mark.parametrize("hinges", [0, 1, 2])
def test_reactions_curves_and_extremes(hinges, determinate):
    chosen = beams(6, hinges, determinate)
    loads = [load for beam in chosen for load in beam.loads]
    assert {type(load) for load in loads} == {PointLoad, Couple, DistributedLoad}
    assert any(isinstance(each, DistributedLoad) and each.left and each.start != each.end for each in loads)
    for beam in chosen:
        ours, (reactions, curves) = solve_beam(beam), by_sympy(beam)
        found = [(reaction.force, reaction.moment) for reaction in ours.reactions]
        assert np.array(found) == approx(np.array(reactions), rel=1e-9, abs=1e-6), beam
        grid = np.arange(0, beam.length, 0.25)  # every jump is on it
        dense = (grid[:, None] + np.linspace(1e-10, 0.25 - 1e-10, 300)).ravel()
        for name, theirs in curves.items():
            curve, expected = getattr(ours, name), theirs(dense)
            scale = np.abs(expected).max() + (1e-6 if name == "deflection" else 1)
            assert [curve(x) for x in dense[7::100]] == approx(expected[7::100], abs=1e-8 * scale), (
                name,
                beam,
            )
            extremes = curve.minimum().value, curve.maximum().value
            assert extremes == approx((expected.min(), expected.max()), abs=2e-5 * scale), (name, beam)
