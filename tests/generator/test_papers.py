import re
import subprocess
from collections import Counter
from importlib.resources import files

import pypdfium2
import pytest
from PIL import Image

import examsmith
from examsmith.generator.document.maths import commands
from tests.needs import require_pdflatex
from tests.using import CLUTCH, edit, pages, rows, run, squeezed, write, write_rows

MARKUP = r"""#panic("x") \input{x} $x_1$ % & ~ ^ <b> *a* @b `c` // [d] {{ 7 }} << F_a >>"""


@pytest.fixture(params=["typst", "latex"])
def engine(request):
    if request.param == "latex":
        require_pdflatex()
    return request.param


def preview(file, engine, *options):
    settings = [f"--set={name}={value}" for name, value in CLUTCH.items()] * ("clutch" in file)
    run(f"preview {file} --engine {engine}", *settings, *options)
    return squeezed("preview/paper.pdf"), squeezed("preview/solution.pdf").replace("⋅", "·")


def test_a_solution_writes_itself_and_the_paper_hides_it(here, engine):
    paper, solution = preview("clutch_brake.yaml", engine, "--language", "en")
    for step in ("650N−150N=500N", "=177.3mm=0.1773m", "500N×0.6×0.1773m=53.2N·m", "52.67to53.73"):
        assert step in solution
    assert "1200rpm=125.7rad/s" in solution
    assert "650N" in paper
    assert not re.search(r"500|53\.2|177|Accepted", paper)


def test_french_habits(here, engine):
    paper, solution = preview("clutch_brake.yaml", engine, "--language", "fr")
    assert "=0,6" in paper and "1200tr/min" in paper and "page1sur1" in paper
    assert "53,2N" in solution and not re.search(r"\d\.\d(?![a-c][A-Z])", paper + solution)


def test_both_engines_print_the_same_values(here):
    require_pdflatex()
    edit("exam.yaml", "- shaft.yaml", "- shaft.yaml\n  - kinds.yaml")
    for engine in ("typst", "latex"):
        examsmith.build("exam.yaml", copies=3, out=engine, seed=1, engine=engine, language="fr")

    def digits(pdf):
        return Counter(re.findall(r"\d", re.sub(r"00\dSujet.{7}page\dsur\d", "", squeezed(pdf))))

    for row in rows("typst/values.csv", ";"):
        for folder in ("papers", "solutions"):
            typst, latex = (f"{e}/{folder}/{row['id']}.pdf" for e in ("typst", "latex"))
            assert digits(typst) == digits(latex)
            for name in ("clutch_brake.F_a", "clutch_brake.R_e", "shaft.p", "shaft.F_C", "kinds.f"):
                assert row[name].replace(" ", "") in squeezed(typst)
                assert row[name].replace(" ", "") in squeezed(latex)


def test_every_page_has_its_name_code_and_count_whatever_the_length(here, engine):
    write(
        "q.yaml",
        """
        given: {n: [1, 60, 120]}
        text: |
          <% for i in range(n) %>
          A line.

          <% endfor %>
        parts: {y: {ask: How many?, answer: n, marks: 1}}
        """,
    )
    write_rows("names.csv", [{"id": n, "name": f"Student Number{n}"} for n in range(8)])
    examsmith.build("q.yaml", roster="names.csv", out="class", seed=1, engine=engine)
    papers = [pages(f"class/papers/{n}.pdf") for n in range(8)]
    assert len(set(map(len, papers))) > 1
    for number, paper in enumerate(papers):
        for page, text in enumerate(paper, 1):
            foot = rf"Student Number{number} Paper \w{{3}}-\w{{3}} page {page} of {len(paper)}$"
            assert re.search(foot, text)
    assert pages("class/print.pdf") == [
        p for paper in papers for p in paper + [""] * (len(paper) % 2)
    ]


def test_no_heading_is_stranded(here, engine):
    for number in range(40):
        part = f"{{ask: Find it., answer: 1, marks: 1, space: {number * 7 % 23}}}"
        write(f"q{number}.yaml", f"text: {'A statement.' * (number % 2)}\nparts: {{y: {part}}}")
    write("long.yaml", f"title: t\nquestions: [{', '.join(f'q{n}.yaml' for n in range(40))}]")
    run(f"preview long.yaml --engine {engine}")
    for page in pages("preview/paper.pdf"):
        assert page.count("Question ") == page.count("Find it.") > 0


def test_names_and_titles_stay_text(here, engine):
    names = [MARKUP[:36], MARKUP[36:].strip(), "Łukasz Wiśniewski", "Иван Примеров", "Nguyễn Ví Dụ"]
    write_rows("names.csv", [{"id": f"a_{n}", "name": name} for n, name in enumerate(names)])
    built = examsmith.build("exam.yaml", roster="names.csv", out="class", engine=engine)
    assert built.warnings == []
    for number, name in enumerate(names):
        text = squeezed(f"class/papers/a_{number}.pdf").translate(str.maketrans("”‘˜ˆ", '"`~^'))
        assert name.replace(" ", "") in text


