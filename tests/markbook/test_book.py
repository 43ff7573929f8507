"""The markbook's own calls, on two students with a number and an open answer each."""

from dataclasses import replace

import pytest

from examsmith.core.errors import InputError
from examsmith.core.exams.exam import Paper, Student
from examsmith.markbook.book import GivenMark, Markbook
from examsmith.markbook.records import SCAN, TYPED, Decision, Entry
from examsmith.markbook.seating import Seating
from examsmith.markbook.store import queries
from examsmith.markbook.store.store import Store
from tests.lms.classes import CLASS, CODES, NUMBER, sitting_of
from tests.using import write

N, WHY = "q.n", "q.why"
ONE, TWO = (student.id for student in CLASS[:2])
HEADER = "id,q.n,q.why\n"


@pytest.fixture(scope="module")
def sitting():
    parts = {"n": NUMBER, "why": {"kind": "open", "ask": "Why?", "marks": "2"}}
    spare = Paper(Student("spare-1"), CODES[2], {"q": {}})
    return replace(sitting_of({"q": parts}, CLASS[:2]), spares={"spare-1": spare})


@pytest.fixture
def book(sitting, tmp_path):
    with Store(tmp_path, None) as store:
        yield Markbook(store, sitting)


def sheet(book, name, *lines):
    path = book.store.folder / name
    path.parent.mkdir(exist_ok=True)
    return write(path, HEADER + "\n".join(lines))


@pytest.fixture
def sat(book):
    lines = (f"{ONE},1.6 N.m upwards,Wedge", f"{TWO},1.6 N.m upwards,Cone")
    book.change_files([sheet(book, "typed.csv", *lines)])
    return book


def names(book):
    return [file.place for file in book.files()]


def waiting(book):
    return [(marked.result.id, part) for marked, part in book.marks().queue()]


def test_looking_makes_no_database(book):
    assert (book.has_answers(), book.entries(), book.picture("a")) == (False, [], None)
    assert book.change_files() == book.assign_papers([]) == names(book) == []
    book.change_void()
    book.store_void()
    assert book.give([]) == {} and book.settle() == 0
    write(book.store.folder / "void.txt", N)
    assert book.contents().void == [N] and not book.store.exists()
    book.store_void()
    assert book.store.exists()


def test_files_are_replaced_or_added_with_their_rule_of_attempts(book):
    first, second = (sheet(book, name, f"{ONE},1.6,") for name in ("a.csv", "b.csv"))
    assert book.change_files([first], attempt="best") == []
    assert book.change_files([second], add=True) == []
    assert (names(book), book.contents().attempt) == (["a.csv", "b.csv"], "best")
    assert book.notes_on_files([first, second]) == []
    [note] = book.notes_on_files([first])
    assert "b.csv" in note and "a.csv" not in note
    [note] = book.change_files([second])
    assert "No longer marked" in note and "a.csv" in note and "b.csv" not in note
    assert (names(book), book.contents().attempt) == (["b.csv"], "last")
    with pytest.raises(InputError, match="unknown attempt 'worst'"):
        book.change_files(attempt="worst")


def test_a_refused_file_changes_nothing(sat):
    folder = sat.store.folder
    for path in (folder / "lost.csv", write(folder / "odd.csv", "colour\nred")):
        with pytest.raises(InputError, match=path.name):
            sat.change_files([path])
        assert names(sat) == ["typed.csv"]


def test_a_file_is_forgotten_by_its_path_or_by_a_name_that_is_its_alone(book):
    with pytest.raises(InputError, match=r"is not among .*leave out --forget"):
        book.change_files(forget=["x.csv"])
    paths = [sheet(book, name, f"{ONE},1.6,") for name in ("a/x.csv", "b/x.csv", "b/y.csv")]
    book.change_files(paths)
    with pytest.raises(InputError, match="could mean several") as refusal:
        book.change_files(forget=["x.csv"])
    assert str(paths[1]) in str(refusal.value) and "y.csv" not in str(refusal.value)
    with pytest.raises(InputError, match=r"is not among .*y\.csv"):
        book.change_files(forget=["z.csv"])
    assert book.change_files(forget=["Y.CSV"]) == ["Forgotten: Y.CSV."]
    book.change_files(forget=[paths[0].parent / ".." / "a" / "x.csv"])
    assert names(book) == ["b/x.csv"]


