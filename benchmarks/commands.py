"""Wall time and peak memory of whole commands on the default exam, beside a peer measured in the same run.

    python benchmarks/commands.py [--variants 100] [--many 1000]

The peer is R/exams on the exam in peer/, where R has that package. Otherwise it is one pdflatex run for each
variant, which is the least that a LaTeX tool does. With neither, R/exams' usual rates are assumed.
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

PEER = Path(__file__).resolve().parent / "peer"
QUIZGEN = Path(sys.executable).with_name("quizgen")
ASSUMED = {"pdf": 1.0, "moodle": 0.8}  # seconds a variant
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
    """The peer's name, and its seconds for this many PDFs and Moodle variants."""
    ask = ["Rscript", "-e", "cat(packageDescription('exams')$Version)"]
    found = shutil.which("Rscript") and subprocess.run(ask, capture_output=True, text=True, check=False)
    if found and not found.returncode and shutil.which("pdflatex"):
        times = {job: measure("Rscript", "run.R", job, variants, scratch, cwd=PEER)[0] for job in ASSUMED}
        return f"R/exams {found.stdout}", times
    if shutil.which("pdflatex"):
        body = rf"\documentclass{{article}}\begin{{document}}\begin{{enumerate}}{PAGE * 13}"
        (scratch / "quiz.tex").write_text(body + r"\end{enumerate}\end{document}", encoding="ascii")
        runs = [measure("pdflatex", "-interaction=batchmode", "quiz", cwd=scratch) for _ in range(variants)]
        return "one pdflatex run a variant", dict.fromkeys(ASSUMED, sum(seconds for seconds, _ in runs))
    return "R/exams' assumed rates (no peer is installed)", {j: s * variants for j, s in ASSUMED.items()}


def run(job, variants, scratch):
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        common = (
            "--variants",
            variants,
            "--seed",
            1,
            "--out",
            Path(folder, "out.xml" if job[0] == "export" else "out"),
        )
        return measure(QUIZGEN, *job, *common)


# The label, the command, the peer's like job, and the target as a multiple of the peer's rate.
JOBS = [
    ("Quiz PDFs, Typst", ("build", "--only", "quiz", "--engine", "typst"), "pdf", 20),
    ("Quiz PDFs, WeasyPrint", ("build", "--only", "quiz", "--engine", "weasyprint"), "pdf", 2),
    ("Moodle export", ("export", "--format", "moodle"), "moodle", 20),
    ("Every PDF, Typst", ("build", "--engine", "typst"), None, None),
]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--variants", type=int, default=100)
    parser.add_argument("--many", type=int, default=1000, help="the size of the scaling runs; 0 skips them")
    parser.add_argument("--repeat", type=int, default=3, help="runs of which the median is taken")
    args = parser.parse_args()
    compileall.compile_dir(PEER.parents[1] / "quizgen", quiet=1)  # as pip does on installing
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        name, theirs = peer(scratch, args.variants)
        print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}. Peer: {name}.\n")
        print(f"| Job | {args.variants} | Peer | Rate | Target | {args.many} | Growth | Peak memory |")
        print("|---|" + "---:|" * 7)
        for label, job, like, target in JOBS:
            runs = [run(job, args.variants, scratch) for _ in range(args.repeat)]
            seconds, peak = statistics.median(s for s, _ in runs), max(m for _, m in runs)
            cells = [label, f"{seconds:.1f} s"]
            cells += (
                [f"{theirs[like]:.0f} s", f"{theirs[like] / seconds:.1f} ×", f"{target} ×"]
                if like
                else [""] * 3
            )
            many, most = run(job, args.many, scratch) if args.many else (0, 0)
            cells += [f"{many:.0f} s", f"{many / seconds:.1f} ×"] if args.many else ["", ""]
            print("|", " | ".join([*cells, f"{max(peak, most):.0f} MB"]), "|", flush=True)
    print("\n| Command | Time | Target |\n|---|---:|---:|")
    for command in ("--help", "list"):
        seconds = statistics.median(measure(QUIZGEN, command)[0] for _ in range(9))
        print(f"| `quizgen {command}` | {seconds:.2f} s | 0.4 s |")


if __name__ == "__main__":
    main()
