"""Follows each page of the manual in an empty folder."""

import doctest
import re
import shlex
import shutil
from pathlib import Path

import pytest

import examsmith
from examsmith.cli import main
from tests.app.test_commands import WORKSHEET
from tests.using import EXAMPLES, run, write

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r'(?ms)^ *```(\w+)(?: title="(.+?)")?\n(.*?)^ *```$')
ON_OTHER_PAGES = ("lms.md", "portal.md")


def bring_files():
    """What the reader of those pages already has."""
    shutil.copytree(EXAMPLES, ".", dirs_exist_ok=True)
    write("worksheet.csv", WORKSHEET)
    header = "Last name,First name,Email address,Status,Response 1,Response 2"
    write("responses.csv", f"{header}\nSample,Ada,ada@example.org,Finished,-,-\n")


def follow(line):
    name, *arguments = shlex.split(line, comments=True)[1:]
    if name in ("serve", "desk") or "--database" in arguments:  # other tests start servers
        main.commands[name].make_context(name, arguments)
    else:
        run(name, *arguments)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_work_and_the_links_lead_somewhere(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if page.name in ON_OTHER_PAGES:
        bring_files()
    text = page.read_text(encoding="utf-8")
    for kind, file, code in BLOCK.findall(text):
        if file:
            write(file, code)
        if file.endswith(".yaml"):
            assert examsmith.check(file) == []
            run("preview", file)
        elif kind == "pycon":
            example = doctest.DocTestParser().get_doctest(code, {}, page.name, str(page), 0)
            assert doctest.DocTestRunner().run(example).failed == 0
        elif kind in ("console", "sh"):
            for line in re.findall(r"(?m)^ *(examsmith .*)", code.replace("\\\n", " ")):
                follow(line)
    prose = re.sub(r"`[^`]*`", "", BLOCK.sub("", text))
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8").lower())
            assert anchor in (re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings)
