"""A year group hands in through the portal, on loopback.

Each student loads their paper with its styles and scripts, saves 10 times and hands in. They
arrive evenly and pause between saves, so the load does not ease off when the server is slow.
Afterwards every answer is looked for in what `examsmith grade` reads.

    python benchmarks/portal_load.py [--students 1000] [--database URL]

It fails unless all is done in a minute, nothing is lost, and 95% of saves take 200 ms or less.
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
    await browser.ask("hand in", "/paper", form | answers | {"action": "hand-in"})
    if 'id="receipt"' not in await browser.ask("receipt", "/paper"):
        raise RuntimeError("no receipt")
    browser.close()
    return answers


async def sit_all(
    links: dict[str, str], times: dict[str, list[float]]
) -> dict[str, dict[str, str] | BaseException]:
    students = (
        asyncio.wait_for(
            sit(Browser(urlsplit(link).port or 0, times), link, ARRIVAL_SECONDS * n / len(links)),
            GIVE_UP_SECONDS,
        )
        for n, link in enumerate(links.values())
    )
    return dict(zip(links, await asyncio.gather(*students, return_exceptions=True), strict=True))


def percentile(times: list[float], share: float) -> float:
    return sorted(times)[min(int(len(times) * share), len(times) - 1)]


def measure(folder: Path, students: int, database: str | None) -> bool:
    examsmith.build(EXAM, out=folder, copies=students, seed=1, pdf=False)
    command = [sys.executable, "-m", "examsmith", "serve", str(folder), "--port", "0"]
    command += ["--database", database] if database else []
    times: dict[str, list[float]] = defaultdict(list)
    before = os.times()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            if not any("Ctrl+C" in line for line in server.stdout or ()):
                raise SystemExit("The portal did not start.")
            with (folder / "links.csv").open(encoding="utf-8-sig") as sheet:
                links = {row["id"]: row["link"] for row in csv.DictReader(sheet)}
            started = time.perf_counter()
            sent = asyncio.run(sit_all(links, times))
            seconds = time.perf_counter() - started
        finally:
            server.kill()  # what was acknowledged must need no orderly shutdown
    busy = sum(os.times()[2:4]) - sum(before[2:4])
    graded = examsmith.grade(folder, database=database).students
    kept = {one.id: {name: part.typed for name, part in one.parts.items()} for one in graded}
    failed = [answers for answers in sent.values() if isinstance(answers, BaseException)]
    lost = sum(
        kept[student].get(part) != text
        for student, answers in sent.items()
        if isinstance(answers, dict)
        for part, text in answers.items()
    )
    print(f"{students} students on {'PostgreSQL' if database else 'SQLite'}: {seconds:.1f} s")
    print(f"failed: {len(failed)} {failed[:1] or ''}\nanswers lost: {lost}")
    print(f"server's processor time, with its start: {busy:.1f} s")
    print(f"{'ms':8}{'count':>8}{'median':>8}{'95%':>8}{'99%':>8}{'worst':>8}")
    for what, taken in times.items():
        columns = "".join(f"{percentile(taken, share):8.1f}" for share in (0.5, 0.95, 0.99, 1))
        print(f"{what:8}{len(taken):8}{columns}")
    is_whole = not failed and not lost
    return is_whole and seconds <= MINUTE and percentile(times["save"], 0.95) <= SAVE_TARGET_MS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--database", help="an empty PostgreSQL database on this computer")
    options = parser.parse_args()
    if not 1 <= options.students <= MOST_STUDENTS:
        parser.error(f"--students takes 1 to {MOST_STUDENTS}")
    with tempfile.TemporaryDirectory() as folder:
        is_met = measure(Path(folder), options.students, options.database)
    print("The target is met." if is_met else "The target is missed.")
    raise SystemExit(not is_met)


if __name__ == "__main__":
    main()
