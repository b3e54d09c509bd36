"""Where the bundled templates, problems and fonts are."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel holds both folders inside the package; a checkout holds them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
PROBLEM_BANK = _ROOT / "problem_bank"

FONT_FAMILY = "STIXGeneral"
_FONT_FILES = {
    "regular": "STIXGeneral.ttf",
    "italic": "STIXGeneralItalic.ttf",
    "bold": "STIXGeneralBol.ttf",
    "bold-italic": "STIXGeneralBolIta.ttf",
}


@cache
def font_files() -> dict[str, Path]:
    """The text font's files by style. They ship with matplotlib, which is found but not imported."""
    spec = find_spec("matplotlib")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("matplotlib")
    folder = Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"
    return {style: folder / name for style, name in _FONT_FILES.items()}
