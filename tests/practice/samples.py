"""Problems of the tests' own, so that no test depends on the bundled bank's numbers."""

import base64
import json
import re
import zlib
from pathlib import Path

BANK = Path(__file__).parent / "bank"
TOPICS = ["drill-stress", "drill-statics", "drill-words"]
OPTIONS = ["--bank", BANK, *(each for topic in TOPICS for each in ("--topic", topic)), "--jobs", 1]


def contents(html):
    """A page's index, and each problem's variants by its id."""
    index = json.loads(re.search(r'id="index">(.*?)</script>', html)[1])
    blobs = re.findall(r'id="problem-\d+">(.*?)</script>', html)
    return index, {
        problem["id"]: json.loads(zlib.decompress(base64.b64decode(blob)))["variants"]
        for problem, blob in zip(index["problems"], blobs, strict=True)
    }


def numbers(text):
    return [float(each) for each in re.findall(r"-?\d+(?:\.\d+)?", text.replace("−", "-"))]


def joist(stem):
    """The greatest moment in kN·m and stress in MPa, from the numbers as a student reads them."""
    span, load, width, depth = numbers(stem)
    moment = load * span**2 / 8
    return moment, 6e6 * moment / (width * depth**2)
