import json
import math

import pypdfium2
import pytest
from lxml import html

from quizgen.authoring import watch

PLANK = "problems/scaffold-plank.yaml"
SET = '--set "L=2.4 m" --set "a = 0.6 m" --set "P=800 N" --set "b=240 mm" --set "h=50 mm"'


def test_set_values_give_the_answer_worked_out_on_paper(run):
    # M = 800 N × 0.6 m, and S = 240 × 50² / 6 = 100,000 mm³.
    record = json.loads(run(f"show {PLANK} {SET} --json"))
    assert [item["answer"]["values"] for item in record["items"]] == [[480], [4.8]]
    assert record["items"][0]["params"]["L"] == {"text": "2.4 m", "si": 2.4}
    assert record["values"]["I"] == pytest.approx(2.5e-6)
    assert [step["name"] for step in record["steps"]] == ["R", "M_max", "I", "c", "sigma_max"]
    assert record["steps"][-1]["si"] == pytest.approx(4.8e6)
    assert record["steps"][-1]["text"].endswith("= 4.80 MPa")


def test_json_items_have_the_keys_of_exam_json(run, folder):
    run("build problems/quiz.yaml --variants 1 --no-pdf --jobs 1 --out out")
    built = json.loads((folder / "out" / "exam.json").read_text(encoding="utf-8"))["variants"][0]["items"]
    shown = json.loads(run(f"show {PLANK} --json"))["items"]
    assert [item.keys() for item in shown] == [item.keys() for item in built[:2]]


def test_a_problem_without_a_model(run):
    values = '--set "T=2 kN*m" --set "d_o=80 mm" --set "d_i=60 mm"'
    record = json.loads(run(f"show hollow-shaft --bank problems {values} --json"))
    assert record["values"]["tau_max"] == pytest.approx(16 * 2000 * 0.08 / (math.pi * (0.08**4 - 0.06**4)))
    assert record["questions"][0]["solver_checked"] is False
    assert "not solver-checked" in run("show problems/hollow-shaft")


def test_the_printed_seed_gives_the_variant_again(run):
    first = run(f"show {PLANK} --units us")
    seed = first.split("seed ")[1].split(",")[0]
    assert run(f"show {PLANK} --units us --seed {seed}") == first
    assert first.count("<- right") == 2
    assert " psi" in first


def test_values_that_break_a_constraint_are_shown_with_a_warning(run):
    record = json.loads(run(f'show {PLANK} --set "P=90 kN" --json'))
    assert "sigma_max <= 14 MPa" in record["warnings"][0]


def test_kind_changes_how_numbers_are_asked(run):
    record = json.loads(run(f"show {PLANK} --kind truefalse --json"))
    assert [item["kind"] for item in record["items"]] == ["truefalse", "truefalse"]


def test_a_file_sees_the_mistakes_beside_it(run, folder):
    text, _, own = (folder / PLANK).read_text().partition("\nmistakes:\n")
    (folder / PLANK).write_text(text)
    assert "not a known mistake" in run(f"show {PLANK}", 2)
    (folder / "problems" / "mistakes.yaml").write_text(own)
    assert "central-load-formula" in run(f"show {PLANK}")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("dam-plank", "Did you mean 'dam-planks'?"),
        ("problems", "this is a folder"),
        ("problems/hollow-shaft.svg", "ends in .yaml"),
        (f"{PLANK} --set L", "like --set"),
        (f"{PLANK} --set l=4m", "Did you mean 'L'?"),
        (f"{PLANK} --set L=4", "Give it a unit"),
        (f"{PLANK} --set L=4m --set L=5m", "two values"),
        (f"{PLANK} --out page.docx", ".html or .pdf"),
    ],
)
def test_bad_arguments(run, arguments, words):
    assert words in run(f"show {arguments}", 2)


def test_a_page_holds_the_figure_and_the_solution(run, folder):
    run(f"show {PLANK} {SET} --out page.html")
    page = html.fromstring((folder / "page.html").read_bytes())
    question, solution = page.iter("article")
    assert question.xpath(".//svg")
    assert "4.80\u00a0MPa" in solution.xpath(".//p[@class='answer']")[1].text_content()
    assert not page.xpath("//meta[@http-equiv]")


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
def test_a_pdf_holds_the_question_and_the_solution(run, folder, engine):
    run(f"show {PLANK} {SET} --out page.pdf --engine {engine}")
    first, *rest = (
        page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(folder / "page.pdf")
    )
    assert "scaffold plank" in first
    assert "flexure formula" not in first
    assert "flexure formula" in "".join(rest)


def test_watch_outlives_a_broken_save_and_keeps_its_seed(run, folder, monkeypatch):
    path, text = folder / PLANK, (folder / PLANK).read_text()
    saves = iter([None, "title: [", None, None, text.replace("Two workers", "Two painters"), None, None])

    def sleep(seconds):
        if (save := next(saves, KeyboardInterrupt)) is KeyboardInterrupt:
            raise KeyboardInterrupt
        if save:
            path.write_text(save)

    monkeypatch.setattr(watch.time, "sleep", sleep)
    first, second = run(f"show {PLANK} --watch --out page.html").splitlines()
    assert first == second
    page = (folder / "page.html").read_text(encoding="utf-8")
    assert "Two painters" in page
    assert 'http-equiv="refresh"' in page


def test_long_options_wrap_and_a_case_can_be_set(run, folder):
    (folder / "words.yaml").write_text(
        "title: Words\n"
        "cases: {short: {text: Short.}, long: {text: Long.}}\n"
        "parts:\n"
        f"  - {{text: Which, why: So., right: {'word ' * 40}, wrong: {{wrong-axis: [a, b, c]}}}}\n"
    )
    for seed in range(5):
        lines = run(f"show words --set case=long --seed {seed}").splitlines()
        assert "Long." in lines
        assert max(map(len, lines)) <= 100
