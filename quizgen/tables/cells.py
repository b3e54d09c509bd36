"""Cleaning a cell's text when it is read, and keeping it from being a formula when it is written."""

import re
import unicodedata

_FORMULA = re.compile(r"['\s]*[=+\-@]")
_NEGATIVE = re.compile(r"-(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)?")  # or a lone dash
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u202a\u202c\x1a"))


def guard(text: str) -> str:
    """`text` behind an apostrophe if a spreadsheet could take it for a formula.

    >>> guard("=1+1"), guard("-12.5"), guard("O'Neil")
    ("'=1+1", '-12.5', "O'Neil")
    """
    return f"'{text}" if _FORMULA.match(text) and not _NEGATIVE.fullmatch(text) else text


def clean(text: str) -> str:
    """A cell's text without padding, and without `guard`'s apostrophe or the wrapping in ="007"."""
    if not text.isascii() or "\x1a" in text:
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    text = text.strip()
    if text[:1] == "'" and _FORMULA.match(text):
        return text[1:]
    if text[:2] == '="' and text[-1] == '"' and len(text) > 2:
        return text[2:-1].replace('""', '"').strip()
    return text


def fold(heading: str) -> str:
    """A heading without case, accents, spaces or punctuation.

    >>> fold(" Student_ID "), fold("Prénom")
    ('studentid', 'prenom')
    """
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", heading[:200]).casefold()))
