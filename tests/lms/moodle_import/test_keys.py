"""Imported keys and tolerances mean what they did in Moodle. Expected values are worked by hand."""

import pytest

from examsmith.lms.moodle_import import terms
from tests.lms.moodle_import.banks import (
    answer,
    credit,
    data_sets,
    fields,
    formulas_part,
    keys_of,
    only,
    question,
    run,
    spec_of,
    text,
    variant_of,
)

SETS = data_sets(a=(-9, 9, 1, [-7.5]), b=(2, 4, 0, [2]))


def calculated(formula, *more, sets=SETS, **tolerance):
    key = answer(formula, **{"tolerance": 0.01, "tolerancetype": 1} | tolerance)
    return question("calculated", "Take {a} and {b}.", key, *more, sets)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("{a}-{b}-1", -10.5),
        ("{a}-({b}-1)", -8.5),
        ("{a}/({b}*3)", -1.25),
        ("{a}**2", 56.25),
        ("-{b}**2", -4),
        ("{b}**3**2", 512),
        ("POW({b}+1,-2)", 1 / 9),
        ("log({b})", 0.693147),
        ("log(8,{b})", 3),
        ("log10(50*{b})", 2),
        ("round({a})", -8),
        ("round({a}/7,2)", -1.07),
        ("round(125*{b},-2)", 300),
        ("round(1/3,{b})", 0.33),
        ("fmod({a},{b})", -1.5),
        ("{a}%4", -3),
        ("sin(deg2rad(15*{b}))", 0.5),
        ("rad2deg(atan2({b},-2))", 135),
        ("sinh({b})+asinh({b})", 3.626860 + 1.443635),
        ("expm1({b})+log1p({b})", 6.389056 + 1.098612),
        ("max({a},{b},1)*pi()", 6.283185),
        ("({a}>0)*5+({a}<0&&{b}==2?1e2:0)", 100),
    ],
)
def test_phps_functions(tmp_path, formula, expected):
    file = only(tmp_path, calculated(formula))
    assert keys_of(file, a=-7.5, b=2) == [pytest.approx(expected, rel=1e-6)]


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("{b}^2", "exclusive or"),
        ("decbin({b})", "decbin"),
        ("{c}+1", "{c} has no data set"),
        ("sqrt({a})", "negative"),
        ("__import__('os')", "words"),
        ("(" * 3000 + "1" + ")" * 3000, "too deeply"),
    ],
    ids=lambda text: text[:12],
)
def test_a_key_that_cannot_be_trusted_is_not_written(tmp_path, formula, reason):
    imported = run(tmp_path, calculated(formula), calculated("{b}"))
    assert len(imported.files) == 1 and reason in str(imported.refused[0])


def test_a_mistranslation_is_caught(tmp_path, monkeypatch):
    rule = terms._RULES["log", 1]
    monkeypatch.setitem(terms._RULES, ("log", 1), terms._Rule("log10({0})", rule.in_moodle))
    assert "Moodle's is 0.693" in str(run(tmp_path, calculated("log({b})")).refused[0])


@pytest.mark.parametrize(
    ("kind", "size", "inside", "outside"),
    [
        (1, 0.1, ["90", "110"], ["89.9", "110.1"]),
        (2, 0.5, ["99.5", "100.5"], ["99.4", "100.6"]),
        (3, 0.25, ["80.01", "100", "112", "124.99"], ["79.9", "125.1"]),
    ],
)
def test_tolerances(tmp_path, kind, size, inside, outside):
    file = only(tmp_path, calculated("50*{b}", tolerance=size, tolerancetype=kind))
    assert [credit(file, typed, b=2) for typed in inside] == [1] * len(inside)
    assert [credit(file, typed, b=2) for typed in outside] == [0, 0]


def test_each_answer_keeps_its_own_tolerance(tmp_path):
    answers = [
        answer("100", tolerance=1),
        answer("100", 50, tolerance=5),
        answer("20", 25, tolerance=0),
        answer("300", tolerance=30),
    ]
    file = only(tmp_path, question("numerical", "How much?", *answers))
    typed = ["100.9", "104", "106", "20", "20.5", "325"]
    assert [credit(file, each) for each in typed] == [1, 0.5, 0, 0.25, 0, 1]


def units(penalty, **multipliers):
    listed = "".join(fields(unit=fields(multiplier=m, unit_name=n)) for n, m in multipliers.items())
    return fields(units=listed, unitgradingtype=int(penalty > 0), unitpenalty=penalty, showunits=0)


def test_units(tmp_path):
    file = only(tmp_path, calculated("500*{b}", units(0.25, mm=1, m=0.001)))
    assert [credit(file, typed, b=2) for typed in ("1000 mm", "1 m", "1000")] == [1, 1, 0.75]


@pytest.mark.parametrize("unit", ["°C", "Hz", "rpm", "%", "°", "widgets"])
def test_a_unit_never_changes_the_number(tmp_path, unit):
    file = only(tmp_path, calculated("{b}*pi()", units(0, **{unit: 1})))
    assert keys_of(file, b=2) == [pytest.approx(6.283185)] and unit in file.read_text("utf-8")


def test_data_sets_that_the_teacher_chose_are_kept(tmp_path):
    sets = data_sets(a=(1, 10, 1, [30, 50]), b=(1, 10, 1, [40, 120]))
    given = spec_of(only(tmp_path, calculated("sqrt({a}**2+{b}**2)", sets=sets))).given
    assert given == {"data": [{"a": "30", "b": "40"}, {"a": "50", "b": "120"}]}


