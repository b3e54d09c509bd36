"""Wall time and peak memory of whole commands on the default exam, beside an earlier revision and a peer.

    python benchmarks/commands.py [JOB ...] [--variants 100] [--many 1000] [--against REVISION] [--no-peer]

The revision is unpacked to a temporary folder, and its runs alternate with those of the working tree. Both
use the libraries that are installed. The peer is R/exams on the exam in peer/, where R has that package.
Otherwise it is one pdflatex run for each variant, which is the least that a LaTeX tool does. With neither,
R/exams' usual rates are assumed.
"""

import argparse
import compileall
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
PEER = ROOT / "benchmarks" / "peer"
QUIZGEN = (sys.executable, "-m", "quizgen")  # the copy in the folder where it is run
RELEASE = "ca6ecdd"
ASSUMED = {"pdf": 0.8, "moodle": 0.73}  # seconds a variant, as R/exams took for docs/performance.md
PEER_TARGET = 20  # times its rate, at the larger number of variants
PAGE = r"""\item A joist spans $L = 4$~m and carries $q = 5.8$~kN/m. Find $\sigma = \frac{Mc}{I}$.\par
\begin{picture}(300,100)\put(0,30){\framebox(200,10){}}\multiput(0,70)(20,0){11}{\vector(0,-1){30}}\end{picture}
\begin{enumerate}\item 4.32 MPa\item 8.63 MPa\item 17.3 MPa\item 34.5 MPa\end{enumerate}
"""


def measure(*command, cwd=None):
    """Wall seconds, and the peak megabytes of the largest process, workers included."""
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), cwd=cwd, stdout=log, stderr=log)
        _, status, used = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            sys.exit(f"{command} failed:\n{log.read().decode(errors='replace')[-2000:]}")
    return seconds, used.ru_maxrss / (1024 if sys.platform == "linux" else 1024**2)


def peer(scratch, variants):
    """The peer's name, and its seconds for each PDF and each Moodle variant."""
    ask = ["Rscript", "-e", "cat(packageDescription('exams')$Version)"]
    found = shutil.which("Rscript") and subprocess.run(ask, capture_output=True, text=True, check=False)
    if found and not found.returncode and shutil.which("pdflatex"):
        times = {job: measure("Rscript", "run.R", job, variants, scratch, cwd=PEER)[0] for job in ASSUMED}
        return f"R/exams {found.stdout}", {job: seconds / variants for job, seconds in times.items()}
    if shutil.which("pdflatex"):
        body = rf"\documentclass{{article}}\begin{{document}}\begin{{enumerate}}{PAGE * 13}"
        (scratch / "quiz.tex").write_text(body + r"\end{enumerate}\end{document}", encoding="ascii")
        runs = [measure("pdflatex", "-interaction=batchmode", "quiz", cwd=scratch) for _ in range(variants)]
        return "one pdflatex run a variant", dict.fromkeys(ASSUMED, statistics.mean(s for s, _ in runs))
    return "R/exams' assumed rates (no peer is installed)", ASSUMED


def unpack(revision, scratch):
    """A folder that holds the project as it was at a git revision."""
    archive, tree = scratch / "revision.tar", scratch / "revision"
    if subprocess.run(["git", "archive", "--output", archive, revision], cwd=ROOT, check=False).returncode:
        sys.exit(f"git cannot unpack '{revision}'. Name another with --against, or none with --against ''.")
    shutil.unpack_archive(archive, tree)
    return tree


class Job(NamedTuple):
    label: str
    command: str
    target: float | None = None  # times the release's rate
    large: bool = False  # whether it is also run with many variants
    like: str | None = None  # the peer's job


JOBS = {
    "default": Job("Every PDF, default build", "build", 2),
    "typst": Job("Every PDF, Typst", "build --engine typst", 1.5, True),
    "quiz": Job("Quiz PDFs, Typst", "build --only quiz --engine typst", 1.5, True, "pdf"),
    "moodle": Job("Moodle export", "export --format moodle", 1.5, True, "moodle"),
    "weasyprint": Job("Quiz PDFs, WeasyPrint", "build --only quiz --engine weasyprint"),
}


