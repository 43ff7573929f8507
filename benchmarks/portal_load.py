"""A year group hands in through the portal, on loopback.

Each student loads their paper with its styles and scripts, saves 10 times and hands in. They
arrive evenly and pause between saves, so the load does not ease off when the server is slow.
Afterwards every answer is looked for in what `examsmith grade` reads.

    python benchmarks/portal_load.py [--students 1000] [--seconds 52] [--database URL]
                                     [--baseline PYTHON [--baseline-database URL]]

It fails unless all is done in a minute, nothing is lost, and 95% of saves take 200 ms or less.
`--baseline` is the Python of another release, which is served the same class at the same time.
Processor times are read from Linux's /proc, and leave out the server's start and PostgreSQL.
"""

import argparse
import asyncio
import csv
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from contextlib import ExitStack
from html import unescape
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import examsmith

EXAM = Path(__file__).resolve().parents[1] / "tests" / "fixtures" / "examples" / "exam.yaml"
SAVES = 10
ARRIVAL_SECONDS = 52
PAUSE_SECONDS = 0.5
MINUTE, SAVE_TARGET_MS, GIVE_UP_SECONDS = 60, 200, 180
MOST_STUDENTS = 5000


class Browser:
    """One student's connection and cookie. It is lean because it shares the server's cores."""

    def __init__(self, port: int, times: dict[str, list[float]]) -> None:
        self.port, self.times, self.cookie = port, times, ""
        self.stream: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def ask(self, what: str, path: str, form: dict[str, str] | None = None) -> str:
        started, body = time.perf_counter(), urlencode(form or {})
        self.stream = self.stream or await asyncio.open_connection("127.0.0.1", self.port)
        reader, writer = self.stream
        writer.write(
            f"{'POST' if form else 'GET'} {path} HTTP/1.1\r\nHost: 127.0.0.1:{self.port}\r\n"
            f"Cookie: {self.cookie}\r\nContent-Type: application/x-www-form-urlencoded\r\n"
            f"Content-Length: {len(body)}\r\n\r\n{body}".encode()
        )
        status, *lines = (await reader.readuntil(b"\r\n\r\n")).decode().strip().split("\r\n")
        headers = dict(line.split(": ", 1) for line in lines)
        text = (await reader.readexactly(int(headers["Content-Length"]))).decode()
        self.times[what].append((time.perf_counter() - started) * 1000)
        self.cookie = headers.get("Set-Cookie", self.cookie).partition(";")[0]
        if headers.get("Connection") == "close":
            self.close()
        if status.split()[1] not in ("200", "303"):
            raise RuntimeError(f"{what}: {status}")
        return text

    def close(self) -> None:
        if self.stream:
            self.stream[1].close()
        self.stream = None


async def sit(browser: Browser, link: str, delay: float) -> dict[str, str]:
    """Returns the answers that the student handed in."""
    chance = random.Random(delay)
    await asyncio.sleep(delay)
    page = await browser.ask("paper", urlsplit(link).path)
    for path in re.findall(r'(?:href|src)="(/static/[^"]+)"', page):
        await browser.ask("asset", path)
    hidden = re.findall(r'type="hidden" name="([^"]+)" value="([^"]*)"', page)
    form = {name: unescape(value) for name, value in hidden}
    parts, answers = re.findall(r'type="text" name="([^"]+)"', page), {}
    for turn in range(SAVES):
        await asyncio.sleep(PAUSE_SECONDS * chance.uniform(0.5, 1.5))
        part = parts[turn % len(parts)]
        answers[part] = f"{chance.uniform(10, 999):.2f}"
        sent = {name: form[name] for name in ("csrf_token", "paper", f"seen:{part}")}
        sent |= {part: answers[part], "sender": f"page:{turn + 1}"}
        reply = json.loads(await browser.ask("save", "/paper/answers", sent))
        form[f"seen:{part}"] = reply["slots"][part]["seen"]
    await browser.ask("state", f"/paper/state?paper={form['paper']}&versions={SAVES}")
    action = "confirmed" if 'value="ask"' in page else "hand-in"  # as each release's script does
    await browser.ask("hand in", "/paper", form | answers | {"action": action})
    if 'id="receipt"' not in await browser.ask("receipt", "/paper"):
        raise RuntimeError("no receipt")
    browser.close()
    return answers


def percentile(times: list[float], share: float) -> float:
    return sorted(times)[min(int(len(times) * share), len(times) - 1)]


