"""The time that an exam allows, which its file gives as free text."""

import re

_NUMBER = r"([0-9]{1,4}(?:[.,][0-9]+)?)"
_DURATION = re.compile(
    rf"(?:{_NUMBER} ?(?:hours?|hrs?|h|:),? ?(?:and )?)?(?:{_NUMBER} ?(?:minutes?|mins?|m)?)?\.?", re.I
)


def allowed_minutes(duration: str) -> float | None:
    """None unless the text is a plain length of time. A bare number could be hours, and so is none either.

    >>> [allowed_minutes(each) for each in ("50 min", "1.5 hours", "1 h 15", "9:00 to 10:00", "2")]
    [50.0, 90.0, 75.0, None, None]
    """
    match = _DURATION.fullmatch(duration.strip())
    if not match or re.fullmatch(_NUMBER, match[0]):
        return None
    hours, minutes = (float(each.replace(",", ".")) for each in match.groups("0"))
    return 60 * hours + minutes or None
