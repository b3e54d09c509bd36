"""How alike two names are, or two ids."""

import re
import unicodedata
from difflib import SequenceMatcher
from functools import lru_cache

Words = tuple[str, ...]

_PLAIN = str.maketrans({"ı": "i", "ø": "o", "ł": "l", "đ": "d", "æ": "ae", "œ": "oe", "'": "", "’": ""})
_MISSPELT = 0.7  # the share of letters that a misspelt word keeps
_UNREAD = "?*_ "  # what scanners write for a digit that they cannot read


@lru_cache(maxsize=50_000)
def words(name: str) -> Words:
    """A name's words, without their order, case, accents or punctuation.

    >>> words("Şample, O'Néil")
    ('oneil', 'sample')
    """
    letters = unicodedata.normalize("NFKD", name[:200].casefold()).translate(_PLAIN)
    bare = "".join(letter for letter in letters if not unicodedata.category(letter).startswith("M"))
    return tuple(sorted(re.findall(r"[^\W_]+", bare)))[:12]


@lru_cache(maxsize=50_000)
def _same_word(one: str, other: str) -> bool:
    if one.isdigit() or other.isdigit():
        return one.lstrip("0") == other.lstrip("0")
    if one.startswith(other) or other.startswith(one):  # an initial, or a short form
        return True
    return sorted(one) == sorted(other) or SequenceMatcher(None, one, other).ratio() >= _MISSPELT


def _shared(written: Words, listed: Words) -> int:
    unused = list(listed)
    for word in sorted(written, key=lambda each: each not in listed):
        if match := word if word in unused else next((w for w in unused if _same_word(word, w)), None):
            unused.remove(match)
    return len(listed) - len(unused)


def could_be(written: Words, listed: Words) -> bool:
    """Whether one name is the other, allowing for misspelling, initials, spacing and a part left out.

    >>> [could_be(words(name), words("Sample B. One")) for name in ("One, S.", "Smaple One", "Sample Two")]
    [True, True, False]
    """
    respaced = sorted("".join(written)) == sorted("".join(listed))
    return respaced or 0 < _shared(written, listed) == min(len(written), len(listed))


def unrelated(written: Words, listed: Words) -> bool:
    """Whether two full names in Latin letters have no word in common. A lone word may be any nickname."""
    comparable = min(len(written), len(listed)) > 1 and "".join(written + listed).isascii()
    return comparable and not _shared(written, listed) and not could_be(written, listed)


def slips(written: str, listed: str) -> int:
    """The characters that are wrong, missing, extra or swapped with a neighbour, counted up to 3.

    >>> [slips(written, "40712") for written in ("40?12", "40172", "4012", "41713", "98765")]
    [0, 1, 1, 2, 3]
    """

    def count(one: str, other: str, most: int) -> int:
        while one and other and (one[0] == other[0] or one[0] in _UNREAD):
            one, other = one[1:], other[1:]
        if not (one and other and most) or abs(len(one) - len(other)) >= most:
            return min(most, max(len(one), len(other)))
        rests = [(one[1:], other[1:]), (one[1:], other), (one, other[1:])]
        rests += [(one[2:], other[2:])] if one[:2] == other[1::-1] else []
        return 1 + min(count(*rest, most - 1) for rest in rests)

    return count(written[:60].casefold(), listed[:60].casefold(), 3)