class Trial:
    """One release's server, and its class."""

    def __init__(self, python: str, students: int, database: str | None, stack: ExitStack) -> None:
        self.python, self.database = python, database
        self.folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        self.times: dict[str, list[float]] = defaultdict(list)
        command = [python, "-m", "examsmith"]
        build = ["build", str(EXAM), "--out=.", f"--copies={students}", "--seed=1", "--no-pdf"]
        subprocess.run([*command, *build], cwd=self.folder, check=True, stdout=subprocess.DEVNULL)
        command += ["serve", ".", "--port", "0", *(["--database", database] if database else [])]
        self.server = stack.enter_context(
            subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, text=True)
        )
        stack.callback(self.server.kill)
        if not any("Ctrl+C" in line for line in self.server.stdout or ()):
            raise SystemExit("The portal did not start.")

    def _busy_seconds(self) -> float:
        fields = Path(f"/proc/{self.server.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    async def run(self, arrival_seconds: float) -> None:
        with (self.folder / "links.csv").open(encoding="utf-8-sig") as sheet:
            links = {row["id"]: row["link"] for row in csv.DictReader(sheet)}
        started, busy, gap = time.perf_counter(), self._busy_seconds(), arrival_seconds / len(links)
        students = (
            asyncio.wait_for(
                sit(Browser(urlsplit(link).port or 0, self.times), link, gap * n), GIVE_UP_SECONDS
            )
            for n, link in enumerate(links.values())
        )
        sent = await asyncio.gather(*students, return_exceptions=True)
        self.sent = dict(zip(links, sent, strict=True))
        self.seconds = time.perf_counter() - started
        self.ms_each = (self._busy_seconds() - busy) * 1000 / len(links)
        self.server.kill()  # what was acknowledged must need no orderly shutdown

    def report(self) -> bool:
        graded = examsmith.grade(self.folder, database=self.database).students
        kept = {one.id: {name: part.typed for name, part in one.parts.items()} for one in graded}
        failed = [answers for answers in self.sent.values() if isinstance(answers, BaseException)]
        lost = sum(
            kept[student].get(part) != text
            for student, answers in self.sent.items()
            if isinstance(answers, dict)
            for part, text in answers.items()
        )
        kind = "PostgreSQL" if self.database else "SQLite"
        print(f"{self.python}\n{len(self.sent)} students on {kind}: {self.seconds:.1f} s")
        print(f"failed: {len(failed)} {failed[:1] or ''}\nanswers lost: {lost}")
        print(f"server's processor time for each student: {self.ms_each:.1f} ms")
        print(f"{'ms':8}{'count':>8}{'median':>8}{'95%':>8}{'99%':>8}{'worst':>8}")
        for what, taken in self.times.items():
            columns = "".join(f"{percentile(taken, share):8.1f}" for share in (0.5, 0.95, 0.99, 1))
            print(f"{what:8}{len(taken):8}{columns}")
        is_whole = not failed and not lost and self.seconds <= MINUTE
        return is_whole and percentile(self.times["save"], 0.95) <= SAVE_TARGET_MS


async def run_together(trials: list[Trial], arrival_seconds: float) -> None:
    await asyncio.gather(*(trial.run(arrival_seconds) for trial in trials))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--seconds", type=float, default=ARRIVAL_SECONDS, help="of arrivals")
    parser.add_argument("--database", help="an empty PostgreSQL database on this computer")
    parser.add_argument("--baseline", type=os.path.abspath, help="another release's Python")
    parser.add_argument("--baseline-database", help="another empty database, for the baseline")
    options = parser.parse_args()
    if not 1 <= options.students <= MOST_STUDENTS or not 0 <= options.seconds <= MINUTE:
        parser.error(f"--students takes 1 to {MOST_STUDENTS}, and --seconds 0 to {MINUTE}")
    if options.baseline and bool(options.database) != bool(options.baseline_database):
        parser.error("give both --database and --baseline-database, or neither")
    with ExitStack() as stack:
        trials = [Trial(sys.executable, options.students, options.database, stack)]
        if options.baseline:
            trials += [Trial(options.baseline, options.students, options.baseline_database, stack)]
        asyncio.run(run_together(trials, options.seconds))
        is_met, *_ = [trial.report() for trial in trials]
    if options.baseline:
        print(f"processor time, of the baseline's: {trials[0].ms_each / trials[1].ms_each:.0%}")
    print("The target is met." if is_met else "The target is missed.")
    raise SystemExit(not is_met)


if __name__ == "__main__":
    main()
