"""An exam of 20 numeric parts, and a class's answers to it."""

import csv
import random
from pathlib import Path

from examsmith.core.exams.store import load_sitting

_QUESTION = """\
title: Hoist {number}
given:
  m: 200 to 900 step 10 kg
  d: 200 to 400 step 10 mm
  n: 20 to 60 step 2 rpm
  eta: 0.6 to 0.9 step 0.05
  g: 9.81 m/s^2
text: |
  A drum of diameter << d >> turns at << n >> and lifts << m >>, with an efficiency of << eta >>.
  Take $g = << g >>$.
parts:
  F: {{ask: Find the tension., answer: m * g, unit: N, marks: 1}}
  T:
    ask: Find the torque.
    answer: F * d / 2
    unit: N.m
    marks: 2
    mistakes: [{{answer: F * d, say: The lever arm is the radius.}}]
  v: {{ask: Find the speed of the load., answer: n * d / 2, unit: m/s, marks: 1}}
  P: {{ask: Find the power of the motor., answer: T * n / eta, unit: kW, marks: 1}}
"""
_QUESTIONS = 5
_SPELLINGS = {
    "N": [("N", 1.0), ("kN", 1e-3)],
    "N.m": [("N*m", 1.0), ("N*mm", 1e3)],
    "m/s": [("m/s", 1.0), ("mm/s", 1e3)],
    "kW": [("kW", 1.0), ("W", 1e3)],
}


def write_exam(folder: Path) -> Path:
    names = [f"hoist{number}.yaml" for number in range(1, _QUESTIONS + 1)]
    for number, name in enumerate(names, 1):
        (folder / name).write_text(_QUESTION.format(number=number))
    (exam := folder / "exam.yaml").write_text(f"title: Hoists\nquestions: [{', '.join(names)}]\n")
    return exam


def write_answers(built: Path, path: Path) -> list[tuple[str, str]]:
    """Units on half the answers, and a fifth wrong. Returns each answer with its key's unit."""
    sitting, chance = load_sitting(built), random.Random(1)
    typed = []
    with path.open("w", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(["id", *sitting.exam.columns])
        for paper in sitting.papers.values():
            row = [paper.student.id]
            for variant in sitting.variants(paper):
                for part in variant.question.parts.values():
                    spellings = _SPELLINGS[part.computed.unit.text]
                    unit, factor = chance.choice(spellings) if chance.random() < 0.5 else ("", 1.0)
                    error = chance.uniform(1.1, 3) ** chance.choice((-1, 1))
                    value = variant.key(part) * factor * (error if chance.random() < 0.2 else 1)
                    row.append(f"{float(f'{value:.4g}'):g} {unit}".strip())
                    typed.append((row[-1], spellings[0][0]))
            writer.writerow(row)
    return typed
