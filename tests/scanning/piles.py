"""A small class whose papers are filled in and scanned by program."""

from pathlib import Path
from random import Random

from PIL import Image

import examsmith
from examsmith.core.exams import prints, store
from examsmith.core.questions.keys import typed_key
from examsmith.scanning.simulation import copier, pupil

LEVER = """
title: Lever
given: {F: 212 to 488 step 4 N, d: [0.3 m, 0.4 m, 0.6 m]}
text: A force of << F >> acts on each end of a bar, << d >> from its middle.
parts:
  R: {ask: Find the reaction., answer: 2 * F, unit: N, marks: 1}
  M:
    ask: Find the moment of the reaction about one end.
    answer: R * d
    unit: N.m
    marks: 2
    mistakes: [{answer: R * d * 3, say: The arm is d., credit: 50%}]
  made:
    kind: choice
    ask: What is it made of?
    options: [{text: Steel, right: true}, Jelly, Paper]
    marks: 1
"""
R, M, MADE = "lever.R", "lever.M", "lever.made"
WHY, JOINT, MORE = "kinds.why", "kinds.joint", "kinds.more_torque"


def bare_key(variant, part):
    """Without the unit, which is printed beside the box."""
    key = typed_key(variant, part)
    return key.split()[0] if part.is_number else key


class Paper:
    """One paper, with a pen. Parts that are not named get their key; `None` leaves one empty."""

    def __init__(self, name="001", answers=None, folder="class"):
        sitting = store.load_sitting(folder := Path(folder))
        self.printed = prints.load_print(folder, prints.print_ids(folder, name)[0])
        self.keys = {
            column: bare_key(variant, part)
            for variant in sitting.variants(sitting.printed[name])
            for column, part in variant.columns.items()
        }
        given = answers(self.keys) if callable(answers) else answers or {}
        typed = {part: text for part, text in (self.keys | given).items() if text}
        self.pen = pupil.filled_in(self.printed, sitting.exam, typed)
        self.pages = self.pen.pages

    def box(self, part, cell=""):
        return next(box for box in self.printed.boxes if (box.part, box.cell) == (part, cell))

    def page_of(self, part):
        return self.pages[next(box.page for box in self.printed.boxes if box.part == part) - 1]


def pile(*pages, name="pile.pdf", degrade=copier.copied):
    random = Random(name)
    copier.write_pile((degrade(page, random) for page in pages), Path(name))
    return name


def picture(page, name, **options):
    Image.fromarray(page).save(name, **options)
    return name


def parts(student="001"):
    return next(one for one in examsmith.grade("class").students if one.id == student).parts


def scanned(*pages, student="001", **options):
    assert examsmith.scan("class", pile(*pages, **options)).problems == []
    return parts(student)


def waiting(found):
    return {name for name, part in found.items() if part.waits}