def test_scans_are_kept_corrected_and_dropped(book):
    scans = [
        Entry(SCAN, ONE, N, "7", pictures=("p", "lost")),
        Entry(SCAN, ONE, WHY, pictures=("p",)),
        Entry(SCAN, TWO, N, doubt="A blot.", pictures=("p",)),
    ]
    book.put_entries([*scans, Entry(TYPED, TWO, WHY, "Cone")], {"p": b"ink"})
    assert [book.pictures_of(book.marks_of(one)) for one in (ONE, TWO)] == [{N: [b"ink"]}] * 2
    book.correct(SCAN, ONE, N, "1.6")
    assert book.marks_of(ONE).result.score == 1
    book.drop_entries(SCAN, [ONE])
    assert {entry.holder for entry in book.entries()} == {TWO}
    book.change_files(forget=[SCAN])
    assert [entry.source for entry in book.entries()] == [TYPED]


def test_a_trial_of_the_key_stands_in_for_the_answers_and_stores_nothing(sat):
    sat.put_entries([Entry(TYPED, TWO, N, "7")])
    sat.change_files([sheet(sat, "key.csv", f"{ONE},1.6,Disc")], attempt="first")
    assert waiting(sat) == [(ONE, WHY)] and sat.marks().notes == []
    assert sat.settle() == 1 and waiting(sat) == []
    real = sat.on(sat.sitting).contents()
    assert (names(sat), real.attempt, real.history) == (["typed.csv"], "last", [])


def test_the_queue_goes_part_by_part_and_may_be_settled_so(sat):
    assert waiting(sat) == [(ONE, N), (TWO, N), (ONE, WHY), (TWO, WHY)]
    assert sat.settle([N]) == 2
    assert waiting(sat) == [(ONE, WHY), (TWO, WHY)]
    assert [sat.has_part(*pair) for pair in ((ONE, N), (ONE, "q.x"), ("99", N))] == [1, 0, 0]


def test_one_refused_or_repeated_mark_spares_the_next(sat):
    def given():
        return [(one.student, one.marks) for one in sat.contents().history]

    assert sat.give([GivenMark(ONE, WHY, None)]) == {} and given() == []
    marks = [GivenMark(ONE, "q.x", 1), GivenMark(ONE, N, 1.5), GivenMark(ONE, WHY, 2)]
    assert sat.give(marks) == {(ONE, "q.x"): "bad_mark", (ONE, N): "bad_mark"}
    assert sat.give([marks[2], GivenMark(TWO, WHY, 0)]) == {}
    assert given() == [(ONE, 2), (TWO, 0)]
    assert sat.give([GivenMark(ONE, WHY, None)]) == {} and (ONE, WHY) in waiting(sat)
    small = {"n": NUMBER | {"marks": "0.5"}, "why": NUMBER}
    assert sat.on(sitting_of({"q": small}, CLASS[:2])).give([GivenMark(ONE, N, 0)]) == {}


def test_a_mark_that_a_colleague_gave_first_is_not_overwritten(sat):
    def marks():
        yield GivenMark(ONE, WHY, 2)
        sat.on(sat.sitting).give([GivenMark(ONE, WHY, 1)])

    assert sat.give(marks()) == {(ONE, WHY): "mark_changed"}
    assert sat.marks_of(ONE).result.parts[WHY].marks == 1


