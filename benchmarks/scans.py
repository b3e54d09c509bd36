"""Accuracy, CPU time and peak memory of the scan reader, on simulated sheets and with real marks.

    python benchmarks/scans.py [--sheets 64] [--real 48] [--rough 12] [--crossed 48]
                               [--first-seed N] [--pages 20 200] [--jobs N]

The simulators are in tests/grading/scans. Seeds below 200,000 are for development and for the tests.
Real marks come from tests/grading/scans/real.py, if they are there.
The exit status is 1 if any answer is misread.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from contextlib import closing
from functools import partial
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from quizgen.grading.scans import read_scans
from quizgen.parallel import parallel_map
from tests.grading.scans.marking import Paper, print_page
from tests.grading.scans.real import MORE, PRESENT, ROUGH
from tests.grading.scans.scanning import Capture, capture, save
from tests.grading.scans.trial import (
    ORDINARY,
    simulate,
    trial_exam,
    verdicts,
    with_crossings_out,
    with_real_marks,
)

READ = """
import json, pathlib, sys
from quizgen.grading.scans import read_scans
record, pile = map(pathlib.Path, sys.argv[1:])
read_scans(json.loads(record.read_text()), [pile], jobs=1)
"""
# A child inherits its parent's peak memory, so a small process starts the one that is measured.
METER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss)
"""


def attempt(make, seed):
    with tempfile.TemporaryDirectory() as folder:
        path, trial = make(seed, Path(folder))
        start = time.process_time()
        result = read_scans(trial_exam()[0], [path], jobs=1)
        return trial, list(verdicts(trial, result)), time.process_time() - start


def accuracy(make, seeds, jobs):
    """Print the tables, and give the number of misreads."""
    groups, times, acts = defaultdict(Counter), defaultdict(list), defaultdict(Counter)
    for trial, outcomes, seconds in parallel_map(partial(attempt, make), seeds, jobs):
        names = ["1-bit"] if trial.one_bit else [trial.device, "all but 1-bit"]
        for name in (*names, "all"):
            times[name].append(seconds)
            for _, act, verdict in outcomes:
                groups[name].update({"misread": verdict == "misread", "ordinary": act in ORDINARY})
                groups[name]["review"] += act in ORDINARY and verdict == "review"
        for item, act, verdict in outcomes:
            acts[act][verdict] += not trial.one_bit
            if verdict == "misread" or (verdict == "review" and act in ORDINARY and not trial.one_bit):
                print(f"{verdict}:", trial.seed, trial.device, trial.tool, trial.details, item, act)
    print("| Capture | Sheets | Ordinary answers | To review | Misread | CPU a page | Slowest |")
    for name, counts in sorted(groups.items()):
        share = f"{counts['review']} ({counts['review'] / counts['ordinary']:.2%})"
        cpu = f"{np.mean(times[name]):.2f} s | {max(times[name]):.2f} s"
        sizes = f"{len(times[name])} | {counts['ordinary']:,}"
        print(f"| {name} | {sizes} | {share} | {counts['misread']} | {cpu} |")
    print("\n| Mark (not 1-bit) | Read | To review | Misread |")
    for act, counts in sorted(acts.items()):
        print(f"| {act} | {counts['right']:,} | {counts['review']} | {counts['misread']} |")
    return groups["all"]["misread"]


def memory(counts, folder):
    """Read one PDF of each length, in a process of its own. Every page has its own copy of the picture."""
    record, (sheet, *_) = trial_exam()
    rng, entry = np.random.default_rng(0), record["variants"][0]
    paper = Paper(print_page(sheet.pages[0], entry["sheet"]["size"][0]), entry, 1, rng)
    for item, field in paper.fields.items():
        paper.answer(item, "1234" if field.boxes else field.bubbles[0].value)
    page = save([capture(paper.image, Capture(turn=1), rng)], folder / "page.pdf")
    (folder / "exam.json").write_text(json.dumps(record))
    print("\n| Pages | File | CPU | Peak memory |")
    for count in counts:
        with closing(pdfium.PdfDocument.new()) as pile:
            for _ in range(count):
                with closing(pdfium.PdfDocument(page)) as source:
                    pile.import_pages(source)
            pile.save(path := folder / "pile.pdf")
        command = [sys.executable, "-c", METER, sys.executable, "-c", READ, folder / "exam.json", path]
        seconds, peak = map(float, subprocess.run(command, capture_output=True, check=True).stdout.split())
        megabytes = peak / (1024 if sys.platform == "linux" else 1024**2)
        print(f"| {count:,} | {path.stat().st_size / 1e6:.0f} MB | {seconds:.1f} s | {megabytes:.0f} MB |")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--sheets", type=int, default=64)
    parser.add_argument("--real", type=int, default=48, help="sheets with real marks")
    parser.add_argument("--rough", type=int, default=12 if MORE else 0, help="sheets with real scribbles")
    parser.add_argument("--crossed", type=int, default=48, help="sheets of crossings-out; half as many real")
    parser.add_argument("--first-seed", type=int, default=200_000)
    parser.add_argument("--pages", type=int, nargs="*", default=[20, 200])
    parser.add_argument("--jobs", type=int)
    args = parser.parse_args()
    misreads, first = 0, args.first_seed
    simulated = [
        ("Simulated marks", args.sheets, simulate),
        ("Simulated pencil, crossed out", args.crossed, with_crossings_out),
    ]
    real = [
        ("Real marks of held-out hands", args.real, partial(with_real_marks, held_out=True)),
        ("Real rough scribbles, tuned on", args.rough, partial(with_real_marks, held_out=False, only=ROUGH)),
        ("Real pencil, crossed out", args.crossed // 2, partial(with_crossings_out, real=True)),
    ]
    for title, count, make in simulated + (real if PRESENT else []):
        if count:
            print(f"\n{title}\n")
            misreads += accuracy(make, range(first, first + count), args.jobs)
    with tempfile.TemporaryDirectory() as folder:
        memory(args.pages, Path(folder))
    return int(misreads > 0)


if __name__ == "__main__":
    sys.exit(main())
