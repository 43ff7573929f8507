"""What users stored with a release still opens, and its seed still gives the same values."""

import json
import shutil

import pytest

from tests.using import FIXTURES, graded, rows, run, squeezed, write_rows

RELEASES = sorted(FIXTURES.glob("released/format-*"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request, tmp_path, monkeypatch):
    shutil.copytree(request.param, tmp_path / "kept")
    monkeypatch.chdir(tmp_path)
    return request.param


def test_an_old_exam_json_is_graded_and_printed(release):
    students = graded("kept kept/key.csv")
    statuses = [part["status"] for s in students.values() for part in s["parts"].values()]
    assert (set(statuses), statuses.count("blank")) == ({"right", "blank"}, len(students))
    write_rows("wrong.csv", [row | {"shaft.F_E": "1"} for row in rows("kept/key.csv", ";")], ";")
    graded("kept wrong.csv --feedback")
    for row in rows("kept/values.csv", ";"):
        assert row["shaft.F_C"].replace(" ", "") in squeezed(
            f"kept/results/feedback/{row['id']}.pdf"
        )


@pytest.mark.parametrize("out", ["kept", "new"])
def test_old_questions_and_their_seed_give_the_same_papers(release, out, tmp_path):
    run(f"build kept/exam.yaml --roster kept/roster.csv --seed 2026 --no-pdf --out {out}")
    for name in ("values.csv", "key.csv"):
        assert rows(f"{out}/{name}", ";") == rows(release / name, ";")
    before, now = (json.loads((f / "exam.json").read_bytes()) for f in (release, tmp_path / out))
    assert [s["code"] for s in now["students"]] == [s["code"] for s in before["students"]]
