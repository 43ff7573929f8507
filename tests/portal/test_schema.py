"""The migrations, and a database that an earlier version left."""

import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic import command
from alembic.autogenerate import compare_metadata
from alembic.config import Config
from alembic.migration import MigrationContext
from sqlalchemy import MetaData, create_engine, insert, make_url, select

import examsmith
from examsmith.markbook.store import schema
from examsmith.markbook.store.opening import open_database
from examsmith.portal.classroom import Classroom
from examsmith.portal.web.app import portal_app
from tests.portal.sites import AMEL, KHADY, NOE, Site
from tests.using import FIXTURES, rows

RELEASED = FIXTURES / "released" / "portal"


def assert_has_our_tables(database):
    with database.reading() as connection:
        context = MigrationContext.configure(connection)
        assert context.get_current_revision() == schema.REVISION
        assert compare_metadata(context, schema.metadata) == []


def test_the_migrations_lead_to_the_tables_that_the_code_uses(restored):
    with closing(open_database(restored.folder, restored.database)) as database:
        assert_has_our_tables(database)


def test_a_new_database_has_those_tables(site):
    assert_has_our_tables(site.classroom.database)


def copy_to_postgresql(path, url, revision):
    source = create_engine(f"sqlite:///{path}")
    target = create_engine(make_url(url).set(drivername="postgresql+psycopg"))
    with source.connect() as old, target.begin() as new:
        config = Config(attributes={"connection": new})
        config.set_main_option("script_location", "examsmith.markbook.store:migrations")
        command.upgrade(config, revision)
        (tables := MetaData()).reflect(old)
        for table in tables.sorted_tables:
            if table.name != "alembic_version":
                new.execute(insert(table), old.execute(select(table)).mappings().all())
        new.exec_driver_sql("SELECT setval('events_id_seq', (SELECT max(id) FROM events))")
    source.dispose()
    target.dispose()
    path.unlink()


@pytest.fixture
def restored(tmp_path, database):
    site = Site()
    site.folder, site.database, site.password = tmp_path, database, "XBU-F6B-YHT-RH3-4NW-54D"
    shutil.copy(RELEASED / "exam.json", tmp_path)
    with closing(sqlite3.connect(tmp_path / "portal.sqlite")) as connection:
        connection.executescript((RELEASED / "0001.sql").read_text(encoding="utf-8"))
    if database:
        copy_to_postgresql(tmp_path / "portal.sqlite", database, "0001")
    return site


def test_the_first_schema_still_gives_its_marks_links_and_password(restored):
    # Amel has all 11 automatic marks and 1.5 from the teacher; Noé mended one answer.
    assert [restored.graded()[one].score for one in (AMEL, NOE, KHADY)] == [12.5, 1, None]
    with closing(Classroom(restored.folder, restored.database, "http://localhost")) as classroom:
        restored.application = portal_app(classroom)
        assert restored.code(NOE) == "ET9-ZCQ-2MV"
        page = restored.visitor().get("/s/a1201877dd1869229b1a3a4251a30865")
        assert "Your mark: 12.5 / 13" in page.text and "Say why." in page.text
        assert page.all("//*[@id='receipt']") == ["B68-983-2CC-267"]
        photo = page.visitor.client.get(page.tree.xpath("//img[@class='photo']/@src")[0])
        assert photo.data.startswith(b"\xff\xd8")
        asked = restored.teacher().press("Withdraw the results and reopen")
        assert "20 min" in asked.press("Reopen with no closing time").text


def test_the_first_releases_sheet_and_voids_give_the_marks_that_it_gave(restored):
    (results := restored.folder / "results").mkdir()
    shutil.copy(RELEASED / "void.txt", restored.folder)
    for name in ("review.csv", "grades.csv"):
        shutil.copy(RELEASED / name, results)
    graded = examsmith.grade(restored.folder, RELEASED / "typed.csv", database=restored.database)
    assert not graded.problems and not graded.changes and not list(results.glob("*before*"))
    assert rows(results / "grades.csv") == rows(RELEASED / "grades.csv")
    assert restored.graded()[KHADY].parts["kinds.why"].feedback == "Half of it."


def test_marks_on_a_sheet_that_is_not_yet_given_again_are_kept(restored):
    (restored.folder / "results").mkdir()
    shutil.copy(RELEASED / "review.csv", restored.folder / "results")
    assert restored.graded()[KHADY].state == "absent"
    examsmith.grade(restored.folder, RELEASED / "typed.csv", database=restored.database)
    assert restored.graded()[KHADY].score == 2.5


KILLED_IN_MIGRATION = """
import os, sys, examsmith
from alembic import op
drop = op.drop_table
op.drop_table = lambda name: (drop(name), os._exit(9))
examsmith.grade(sys.argv[1], database=sys.argv[2] or None)
"""


def test_a_migration_that_is_cut_off_loses_nothing(restored):
    command = [sys.executable, "-c", KILLED_IN_MIGRATION, restored.folder, restored.database or ""]
    assert subprocess.run(command, check=False).returncode == 9
    assert restored.graded()[AMEL].score == 12.5


@pytest.mark.parametrize("has_sheet", [True, False])
def test_the_second_schema_still_gives_its_files_scans_papers_and_marks(tmp_path, has_sheet):
    stored = FIXTURES / "released" / "markbook"
    shutil.copy(stored / "exam.json", tmp_path)
    if has_sheet:
        (tmp_path / "results").mkdir()
        shutil.copy(stored / "review.csv", tmp_path / "results")
    with closing(sqlite3.connect(tmp_path / "portal.sqlite")) as connection:
        connection.executescript((stored / "0002.sql").read_text(encoding="utf-8"))
    # Out of 12. 001 has three marks by hand, 002's essay is settled, and 003's spare is scanned.
    assert [(one.state, one.score) for one in examsmith.grade(tmp_path).students] == [
        ("final", 9.5),
        ("final", 10),
        ("final", 3),
    ]
