"""Writing XML as strings. Children are markup already; attribute values are escaped here."""

from __future__ import annotations

import hashlib
import re
from html import escape

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def tag(element: str, /, *children: str, **attributes: object) -> str:
    """An element. A trailing _ on an attribute's name is dropped, for Python's reserved words.

    >>> tag("p", tag("br"), class_="a&b")
    '<p class="a&amp;b"><br/></p>'
    """
    start = opening(element, **attributes)
    return f"{start}{''.join(children)}</{element}>" if children else f"{start[:-1]}/>"


def opening(element: str, /, **attributes: object) -> str:
    pairs = "".join(f' {name.rstrip("_")}="{_quoted(value)}"' for name, value in attributes.items())
    return f"<{element}{pairs}>"


def _quoted(value: object) -> str:
    return text(" ".join(str(value).split())).replace('"', "&quot;")


def text(content: str) -> str:
    """Plain text as character data."""
    return escape(content, quote=False)


def cdata(content: str) -> str:
    return f"<![CDATA[{content.replace(']]>', ']]]]><![CDATA[>')}]]>"


def encode(document: str) -> bytes:
    """UTF-8, with a space for each control character that XML cannot hold."""
    return _ILLEGAL.sub(" ", document).encode()


def digest(*parts: object) -> str:
    """A name that is the same for the same parts and says nothing about them."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:20]
