import pytest

from quizgen.practice import practice
from tests.practice.browser import chromium, visit  # noqa: F401
from tests.practice.samples import BANK, TOPICS


@pytest.fixture(scope="session")
def drills(tmp_path_factory):
    path = tmp_path_factory.mktemp("practice") / "drills.html"
    practice(out=path, topics=TOPICS, banks=[BANK], variants=4, seed=1, jobs=1)
    return path
