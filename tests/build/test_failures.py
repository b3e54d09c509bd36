"""A build that is cut short says why, and leaves the earlier one as it was."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.build.folders import snapshot

pytestmark = pytest.mark.skipif(
    sys.platform != "linux", reason="uses Linux's process tree and resource limits"
)


@pytest.fixture(params=["typst", "weasyprint"])
def engine(request):
    return request.param


@pytest.fixture
def rebuild(make, exam, out, engine):
    """Starts a long build over a finished one, and checks afterwards that the folder is untouched."""
    make(only="quiz", engine=engine)
    before = snapshot(out)
    started = []

    def start(*flags, **options):
        command = [sys.executable, "-m", "quizgen", "build", exam, "--out", out, "--engine", engine]
        command += ["--force", "--seed", "8", "--only", "quiz", *flags]
        started.append(
            subprocess.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True, **options)
        )
        return started[-1]

    yield start
    for process in started:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
    assert snapshot(out) == before


def wait_for_a_staged_pdf(process, out):
    while not any(out.glob(".*/quizzes/*.pdf")):
        assert process.poll() is None
        time.sleep(0.01)


def last_words(process):
    errors = process.communicate(timeout=120)[1]
    assert "Traceback" not in errors
    return errors.splitlines()[-1]


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_ctrl_c(rebuild, out, jobs):
    process = rebuild(
        "--variants", "200", "--jobs", jobs, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    )
    wait_for_a_staged_pdf(process, out)
    os.killpg(process.pid, signal.SIGINT)
    assert "interrupted" in last_words(process)
    assert process.returncode == 130


def test_a_killed_worker(rebuild, out):
    process = rebuild("--variants", "200", "--jobs", "2")
    wait_for_a_staged_pdf(process, out)
    workers = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
    os.kill(int(workers[-1]), signal.SIGKILL)
    assert "worker process was killed" in last_words(process)
    assert process.returncode == 1


@pytest.mark.parametrize("room", [0.5, 1.5], ids=["in a worker", "in the print file"])
def test_a_full_disk(rebuild, out, room):
    import resource

    limit = int(room * max(path.stat().st_size for path in out.glob("quizzes/*")))
    process = rebuild(
        "--variants",
        "3",
        "--jobs",
        "2",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    assert "Free some space" in last_words(process)
    assert process.returncode == 2
