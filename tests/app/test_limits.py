"""Each limit is met with a message that names it, in a process with capped memory and time."""

import subprocess
import sys
import zipfile

import pytest

from tests.using import graded, rows, run, write, write_rows

resource = pytest.importorskip("resource", reason="this system cannot cap a process")

PART = "\nparts: {y: {ask: y, answer: 1, marks: 1}}"
ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)
LOOPS = "<% for i in range(9999) %>" * 3 + "<% endfor %>" * 3
LONG_LOOP = "<% for i in range(9999) %>" + "word " * 200 + "<% endfor %>"


def capped(command):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (600_000_000,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))

    arguments = [sys.executable, "-m", "examsmith", *command.split()]
    result = subprocess.run(arguments, preexec_fn=cap, capture_output=True, text=True)
    assert "Traceback" not in result.stderr
    return result


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("text: " + "x" * 2_000_001, "2 MB"),
        (ALIASES, "2 MB"),
        ("a: &a [*a]", "30 levels"),
        ("a: " + "[" * 100_000, "30 levels"),
        (f"text: {LOOPS}", "20,000 turns"),
        (f"text: {LONG_LOOP}", "2 MB"),
        ("text: <% for i in range(999999999999) %>x<% endfor %>", "20,000 turns"),
        ("text: <% if 0.5 in range(999999999999) %>x<% endif %>", "1,000,000 numbers"),
        ("text: << 'x' * 999999999999 >>", "only on numbers"),
        ("text: << 9 ** 9 ** 9 >>", "can only print"),
        ("given: {a: 0 to 1e30 step 1e-30}", "10^15"),
        ("given: {a: 1e999999999}", "1e±99"),
        ("let: {a: " + "(" * 51 + "1" + ")" * 51 + "}", "50 levels"),
        ("let: {a: " + "1 + " * 100_000 + "1}", "150 chained"),
    ],
    ids=lambda value: value[:30],
)
def test_a_question_past_a_limit(here, text, limit):
    write("q.yaml", text + PART)
    result = capped("check q.yaml")
    assert result.returncode == 1 and "q.yaml" in result.stderr and limit in result.stderr


def test_a_huge_range_is_never_listed(here):
    write("q.yaml", "given: {a: 1 to 1e14 step 1}\ntext: << a >>" + PART)
    assert capped("solve q.yaml").returncode == 0


def test_a_class_past_the_limit(here):
    write("big.csv", "id\n" + "".join(f"{number}\n" for number in range(200_001)))
    for source in ("--copies 200001", "--roster big.csv"):
        assert "200,000" in capped(f"build exam.yaml {source} --out class").stderr


def test_packed_workbooks(here):
    with zipfile.ZipFile("packed.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/workbook.xml", "<workbook/>")
        with book.open("xl/sharedStrings.xml", "w") as member:
            for _ in range(201):
                member.write(bytes(1_000_000))
    with zipfile.ZipFile("repeated.ods", "w") as book:
        names = " ".join(
            f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
            for name in ("table", "text")
        )
        row = '<table:table-row table:number-rows-repeated="1000000">'
        cell = '<table:table-cell table:number-columns-repeated="16000"><text:p>x</text:p>'
        ends = "</table:table-cell></table:table-row></table:table>"
        book.writestr("content.xml", f"<table:table {names}>{row}{cell}{ends}")
    for name in ("packed.xlsx", "repeated.ods"):
        assert "200 MB" in capped(f"build exam.yaml --roster {name} --out class").stderr


def test_answers_past_a_limit_stop_nothing(here):
    run("build exam.yaml --copies 5 --out class --no-pdf")
    texts = ["9^9^9^9", "1" * 3_000_000, "(" * 400 + "x" + ")" * 400, "x^9999", "1e99999999999"]
    typed = zip(rows("class/key.csv"), texts, strict=True)
    write_rows("typed.csv", [row | {"shaft.M_BC": t, "shaft.sigma": t} for row, t in typed])
    assert capped("grade class typed.csv").returncode == 0
    for student in graded("class typed.csv --feedback").values():
        statuses = [part["status"] for part in student["parts"].values()]
        assert (statuses.count("unreadable"), statuses.count("right")) == (2, 6)


def test_conditions_that_double_at_each_step(here):
    lets = "".join(f"  c{n + 1}: c{n} and c{n}\n" for n in range(60))
    part = "{ask: y, answer: 'if(c60, a, 2)', marks: 1}"
    write("q.yaml", f"given: {{a: 4 to 99}}\nlet:\n  c0: a > 3\n{lets}parts: {{y: {part}}}")
    assert capped("build q.yaml --copies 1 --no-pdf --out class").returncode == 0
