"""Every job takes notes, progress and cancelling in the same way, and can run beside others in threads."""

import multiprocessing
import shutil
import subprocess
import sys
import threading
import time
import types
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from zipfile import ZipFile

import pytest
from PIL import ImageFile

import quizgen
from quizgen import parallel
from quizgen.export import exporter
from quizgen.export.formats import moodle
from quizgen.files import atomic_file, atomic_folder, strict_images
from quizgen.grading.scans import read_scans
from quizgen.jobs import Job
from quizgen.practice import personal_practice
from quizgen.render.engine import ENGINES, choose_engine
from tests.build.folders import record, snapshot
from tests.grading.scans.desk import RECORD, paper, scan
from tests.grading.scans.scanning import save

PATIENCE = 120  # seconds, after which a test that would hang fails
NAMES = ["build", "grade", "export", "scorm", "practice", "personal", "check", "scans"]


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    (folder / "exam.yaml").write_text(
        "seed: 7\nquestions: [{problem: dam-planks, parts: [a]}, {problem: timber-depth, parts: [a]}]"
    )
    quizgen.build_exam(folder / "exam.yaml", variants=2, out=folder / "exam", no_pdf=True, jobs=1)
    rows = [f"00{n},{each['id']},A,B\n" for n, each in enumerate(record(folder / "exam")["variants"])]
    (folder / "answers.csv").write_text("student_id,variant,1,2\n" + "".join(rows))
    (folder / "roster.csv").write_text("student_id,name\n000,Sample A\n001,Sample B\n002,Sample C\n")
    quizgen.grade_exam(folder / "exam", folder / "answers.csv", feedback=False, jobs=1)
    save([scan(paper()), scan(paper("BERT"))], folder / "pile.pdf")
    return folder


def call(name, inputs, out, **options):
    exam, table, roster = inputs / "exam.yaml", inputs / "answers.csv", inputs / "roster.csv"
    jobs = {
        "build": partial(quizgen.build_exam, exam, out=out, variants=2, engine="typst"),
        "grade": partial(quizgen.grade_exam, inputs / "exam", table, roster=roster, out=out),
        "export": partial(quizgen.export_exam, exam, format="canvas", variants=2, out=out / "a.qti"),
        "scorm": partial(quizgen.export_exam, exam, format="scorm", variants=2, out=out / "a.zip"),
        "practice": partial(quizgen.make_practice, exam, variants=2, out=out / "a.html"),
        "personal": partial(personal_practice, inputs / "exam" / "grades", exam, out=out, variants=1),
        "check": partial(quizgen.check_problems, ["dam-planks"], samples=3, figures=False),
        "scans": partial(read_scans, RECORD, [inputs / "pile.pdf"]),
    }
    return jobs[name](**{"jobs": 1} | options)


def together(*calls):
    with ThreadPoolExecutor(len(calls)) as threads:
        return [future.result(PATIENCE) for future in [threads.submit(each) for each in calls]]


@pytest.mark.parametrize("name", NAMES)
def test_a_job_reports_and_can_be_cancelled_at_its_last_report(name, inputs, tmp_path):
    out, steps, notes, cancel = tmp_path / "out", [], [], threading.Event()
    result = call(name, inputs, out, progress=lambda *step: steps.append(step), notify=notes.append)
    assert steps[-1][1] == steps[-1][2] > 0
    assert tuple(notes) == getattr(result, "notes", ())
    assert notes or name not in ("grade", "export", "practice")

    def cancel_at_the_end(*step):
        if step == steps[-1]:
            cancel.set()

    def files():
        return {path: path.is_file() and path.stat().st_mtime_ns for path in tmp_path.rglob("*")}

    before = files()
    with pytest.raises(quizgen.CancelledError):
        call(name, inputs, out, progress=cancel_at_the_end, cancel=cancel)
    assert files() == before


def test_a_cancelled_build_stops_its_workers_and_leaves_nothing(inputs, tmp_path):
    cancel, seen = threading.Event(), []

    def progress(stage, done, total):
        seen.append(done)
        if done:
            cancel.set()

    options = {"variants": 500, "jobs": 2, "progress": progress, "cancel": cancel}
    with pytest.raises(quizgen.CancelledError):
        together(partial(call, "build", inputs, tmp_path / "out", **options))
    assert (seen, multiprocessing.active_children(), snapshot(tmp_path)) == ([0, 1], [], {})


def long_task(folder):
    (folder / "begun").touch()
    for _ in range(PATIENCE * 10):
        time.sleep(0.05)
    (folder / "finished").touch()


def test_cancelling_interrupts_a_task_that_has_begun(tmp_path):
    cancel = threading.Event()

    def cancel_once_begun():
        for _ in range(PATIENCE * 10):
            if (tmp_path / "begun").exists():
                break
            time.sleep(0.05)
        cancel.set()

    with pytest.raises(quizgen.CancelledError):
        together(cancel_once_begun, lambda: list(Job(cancel=cancel).map("Waiting", long_task, [tmp_path])))
    assert list(snapshot(tmp_path)) == ["begun"]


def can_take_the_lock(_):
    return parallel.LIBRARY_LOCK.acquire(blocking=False)


def test_a_worker_inherits_no_lock_that_another_thread_holds(monkeypatch):
    monkeypatch.setattr(parallel, "LIBRARY_THREADS", threading.Event())
    with parallel.LIBRARY_LOCK:
        assert together(lambda: list(Job(2).map("Locking", can_take_the_lock, [1, 2]))) == [[True, True]]


