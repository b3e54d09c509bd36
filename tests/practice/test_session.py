"""A student's session in Chromium. Expected values come from the numbers that the page shows."""

import random

import pytest
from PIL import Image

from quizgen.practice import practice
from tests.practice.browser import Student
from tests.practice.samples import joist, numbers, sum_of


@pytest.fixture
def student(visit, drills):
    return Student(visit(drills))


def test_a_mistake_is_named_then_come_hints_the_solution_and_another(student):
    page = student.page
    student.pick("Drill joist")
    stem = student.text(".given .prose")
    moment, stress = joist(stem)
    assert page.locator(".part").count() == 1
    told = student.type(f"{2 * moment:.4g}")
    assert "Divided by four" in told and "under a point load" in told
    assert student.type(f"{1000 * moment:.0f} N*m").startswith("Correct this time")

    student.press("Hint")
    assert "section modulus" in student.text(".hints") and "mm" not in student.text(".hints")
    student.press("Next hint")
    assert "mm" in student.text(".stage.shown") and "MPa" not in student.text(".hints")
    assert page.get_by_role("button", name="hint").count() == 0
    student.press("Show solution")
    assert numbers(student.text(".solution[open] .equation"))[-1] == pytest.approx(stress, rel=0.006)
    # The free body and the stresses stand with their steps, and the diagrams come at the end.
    assert page.locator(".steps figure").count() == 2 and page.locator(".cut figure").count() == 1

    student.go("Another like this")
    assert student.text("h1") == "Drill joist" and student.text(".given .prose") != stem


def test_what_cannot_be_read_costs_nothing(student):
    student.pick("Drill joist")
    assert student.type(" ") == "Type your answer first."
    assert "does not fit a moment" in student.type("12 MPa")
    assert "'<b>x' is not a known unit" in student.type("12 <b>x")
    assert "could mean 1250 or 1.250" in student.type("1,250")
    student.solve_joist()
    assert "Every part right first time" in student.text(".ending")


def test_near_misses_are_wrong_but_explained(student):
    student.pick("Drill joist")
    moment, _ = joist(student.text(".given .prose"))
    for factor, advice in ((-1, "sign"), (1000, "power of ten"), (1.04, "close"), (1.4, "none of the usual")):
        told = student.type(f"{factor * moment:.5f}")
        assert told.startswith("Not quite") and advice in told


def test_a_wrong_option_is_struck_out_and_marks_follow_the_points(student):
    student.pick_again("Drill joist")
    moment, stress = joist(student.text(".given .prose"))
    student.type(f"{moment:.4g}")
    student.press("Check")
    assert student.text(".banner") == "Choose an answer first."
    values = numbers(student.text(".options"))
    student.choose_near(max(values, key=lambda value: abs(value - stress)))
    assert "Likely mistake" in student.text(".banner")
    assert student.page.locator(".option.wrong :disabled").count() == 1
    student.choose_near(stress)
    assert student.text(".ending").startswith("25% of the points")


def test_a_statement_gets_one_try_and_an_authors_text_stays_text(student):
    student.pick("Drill <b>words</b> & </script>")
    if "zero" in student.text(".part .prose >> nth=0"):
        student.give_up()
        student.go("Another like this")
    assert student.page.get_by_role("button", name="Hint").count() == 0
    student.page.get_by_label("True", exact=True).check()
    student.press("Check")
    assert "Peak at the <i>axis</i> The stress there is <u>zero</u>." in student.text(".banner.wrong")
    assert "Strain grows" in student.text(".solution")


def test_the_cut_reads_shear_and_moment_and_sits_on_the_curves(student):
    page = student.page
    student.pick("Drill span")
    load, a, b = numbers(student.text(".given .prose"))
    assert page.get_by_role("slider").count() == 0
    student.give_up()
    slider, left, jumps = page.get_by_role("slider"), load * b / (a + b), 0
    sweep = """(slider) => Array.from({ length: +slider.max + 1 }, (_, stop) => {
      slider.value = stop;
      slider.dispatchEvent(new Event("input"));
      const svg = document.querySelector(".cut svg");
      const curves = [...svg.querySelectorAll("path[stroke]")];
      const inked = (x, y) => curves.some((path) => path.isPointInStroke(new DOMPoint(x, y)));
      const on = ({ cx, cy }) => [-1, 0, 1].some((dy) => inked(cx.baseVal.value, cy.baseVal.value + dy));
      const shown = [...document.querySelectorAll(".readout dd")].map((each) => each.textContent);
      const balance = [...document.querySelectorAll(".balance p")].map((each) => each.textContent);
      const loads = document.querySelectorAll(".body text:not(.unknown)");
      const labels = [...loads].map((each) => each.textContent);
      return [...shown, [...svg.querySelectorAll(".cut-dot")].every(on), balance, labels];
    })"""
    for place, shear, moment, on_the_curves, (forces, moments), labels in slider.evaluate(sweep):
        (x,) = numbers(place)
        assert numbers(shear) == pytest.approx([left] * (x <= a) + [left - load] * (x >= a), rel=0.006)
        assert numbers(moment) == pytest.approx([left * x - load * max(0, x - a)], rel=0.006, abs=1e-9)
        assert on_the_curves
        acting = [left, load][: 1 + (x >= a)]
        assert [numbers(each)[0] for each in labels] == pytest.approx(acting, rel=0.001)
        assert sum_of(forces) == pytest.approx(numbers(shear)[-1], abs=0.006 * load)
        assert sum_of(moments) == pytest.approx(-numbers(moment)[0], abs=0.006 * load * a)
        jumps += "→" in shear
    assert jumps == 1 and x == a + b

    slider.press("Home")
    assert slider.get_attribute("aria-valuetext").startswith("0 m, shear ")
    page.locator(".cut figure svg").click()
    assert numbers(student.text(".readout dd >> nth=0"))[0] == pytest.approx((a + b) / 2, rel=0.25)


