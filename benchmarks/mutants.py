"""Puts small bugs, one at a time, into the code that decides keys and marks, and runs the tests.

    python benchmarks/mutants.py 0:200                       the first 200, in a fixed random order
    python benchmarks/mutants.py 3fa2c1,90be77 tests/graders   these two, against these tests

Run it from the checkout's root, on Linux or macOS. It changes no file.
"""

import gc
import os
import signal
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import _lru_cache_wrapper, partial
from importlib import import_module
from itertools import pairwise
from multiprocessing import Pipe
from pathlib import Path
from typing import Any

import pytest
from _pytest.runner import runtestprotocol
from mutations import Mutant, Program, mutants_of

CODE = (
    "graders/**/*.py", "core/typed/*.py", "core/quantities/tolerance.py",
    "core/formulas/evaluate.py", "core/questions/variant.py", "markbook/deciding.py",
    "markbook/gathering.py", "markbook/sheet_edits.py", "markbook/assembly.py",
    "markbook/seating.py", "markbook/holdings.py", "markbook/book.py",
)  # fmt: skip
TESTS = (
    "tests/graders", "tests/core", "tests/markbook", "tests/lms/test_reports.py",
    "tests/lms/test_round_trips.py", "tests/app/test_grading.py",
    "tests/app/test_conditional_parts.py", "tests/generator/test_option_pools.py",
    "tests/test_released.py",
)  # fmt: skip
SECONDS_EACH = float(os.environ.get("SECONDS_EACH", "5"))
"""The CPU time after which a mutant that no test has caught counts as missed."""
_MAY_HOLD_RESULTS = ("graders", "core.typed", "core.questions", "markbook", "api")


def _caches(*packages: str) -> list[Any]:
    caches = (found for found in gc.get_objects() if type(found) is _lru_cache_wrapper)
    return [cache for cache in caches if cache.__module__.startswith(packages)]


def _forget(caches: Iterable[Any]) -> None:
    """A cache would answer for the code as it was, or hide that a test depends on that code."""
    for cache in caches:
        cache.cache_clear()


def _forked(work: Callable[[], object]) -> Any:
    """What the work returns in a copy of this process. None if it ran out of time."""
    reading, writing = Pipe(duplex=False)
    if not (child := os.fork()):
        try:
            writing.send(work())
        except BaseException as error:
            writing.send(error)
        finally:
            os._exit(0)
    writing.close()
    try:
        result = reading.recv()
    except EOFError:
        result = None
    os.waitpid(child, 0)
    if isinstance(result, BaseException):
        raise result
    return result


def _passing(tests: Sequence[pytest.Item]) -> Iterator[bool]:
    for test, following in pairwise([*tests, None]):
        assert test
        yield not any(report.failed for report in runtestprotocol(test, False, following))


class Trial:
    """Takes over pytest's loop. One run finds which tests reach which mutants; each then forks."""

    def __init__(self, mutants: Sequence[Mutant]) -> None:
        self.mutants = mutants
        self.catches = Counter[tuple[Path, str]]()
        """By source file and test file."""

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        self.tests = session.items
        for path in {mutant.path for mutant in self.mutants}:
            import_module(".".join(("examsmith", *path.with_suffix("").parts)))
        # Only tests that start no thread may warm this process: a fork would wait for it.
        list(_passing([test for test in self.tests if "test_reasons" in test.nodeid]))
        _forget(_caches("tests", *(f"examsmith.{name}" for name in _MAY_HOLD_RESULTS)))
        self.program = Program()
        self.surveyed, modules = _forked(self._survey)
        for name in modules:
            import_module(name)
        gc.freeze()
        verdicts = Counter[str]()
        for mutant in self.mutants:
            tests = self.reaching(mutant)
            verdict = _forked(partial(self._try, mutant, tests)) if tests else "unreached"
            word, _, test = (verdict or "hung").partition(" ")
            verdicts[word] += 1
            self.catches[mutant.path, test.partition("::")[0]] += 1
            print(word, mutant, test and f" by {test}", flush=True)
        print(dict(verdicts))
        return True

    def _survey(self) -> tuple[dict[int, tuple[float, set[str]]], list[str]]:
        reached, surveyed, start = self.program.watch(self.mutants), {}, time.process_time()
        caches = _caches("examsmith.graders")
        for index, passed in enumerate(_passing(self.tests)):
            if passed:
                surveyed[index] = time.process_time() - start, set(reached)
            else:
                print("Left out, as it fails:", self.tests[index].nodeid, flush=True)
            reached.clear()
            _forget(caches)
            start = time.process_time()
        print(f"{len(surveyed)} tests took {start:.0f} s.", flush=True)
        return surveyed, [name for name in sys.modules if name.startswith("examsmith.")]

    def reaching(self, mutant: Mutant) -> list[int]:
        """Each file's tests together, as they share fixtures. The likeliest to catch it lead."""
        files = defaultdict(list)
        for index, (seconds, reached) in self.surveyed.items():
            if mutant.name in reached:
                files[self.tests[index].nodeid.partition("::")[0]].append((seconds, index))

        def cost(file: str) -> float:
            total = sum(seconds for seconds, _ in files[file])
            return total / (1 + self.catches[mutant.path, file])

        return [index for file in sorted(files, key=cost) for _, index in sorted(files[file])]

    def _try(self, mutant: Mutant, indexes: list[int]) -> str:
        self.program.infect(mutant)
        outcomes = _passing([self.tests[index] for index in indexes])
        for index in indexes:
            if time.process_time() > SECONDS_EACH:
                return "unfinished"
            signal.setitimer(signal.ITIMER_PROF, 5 + 10 * self.surveyed[index][0])
            if not next(outcomes):
                return f"caught {self.tests[index].nodeid}"
        return "missed"


def chosen(which: str) -> list[Mutant]:
    paths = (path for pattern in CODE for path in Path().glob(pattern))
    mutants = sorted((m for path in paths for m in mutants_of(path)), key=lambda m: m.name)
    print(f"There are {len(mutants)} mutants.")
    if ":" in which:
        return mutants[slice(*map(int, which.split(":")))]
    return [mutant for mutant in mutants if mutant.name in which.split(",")]


def run(mutants: Sequence[Mutant], tests: Sequence[str]) -> None:
    pytest.main(["-qs", "--tb=no", "-p", "no:cacheprovider", *tests], [Trial(mutants)])


if __name__ == "__main__":
    run(chosen(sys.argv[1]), sys.argv[2:] or TESTS)
