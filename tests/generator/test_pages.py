"""Where pages break, and what a PDF says of itself."""

import pikepdf
import pytest

import examsmith
from examsmith.generator.typeset.typst_compiler import Compiler
from tests.needs import require_pdflatex
from tests.using import edit, pages, rows, run, write


@pytest.fixture(params=["typst", "latex"])
def engine(request):
    if request.param == "latex":
        require_pdflatex()
    return request.param


def test_a_statement_stays_with_its_first_part(here, engine):
    write("d.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="45mm"/>')
    for number in range(12):
        space = 25 if number % 4 == 3 else number * 5 % 14  # 25 lines may be cut
        write(
            f"q{number}.yaml",
            f"""
            text: |
              It starts.

              - one
              - two

              ![a drawing](d.svg)

              It ends.
            parts: {{y: {{kind: open, ask: Explain., marks: 1, space: {space}}}}}
            """,
        )
    write("long.yaml", f"title: t\nquestions: [{', '.join(f'q{n}.yaml' for n in range(12))}]")
    run(f"preview long.yaml --engine {engine}")
    for page in pages("preview/paper.pdf"):
        counts = {page.count(words) for words in ("Question ", "starts.", "ends.", "Explain.")}
        assert len(counts) == 1


def test_the_end_of_a_long_statement_stays_with_its_first_part(here, engine):
    for number in range(6):
        lines = "  A line.\n\n" * (40 + 7 * number)
        part = "{ask: Find it., answer: 1, marks: 1, space: 9}"
        write(f"q{number}.yaml", f"text: |\n{lines}  It ends.\nparts: {{y: {part}}}")
    write("long.yaml", f"title: t\nquestions: [{', '.join(f'q{n}.yaml' for n in range(6))}]")
    run(f"preview long.yaml --engine {engine}")
    assert all(p.count("ends.") == p.count("Find it.") for p in pages("preview/paper.pdf"))


def test_the_last_part_is_not_left_alone_on_its_page(here, engine):
    counts = set()
    for count in range(5, 9):
        parts = (f"y{n}: {{ask: Find it., answer: 1, marks: 1}}" for n in range(count))
        write("q.yaml", f"parts: {{{', '.join(parts)}}}")
        run(f"preview q.yaml --engine {engine}")
        counts.add(len(paper := pages("preview/paper.pdf")))
        assert paper[-1].count("Find it.") > 1
    assert counts == {1, 2}


def test_every_pdf_has_a_title_and_a_language(here, engine):
    title = 'Œuvre (1) "A" } 100\u00a0%'
    write("e.yaml", f"title: '{title}'\nquestions: [shaft.yaml]")
    examsmith.build("e.yaml", copies=1, out="class", language="fr", engine=engine)
    titles = {"papers/001": title, "print": title, "solutions/001": f"{title} – Corrigé"}
    for name, expected in titles.items():
        with pikepdf.open(f"class/{name}.pdf") as pdf:
            assert (str(pdf.docinfo.Title), str(pdf.Root.Lang)) == (expected, "fr")


def tags(path):
    """Each tag's name, with its alternative text."""
    with pikepdf.open(path) as pdf:
        found = (item for item in pdf.objects if isinstance(item, pikepdf.Dictionary))
        return [
            (str(tag.S), str(tag.get("/Alt", ""))) for tag in found if "/K" in tag and "/S" in tag
        ]


def test_papers_that_are_built_can_be_tagged_later(here):
    write("e.yaml", "title: t\nlanguage: en\nquestions: ['bank:brakes/band']")
    run(build := "build e.yaml --copies 1 --out class")
    printed, boxes = pages("class/papers/001.pdf"), (here / "class/boxes/001.json").read_text()
    assert not tags("class/papers/001.pdf")
    edit("e.yaml", "title: t", "title: t\ntagged: true")
    run(build)
    run("grade class class/key.csv --feedback")
    assert pages("class/papers/001.pdf") == printed
    assert (here / "class/boxes/001.json").read_text() == boxes
    for folder in ("papers", "solutions"):
        found = tags(f"class/{folder}/001.pdf")
        assert {"/H1", "/P", "/Table", "/Figure", "/Formula"} <= dict(found).keys()
        assert all(alt for name, alt in found if name in ("/Figure", "/Formula"))
        assert "/Link" not in dict(found)
    assert "/TH" in dict(tags("class/results/feedback/001.pdf"))


def test_a_compiler_that_has_read_many_pictures_is_replaced(here, monkeypatch):
    monkeypatch.setattr("examsmith.generator.typeset.typst_engine._MOST_BYTES_READ", 25_000)
    closed = []
    monkeypatch.setattr(Compiler, "close", lambda compiler: closed.append(compiler.bytes_read))
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="9mm">{}</svg>'
    write("d.svg", svg.format('<text y="20">n is << n >></text>' + "<g/>" * 3000))
    part = "{ask: x, answer: n, marks: 1}"
    write("q.yaml", f"given: {{n: 1 to 999}}\ntext: '![d](d.svg)'\nparts: {{y: {part}}}")
    run("build q.yaml --copies 4 --out class --jobs 1 --seed 1")
    assert len(closed) > 1 and max(closed) < 40_000
    for row in rows("class/values.csv"):
        assert f"n is {row['q.n']}" in pages(f"class/papers/{row['id']}.pdf")[0]


def test_pdflatex_says_that_it_cannot_tag(here):
    require_pdflatex()
    edit("exam.yaml", "total:", "tagged: true\ntotal:")
    assert "cannot tag" in run("preview exam.yaml --engine latex").stderr
