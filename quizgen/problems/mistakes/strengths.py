"""The greatest stress that a student would believe of a material. A wrong option past it is not offered."""

from __future__ import annotations

from collections.abc import Iterable

# In MPa: round figures somewhat above the strength of each material's ordinary grades.
_BELIEVABLE = {
    "timber": 50,
    "wood": 50,
    "concrete": 60,
    "plastic": 80,
    "alumin": 400,
    "brass": 450,
    "steel": 500,
}
_ANY_MATERIAL = 1000


def believable_stress(materials: Iterable[str]) -> float:
    """In Pa, for the strongest of these. A material is known by a word in its name.

    >>> believable_stress(["Timber", "mild_steel"]) / 1e6
    500.0
    """
    found = (
        next((mpa for word, mpa in _BELIEVABLE.items() if word in name.lower()), _ANY_MATERIAL)
        for name in materials
    )
    return 1e6 * max(found, default=_ANY_MATERIAL)
