"""Texts, pictures and the other types; what is listed, refused and never overwritten."""

import base64
import io

import PIL.Image
import pytest
from click.testing import CliRunner

import examsmith
from examsmith.cli import main
from examsmith.generator.document.content import Content
from examsmith.generator.typeset.html_writer import HtmlWriter
from tests.lms.moodle_import.banks import (
    answer,
    fields,
    only,
    question,
    run,
    spec_of,
    text,
    variant_of,
)

SHORT = question("shortanswer", "Quelle est la liaison ?", answer("pivot glissant"), name="Élan")


def shown(folder, html):
    file = only(folder, question("cloze", f"{html}<p>{{1:SA:=a}}</p>"))
    blocks = Content(variant_of(file)).blocks(spec_of(file).text)
    return HtmlWriter("en", maths="latex").blocks(blocks[:-1]).replace("\u200b", "")


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("<p>5 $ or 6 $, a*b*c, _x_ [a](b) `q`</p>", "<p>5 $ or 6 $, a*b*c, _x_ [a](b) `q`</p>"),
        (
            "<p>&lt;&lt; a &gt;&gt; &lt;% b %&gt; &lt;#</p>",
            "<p>&lt;&lt; a &gt;&gt; &lt;% b %&gt; &lt;#</p>",
        ),
        ("<p>1. no list</p><p># no title</p>", "<p>1. no list</p>\n<p># no title</p>"),
        ("<p><b>Bold </b>and un<i>(even)</i>ly</p>", "<p><strong>Bold</strong> and un(even)ly</p>"),
        ("<p>m<sup>-2</sup> F<sub>max</sub></p>", r"<p>m⁻² F\({}_{\text{max}}\)</p>"),
        (r"<p>\(a&lt;b_1*c_2 \mbox{ if }\)</p>", r"<p>\(a\lt b_1*c_2 \text{ if }\)</p>"),
        (r"<p>So $$\color{red}x$$ is</p>", r"<p>So \(x\) is</p>"),
        (r"<p>\[x\]</p>", r'<div class="maths">\[x\]</div>'),
        (r"<p>\(\)So \(a\)</p>", r"<p>So \(a\)</p>"),
        (
            r"<p>\begin{align}a\end{align}</p>",
            r'<div class="maths">\[\begin{aligned}a\end{aligned}\]</div>',
        ),
        (r"<p>\(a\)\(b\)</p>", r"<p>\(a\) \(b\)</p>"),
        (r"<p>\(\input{x}\) C:\temp</p>", r"<p><code>\input{x}</code> C:<code>\temp</code></p>"),
        ("<pre>cout &lt;&lt; a;</pre>", "<p><code>cout &lt;&lt; a;</code></p>"),
        ("<ul><li>a</li></ul>", "<ul><li><p>a</p></li></ul>"),
        ("<p>{mlang fr}Oui{mlang}{mlang en}Yes{mlang}</p>", "<p>Yes</p>"),
    ],
)
def test_a_text_reads_as_it_did(tmp_path, html, expected):
    assert shown(tmp_path, html) == expected


def test_a_table_stays_a_table(tmp_path):
    html = shown(
        tmp_path, "<table><tr><td>a|b</td><td>c</td></tr><tr><td>1</td><td>2</td></tr></table>"
    )
    assert html.count("<tr>") == 2 and ">a|b<" in html


def test_pictures(tmp_path):
    PIL.Image.new("RGB", (30, 20), "red").save(gif := io.BytesIO(), "GIF")
    file = f'<file name="../é a.gif" path="/">{base64.b64encode(gif.getvalue()).decode()}</file>'
    options = answer('<img src="@@PLUGINFILE@@/../%C3%A9%20a.gif">'), answer("None", 0)
    statement = 'Which? <img src="https://example.org/x.png">'
    imported = run(tmp_path, question("multichoice", statement, *options, files=file))
    [picture] = tmp_path.rglob("*.png")
    assert picture.parent == tmp_path / "out" / "images" and PIL.Image.open(picture).size == (
        30,
        20,
    )
    part = spec_of(imported.files[0]).parts["answer"]
    assert part.options[0].text == "Figure 1" and picture.name in part.ask
    assert "example.org/x.png' is not in the file" in str(imported.losses[0])