def test_a_part_is_taken_out_and_put_back(sat):
    file = sat.store.folder / "void.txt"
    sat.change_void([N, WHY])
    sat.change_void(remove=[N])
    assert sat.contents().void == [WHY] and N not in file.read_text(encoding="utf-8")
    file.write_text(file.read_text(encoding="utf-8") + f"{N}\n", encoding="utf-8")
    assert sat.contents().void == [N, WHY]


def test_only_a_latecomer_and_a_shared_paper_are_remarked_on(book):
    assert book.assign_papers([(ONE, TWO), (TWO, ONE)]) == []
    [note] = book.assign_papers([("900", "Spare-1")])
    assert note.startswith("900 is not on the roster")


@pytest.mark.parametrize(
    ("pairs", "sat"),
    [
        ([(ONE, ONE)], {}),
        ([(ONE, "")], {}),
        ([("42", f" {CODES[2].lower()} ")], {ONE: "spare-1"}),
        ([(TWO, ONE), (ONE, TWO)], {ONE: TWO, TWO: ONE}),
    ],
)
def test_who_sat_which_paper(sitting, pairs, sat):
    assert list(Seating(sitting, {ONE: TWO}).with_papers(pairs).items()) == list(sat.items())


@pytest.mark.parametrize(
    ("who", "which", "words"),
    [
        ("", "spare-1", "exactly one student"),
        ("Spare-1", "spare-1", "exactly one student"),
        ("900", "", "exactly one student"),
        (ONE, "spare-2", "has 1 spares"),
        (ONE, "900", "the code printed"),
    ],
)
def test_a_paper_that_cannot_be_assigned(sitting, who, which, words):
    with pytest.raises(InputError, match=words):
        Seating(sitting).with_papers([(who, which)])


def test_the_variants_of_an_lms_cannot_be_assigned(sitting):
    with pytest.raises(InputError, match="LMS package"):
        Seating(replace(sitting, lms_format="moodle")).with_papers([(ONE, TWO)])


def test_whose_writing_is_on_a_paper(sitting):
    seating = Seating(sitting, {ONE: "spare-1", TWO: "a paper of an older build"})
    assert [seating.writer_of(paper) for paper in (ONE, TWO, "spare-1")] == [None, TWO, ONE]
    assert (list(seating.unnamed), list(Seating(sitting).unnamed)) == ([], ["spare-1"])


def test_one_students_marks_follow_the_sheet_and_the_files(sat):
    assert sat.marks_of(ONE).result.score == 1
    sat.sheets[0].parent.mkdir()
    write(sat.sheets[0], f"id,part,marks\n{ONE},{WHY},2\n{TWO},{WHY},9")
    assert sat.marks_of(ONE).result.score == 3
    sat.sheets.append(write(sat.store.folder / "mine.csv", "id,part,marks\n"))
    assert sat.settle([WHY]) == 0  # 9 is more than the part is worth


def test_an_id_that_fits_two_students_is_refused():
    twins = sitting_of({"q": "a"}, [Student("07"), Student("007")])
    with pytest.raises(InputError, match="exactly one student"):
        Seating(twins).with_papers([("7", "07")])


def test_a_spare_is_provisional_until_it_has_a_name(book):
    book.put_entries([Entry(SCAN, "spare-1", N, "1.6")])
    assert book.marks_of("spare-1").result.state == "provisional"
    book.assign_papers([(ONE, "spare-1")])
    assert book.marks_of(ONE).result.state == "final"


def test_an_answer_shows_the_row_that_it_came_from(sat):
    [source] = sat.marks_of(TWO).sources(WHY)
    assert source.text == "Cone" and source.origin.endswith("typed.csv:3")


def test_a_mark_of_the_first_release_is_tied_once_and_for_all(sat):
    with sat.store.writing(sat.sitting) as connection:
        queries.add_decisions(connection, [Decision(ONE, WHY, 2, "", "Wedge", "", "", True)])
    now = sat.marks()
    for contents in (now.contents, sat.contents()):
        assert contents.decisions[ONE][WHY].key_digest == now.students[ONE].basis(WHY).key_digest
