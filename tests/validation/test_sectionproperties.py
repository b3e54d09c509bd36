"""Seeded random sections against the finite elements of sectionproperties."""

import numpy as np
import pytest
from pytest import approx
from sectionproperties.analysis import Section as Meshed
from sectionproperties.pre import CompoundGeometry, Geometry
from sectionproperties.pre import Material as TheirMaterial
from shapely import Polygon

from quizgen.mechanics import Circle, Rectangle, Section, solve
from tests.mechanics.samples import METALS, diamond, random_section, seeds, tube

SIDES = 96
MOMENT = 5000.0  # N·m


def polygon(part):
    """In millimetres, with a circle as the regular polygon of the same area."""
    if isinstance(part, Circle):
        angles, step = np.linspace(0, 2 * np.pi, SIDES, endpoint=False, retstep=True)
        radius = part.diameter / 2 * np.sqrt(step / np.sin(step))
        corners = np.column_stack([radius * np.cos(angles), part.centre + radius * np.sin(angles)])
    else:
        low, high = (part.width,) * 2 if isinstance(part, Rectangle) else (part.bottom_width, part.top_width)
        y, top = part.bottom, part.bottom + part.height
        corners = np.array([(-low / 2, y), (low / 2, y), (high / 2, top), (-high / 2, top)])
    return Polygon(list(dict.fromkeys(map(tuple, np.round(1000 * (corners + np.array([part.x, 0])), 6)))))


def meshed(section):
    """A hole is cut from the solid part listed before it."""
    moduli = {each.name: each.E / section.materials[0].E for each in section.materials} or {None: 1.0}
    solids = []
    for part in section.parts:
        if part.hole:
            solids[-1][0] -= polygon(part)
        else:
            solids.append([polygon(part), part.material])
    materials = {name: TheirMaterial(str(name), ratio, 0.0, 1, 1, "w") for name, ratio in moduli.items()}
    pieces = [Geometry(shape, materials[name]) for shape, name in solids]
    geometry = CompoundGeometry(pieces) if len(pieces) > 1 else pieces[0]
    found = Meshed(geometry.create_mesh(mesh_sizes=0, coarse=True))
    found.calculate_geometric_properties()
    return found


def assert_same(section, near):
    ours, theirs = solve(section=section, moment=MOMENT), meshed(section)
    assert ours.section.area * 1e6 == approx(theirs.get_ea(), rel=1e-6), section
    assert ours.section.neutral_axis * 1e3 == approx(theirs.get_c()[1], rel=1e-6), section
    assert ours.section.inertia * 1e12 == approx(theirs.get_eic()[0], rel=1e-6), section
    # Their positive moment stretches the top. Nodes outside a material hold zero.
    groups = theirs.calculate_stress(mxx=-1000 * MOMENT).get_stress()
    stresses = {group["material"]: 1e6 * group["sig_zz_mxx"] for group in groups}
    assert ours.stress.max_tension == approx(max(each.max() for each in stresses.values()), rel=near)
    assert ours.stress.max_compression == approx(-min(each.min() for each in stresses.values()), rel=near)
    for name, stress in ours.stress.materials.items():
        assert stress.max_abs == approx(np.abs(stresses.get(name, 0)).max(), rel=near), section


@pytest.mark.parametrize("materials", [(), METALS], ids=["one material", "three materials"])
def test_random_sections(materials):
    for seed in seeds(15):
        section = random_section(seed, materials)
        assert_same(section, near=5e-4 if any(isinstance(p, Circle) for p in section.parts) else 1e-6)


@pytest.mark.parametrize(
    "section",
    [
        tube(0.2, 0.12, offset=0.03),
        diamond(0.08),
        Section((Rectangle(0.02, 0.1, x=-0.06), Rectangle(0.02, 0.1, x=0.06), Rectangle(0.14, 0.03, 0.1))),
    ],
    ids=["bored shaft", "diamond", "channel"],
)
def test_other_shapes(section):
    assert_same(section, near=5e-4)
