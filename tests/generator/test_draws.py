import csv
import hashlib
import json
from collections import Counter

import pytest

import examsmith
from tests.using import CLUTCH, SHAFT, edit, graded, rows, run, snapshot, write, write_rows


def values(exam="exam.yaml", out="class", **options):
    examsmith.build(exam, out=out, pdf=False, **{"seed": 7} | options)
    return {row.pop("id"): row for row in rows(f"{out}/values.csv")}


def test_a_draw_is_the_documented_hash(here):
    write(
        "q.yaml",
        "given: {a: 0 to 999}\ntext: << a >>\nparts: {y: {ask: y, answer: a + 1, marks: 1}}",
    )
    for student, row in values("q.yaml", copies=5).items():
        digest = hashlib.sha256("\x1f".join(["7", student, "q", "a", "0"]).encode()).digest()
        assert row["q.a"] == str(int.from_bytes(digest[:16], "big") % 1000)


def test_draws_survive_roster_order_jobs_wording_and_other_questions(here):
    first = values(roster="roster.csv", jobs=1)
    write_rows("reversed.csv", rows("roster.csv")[::-1])
    assert values(out="b", roster="reversed.csv", jobs=4) == first
    assert snapshot("b/tex") == snapshot("class/tex")
    edit("clutch_brake.yaml", "A coil draws", "A magnet draws")
    edit("clutch_brake.yaml", "given:\n", "given:\n  unused: 1 to 9\n")
    alone = values("clutch_brake.yaml", "c", roster="roster.csv")
    for student, row in alone.items():
        assert row.pop("clutch_brake.unused") and row.items() <= first[student].items()
    assert values(out="d", roster="roster.csv", seed=8)["2401"] != first["2401"]


def test_ranges_include_their_ends_and_rows_are_picked_whole(here):
    write(
        "q.yaml",
        """
        given:
          a: 0.10 to 0.40 step 0.10 m
          lining: [{name: cork, f: 0.3}, {name: no, f: 0.50}]
        require: [not (a > 0.15 m and a < 0.25 m)]
        text: << a >> << lining.name >> << lining.f >>
        parts: {y: {ask: y, answer: a * lining.f, unit: m, marks: 1}}
        """.replace("[not (a > 0.15 m and a < 0.25 m)]", "['a != 0.2 [m]']"),
    )
    drawn = values("q.yaml", copies=100).values()
    assert {row["q.a"] for row in drawn} == {"0.10 m", "0.30 m", "0.40 m"}
    pairs = {(row["q.lining.name"], row["q.lining.f"]) for row in drawn}
    assert pairs == {("cork", "0.3"), ("no", "0.50")}


def test_a_pick_gives_each_student_some_of_the_pool(here):
    for name in "abc":
        write(f"{name}.yaml", "parts: {y: {ask: y, answer: 2, marks: 2, expect: little-variation}}")
    write("pool.yaml", "title: t\nquestions: [{pick: 2, from: [a.yaml, b.yaml, c.yaml]}]")
    values("pool.yaml", copies=30)
    students = graded("class class/key.csv").values()
    assert Counter((s["score"], s["out_of"], len(s["parts"])) for s in students) == {(4, 4, 2): 30}
    assert len({tuple(student["parts"]) for student in students}) == 3


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_key_always_earns_full_marks(here, language):
    edit("exam.yaml", "- shaft.yaml", "- shaft.yaml\n  - kinds.yaml")
    run(f"build exam.yaml --copies 200 --out class --no-pdf --seed 3 --language {language}")
    students = graded("class class/key.csv").values()
    statuses = Counter(part["status"] for s in students for part in s["parts"].values())
    assert statuses == {"right": 200 * 14, "blank": 200}
    assert {student["score"] for student in students} == {17.78}  # 16 of 18, out of 20


def test_the_key_agrees_with_the_printed_values(here):
    drawn = values(copies=50)
    with (here / "class/key.csv").open(encoding="utf-8-sig") as stream:
        for key in csv.DictReader(stream):
            own = {
                name: float(drawn[key["id"]][f"clutch_brake.{name}"].split()[0]) for name in CLUTCH
            }
            outer, inner = own["R_e"] / 1000, own["r_e"] / 1000
            radius = 2 * (outer**2 + outer * inner + inner**2) / (3 * (outer + inner))
            torque = (own["F_a"] - own["F_p"]) * own["f"] * radius
            assert float(key["clutch_brake.C"]) == pytest.approx(torque, rel=5e-4)
            assert inner <= 0.8 * outer + 1e-12 and torque > 20


def test_solve_gives_the_references(here):
    settings = [f"--set={name}={value}" for name, value in (CLUTCH | {"R_e": "0.21 m"}).items()]
    clutch = json.loads(run("solve clutch_brake.yaml --json", *settings).stdout)
    assert clutch["given"]["F_a"] == {"value": 650, "unit": "N"}
    assert clutch["answers"]["C"] == {"value": pytest.approx(53.2), "unit": "N.m"}
    shaft = {
        name: a["value"] for name, a in examsmith.solve("shaft.yaml", SHAFT)["answers"].items()
    }
    assert shaft.pop("M_BC") == "-800*x + 16000"
    assert shaft == pytest.approx({"F_E": 2400, "F_D": 3600, "M_max": 48000, "sigma": 61.12}, 1e-4)


def test_set_may_leave_the_range_but_not_the_dimension(here):
    assert (
        examsmith.solve("clutch_brake.yaml", {"F_a": 9000, "F_p": 1})["answers"]["N"]["value"]
        == 8999
    )
    assert "dimension" in run("solve clutch_brake.yaml --set F_a=3mm", status=1).stderr
    assert "did you mean 'F_a'" in run("solve clutch_brake.yaml --set Fa=3", status=1).stderr
    run("solve clutch_brake.yaml --set F_a", status=2)
