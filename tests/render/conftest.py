import logging

import pytest

from quizgen.render.engine import ENGINES, choose_engine


@pytest.fixture(scope="session", params=ENGINES)
def engine(request):
    if choose_engine(request.param, lambda message: None) != request.param:
        pytest.skip("WeasyPrint cannot load here: Pango is missing")
    return request.param


@pytest.fixture(autouse=True)
def no_stray_output(caplog, capfd):
    yield
    assert [r.getMessage() for r in caplog.get_records("call") if r.levelno >= logging.WARNING] == []
    assert capfd.readouterr() == ("", "")