def test_the_other_types(tmp_path):
    pairs = [("Couple", "N.m"), ("Force", "N"), ("", "W")]
    rows = "".join(text("subquestion", row, inner=text("answer", match)) for row, match in pairs)
    words = "".join(fields(selectoption=f"<text>{w}</text><group>1</group>") for w in "xy")
    imported = run(
        tmp_path,
        '<question type="category"><category><text>$course$/A/N//mm</text></category></question>',
        question("truefalse", "Le fer est dans les métaux.", answer("true", 0), answer("false")),
        question("matching", "Match.", rows),
        question("ordering", "Order.", answer("b", 1), answer("c", 2), answer("a", 3)),
        question("essay", "Explain.", text("graderinfo", "Friction."), fields(defaultgrade=2.5)),
        question("gapselect", "Take [[2]].", words),
    )
    specs = [spec_of(file) for file in imported.files]
    truth, match, order, essay, gap = (next(iter(spec.parts.values())) for spec in specs)
    assert specs[0].tags == ["A", "N/mm"] and specs[0].language == "fr"
    assert [(o.text, o.right) for o in truth.options] == [("Vrai", "false"), ("Faux", "true")]
    assert (match.pairs, match.extra, order.items) == (pairs[:2], ["W"], ["b", "c", "a"])
    assert (essay.kind, essay.answer, essay.marks) == ("open", "Friction.", 2.5)
    assert [option.text for option in gap.options if option.right == "true"] == ["y"]


def test_rows_that_are_true_or_false(tmp_path):
    inner = [
        f'<row number="{n}">{text("optiontext", row)}</row>'
        f'<column number="{n}">{text("responsetext", column)}</column>'
        f'<weight rownumber="{n}" columnnumber="{3 - n}"><value>1.000</value></weight>'
        f'<weight rownumber="{n}" columnnumber="{n}"><value>0.000</value></weight>'
        for n, row, column in [(1, "Ice sinks", "True"), (2, "Iron sinks", "False")]
    ]
    part = spec_of(only(tmp_path, question("mtf", "Which?", *inner))).parts["answer"]
    assert part.pairs == [("Ice sinks", "False"), ("Iron sinks", "True")]


def test_nothing_is_overwritten_or_doubled(tmp_path):
    first = run(tmp_path, SHORT, SHORT).files
    assert [file.name for file in first] == ["elan.yaml", "elan-2.yaml"]
    assert run(tmp_path, SHORT, SHORT).files == first
    first[0].write_text("mine")
    assert [file.name for file in run(tmp_path, SHORT, SHORT).files] == [
        "elan-2.yaml",
        "elan-3.yaml",
    ]
    assert first[0].read_text() == "mine"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_other_encodings(tmp_path, encoding):
    expected = only(tmp_path, SHORT).read_bytes()
    file = tmp_path / "bank.xml"
    file.write_text("\r\n" + file.read_text("utf-8"), encoding)
    assert examsmith.import_questions(file, out=tmp_path / "b").files[0].read_bytes() == expected


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (f"<quiz>{SHORT}<question>", "not well-formed"),
        ('<!DOCTYPE quiz [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><quiz>&b;</quiz>', "entities"),
        ('<!DOCTYPE quiz SYSTEM "other.dtd"><quiz>&b;</quiz>', "entities"),
        ("<quiz>" + '<question type="essay"/>' * 20_001 + "</quiz>", "past the limit"),
        ("<quiz>" + "<a>" * 5000, "not well-formed"),
        ("<html/>", "not Moodle XML"),
        ("<quiz/>", "holds no question"),
        ("", "not well-formed"),
    ],
    ids=lambda text: text[:16],
)
def test_a_bad_file_is_refused_whole(tmp_path, source, words):
    (tmp_path / "bank.xml").write_text(source, "utf-8")
    with pytest.raises(examsmith.InputError, match=words):
        examsmith.import_questions(tmp_path / "bank.xml", out=tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("other", "status", "words"),
    [
        (question("multichoice", "A?", answer("a"), answer("b", -50)), 0, "negative marks"),
        (question("description", "Read."), 0, "asks nothing"),
        (question("stack", "A?", name="Hard"), 1, "'Hard' is not imported"),
    ],
)
def test_the_command(tmp_path, other, status, words):
    (tmp_path / "bank.xml").write_text(f"<quiz>{other}{SHORT}</quiz>", "utf-8")
    result = CliRunner().invoke(
        main, ["import", str(tmp_path / "bank.xml"), "--out", str(tmp_path)]
    )
    assert result.exit_code == status and words in result.output
    assert (tmp_path / "elan.yaml").exists()
