"""Times whole commands, and reads their peak memory."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

EXAMSMITH = str(Path(sys.executable).with_name("examsmith"))


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    """The peak of the largest process."""
    cpu_seconds: float
    """Of all its processes. On a busy machine, this is steadier than the clock."""


def run(*command: object, folder: Path | None = None, may_report: str = "") -> Run:
    """Runs a command from a small Python, since a child inherits its parent's peak of memory.

    It has not failed if each of the problems that it lists contains the words `may_report`.
    """
    timer = [sys.executable, "-S", __file__, *map(str, command)]
    finished = subprocess.run(timer, cwd=folder, capture_output=True, text=True, check=False)
    problems = finished.stderr.splitlines()
    is_expected = may_report and problems and all(may_report in line for line in problems)
    if finished.returncode and not is_expected:
        raise SystemExit(f"{command} failed:\n{finished.stderr[-2000:]}")
    return Run(*map(float, finished.stdout.split()))


def medians(turns: int, *measures: Callable[[], float]) -> Sequence[float]:
    """The median of each measure. They take turns, so that a busy moment affects them all."""
    rounds = [[measure() for measure in measures] for _ in range(turns)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


if __name__ == "__main__":
    start = time.perf_counter()
    child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    bytes_in_a_unit = 1 if sys.platform == "darwin" else 1024
    cpu_seconds = usage.ru_utime + usage.ru_stime
    print(time.perf_counter() - start, usage.ru_maxrss * bytes_in_a_unit / 1e6, cpu_seconds)
    sys.exit(os.waitstatus_to_exitcode(status))
