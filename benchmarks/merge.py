"""CPU time and peak memory of joining quizzes and answer sheets into the print file.

    python benchmarks/merge.py [--variants 1000 10000]

It builds two dozen variants of the default exam with each engine, and joins their PDFs over and over. Each
is copied afresh, so the cost is that of as many different variants.
"""

import argparse
import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from itertools import cycle, islice
from multiprocessing import get_context
from pathlib import Path

from commands import QUIZGEN, measure

from quizgen.build.merge import merge

BUILT = 24


def join(folder, variants):
    """CPU seconds, this process's peak megabytes, and the print file's megabytes."""
    quizzes = islice(cycle(sorted(folder.glob("quizzes/*.pdf"))), variants)
    sources = (path for quiz in quizzes for path in (quiz, folder / "sheets" / quiz.name))
    start = time.process_time()
    merge(sources, folder / "print.pdf", duplex=True)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1024 if sys.platform == "linux" else 1024**2)
    return time.process_time() - start, peak, (folder / "print.pdf").stat().st_size / 1024**2


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--variants", type=int, nargs="+", default=[1000, 10000])
    args = parser.parse_args()
    print("| Engine | Variants | CPU | Peak memory | print.pdf |\n|---|---:|---:|---:|---:|")
    for engine in ("typst", "weasyprint"):
        with tempfile.TemporaryDirectory() as folder:
            flags = f"--variants {BUILT} --seed 1 --only quiz,sheets --engine {engine}".split()
            measure(QUIZGEN, "build", *flags, "--out", folder)
            for variants in args.variants:
                with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
                    seconds, peak, size = fresh.submit(join, Path(folder), variants).result()
                print(f"| {engine} | {variants:,} | {seconds:.1f} s | {peak:,.0f} MB | {size:,.0f} MB |")


if __name__ == "__main__":
    main()