@pytest.mark.parametrize(
    ("formula", "given", "require"), [("{a}-{b}", "ab", 1), ("sqrt({a}-{b})", ["data"], 0)]
)
def test_ranges_give_no_answer_that_the_data_sets_avoided(tmp_path, formula, given, require):
    sets = data_sets(a=(1, 10, 0, [9, 7]), b=(1, 10, 0, [2, 3]))
    spec = spec_of(only(tmp_path, calculated(formula, sets=sets)))
    assert list(spec.given) == list(given) and len(spec.require) == require


def test_a_computed_value_prints_in_full(tmp_path):
    sets = data_sets(a=(1, 99999, 1, [5]))
    file = only(
        tmp_path, question("calculated", r"Take {=2*{a}} and \(x<{a}\).", answer("{a}"), sets)
    )
    for a, printed in [("61728.3", "123\u202f456.6"), ("60", "120")]:
        variant = variant_of(file, a=a)
        assert variant.plain(spec_of(file).parts["result"].ask).startswith(f"Take {printed} and")


def formulas(*parts, random="", program="", statement="Go."):
    variables = text("varsrandom", random) + text("varsglobal", program)
    return question("formulas", statement, variables, *parts)


@pytest.mark.parametrize(
    ("program", "expected"),
    [
        ("y = 2; y = y * n; y = y + 1;", 7),
        ("y = 0; for (i:[1:4]) { y = y + i * n; }", 18),
        ("v = [10, 20, 30, 40]; v[3] = 2 * n; y = v[n] + v[n - 2];", 26),
        ("y = pick(n, 5, 6) + pick(n > 2, 10, 20);", 25),
        ("y = sum(map('*', [1, 2], [n, 4])) + len([0:5]); # a comment", 16),
        ("y = sort([5, n, 4])[1];", 4),
        ("y = fmod(-7, n) + -7 % n;", 1),
        ("y = sigfig(1000 / n, 2) + fact(n) + ncr(5, n);", 346),
    ],
)
def test_the_plug_ins_programs(tmp_path, program, expected):
    file = only(tmp_path, formulas(formulas_part("y", "{n}"), random="n = {2:4};", program=program))
    assert spec_of(file).given["n"] == "2 to 3 step 1"
    assert keys_of(file, n=3) == [pytest.approx(expected)]


def test_the_plug_ins_boxes(tmp_path):
    parts = [
        formulas_part("[n, 2*n]", "({_0}, {_1})", "_err < 1", postunit="m/s", unitpenalty="0.2"),
        formulas_part('"n x^2"', vars1="x = {1:10};", answertype="1000", criterion="_err < 1e-9"),
        formulas_part("4", "An even number?", "_0 % 2 == 0"),
        formulas_part("n > 2", "{_0:sizes:MCE}", vars1='sizes = ["small", "large"];'),
    ]
    file = only(tmp_path, formulas(*parts, random="n = {2, 3};", statement="Take {n}."))
    kinds = [part.kind for part in spec_of(file).parts.values()]
    assert kinds == ["number", "number", "formula", "open", "choice"]
    assert [credit(file, typed, 1, n=3) for typed in ("6 m/s", "6", "7 m/s")] == [1, 0.8, 0]
    assert [credit(file, typed, 2, n=3) for typed in ("3*x*x", "2*x^2")] == [1, 0]
    assert [credit(file, "B", 4, n=n) for n in (2, 3)] == [0, 1]


def test_words_stay_with_their_numbers(tmp_path):
    random = 'row = {["steel", 7850], ["water", 1000]};'
    file = only(
        tmp_path, formulas(formulas_part("row[1]"), random=random, statement="Of {row[0]}.")
    )
    variants = [variant_of(file, row_case=case) for case in (0, 1)]
    assert [v.plain(spec_of(file).text) for v in variants] == ["Of steel.", "Of water."]
    assert [keys_of(file, row_case=case) for case in (0, 1)] == [[7850], [1000]]


@pytest.mark.parametrize("program", ["y = [1, 2][n];", "for (i:[0:999]) for (j:[0:999]) y = 1;"])
def test_a_program_that_fails_or_never_ends_is_refused(tmp_path, program):
    assert run(tmp_path, formulas(formulas_part("y"), random="n = {0:3};", program=program)).refused


def test_cloze(tmp_path):
    gaps = (
        r"{2:NM:=1,5:0,1#Good~%50%15:1#A \} sign} N. {:MC:a~=b} {1:SA:=R&amp;D~*#No} "
        "{3:MR:=a~b~=c}"
    )
    file = only(tmp_path, question("cloze", gaps))
    parts = list(spec_of(file).parts.values())
    assert [part.marks for part in parts] == [2, 1, 1, 3] and parts[0].mistakes[0].say == "A } sign"
    assert [credit(file, typed) for typed in ("1.6 N", "15", "1.7")] == [1, 0.5, 0]
    assert [credit(file, *pair) for pair in [("B", 1), ("r&d", 2), ("A C", 3), ("A", 1)]] == [
        1,
        1,
        1,
        0,
    ]
    assert "1,5" not in spec_of(file).text


def test_a_broken_gap_never_prints_its_key(tmp_path):
    imported = run(tmp_path, question("cloze", "{1:SA:=a} and {1:NUMERIC:=42}"))
    assert not imported.files and "cannot be read" in str(imported.refused[0])
