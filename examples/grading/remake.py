"""Make this folder's exam.json and tables again, from the bundled `short` exam."""

import csv
import json
import shutil
import tempfile
from pathlib import Path

from simulate import simulate

from quizgen.build import build

HERE = Path(__file__).resolve().parent


def untidy():
    """responses.csv as a European spreadsheet saves it, with four faults."""
    with (HERE / "responses.csv").open(encoding="utf-8", newline="") as stream:
        rows = [[cell.replace(".", ",") for cell in row] for row in csv.reader(stream)]
    papers = json.loads((HERE / "exam.json").read_text(encoding="utf-8"))["variants"]

    def spoil(row, kind, cell):
        paper = next(paper for paper in papers if paper["id"] == row[1])
        number = next(item["number"] for item in paper["items"] if item["kind"] == kind)
        row[rows[0].index(number)] = cell

    rows[2][1] = rows[2][1][:-1] + "Z"
    spoil(rows[3], "choice", "BD")
    spoil(rows[4], "numeric", "3,8 kg")
    rows[6][0] = rows[5][0]
    with (HERE / "untidy.csv").open("w", encoding="utf-8-sig", newline="") as stream:
        csv.writer(stream, delimiter=";", lineterminator="\n").writerows([["Simulated responses"], [], *rows])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        build(Path("short"), variants=3, seed=7, out=Path(scratch), no_pdf=True, jobs=1)
        shutil.copyfile(Path(scratch) / "exam.json", HERE / "exam.json")
    simulate(HERE, 40)
    untidy()