def test_a_missing_font_is_reported(here):
    write_rows("names.csv", [{"id": "1", "name": "A \U00030edd"}])
    said = run("build exam.yaml --roster names.csv --out class").stderr
    assert "font is missing" in said and "\U00030edd" in said


def test_the_sources_compile_as_they_are(here):
    require_pdflatex()
    edit("exam.yaml", "- shaft.yaml", "- shaft.yaml\n  - kinds.yaml")
    run("build exam.yaml --roster roster.csv --out class --no-pdf --language fr")
    for source in ("2405.tex", "0042-solution.tex") * 2:
        command = [
            "pdflatex",
            "-no-shell-escape",
            "-interaction=batchmode",
            "-halt-on-error",
            source,
        ]
        subprocess.run(command, cwd="class/tex", check=True, capture_output=True)
    count = len(pages("class/tex/2405.pdf"))
    assert count > 1 and f"page1sur{count}" in squeezed("class/tex/2405.pdf")
    assert "Overfull" not in (here / "class/tex/0042-solution.log").read_text(errors="replace")


def test_every_latex_command_that_check_allows_can_be_set(here, engine):
    fenced = {"left": r"\left( x \right)", "right": "", "middle": r"\left( x \middle| y \right)"}
    fenced |= {"begin": r"\begin{cases} a & b \\ c & d \end{cases}", "end": "", "not": r"\not="}
    fenced |= {name: rf"\sum\{name}_a" for name in ("limits", "nolimits")}
    fenced |= {name: rf"\{name}(" for name in commands() if re.fullmatch("[bB]igg?[lr]?", name)}
    formulas = filter(None, (fenced.get(name, rf"\{name}{{a}}{{b}}") for name in commands()))
    text = "".join(f"  ${formula}$ ,\n" for formula in formulas)
    write("q.yaml", f"text: |\n{text}  Done.\nparts: {{y: {{kind: open, ask: y, marks: 1}}}}")
    assert "Done." in preview("q.yaml", engine)[0]


def test_every_unit_can_be_set(here, engine):
    lines = (files("examsmith.core.quantities.units") / "units.txt").read_text("utf-8").splitlines()
    units = {line.split()[0] for line in lines if not line.startswith("#")}
    givens = "".join(f"  a{number}: 2 {unit}\n" for number, unit in enumerate(units))
    text = "".join(f"  << a{number} >> $<< a{number} >>$\n" for number in range(len(units)))
    write(
        "q.yaml", f"given:\n{givens}text: |\n{text}parts: {{y: {{kind: open, ask: y, marks: 1}}}}"
    )
    assert preview("q.yaml", engine)[0].count("2") >= 2 * len(units)


def test_letter_paper_sections_header_and_images(here, engine):
    Image.new("RGB", (300, 150), "red").save("Photo.JPG")
    write(
        "d.svg",
        '<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="20mm">'
        '<text y="20">R is &lt;&lt; R_e &gt;&gt;</text></svg>',
    )
    edit(
        "clutch_brake.yaml",
        "    A coil",
        "    ![a photo](photo.jpg) ![a drawing](d.svg)\n\n    A coil",
    )
    write(
        "clutch_exam.yaml",
        """
        title: Test
        paper: Letter
        header: {school: A & B School, teacher: T. Sample}
        instructions: No *notes*.
        sections: [{title: Clutches, text: Read this., questions: [clutch_brake.yaml]}]
        """,
    )
    paper, _ = preview("clutch_exam.yaml", engine)
    for words in ("A&BSchool", "T.Sample", "Nonotes.", "I.Clutches4marksReadthis.", "Ris210mm"):
        assert words in paper
    page = pypdfium2.PdfDocument("preview/paper.pdf")[0]
    assert page.get_size() == (612, 792)
    assert any(
        r > 240 > 20 > g for _, (r, g, _) in page.render().to_pil().convert("RGB").getcolors(10**6)
    )


def test_a_layout_of_the_teachers_own(here, engine):
    for suffix in ("typ", "tex"):
        layout = (
            f'<% extends "paper.{suffix}" %><% block header %>For << number >> only<% endblock %>'
        )
        write(f"mine.{suffix}", layout)
    edit("exam.yaml", "total:", "layout: {typst: mine.typ, latex: mine.tex}\ntotal:")
    paper, _ = preview("exam.yaml", engine)
    assert (
        paper.startswith("For001onlyThepaperisworth9marks,scaledtoamarkoutof20.")
        and "001Paper" in paper
    )


@pytest.mark.parametrize("code", ['#read("{}")', r"\input{{{}}}"])
def test_a_layout_reads_no_file(here, code):
    engine = "typst" if code[0] == "#" else "latex"
    if engine == "latex":
        require_pdflatex()
    write("secret.tex", "secret")
    suffix = {"typst": "typ", "latex": "tex"}[engine]
    reading = code.format((here / "secret.tex").as_posix())
    write("mine.txt", f'<% extends "paper.{suffix}" %><% block header %>{reading}<% endblock %>')
    edit("exam.yaml", "total:", f"layout: {{{engine}: mine.txt}}\ntotal:")
    assert "exam.yaml" in run(f"preview exam.yaml --engine {engine}", status=1).stderr
