"""A table's text. A file does not say which code page it is in, so one that seems misread is refused."""

import re
from contextlib import suppress

from quizgen.errors import InputError
from quizgen.files import decode

_CODE_PAGES = {
    "cp1254": "Turkish",
    "cp1250": "Central European",
    "cp1257": "Baltic",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "gbk": "Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
    "cp1252": "Western",
}
_WORD = re.compile(r"[A-Za-z\x80-\x9f\xa1-\xff]+")  # in bytes read as Latin-1
_ALPHABETS = ("àâæçéèêëîïôöùûüÿ", "äöüßé", "áéíñóúüïçàèò", "áâãàçéêíóôõúü", "àèéìòù", "åäæöøéü", "äöüõ")
# What other code pages' letters become in Windows-1252, and Western words hardly hold.
_MISREAD = re.compile(
    r"[ðþýÐÞÝ\x81\x8d\x8f\x90\x9d]|[ìù][a-z]|iæ$|(?<![a-z])[ÈÌ][a-z]|[aeiouy][³¹ñ]$"
    r"|[a-zA-Z][³¹º¿¾¼\x9f][a-z]|^[£¥ª¯¼\x8c][a-z]{2}|[\xc0-\xff]{4}"
)


def table_text(data: bytes, name: str, encoding: str | None) -> str:
    """Unicode is known by its bytes. Any other file is in `encoding`, or else in Windows-1252."""
    fix = "Save the file as CSV UTF-8 or .xlsx, or name its encoding, as in --encoding cp1251."
    if _is_code_page(data):
        if encoding:
            try:
                return data.decode(encoding)
            except UnicodeError:
                raise InputError(f"{name}: this is not {encoding} text. {fix}") from None
        for word in _WORD.finditer(data.decode("latin-1")):
            if not word[0].isascii() and _seems_misread(word[0]):
                line = len(data[: word.end()].splitlines())
                raise InputError(
                    f"{name}, line {line}: the encoding is unclear. Save the file as CSV UTF-8, or add the "
                    f"flag that reads this word rightly: {_readings(word[0].encode('latin-1')[:30])}."
                )
    return decode(data, name, fix)


def check_encoding(encoding: str) -> None:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise InputError(f"--encoding: '{encoding}' is unknown. Give a name such as cp1254.") from None


def _is_code_page(data: bytes) -> bool:
    if b"\0" in data or data.startswith(b"\xef\xbb\xbf"):
        return False
    try:
        data.decode("utf-8")
    except UnicodeError:
        return True
    return False


def _seems_misread(word: str) -> bool:
    accented = {letter for letter in word.lower() if letter >= "ß" and letter != "÷"}
    return bool(_MISREAD.search(word)) or not any(accented <= set(each) for each in _ALPHABETS)


def _readings(word: bytes) -> str:
    readings: dict[str, str] = {}
    for encoding, script in _CODE_PAGES.items():
        with suppress(UnicodeError):
            text = word.decode(encoding)
            # Among ASCII letters, only another Latin letter is likely.
            latin = all(letter < "\u0250" for letter in text)
            if latin or not re.search("[A-Za-z]{2}", text):
                readings[encoding] = f"--encoding {encoding} ({script}) for '{text}'"
    return "; ".join(readings.values())
