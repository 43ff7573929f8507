"""How soon the desk's preview follows an edit, in Chromium, for each question of the bank.

python benchmarks/desk.py
"""

import re
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

from measuring import EXAMSMITH
from playwright.sync_api import sync_playwright

from examsmith.api import bank
from examsmith.api.workspace.folder import Workspace

EDITS = 3
# Adds a word to the statement, and waits until the paper shows it.
TIME_AN_EDIT = """(word) => new Promise((done) => {
    const field = document.querySelector("#form [data-path=text]");
    const paper = document.querySelector("#paper");
    const start = performance.now();
    new MutationObserver(() => paper.textContent.includes(word) && done(performance.now() - start))
        .observe(paper, { childList: true });
    field.value = `${word}\\n\\n${field.value}`;
    field.dispatchEvent(new Event("input", { bubbles: true }));
})"""


def time_edits(entrance: str, folder: Path) -> dict[str, float]:
    """The median seconds, by file."""
    seconds = {}
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(entrance)
        home = page.url
        for item in Workspace(folder).items("question"):
            page.goto(f"{home}files/{item.id}")
            page.wait_for_selector("#paper .part")
            times = [page.evaluate(TIME_AN_EDIT, f"Edit{turn}") for turn in range(EDITS)]
            seconds[item.name] = statistics.median(times) / 1000
    return seconds


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        bank.copy([entry for entry in bank.search([]) if ":exams/" not in entry.reference], folder)
        command = [EXAMSMITH, "desk", scratch, "--port", "0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as desk:
            try:
                printed = (re.search("http.*", line) for line in desk.stdout or ())
                seconds = time_edits(next(found[0] for found in printed if found), folder)
            finally:
                desk.terminate()
    print(f"{len(seconds)} questions, median {statistics.median(seconds.values()):.2f} s. Slowest:")
    for name in sorted(seconds, key=seconds.__getitem__, reverse=True)[:5]:
        print(f"  {seconds[name]:.2f} s  {name}")


if __name__ == "__main__":
    main()
