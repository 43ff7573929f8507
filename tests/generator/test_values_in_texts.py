"""A value keeps its meaning among the words and signs around it."""

import re
from pathlib import Path

import pytest

import examsmith
from examsmith.core.texts.slots import Filled, slot
from examsmith.generator.document.content import Content
from examsmith.generator.document.markdown import Reader
from examsmith.generator.typeset.html_writer import HtmlWriter
from tests.figures.reading import texts
from tests.using import FIXTURES, Student, run, squeezed, write

GIVENS = r"{b: -3, k: 5, one: 1, t: 2 s, A: 30 deg, big: 1.5e9, w: ['ion $\mathrm{H^+}$']}"


def printed(text):
    """Maths stands between angle brackets, without its spaces and fonts."""
    part = "{ask: y, answer: 1, marks: 1}"
    write("q.yaml", f"complex: j\ngiven: {GIVENS}\ntext: |\n  {text}\nparts: {{y: {part}}}")
    content = Content(Student("q.yaml").variant)
    html = HtmlWriter("en", maths="latex").blocks(content.blocks(content.question.spec.text))
    html = re.sub(r"</?p>", "", html).replace("\u00a0", " ")
    return re.sub(
        r"\\\((.*?)\\\)", lambda m: "‹" + re.sub(r"\\,|\\mathrm|[ {}]", "", m[1]) + "›", html
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("$x + << b >>x - << b >>$", "‹x+(-3)x-(-3)›"),
        ("$<< b >>^2$ ${<< b >>}^2$ $<< b >>²$ $<< b >>!$", "‹(-3)^2› ‹(-3)^2› ‹(-3)^2› ‹(-3)!›"),
        ("$<< t >>^2$ $<< big >>^2$ $<< k >>^2$", r"‹(2s)^2› ‹(1.5\times10^9)^2› ‹5^2›"),
        ("$2 << k >>$ $<< k >> 2$ $<< k >> << k >>$", "‹2(5)› ‹(5)2› ‹5(5)›"),
        (r"$<< k >> \frac{1}{2}$ $x\,<< b >>$", r"‹(5)\frac12› ‹x(-3)›"),
        (r"$\sin << b >>$ $\pi << b >>$ $2 \cdot << b >>$", r"‹\sin(-3)› ‹\pi(-3)› ‹2\cdot(-3)›"),
        ("$1 + << t >> p$ $1 / << t >>$ $1 / << k >>$", "‹1+(2s)p› ‹1/(2s)› ‹1/5›"),
        (r"$x = << b >>$ $x \le << b >>$ $]<< b >>; 1]$", r"‹x=-3› ‹x\le-3› ‹]-3;1]›"),
        (r"$10^<< b >>$ $e^{<< b >> x}$ $\int_0^1 << k >> x$", r"‹10^-3› ‹e^-3x› ‹\int_0^15x›"),
        (r"$\text{at} << b >>$ $<< one >><< one >><< one >>_2$", r"‹\textat-3› ‹111_2›"),
        (r"$\begin{pmatrix} << b >> \end{pmatrix}$", r"‹\beginpmatrix-3\endpmatrix›"),
        ("$<< k + j >> z$ $<< k * j >>^2$ $1 - << k + j >>$", "‹(5+j)z› ‹(5j)^2› ‹1-(5+j)›"),
        ("$z = << k + j >> << b | signed >>$ $1 + << k + j >>$", "‹z=5+j-3› ‹1+5+j›"),
        ("$2 << x + b | tidy >>$ $<< x + b | tidy >> y$", "‹2(x-3)› ‹(x-3)y›"),
        (r"$<< x + b | tidy >> \le 0$ $<< k * x | tidy >> y$", r"‹x-3\le0› ‹5xy›"),
        ("Find 5 - << b >>, << b >>² and << b >>.", "Find 5 - (−3), (−3)² and −3."),
        ("A pen costs $<< k >> and a pad $3.", "A pen costs $5 and a pad $3."),
        ("From $5-$10, so $x = 2$.", "From $5-$10, so ‹x=2›."),
        ("It costs $<< k >>, and $x$ more.", "It costs $5, and ‹x› more."),
        ("Un stylo vaut << k >> $ et un bloc 3 $.", "Un stylo vaut 5 $ et un bloc 3 $."),
        ("$2x$ and $ 3 $ and $5 + y $ or 2 $ab$", "‹2x› and ‹3› and ‹5+y› or 2 ‹ab›"),
        ("The << w >>, or $[<< w >>]$.", r"The ion ‹H^+›, or ‹[\textionH^+]›."),
    ],
)
def test_what_the_paper_prints(here, text, expected):
    assert printed(text) == expected


def test_faulty_maths_in_a_stored_value_stops_nothing():
    reader = Reader(Filled(slot(0), (r"$\nosuch$",)), "en", None)
    assert reader.inlines() == [r"$\nosuch$"]


def test_fields_of_one_name_get_their_rows(here):
    run("build", FIXTURES / "faults/same_field.yaml", "--copies", 1, "--out", "class", "--no-pdf")
    [solution] = Path("class/tex").rglob("*solution*.tex")
    assert r"T_{\mathrm{water}} - T_{\mathrm{air}}" in solution.read_text("utf-8")


def test_a_layout_may_say_include(here):
    layout = "Please include your working.\n#{ let x = 1 }\n"
    write("exam.yaml", "title: T\nlayout: {typst: own.typ}\nquestions: [shaft.yaml]")
    own = '<% extends "paper.typ" %><% block header %>@<% endblock %>'
    write("own.typ", own.replace("@", layout))
    examsmith.build("exam.yaml", copies=1, out="class")
    assert "Pleaseincludeyourworking." in squeezed("class/papers/001.pdf")
    write("own.typ", own.replace("@", '#include "other.typ"'))
    assert "loads other code" in str(examsmith.check("exam.yaml")[0])


@pytest.mark.parametrize(
    ("words", "shown"),
    [(r"$\mathrm{SO_4^{2-}}$", "SO₄²⁻"), (r"iron $\alpha$", "iron α"), ("$5 or $6", "$5 or $6")],
)
def test_a_drawing_prints_no_latex(here, words, shown):
    figure = "{kind: joints, types: [fixed], labels: [<< w >>], alt: << w >>}"
    question = f"given: {{w: ['{words}']}}\nfigures: {{f: {figure}}}\ntext: '![](f)'\n"
    write("q.yaml", question + "parts: {y: {kind: open, ask: y, marks: 1}}")
    picture = Content(Student("q.yaml").variant).picture("f")
    assert texts(picture.image.data.decode()) == [picture.alt] == [shown]
