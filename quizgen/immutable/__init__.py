"""Dataclasses for the small values of which a variant makes thousands.

`dataclass(frozen=True)` sets each field through `object.__setattr__`, which makes an object four times as
slow to build. So here it is mypy that refuses an assignment to a field.
"""

import dataclasses
from operator import attrgetter
from typing import TYPE_CHECKING, Any, TypeVar, dataclass_transform

__all__ = ["immutable", "replace"]

T = TypeVar("T")

# For each class: what reads all of its fields, and the place of each among them.
_LAYOUTS: dict[type, tuple[Any, dict[str, int]]] = {}


@dataclass_transform(frozen_default=True, field_specifiers=(dataclasses.field,))
def immutable(cls: type[T]) -> type[T]:
    """Make a dataclass with slots, which takes its fields by position and is compared and hashed by them."""
    made: Any = dataclasses.dataclass(slots=True, unsafe_hash="__hash__" not in vars(cls))(cls)
    names = [field.name for field in dataclasses.fields(made)]
    read = attrgetter(*names) if len(names) > 1 else lambda original: (getattr(original, names[0]),)
    _LAYOUTS[made] = read, {name: place for place, name in enumerate(names)}
    # Only the fields are pickled: a hash that an object has kept would be wrong in another process.
    made.__reduce__ = lambda self: (type(self), read(self))
    # It cannot hold itself, and the guard against that would take half the time of a page's stamp.
    made.__repr__ = getattr(made.__repr__, "__wrapped__", made.__repr__)
    return made  # type: ignore[no-any-return]


if TYPE_CHECKING:
    from dataclasses import replace  # mypy checks the changes only for this one.
else:

    def replace(original: T, /, **changes: object) -> T:
        """`dataclasses.replace`, with a short cut for the classes made here."""
        if not (layout := _LAYOUTS.get(type(original))):
            return dataclasses.replace(original, **changes)
        read, places = layout
        values = list(read(original))
        for name, value in changes.items():
            values[places[name]] = value
        return type(original)(*values)
