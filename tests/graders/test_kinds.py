from collections import Counter

import pytest

import examsmith
from examsmith.core.exams.store import load_sitting
from examsmith.core.questions.keys import lettered_options
from tests.using import EXAMPLES, Student, rows, write

KINDS = EXAMPLES / "kinds.yaml"


@pytest.fixture(scope="module")
def student():
    return Student(KINDS, {"alpha": 10, "f": 0.3})


def letter(student, part, words):
    options = lettered_options(student.variant, student.variant.question.parts[part])
    [found] = [letter for letter, text in options.items() if words in text]
    return found


def marks(student, **typed):
    [part] = student.answers(**typed)
    return part.status, pytest.approx(part.marks, abs=1e-5)


@pytest.mark.parametrize(("angle", "words"), [(16, "wedged"), (17, "free")])  # atan 0.3 is 16.7°
def test_the_right_option_depends_on_the_draw(angle, words):
    student = Student(KINDS, {"alpha": angle, "f": 0.3})
    right = letter(student, "wedges", words)
    for text in (right, right.lower(), f"({right})", f" {right}. "):
        assert marks(student, wedges=text) == ("right", 1)
    assert marks(student, wedges="AB".replace(right, "")) == ("wrong", 0)
    assert marks(student, wedges="A B") == marks(student, wedges="C") == ("unreadable", 0)


def test_choices(student):
    spring, lining, angle, shaft = (
        letter(student, "more_torque", words) for words in ("spring", "lining", "angle", "shaft")
    )
    for between in ("", " ", ",", "; ", "/", "-", "+", " and ", " et "):
        assert marks(student, more_torque=f"{lining.lower()}{between}{spring}") == ("right", 1)
    assert marks(student, more_torque=spring) == ("partial", 0.5)
    assert marks(student, more_torque=spring + lining + shaft) == ("partial", 0.5)
    assert marks(student, more_torque="ABCD") == marks(student, more_torque=shaft) == ("wrong", 0)
    assert "flatter cone" in student.answers(more_torque=angle)[0].feedback


def test_match(student):
    a, b, c = (letter(student, "roles", words) for words in ("Presses", "Parts", "Seals"))
    for text in (f"1{a} 2{b}", f"{a} {b}", f"2-{b}, 1-{a}".lower(), f"{a}1;{b}2", f"{a}{b}"):
        assert marks(student, roles=text) == ("right", 1)
    assert marks(student, roles=f"{a} {c}") == marks(student, roles=f"2{b}") == ("partial", 0.5)
    assert marks(student, roles="1ABC 2ABC") == ("wrong", 0)
    assert marks(student, roles=a) == ("unreadable", 0)


def test_a_match_that_keeps_a_figures_letters(tmp_path):
    file = write(
        tmp_path / "q.yaml",
        """
        parts:
          p: {kind: match, ask: W, pairs: [[x, C], [y, A]], extra: [B], shuffle: false, marks: 1}
        """,
    )
    for seed in range(5):
        assert marks(Student(file, seed=seed), p="C A") == ("right", 1)


def test_order(student):
    a, b, c, d = (letter(student, "path", words) for words in ("Motor", "Cup", "Cone", "Output"))
    assert marks(student, path=f"{a} > {b} > {c} > {d}") == ("right", 1)
    assert marks(student, path=b + c + d + a) == ("partial", 2 / 3)
    assert marks(student, path=d + c + b + a) == ("wrong", 0)
    assert marks(student, path=(a + b + c + d) * 2) == ("unreadable", 0)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("000100 100000", ("right", 2)),
        ("0,0,0,1,0,0;1,0,0,0,0,0", ("right", 2)),
        ("---x-- x-----", ("right", 2)),
        ("tx; RX", ("right", 2)),
        ("000100 110000", ("partial", 1)),
        ("111111 111111", ("wrong", 0)),
        ("000100 10000", ("unreadable", 0)),
    ],
)
def test_grid(student, text, expected):
    assert marks(student, freedom=text) == expected


@pytest.mark.parametrize(
    "text", ["PRISMATIC", "prismatíc", "prismatc", "a sliding-joint", "Slider."]
)
def test_text_forgives_case_accents_and_a_typo(student, text):
    assert marks(student, joint=text) == ("right", 1)


@pytest.mark.parametrize("text", ["revolute", "not prismatic", "prismatic or revolute"])
def test_an_unknown_wording_goes_to_review(student, text):
    assert marks(student, joint=text) == ("review", 0)


@pytest.mark.parametrize(
    ("key", "text"), [("-x", "x"), ("1/2", "12"), ("Cl-", "Cl"), ("alkane", "alkene")]
)
def test_a_near_text_with_another_meaning_goes_to_review(tmp_path, key, text):
    file = write(
        tmp_path / "q.yaml", f"parts: {{p: {{kind: text, ask: x, answer: '{key}', marks: 1}}}}"
    )
    assert [Student(file).statuses(p=typed)[0] for typed in (key, text)] == ["right", "review"]


def test_open_answers(student):
    typed = ("It wedges.", "", "x" * 20_000, "x" * 20_001)
    statuses = [student.statuses(why=text)[0] for text in typed]
    assert statuses == ["review", "blank", "review", "unreadable"]


def test_options_are_shuffled_for_each_student_and_part(tmp_path):
    part = "{kind: choice, ask: Which, options: [{text: a, right: true}, b, c], marks: 1}"
    file = write(tmp_path / "q.yaml", f"parts: {{one: {part}, two: {part}}}")
    examsmith.build(file, copies=450, out=tmp_path / "class", seed=1, pdf=False)
    keys = Counter((row["q.one"], row["q.two"]) for row in rows(tmp_path / "class" / "key.csv"))
    assert len(keys) == 9
    assert all(25 < count < 75 for count in keys.values())  # 50 ± 3.7 standard deviations


def test_items_to_order_are_never_printed_in_order(tmp_path):
    file = write(
        tmp_path / "q.yaml", "parts: {p: {kind: order, ask: x, items: [a, b, c], marks: 1}}"
    )
    examsmith.build(file, copies=60, out=tmp_path / "class", seed=1, pdf=False)
    sitting = load_sitting(tmp_path / "class")
    variants = [sitting.variant(paper, "q") for paper in sitting.papers.values()]
    printed = {"".join(lettered_options(v, v.question.parts["p"]).values()) for v in variants}
    assert printed == {"acb", "bac", "bca", "cab", "cba"}
