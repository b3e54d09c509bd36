"""The page's script: its modules joined into one, since a page opened from a file cannot import any."""

import re
from functools import cache
from typing import Any

from quizgen import limits, units
from quizgen.resources import TEMPLATES

FOLDER = TEMPLATES / "practice"

# The only forms of import and export that the modules use; eslint.config.js holds them to it.
_IMPORT = re.compile(r'^import (\{[^}]*\}) from "\./([\w-]+)\.js";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async )?(?:function|const|class) (\w+))", re.MULTILINE)


@cache
def bundle(entry: str = "main") -> str:
    """A script in which `modules[NAME]` holds the exports of `entry` and of each module that it needs."""
    ordered: dict[str, str] = {}

    def add(name: str) -> None:
        source = (FOLDER / f"{name}.js").read_text(encoding="utf-8")
        for _, needed in _IMPORT.findall(source):
            if needed not in ordered:
                add(needed)
        exported = ", ".join(each for _, each in _EXPORT.findall(source))
        body = _EXPORT.sub(r"\1", _IMPORT.sub(r'const \1 = modules["\2"];', source))
        ordered[name] = f'modules["{name}"] = (() => {{\n{body}return {{ {exported} }};\n}})();\n'

    add(entry)
    return '"use strict";\nconst modules = {};\n' + "".join(ordered.values())


def unit_table() -> dict[str, Any]:
    """What units.js needs in order to read units as `quizgen.units` does."""
    return {
        "exact": units.ATOMS,
        "folded": units.FOLDED_ATOMS,
        "plain": {chr(code): chr(plain) for code, plain in units.LOOKALIKES.items()},
        "rewrites": [(pattern, re.sub(r"\\(\d)", r"$\1", new)) for pattern, new in units.REWRITES],
        "refused": list(units.REFUSED),
        "senses": units.SENSES,
        "zeros": units.ZEROS,
        "customary": sorted(units.CUSTOMARY),
        "longest": limits.TYPED_LENGTH,
        "rate": units.RATE,
        "force": units.FORCE,
        "length": units.LENGTH,
        "kinds": [(dimension, units.describe(dimension)) for dimension in units.KINDS.values()],
    }