def test_work_that_a_student_marks_does_not_count_as_solved(visit, tmp_path):
    start = "topics: [own]\nparams: {L: 2 to 9 m by 0.1}\ntext: A bar is {{ L }} long.\nsteps: {d: L / 2}\n"
    essay = "{text: Discuss., rubric: [{text: It bends., points: 1}, {text: It is straight., points: 3}]}"
    (tmp_path / "essay.yaml").write_text(f"title: Essay\n{start}parts: [{essay}]\n")
    (tmp_path / "mixed.yaml").write_text(
        f"title: Mixed\n{start}parts: [{{ask: d, about: its half, kind: numeric}}, {essay}]\n"
    )
    made = practice(out=tmp_path / "p.html", topics=["own"], banks=[tmp_path], variants=1, jobs=1)
    student = Student(page := visit(made.files[0]))

    def mark_own(*lines):
        assert "straight" not in student.text(".part")
        student.press("Show model answer")
        for line in lines:
            page.get_by_label(line).check()
        student.press("Record my mark")
        told = student.text(".banner")
        student.go("Topics")
        return told

    student.pick("Essay")
    assert mark_own("It bends", "It is straight").startswith("Your mark: 4 of 4 points")
    student.pick("Mixed")
    student.press("Show solution")
    assert mark_own("It is straight").startswith("Your mark: 3 of 4 points")
    assert student.text(".tally") == "0 of 1 problem solved"
    assert page.locator(".all .tag").all_text_contents() == ["Done", "Best 0%"]
    student.pick("Mixed")
    student.type(str(numbers(student.text(".given .prose"))[0] / 2))
    mark_own()
    assert student.text(".tally") == "1 of 1 problem solved"


def test_only_chosen_topics_are_asked(student):
    student.press("Clear all")
    assert student.page.get_by_role("button", name="Start practising").is_disabled()
    student.page.get_by_label("Drill statics").check()
    student.go("Start practising")
    titles = []
    for _ in range(4):
        titles.append(student.text("h1"))
        student.go("Skip")
    assert titles == ["Drill span", "Drill sketch"] * 2


def test_progress_outlives_a_reload_until_it_is_reset(student):
    page = student.page
    student.pick("Drill joist")
    stem = student.text(".given .prose")
    moment, stress = joist(stem)
    student.type(f"{4 * moment:.4g}")
    student.type(f"{moment:.4g}")
    page.reload()
    assert student.text(".given .prose") == stem and page.locator(".part").count() == 2
    student.type(f"{stress:.4g}")
    assert student.text(".ending").startswith("94%")  # (75 + 3 × 100) / 4
    page.go_back()
    assert "Divided by two" in student.text(".owed") and "Made once" in student.text(".owed")

    for left in (1, 0):
        student.go("Practise: Divided by two")
        student.solve_joist()
        student.go("Topics")
        assert page.locator(".owed").count() == left
    page.reload()
    assert student.text(".tally") == "1 of 4 problems solved"
    assert student.text(".topic:has-text('Drill stress')").endswith("1 of 1 solved")
    student.press("Reset progress")
    student.press("Keep it")
    assert student.text(".tally").startswith("1 of")
    student.press("Reset progress")
    student.go("Erase it")
    page.reload()
    assert student.text(".tally").startswith("0 of") and page.locator(".cleared").count() == 0


def test_the_open_problem_outlives_a_reload_that_finds_local_storage_empty(student):
    student.pick("Drill joist")
    stem = student.text(".given .prose")
    student.page.evaluate("localStorage.clear()")
    student.page.reload()
    assert student.text(".given .prose") == stem


def test_it_works_where_storage_is_blocked(visit, drills):
    blocked = "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('no') } })"
    student = Student(visit(drills, before=blocked))
    assert "not saving your progress" in student.text(".warning")
    student.pick("Drill joist")
    student.solve_joist()
    student.go("Topics")
    assert student.text(".tally").startswith("1 of 4")


@pytest.mark.parametrize("damage", ["text.slice(0, 30)", "text.replace('\"best\":0', '\"best\":null')"])
def test_damaged_progress_starts_afresh(student, damage):
    student.pick("Drill joist")
    student.page.evaluate(
        f"for (const [key, text] of Object.entries(localStorage)) localStorage[key] = {damage}"
    )
    student.page.reload()
    student.go("Start practising")
    assert student.text("h1") == "Drill joist"


def test_an_authors_picture_is_stored_once_and_shown_in_every_variant(visit, tmp_path):
    Image.frombytes("L", (300, 300), random.Random(1).randbytes(90_000)).save(tmp_path / "noise.png")
    (tmp_path / "pictured.yaml").write_text(
        "title: Pictured\ntopics: [pictured]\nparams: {L: 2 to 9 m by 0.1}\ntext: A bar is {{ L }} long.\n"
        "figure: {image: noise.png, alt: Some noise}\nparts: [{text: Sketch it., rubric: [{text: Done.}]}]\n"
    )
    one, many = (
        practice(out=tmp_path / f"{n}.html", topics=["pictured"], banks=[tmp_path], variants=n, jobs=1).files[
            0
        ]
        for n in (1, 10)
    )
    assert many.stat().st_size < one.stat().st_size + 5_000
    student = Student(visit(many))
    student.go("Start practising")
    student.go("Skip")
    assert student.page.get_by_role("img", name="Some noise").locator("image").count() == 1
