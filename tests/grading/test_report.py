import itertools
import math
import shutil

import pytest
from lxml import html

from quizgen.grading.reports import plots
from quizgen.grading.scoring.statistics import Analysis
from tests.grading.exams import FULL, HEADER, MIXED

# Strong students miss the dam, and weak ones get nothing else.
CLASS = HEADER + "".join(
    f"{n + 1},K7Q2,20,10,A,A,T,F,3\n" if n % 3 else f"{n + 1},M3XA,120,1,D,B,T,T,0\n" for n in range(36)
)


def page(grades):
    return html.fromstring((grades.out / "report.html").read_text(encoding="utf-8"))


def words(node):
    return " ".join(node.text_content().split())


def test_the_report_shows_the_class(run):
    report = page(run(CLASS))
    assert report.xpath("//svg[@aria-label='Histogram of scores']//title/text()") == [
        "0 to 10%: 12",
        "90 to 100%: 24",
    ]
    text = words(report.body)
    assert "Every grade is final" in text and "too small" not in text
    assert "24 of the 36 students who could make this mistake did" in text
    assert "The dam Strong students did worse" in words(report.find_class("warn")[0])


def test_a_small_class_is_called_small(run):
    assert "too small for these statistics" in words(page(run(f"{HEADER}001,{FULL}\n")).body)


def test_a_report_with_no_scores_lists_the_reviews(run):
    text = words(page(run(f"{HEADER}001,ZZZZ,20,10,B,A,T,F,3\n")).body)
    assert "not final" in text and "Unknown variant 'ZZZZ'" in text


def test_it_needs_no_other_file_and_users_text_stays_text(run):
    markup = "<img src=x><script>1</script>"
    table = f"name,{HEADER}{markup},001,K7Q2,{markup},10,B,A,T,F,3\n"
    report = page(run(table, exam=MIXED | {"title": markup}))
    assert not report.xpath("//script | //img | //link")
    assert all(
        link.startswith("#") and report.xpath(f"//*[@id='{link[1:]}']") for link in report.xpath("//@href")
    )
    assert words(report.body).count(markup) == 4


def test_no_number_in_the_scatter_hides_another():
    crowded = [Analysis("p", "", "P", 40, 0.6 + n / 500, 0.4) for n in range(8)]
    badges = [dot.badge for dot in plots.scatter(crowded).marks]
    assert min(math.dist(a, b) for a, b in itertools.combinations(badges, 2)) >= 18


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_nothing_is_cut_off_on_a_phone_or_a_desktop(run):
    playwright = pytest.importorskip("playwright.sync_api")
    report = run(CLASS + "99,K7Q2,20 kN,10,BD,A,T,F,\n").out / "report.html"
    with playwright.sync_playwright() as driver:
        tab = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        tab.goto(report.as_uri())
        tab.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        for width in (360, 850, 1280):
            tab.set_viewport_size({"width": width, "height": 800})
            edges = "[...document.querySelectorAll('td, dd, svg')].map(e => e.getBoundingClientRect().right)"
            assert max(tab.evaluate(edges)) <= width
