import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from quizgen.mechanics import (
    Beam,
    Couple,
    DistributedLoad,
    Extreme,
    ModelError,
    PointLoad,
    Support,
    solve_beam,
)
from tests.mechanics.macaulay import DEFLECTION, MOMENT, SHEAR, SLOPE, Exact
from tests.mechanics.samples import random_beam, seeds


def simple(length, *loads, EI=None):
    return solve_beam(Beam(length, (Support("pin", 0), Support("roller", length)), loads, EI=EI))


def curves(solved):
    return {SHEAR: solved.shear, MOMENT: solved.moment, SLOPE: solved.slope, DEFLECTION: solved.deflection}


def standing(count, **options):
    for seed in seeds(count):
        beam = random_beam(seed, **options)
        if (exact := Exact(beam)).reactions is not None:
            yield beam, exact


def floor(beam, quantity):
    """Far below anything that the loads of a random beam cause."""
    return 1e-7 * beam.length ** (quantity - 1) / (beam.EI if quantity > MOMENT else 1)


def test_a_beam_is_refused_exactly_when_its_equations_are_singular():
    refused = 0
    for seed in seeds(400):
        beam = random_beam(seed, hinges=seed % 4)
        if Exact(beam).reactions is None:
            refused += 1
            with pytest.raises(ModelError, match="mechanism"):
                solve_beam(beam)
        else:
            assert len(solve_beam(beam).reactions) == len(beam.supports)
    assert 0.2 < refused / len(seeds(400)) < 0.8


@pytest.mark.parametrize("step", [0.25, 0.3048, 0.001, 70.1])
def test_random_beams_agree_with_exact_fractions(step):
    for beam, exact in standing(60, step=step):
        solved = solve_beam(beam)
        found = [(reaction.force, reaction.moment) for reaction in solved.reactions]
        scale = np.abs(exact.reactions).max()
        assert np.array(found) == approx(np.array(exact.reactions), abs=1e-10 * scale + 1e-9), beam
        for quantity, curve in curves(solved).items():
            places = [(p.left, "right") for p in curve.pieces] + [(p.right, "left") for p in curve.pieces]
            places += [(0.3 * p.left + 0.7 * p.right, "right") for p in curve.pieces]
            expected = [exact(quantity, *place) for place in places]
            near = 1e-10 * max(map(abs, expected)) + floor(beam, quantity)
            assert [curve(*place) for place in places] == approx(expected, abs=near), (beam, quantity)


def test_extremes_are_reached_at_their_places_and_passed_nowhere():
    for beam, exact in standing(150):
        for quantity, curve in curves(solve_beam(beam)).items():
            dense = np.concatenate(
                [
                    np.polyval(p.coefficients[::-1], np.linspace(0, p.right - p.left, 400))
                    for p in curve.pieces
                ]
            )
            near = 1e-8 * np.abs(dense).max() + floor(beam, quantity)
            high, low, largest = curve.maximum(), curve.minimum(), curve.largest()
            assert low.value - near <= dense.min() and dense.max() <= high.value + near, (beam, quantity)
            assert abs(largest.value) == approx(max(high.value, -low.value))
            for extreme in (high, low, largest):
                assert exact(quantity, extreme.at, extreme.side) == approx(extreme.value, abs=near), beam


def test_what_is_zero_on_paper_is_exactly_zero():
    """A moment of −1e-12 at a roller would be reported as hogging, and would crack a concrete section."""
    for beam, exact in standing(300, step=0.3048):
        solved = solve_beam(beam)
        for quantity in (SHEAR, MOMENT, DEFLECTION):
            curve = curves(solved)[quantity]
            for extreme in (curve.maximum(), curve.minimum()):
                if exact(quantity, extreme.at, extreme.side) == 0:
                    assert extreme.value == 0, (beam, quantity)
    for seed in seeds(500):
        rng = random.Random(seed)
        length = rng.uniform(1, 30)
        loads = [PointLoad(length * rng.uniform(0.1, 1) ** 4, 10 ** rng.uniform(0, 6)) for _ in range(3)]
        solved = simple(length, *loads, DistributedLoad(0, length * rng.random(), 0, 700), EI=1e7)
        assert solved.min_moment == 0 and solved.deflection.maximum().value == 0, seed
        assert solved.moment.roots() == (0, length), seed


