import re

import pytest

import examsmith
from tests.using import edit, run, write

CLUTCH, SHAFT, KINDS = "clutch_brake.yaml", "shaft.yaml", "kinds.yaml"


def line_of(path, text):
    lines = path.read_text(encoding="utf-8").splitlines()
    return next(number for number, line in enumerate(lines, 1) if text in line)


def test_the_examples_are_sound(here):
    assert examsmith.check("exam.yaml", CLUTCH, SHAFT, KINDS) == []


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        (CLUTCH, "tolerance: 2%", "tolerence: 2%", "did you mean 'tolerance'"),
        (CLUTCH, "answer: C * speed", "answer: C * sped", "did you mean 'speed'"),
        (CLUTCH, "answer: F_a - F_p", "answer: F_a + R_e", "force.*length"),
        (CLUTCH, "answer: C * speed", "answer: N * speed", "kW"),
        (CLUTCH, "answer: C * speed", "answer: 2 C", "multiplication"),
        (CLUTCH, "answer: C * speed", "answer: C * speed * exp(R_e)", "exp"),
        (CLUTCH, "answer: C * speed", "answer: __import__('os')", "cannot read"),
        (CLUTCH, "answer: C * speed", "answer: C * speed * sqrt(f - 0.45)", "f = 0.4,"),
        (CLUTCH, "answer: C * speed", "answer: C * speed / (f - 0.5)", "f = 0.5,"),
        (CLUTCH, "answer: C * speed", "answer: C * speed * 9^9^9", "F_a = "),
        (CLUTCH, "- C > 20 [N.m]", "- C > 900 [N.m]", "'C > 900 .N.m.' fails most often"),
        (CLUTCH, "tolerance: 2%", "tolerance: -2%", "negative"),
        (CLUTCH, "tolerance: 2%", "tolerance: 2 mm", "another dimension than the answer"),
        (CLUTCH, "unit: kW", "unit: kWatz", "unknown unit"),
        (CLUTCH, "credit: 50%", "credit: 50", "0% to 100%"),
        (CLUTCH, "500 to 900 step 10 N", "900 to 500 step 10 N", "smaller end"),
        (CLUTCH, "[0.4, 0.45, 0.5, 0.55, 0.6]", "[0,4, 0,45]", "two values"),
        (CLUTCH, "  speed: 900", "  f: 0.7\n  speed: 900", "duplicate key 'f'"),
        (CLUTCH, "$f = << f >>$. Take", r"$\fraq{1}{2} f = << f >>$. Take", r"mean '\\frac'"),
        (CLUTCH, "$f = << f >>$. Take", r"$\input{x} << f >>$. Take", "unknown LaTeX"),
        (CLUTCH, "radii\n    << R_e >>", "radii\n    << R_ee >>", "did you mean 'R_e'"),
        (CLUTCH, "{en: Only one face rubs., fr: Une seule face frotte.}", "{en: One.}", "fr"),
        (SHAFT, "ask: Find the size of the force at E.", r'ask: "$\frac{1}{2}$"', "double quotes"),
        (SHAFT, "ask: Find the size of the force at E.", r'ask: "$\sigma$"', "double quotes"),
        (SHAFT, "ask: Find the size of the force at E.", "ask: Note: find it", "colon"),
        (
            SHAFT,
            "A pinion loads",
            "![pinion](pinion.png) A pinion loads",
            "'pinion.png' is missing",
        ),
        (SHAFT, "A pinion loads", "![x](../secret.png) A pinion loads", "outside"),
        (SHAFT, "A pinion loads", "<< p.__class__ >> A pinion loads", "p.__class__|only print"),
        (SHAFT, "ask: Find the size of the force at E.", "ask: Find force #1.", "comment"),
        (SHAFT, "ask: Find the size of the force at E.", "ask: 'l'effort : F'", "apostrophe"),
        (SHAFT, "d: [18 mm, 20 mm, 22 mm]", "d: [18, 20] mm", "each value its unit"),
        (CLUTCH, "[0.4, 0.45, 0.5, 0.55, 0.6]", "[1,25,1,5]", "two values"),
        (SHAFT, "Q: p * AB", "Q: F_D", "Q.*F_D.*Q|F_D.*Q.*F_D"),
        (SHAFT, "kind: formula", "kind: formule", "did you mean 'formula'"),
        (KINDS, "- [Cone on its shaft, [Tx]]", "- [Cone on its shaft, [Tw]]", "Tw"),
        ("exam.yaml", "- shaft.yaml", "- shafts.yaml", "did you mean 'shaft.yaml'"),
        (
            "exam.yaml",
            "- shaft.yaml",
            "- {pick: 1, from: [shaft.yaml, kinds.yaml]}",
            "worth the same",
        ),
    ],
)
def test_a_fault_has_its_file_line_and_cure(here, file, old, new, said):
    edit(file, old, new)
    [fault] = [fault for fault in examsmith.check(file) if not fault.warning]
    changed = next(line for line in new.splitlines() if line not in old.splitlines())
    assert (fault.file, fault.line) == (file, line_of(here / file, changed))
    assert fault.cure
    assert re.search(said, str(fault))


