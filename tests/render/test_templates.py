import http.server
import subprocess
import sys
import threading
from dataclasses import replace
from pathlib import Path

import pypdfium2 as pdfium
import pytest
from PIL import Image

from quizgen.errors import InputError
from quizgen.exams.variant import Settings
from quizgen.render import pages
from quizgen.render.engine import choose_engine
from quizgen.render.with_typst import _refuse_imports
from tests.render import samples

SUFFIX = {"weasyprint": "html", "typst": "typ"}
PICTURE = {"weasyprint": '<img src="{}">', "typst": '#image("{}")'}
only_weasyprint = pytest.mark.parametrize("engine", ["weasyprint"], indirect=True)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "templates").mkdir()
    return tmp_path / "templates"


def quiz(folder, engine, **files):
    for name, source in files.items():
        (folder / f"{name}.{SUFFIX[engine]}").write_text(source, encoding="utf-8")
    settings = Settings(title="A #1 <b>", templates=folder)
    variant = samples.variant()
    page = pages.quiz_page(replace(variant, questions=variant.questions[:1]), settings)
    return pages.page_pdf("quiz", page, settings, engine=engine)


def test_an_override_replaces_one_part_and_may_show_a_logo(folder, engine):
    Image.new("RGB", (30, 20), "black").save(folder / "logo.png")
    made = quiz(folder, engine, heading="Ours {{ page.front.title }}\n" + PICTURE[engine].format("logo.png"))
    assert "OursA#1<b>" in samples.text_of(made)
    assert "Ⓑ2.10MPa" in samples.text_of(made)
    with pdfium.PdfDocument(made) as document:
        assert any(isinstance(each, pdfium.PdfImage) for each in document[0].get_objects())


def test_an_override_may_extend_the_template_it_replaces_and_edits_show_at_once(folder, engine):
    source = '{%% extends "bundled/quiz.%s" %%}{%% block body %%}{{ super() }}%s{%% endblock %%}'
    for words in ("Goodluck", "Theend"):
        text = samples.text_of(quiz(folder, engine, quiz=source % (SUFFIX[engine], words)))
        assert f"12.6MPa{words}" in text


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ page.front.titel }}", "titel"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ page.__class__.__name__ }}", "unsafe"),
        ('{% include "../outside.txt" %}', "no template '../outside.txt'"),
    ],
)
def test_a_broken_template_is_named_with_its_line(folder, engine, line, reason):
    (folder.parent / "outside.txt").write_text("private")
    with pytest.raises(InputError, match=rf"heading\.{SUFFIX[engine]}, line 3: .*{reason}"):
        quiz(folder, engine, heading=f"one\ntwo\n{line}\nfour\n")


def test_a_typst_error_is_traced_to_the_template_line(folder):
    source = "{% for n in range(5) %}\n{{ n }}\n{% endfor %}\n{{ page.front.title }} #nonsense(1)\nmore\n"
    with pytest.raises(InputError, match=r"heading\.typ, line 4: unknown variable: nonsense"):
        quiz(folder, "typst", heading=source)


@only_weasyprint
def test_a_css_error_is_traced_to_its_line(folder, engine):
    (folder / "custom.css").write_text("h1 { color: navy }\nh2 { colour: navy }\n")
    with pytest.raises(InputError, match=r"custom\.css, line 2: .*colour"):
        quiz(folder, engine)


@pytest.mark.parametrize("name", ["../outside.png", "missing.png", "link.png"])
def test_pictures_come_only_from_the_templates_folder(folder, engine, name):
    Image.new("RGB", (30, 20)).save(folder.parent / "outside.png")
    if name == "link.png":
        (folder / name).symlink_to(folder.parent / "outside.png")
    with pytest.raises(InputError, match=r"heading\.\w+, line 2|link\.png: this link leads out"):
        quiz(folder, engine, heading="one\n" + PICTURE[engine].format(name))


@only_weasyprint
def test_a_picture_on_a_server_is_not_fetched(folder, engine):
    requests = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        with pytest.raises(InputError, match="only files in the templates folder"):
            quiz(folder, engine, heading=f'<img src="http://127.0.0.1:{server.server_port}/logo.png">')
        server.shutdown()
    assert requests == []


@pytest.mark.parametrize("line", ['#import "@preview/sample:0.1.0": *', '#{ include "x.typ" }', "#eval(x)"])
def test_typst_code_that_could_download_a_package_is_refused_unrun(line):
    _refuse_imports('{% import "parts.typ" as parts %}\nAnswers must include units.', Path("quiz.typ"))
    with pytest.raises(InputError, match=r"quiz\.typ, line 2: "):
        _refuse_imports(f'{{% include "heading.typ" %}}\n{line}', Path("quiz.typ"))


def test_overrides_are_vetted(folder):
    (folder / "other.typ").write_text("hello")
    with pytest.raises(InputError, match="not allowed"):
        quiz(folder, "typst", heading='#include "other.typ"')


def test_an_unknown_engine_is_refused():
    with pytest.raises(InputError, match="Did you mean 'typst'"):
        choose_engine("typist", print)


def test_typst_stands_in_where_weasyprint_cannot_load(tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('A banner'); raise OSError('cannot load library pango')")
    code = "from quizgen.render.engine import choose_engine; print(choose_engine(None, print))"
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    remark, engine = done.stdout.splitlines()
    assert "WeasyPrint cannot load" in remark
    assert engine == "typst"