def test_the_peak_at_a_couple_is_on_one_side_of_the_jump():
    moment = simple(10, Couple(3, 1000)).moment
    assert (moment.maximum(), moment.minimum()) == (
        Extreme(approx(300), 3, "left"),
        Extreme(approx(-700), 3, "right"),
    )
    assert (moment.roots(), moment.sign_changes()) == ((0, 10), (3,))


def test_the_peak_shear_is_just_beside_a_support():
    beam = Beam(6, (Support("pin", 0), Support("roller", 4)), (DistributedLoad(0, 6, 1000, 1000),))
    shear = solve_beam(beam).shear
    assert shear.minimum() == Extreme(approx(-2500), 4, "left")
    assert shear.maximum() == Extreme(approx(2000), 4, "right")


def test_the_shear_can_peak_where_the_load_changes_sign():
    beam = Beam(2, (Support("fixed", 2),), (DistributedLoad(0, 2, 600, -600),))
    assert solve_beam(beam).shear.largest() == Extreme(approx(-300), approx(1), "right")


def test_a_load_on_a_support_goes_straight_into_it():
    solved = simple(4, PointLoad(0, 9e6), PointLoad(2, 10))
    assert [reaction.force for reaction in solved.reactions] == approx([9e6 + 5, 5])
    assert solved.max_abs_shear == approx(5)


def test_a_propped_cantilever_matches_the_closed_form():
    w, length, rigidity = 3000, 5, 2e6
    supports = (Support("roller", length), Support("fixed", 0))
    solved = solve_beam(Beam(length, supports, (DistributedLoad(0, length, w, w),), EI=rigidity))
    assert [r.force for r in solved.reactions] == approx([3 * w * length / 8, 5 * w * length / 8])
    assert solved.reactions[1].moment == approx(w * length**2 / 8)
    assert solved.moment.maximum() == Extreme(approx(9 * w * length**2 / 128), approx(5 * length / 8))
    assert solved.moment.roots() == approx((length / 4, length))
    assert solved.moment.sign_changes() == approx((length / 4,))
    lowest = solved.deflection.minimum()
    assert lowest.at == approx(length * (15 - 33**0.5) / 16)
    assert lowest.value == approx(-w * length**4 / rigidity * (39 + 55 * 33**0.5) / 65536)


def test_precision_holds_over_two_hundred_supports():
    """The end support of many equal spans takes wL(3 + √3)/12, and a far one wL."""
    supports = tuple(Support("pin", 3.0 * k) for k in range(200))
    solved = solve_beam(Beam(597, supports, (DistributedLoad(0, 597, 1000, 1000),), EI=1e6))
    forces = [solved.reactions[k].force for k in (0, 100, 199)]
    assert forces == approx([250 * (3 + 3**0.5), 3000, 250 * (3 + 3**0.5)], rel=1e-12)
    assert solved.deflection(301.5) == approx(-1000 * 3**4 / 384e6, rel=1e-10)


def test_very_unequal_spans():
    supports = (Support("fixed", 0), Support("pin", 0.001), Support("pin", 50), Support("roller", 50.002))
    beam = Beam(60, supports, (PointLoad(20, 1e4), DistributedLoad(0, 60, 0, 900)), EI=1e8)
    expected = [force for force, _ in Exact(beam).reactions]
    assert [reaction.force for reaction in solve_beam(beam).reactions] == approx(expected, rel=1e-8)


def test_places_that_differ_by_rounding_are_one():
    beam = Beam(0.3, (Support("pin", 0), Support("roller", 0.1 + 0.2)), (PointLoad(3 * 0.1, 50),))
    solved = solve_beam(beam)
    assert len(solved.shear.pieces) == 1 and solved.max_abs_shear == 0


def test_an_unloaded_beam_and_one_without_stiffness():
    solved = simple(3)
    assert (solved.max_abs_moment, solved.deflection, solved.max_abs_deflection) == (0, None, None)
    assert solve_beam(replace(solved.beam, EI=1.0)).max_abs_deflection == 0