def test_all_faults_come_at_once_and_nothing_is_built(here):
    edit(CLUTCH, "tolerance:", "tolerence:")
    edit(CLUTCH, "N * f * R_m\n    unit", "N * f * Rm\n    unit")
    edit(SHAFT, "F_C + F_E - Q", "F_C + F_E - AB")
    edit(SHAFT, "A pinion", r"$\pinion$")
    said = run("check exam.yaml", status=1).stderr
    assert len(re.findall(r"(?m)^\w+\.yaml:\d+: .+; .+$", said)) == 4
    assert run("build exam.yaml --copies 2 --out class", status=1).stderr == said
    assert not (here / "class").exists()


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("mistake-near-key", "answer: a, mistakes: [{answer: a * 1.005}]"),
        ("little-variation", "answer: 1000 + a / 100"),
        ("hidden-given", "answer: a * hidden"),
        ("zero-key", "answer: a - 1"),
        ("converts-units", "answer: n * pi / 30, unit: rad/s"),
        ("converts-units", "answer: pi * a * 1 [mm] * n, unit: m/min"),
        ("converts-units", "answer: a * 1 [m/min] / (pi * 20 [mm]), unit: rpm"),
        ("converts-units", "answer: 9550 * a * 1 [kW] / n, unit: N.m"),
        ("converts-units", "answer: 1 / n, unit: s"),
        ("converts-units", "answer: a * sin(30)"),
        ("converts-units", "answer: 100 * a, unit: '%'"),
        ("converts-units", "answer: atan(a / 50) * 180 / pi, unit: deg"),
        ("temperature", "answer: T + 273.15 [K], unit: K, tolerance: 0.1"),
        ("temperature", "answer: 0.5 [1/degC] * T, tolerance: 0.1"),
        ("hidden-given", "answer: a * big"),
        ("answer-shown", "answer: a, ask: << y >>"),
        ("temperature", "answer: a * 1 [kJ] / 10 [J/K], unit: degC"),
    ],
)
def test_warnings_can_be_expected(here, name, part):
    givens = "{a: 1 to 90, hidden: 2, big: 3, n: 100 to 900 rpm, T: 10 to 90 degC}"
    text = "<< a >>, << n >>, << T >> <% if a > 45 %><< big >><% endif %>"
    keys = f"{part}, marks: 1{', ask: y' * ('ask' not in part)}".replace(", ", "\n    ")
    write("q.yaml", f"given: {givens}\ntext: {text}\nparts:\n  y:\n    {keys}")
    assert [fault.warning for fault in examsmith.check("q.yaml")] == [name]
    assert f"[{name}]" in run("check q.yaml").stderr
    edit("q.yaml", "marks: 1", f"marks: 1\n    expect: [{name}]")
    assert examsmith.check("q.yaml") == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_a_file_saved_on_windows_is_the_same_question(here, encoding):
    text = (here / CLUTCH).read_text(encoding="utf-8")
    (here / "windows").mkdir()
    (here / "windows" / CLUTCH).write_bytes(text.replace("\n", "\r\n").encode(encoding))
    for file, out in ((CLUTCH, "a"), (f"windows/{CLUTCH}", "b")):
        examsmith.build(file, copies=1, out=out, seed=1, language="fr", pdf=False)
    assert (here / "a/tex/001.tex").read_bytes() == (here / "b/tex/001.tex").read_bytes()


def test_a_link_cannot_lead_out_of_the_folder(here):
    (here / "sub").mkdir()
    write("secret.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    try:
        (here / "sub/link.svg").symlink_to(here / "secret.svg")
    except OSError:
        pytest.skip("this system makes no links")
    write("sub/q.yaml", "text: '![x](link.svg)'\nparts: {y: {kind: open, ask: y, marks: 1}}")
    assert "outside" in str(examsmith.check("sub/q.yaml")[0])