def run(job, variants, tree, scratch):
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        out = Path(folder, "out.xml" if job.command.startswith("export") else "out")
        return measure(
            *QUIZGEN, *job.command.split(), "--variants", variants, "--seed", 1, "--out", out, cwd=tree
        )


def verdict(rate, target):
    return f"{target} ×" + ", **missed**" * (rate < target) if target else ""


def heading(*cells):
    print()
    row(*cells)
    print("|---|" + "---:|" * (len(cells) - 1))


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def compare(jobs, trees, args, scratch):
    """Print each job's time in the working tree and in any other. Returns the first, by job."""
    heading("Job", f"{args.variants} variants", args.against, "Rate", "Target", "Largest process")
    times = {}
    for job in jobs:
        rounds = [[run(job, args.variants, tree, scratch) for tree in trees] for _ in range(args.repeat)]
        times[job], *earlier = (statistics.median(s for s, _ in runs) for runs in zip(*rounds, strict=True))
        cells = [""] * 3
        if earlier:
            rate = earlier[0] / times[job]
            target = job.target if args.against == RELEASE else None
            cells = [f"{earlier[0]:.1f} s", f"{rate:.2f} ×", verdict(rate, target)]
        row(job.label, f"{times[job]:.1f} s", *cells, f"{max(runs[0][1] for runs in rounds):.0f} MB")
    return times


def scale(times, args, scratch):
    """Print each job's time at the larger size, against the peer's rate."""
    name, theirs = ("R/exams' assumed rates", ASSUMED) if args.no_peer else peer(scratch, args.variants)
    print(f"\nPeer: {name}.")
    heading(
        "Job", f"{args.many} variants", "Growth", "Peer's rate gives", "Rate", "Target", "Largest process"
    )
    for job, few in times.items():
        seconds, peak = run(job, args.many, ROOT, scratch)
        cells, peers = [""] * 3, theirs.get(job.like, 0) * args.many
        if peers:
            cells = [f"{peers:.0f} s", f"{peers / seconds:.1f} ×", verdict(peers / seconds, PEER_TARGET)]
        row(job.label, f"{seconds:.0f} s", f"{seconds / few:.1f} ×", *cells, f"{peak:.0f} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"any of {', '.join(JOBS)} (default: all)")
    parser.add_argument("--variants", type=int, default=100)
    parser.add_argument("--many", type=int, default=1000, help="variants in the large runs; 0 skips them")
    parser.add_argument("--repeat", type=int, default=3, help="runs of which the median is taken")
    parser.add_argument(
        "--against", default=RELEASE, metavar="REVISION", help="default: the release; '' for none"
    )
    parser.add_argument("--no-peer", action="store_true", help="assume R/exams' rates instead of measuring")
    args = parser.parse_args()
    if unknown := [name for name in args.jobs if name not in JOBS]:
        parser.error(f"there is no job '{unknown[0]}'. Choose from {', '.join(JOBS)}.")
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}.")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        trees = [ROOT, *([unpack(args.against, scratch)] if args.against else [])]
        for tree in trees:
            compileall.compile_dir(tree / "quizgen", quiet=1)  # as pip does on installing
        times = compare([JOBS[name] for name in args.jobs or JOBS], trees, args, scratch)
        if args.many and (large := {job: seconds for job, seconds in times.items() if job.large}):
            scale(large, args, scratch)
    heading("Command", "Time", "Target")
    for command in ("--help", "list"):
        seconds = statistics.median(measure(*QUIZGEN, command, cwd=ROOT)[0] for _ in range(9))
        row(f"`quizgen {command}`", f"{seconds:.2f} s", "0.4 s")


if __name__ == "__main__":
    main()
