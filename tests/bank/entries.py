"""What the bank holds, and classes drawn from it."""

from functools import cache
from pathlib import Path

from examsmith.core.exams.exam import Student
from examsmith.generator.loading.loader import load
from examsmith.generator.sampling import draw_class

ROOT = Path(__file__).parents[2]
BANK = ROOT / "question_bank"
ENTRIES = sorted(f"{file.parent.name}/{file.stem}" for file in BANK.glob("*/*.yaml"))
EXAMS = [entry for entry in ENTRIES if entry.startswith("exams/")]
SINGLES = [entry for entry in ENTRIES if entry not in EXAMS]
LANGUAGES = ("en", "fr")


@cache
def drawn(entry, copies, language="en"):
    exam = load(f"bank:{entry}", language).exam
    return draw_class(exam, "bank", [Student(f"{number:03}") for number in range(copies)])


def variants(single, copies, language="en"):
    sitting = drawn(single, copies, language)
    return [variant for paper in sitting.papers.values() for variant in sitting.variants(paper)]
