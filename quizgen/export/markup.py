"""Writing XML as strings. Children are markup already; attribute values are escaped here."""

import hashlib
from functools import lru_cache

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_CONTROLS = bytes(code for code in range(32) if chr(code) not in "\t\n\r")
_TO_SPACES = bytes.maketrans(_CONTROLS, b" " * len(_CONTROLS))


def tag(element: str, /, *children: str, **attributes: object) -> str:
    """An element. A trailing _ on an attribute's name is dropped, for Python's reserved words.

    >>> tag("p", tag("br"), class_="a&b")
    '<p class="a&amp;b"><br/></p>'
    """
    start = opening(element, **attributes) if attributes else f"<{element}>"
    return f"{start}{''.join(children)}</{element}>" if children else f"{start[:-1]}/>"


def opening(element: str, /, **attributes: object) -> str:
    return f"<{element}{''.join(map(_attribute, attributes, map(str, attributes.values())))}>"


@lru_cache(maxsize=1024)
def _attribute(name: str, value: str) -> str:
    quoted = text(" ".join(value.split())).replace('"', "&quot;")
    return f' {name.rstrip("_")}="{quoted}"'


def text(content: str) -> str:
    """Plain text as character data."""
    return content.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def cdata(content: str) -> str:
    return f"<![CDATA[{content.replace(']]>', ']]]]><![CDATA[>')}]]>"


def encode(document: str) -> bytes:
    """UTF-8, with a space for each control character that XML cannot hold."""
    legal = document.replace("\ufffe", " ").replace("\uffff", " ")
    return legal.encode(errors="replace").translate(_TO_SPACES)


def digest(*parts: object) -> str:
    """A hash of `parts`, for identifiers and file names that are stable and reveal no answer."""
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:20]
