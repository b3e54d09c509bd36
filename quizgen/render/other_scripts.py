"""Fonts for names and titles that the text font cannot set."""

import re
import unicodedata
from functools import lru_cache
from pathlib import Path

from quizgen.resources import FONT_FAMILY, font_files
from quizgen.text.scripts import families, foreign_letters, lacking
from quizgen.text.typst import string

# Vietnamese and other accented Latin. Typst has a font of its own for these, close to the text font.
_ACCENTED = re.compile("[\u01a0\u01a1\u01af\u01b0\u1e00-\u1ef9]")
_ACCENTED_FAMILY = "Libertinus Serif"


def _folders(engine: str, templates: Path | None) -> tuple[Path, ...]:
    """Where the engine finds fonts, besides the system's."""
    return (font_files()["regular"].parent, *([templates] if templates else [])) if engine == "typst" else ()


def unprintable(text: str, engine: str, templates: Path | None) -> str:
    """The characters of `text` for which the engine has no font."""
    folders = _folders(engine, templates)
    return "".join(
        each
        for each in dict.fromkeys(unicodedata.normalize("NFC", text))
        if lacking(each) and not any(families(each, folders))
    )


def typst_font_rules(source: str, templates: Path | None) -> str:
    """Rules to put before a Typst document, on its first line, that give such words a font.

    Left alone, Typst piles a letter's accents on one another rather than change font, and may take a font of
    placeholder boxes over one that has the script.
    """
    return _rules("".join(sorted(foreign_letters(source))), _folders("typst", templates))


@lru_cache(maxsize=256)
def _rules(letters: str, folders: tuple[Path, ...]) -> str:
    scripts: dict[str, str] = {}
    for letter in letters:
        script = "" if _ACCENTED.match(letter) else unicodedata.name(letter, "?").split()[0]
        scripts[script] = scripts.get(script, "") + letter
    rules = []
    for script, own in scripts.items():
        # One font for the whole script if there is one, and else one for each letter that has any.
        whole = next(families(own, folders), "") if script else _ACCENTED_FAMILY
        fonts = [whole] if whole else [next(families(each, folders), "") for each in own]
        if listed := "".join(f"{string(font)}, " for font in dict.fromkeys(fonts) if font):
            word = "[\\p{Latin}\\p{M}]*" if script in ("", "LATIN", "COMBINING") else ""
            pattern = string(f"{word}[{own}\u200c\u200d]+{word}")
            # A font that the user's templates choose is left alone.
            rules.append(
                f"#show regex({pattern}): it => context if text.font == {string(FONT_FAMILY.lower())} "
                f"{{ text(font: ({listed}{string(FONT_FAMILY)}), it) }} else {{ it }};"
            )
    return "".join(rules)
