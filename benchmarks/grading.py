"""CPU time and peak memory of `quizgen grade` on tables of simulated responses.

    python benchmarks/grading.py [--students 100 1000 10000] [--exam EXAM.yaml]

Each class is graded twice: sharing 4 variants, and with a variant for each student. Drawing 10,000 variants
would take far longer than grading them, so the large records repeat 20 drawn ones under new codes.
"""

import argparse
import json
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path

from quizgen.build import build
from quizgen.exams.record.write import finish_record, start_record, to_line

SIMULATE = Path(__file__).resolve().parents[1] / "examples" / "grading" / "simulate.py"
COMMAND = (sys.executable, "-c", "import sys; from quizgen.cli import main; sys.exit(main())", "grade")
DRAWN = 20
# A child inherits its parent's peak memory, so a small process starts the one that is measured.
METER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss)
"""


def prepare(drawn, folder, variants, students):
    papers = [drawn["variants"][index % DRAWN] | {"id": f"V{index:05d}"} for index in range(variants)]
    header = {name: value for name, value in drawn.items() if name != "variants"}
    folder.mkdir()
    start_record(folder / "exam.json", header, map(to_line, papers))
    finish_record(folder / "exam.json", header)
    runpy.run_path(str(SIMULATE))["simulate"](folder, students, record=header | {"variants": papers})


def measure(folder, *flags):
    """CPU seconds and peak megabytes of one run, in one process."""
    files = [folder, folder / "responses.csv", "--roster", folder / "roster.csv"]
    command = [sys.executable, "-c", METER, *COMMAND, *files, "--jobs", "1", *flags]
    seconds, peak = subprocess.run(command, capture_output=True, check=True).stdout.split()
    return float(seconds), int(peak) / (1024 if sys.platform == "linux" else 1024**2)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--students", type=int, nargs="+", default=[100, 1000, 10000])
    parser.add_argument("--exam", type=Path)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        build(args.exam, variants=DRAWN, seed=1, out=root / "drawn", no_pdf=True, jobs=1)
        drawn = json.loads((root / "drawn" / "exam.json").read_text(encoding="utf-8"))
        print(f"{drawn['title']}, {len(drawn['variants'][0]['items'])} items, default flags\n")
        print("| Students | Variants | exam.json | Feedback PDFs | CPU | Peak memory |")
        print("|---:|---:|---:|---:|---:|---:|")
        for students in args.students:
            for variants in sorted({4, students}):
                folder = root / f"{students}-{variants}"
                prepare(drawn, folder, variants, students)
                seconds, memory = measure(folder)
                size = (folder / "exam.json").stat().st_size / 1024**2
                pdfs = len(list(folder.glob("grades/feedback/*.pdf")))
                cells = f"{students:,} | {variants:,} | {size:.1f} MB | {pdfs} | {seconds:.1f} s"
                print(f"| {cells} | {memory:.0f} MB |", flush=True)
        prepare(drawn, root / "feedback", 4, 40)
        base, _ = measure(root / "feedback", "--no-feedback")
        print()
        for engine in ("typst", "weasyprint"):
            seconds, _ = measure(root / "feedback", "--engine", engine)
            print(f"A feedback PDF with {engine}, over 40: {(seconds - base) / 40:.3f} s of CPU")


if __name__ == "__main__":
    main()
