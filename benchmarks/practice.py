"""The size of the whole bank's practice page, and how soon it is ready in Chromium.

Run `python benchmarks/practice.py`. It exits with 1 if the page is over 10 MB or takes over 2 s.
"""

from __future__ import annotations

import argparse
import shutil
import statistics
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from quizgen.practice import practice

MOST_BYTES, MOST_SECONDS = 10_000_000, 2.0
RUNS = 5

# Presses Start as soon as it exists, and notes when each screen has been painted, from the start of loading.
WATCH = """
const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
async function shown(selector) {
  while (!document.querySelector(selector)) await painted();
  await painted();
  await document.fonts.ready;
  return performance.now() / 1000;
}
window.timings = shown(".home").then(async (topics) => {
  document.querySelector("button.primary").click();
  return [topics, await shown(".part")];
});
"""


def timings(browser: Browser, page_file: Path, slowdown: int) -> list[float]:
    """Seconds until the topics show, and until the first problem does, in a new profile at phone size."""
    with browser.new_context(viewport={"width": 360, "height": 740}) as context:
        context.add_init_script(WATCH)
        page = context.new_page()
        context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": slowdown})
        page.goto(page_file.as_uri())
        return list(page.evaluate("timings"))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--variants", type=int, default=20)
    variants = parser.parse_args().variants
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        start = time.process_time()
        made = practice(out=Path(folder) / "bank.html", variants=variants, seed=1, jobs=1)
        spent, size = time.process_time() - start, made.files[0].stat().st_size
        print(
            f"{made.questions:,} variants of {made.problems} problems: "
            f"{size / 1e6:.2f} MB, written in {spent:.1f} s of CPU"
        )
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        ready = {}
        for slowdown in (1, 4):
            runs = [timings(browser, made.files[0], slowdown) for _ in range(RUNS)]
            topics, ready[slowdown] = map(statistics.median, zip(*runs, strict=True))
            print(
                f"Chromium {browser.version}, CPU slowed {slowdown}×, median of {RUNS}: "
                f"topics in {topics:.2f} s, first problem in {ready[slowdown]:.2f} s"
            )
    return int(size > MOST_BYTES or ready[1] > MOST_SECONDS)


if __name__ == "__main__":
    raise SystemExit(main())