@pytest.mark.parametrize("engine", ENGINES)
def test_builds_in_threads_equal_builds_alone(engine, inputs, tmp_path):
    if choose_engine(engine, print) != engine:
        pytest.skip("Pango is missing")

    def builds(folder):
        return [
            partial(
                call, "build", inputs, tmp_path / folder / str(seed), seed=seed, engine=engine, variants=1
            )
            for seed in (1, 2, 3)
        ]

    together(*builds("together"))
    for build in builds("alone"):
        build()
    assert snapshot(tmp_path / "together") == snapshot(tmp_path / "alone")


def undated(folder):
    """The folder's files, with each workbook unpacked and without the time at which it was saved."""
    files = snapshot(folder)
    for name in [name for name in files if name.endswith(".xlsx")]:
        with ZipFile(folder / name) as book:
            files[name] = {part: book.read(part) for part in book.namelist() if part != "docProps/core.xml"}
    return files


def test_all_jobs_at_once_equal_each_alone(inputs, tmp_path):
    calls = [partial(call, name, inputs, tmp_path / "out" / name) for name in [*NAMES, "scans"]]
    results = together(*calls)
    written = undated(tmp_path)
    shutil.rmtree(tmp_path / "out")
    alone = [each() for each in calls]
    assert written == undated(tmp_path)
    assert results[-3].record() == alone[-3].record()
    assert results[-2:] == alone[-2:]


def test_a_build_waits_its_turn_and_does_not_replace_another_exam(inputs, tmp_path):
    """The second starts while the first is under way, when the folder is still empty."""
    build = partial(call, "build", inputs, tmp_path / "out", no_pdf=True)
    second = []

    def start_second(stage, done, total):
        if not second:
            second.append(threads.submit(build, seed=2))
            with pytest.raises(TimeoutError):
                second[0].result(2)

    with ThreadPoolExecutor(1) as threads:
        build(seed=1, progress=start_second)
    with pytest.raises(quizgen.InputError, match="holds a different exam"):
        second[0].result()
    assert record(tmp_path / "out")["seed"] == 1


def test_a_job_can_be_cancelled_while_it_waits_its_turn(inputs, tmp_path):
    cancel = threading.Event()
    cancel.set()
    with Job().writing(tmp_path), pytest.raises(quizgen.CancelledError):
        call("grade", inputs, tmp_path, cancel=cancel)


def test_two_writers_in_one_process_do_not_share_a_staging_place(tmp_path):
    with atomic_file(tmp_path / "a") as first, atomic_file(tmp_path / "a") as second:
        first.write_text("first")
        second.write_text("second")
    with atomic_folder(tmp_path / "new") as first, atomic_folder(tmp_path / "new") as second:
        (first / "b").write_text("first")
        (second / "c").write_text("second")
    assert snapshot(tmp_path) == {"a": b"first", "new": False, "new/b": b"first", "new/c": b"second"}


def test_one_thread_does_not_undo_anothers_strict_images(monkeypatch):
    monkeypatch.setattr(ImageFile, "LOAD_TRUNCATED_IMAGES", True)
    filters, entered, left = list(warnings.filters), threading.Event(), threading.Event()

    def second():
        with strict_images():
            entered.set()
            left.wait(PATIENCE)
            return ImageFile.LOAD_TRUNCATED_IMAGES

    with ThreadPoolExecutor(1) as threads:
        with strict_images():
            lenient = threads.submit(second)
            entered.wait(0.5)
        left.set()
    assert (lenient.result(), ImageFile.LOAD_TRUNCATED_IMAGES, warnings.filters) == (False, True, filters)


def test_a_new_export_format_is_a_module_and_a_line(inputs, tmp_path, monkeypatch):
    def write(package, path):
        path.write_text("\n".join(package.read(entry) for pool in package.pools for entry in pool.entries))

    module = types.ModuleType("ids_format")
    module.FORMAT = replace(moodle.FORMAT, suffix=".txt", render=lambda d: d.question.problem, write=write)
    monkeypatch.setitem(sys.modules, "ids_format", module)
    monkeypatch.setitem(exporter.FORMATS, "ids", "ids_format:FORMAT")
    quizgen.export_exam(inputs / "exam.yaml", format="ids", variants=1, out=tmp_path / "a.txt", jobs=1)
    assert (tmp_path / "a.txt").read_text().split() == ["dam-planks", "timber-depth"]


FIRST_USE = """
import sys, threading, time
from concurrent.futures import ThreadPoolExecutor
import quizgen

def start_practice_meanwhile(event, details):
    if event == "import" and details[0] == "quizgen.practice" and not started:
        started.append(threading.current_thread())
        started.append(threads.submit(lambda: quizgen.make_practice))
        for _ in range(1000):
            if "quizgen.practice" not in sys.modules:
                time.sleep(0.001)

started, export = [], quizgen.export_exam
sys.addaudithook(start_practice_meanwhile)
with ThreadPoolExecutor(1) as threads:
    export(sys.argv[1], format="scorm", variants=1, out=sys.argv[2], jobs=1)
    started[1].result()
"""


def test_two_threads_can_be_the_first_to_use_their_jobs(inputs, tmp_path):
    """SCORM imports a module of the practice package just as another thread imports the package."""
    command = [sys.executable, "-c", FIRST_USE, inputs / "exam.yaml", tmp_path / "a.zip"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    assert (done.returncode, done.stderr) == (0, "")
