"""Options, grids and words: each answer's mark, and the reasons given for it."""

import pytest

from examsmith.graders.scripts import read_back
from tests.graders.outcomes import outcome, student_of, table

LETTERS = """
given: {a: 200}
text: << a >>
parts:
  G: {ask: G, answer: 2 * a, marks: 1}
  one: {kind: choice, ask: '?', shuffle: false, marks: 1,
        options: [{text: The cone clutch, right: true}, The dog clutch, '12']}
  some:
    kind: choices
    ask: '?'
    shuffle: false
    marks: 1
    options: [{text: Oil, right: true}, {text: Heat, right: G < 500}, {text: Wear, right: G > 500},
              Rust, Dust]
  near: {kind: text, ask: x, answer: bearing, marks: 1, mistakes: [{answer: bearings}]}
  either: {kind: text, ask: 'Pivot or slider?', answer: pivot, marks: 1}
  pairs: {kind: match, ask: x, marks: 1, pairs: [[Shaft, turns], [Key, drives]]}
  steps: {kind: order, ask: '?', marks: 1, items: [cut, turn, grind]}
  cells: {kind: grid, ask: x, marks: 1,
          columns: [Tx, Rx], rows: [[Top, [Tx, Rx]], [Low, [Rx]]]}
  name: {kind: text, ask: 'Name the joint.', answer: pivot, accept: [sliding bearing], marks: 1,
         mistakes: [{answer: helical, credit: 25%}]}
  sign: {kind: choice, ask: '?', shuffle: false, marks: 1,
         options: [{text: b, right: true}, a, a cone]}
  fit: {kind: text, ask: x, answer: H7, marks: 1, mistakes: [{answer: G 6, credit: 25%}]}
  fits: {kind: text, ask: x, answer: H7, accept: [h7], marks: 1}
  tall: {kind: grid, ask: x, marks: 1,
         columns: [Slides, Turns], rows: [[Top, [Slides]], [Mid, [Turns]], [Low, []]]}
"""
_letters = student_of(LETTERS, "letters")


@table("""
one 1 right a ¦ (A) ¦ Answer: A ¦ A because it wedges ¦ the cone clutch ¦ A cone
one 1 right A) The cone clutch
one 0 wrong B ¦ the dog clutch ¦ 12
one 0 one_letter?doubt_hedge A or B ¦ AB
one 0 one_letter B or C
one 0 letters?letters cone or dog ¦ yes ¦ 7
one 0 letters no idea ¦ zzzz
some 1 right AB ¦ b and a
some 0.5 options A
some 0.667 options ABD
some 0.167 options AC
some 0 options ABCDE ¦ D
some 1 follow_through G=600 » AC
some 1 right G=600 » AB
name 1 right Pivot ¦ a pivot ¦ It is a pivot joint ¦ joint pivot ¦ pivto ¦ pivott ¦ slidingbearing
near 0 known_mistake bearings
either 0 unknown_wording?unknown_wording pivot slider
pairs 0 letters?letters 1Z 2A
pairs 0 match_form?match_form 3A 1B ¦ 0A 1B ¦ A
steps 0 order_form?order_form A A B ¦ 1A 1B ¦ 1A 4B ¦ 1A 2
cells 1 right 11 01 ¦ Tx Rx; Rx ¦ xx -x ¦ 1: 11 2: 01 ¦ Top: Tx Rx, Low: Rx ¦ 1-1 0-1
cells 0.5 rows 11 10 ¦ Tx Rx; 0 ¦ 11 ??
cells 0 all_alike 11 11
cells 0 grid_form?grid_form 110 1 ¦ 11 02 ¦ Tx; Ty ¦ Tx
name 0.25 known_mistake helical ¦ helicl
name 0 unknown_wording?unknown_wording pilot ¦ ivot ¦ pivottt ¦ not pivot ¦ joint ¦ sliding ¦ pivot2
sign 1 right ( a )
sign 0 wrong a cone
one 1 right A: clutch, the cone
one 0 letters?letters A dog cone
steps 0 order_form?order_form ABCA
steps 0 links 1A ¦ grind
tall 0 grid_form?grid_form 10 010 0 ¦ slides only
tall 0 grid_form nothing much
name 1 right name pivot ¦ sliding bearing joint
name 0 unknown_wording?unknown_wording pivot the ¦ pivot wheel ¦ sliding wheel ¦ please
fit 0 unknown_wording?unknown_wording h7
fit 0.25 known_mistake G6
fits 1 right h7
""")
def test_letters_and_words(letters, typed, expected):
    assert outcome(letters.answers(**typed)[-1]) == expected


def test_feedback_counts_what_is_right(letters):
    assert "1 of 2. Wrong options ticked: 2." in letters.answers(some="ADE")[0].feedback
    assert "A to C" in letters.answers(one="Z")[0].feedback


@pytest.mark.parametrize(
    ("part", "text", "is_readable", "words"),
    [
        ("one", "b", True, "B"),
        ("one", "AB", False, "one"),
        ("pairs", "1b", True, "1B 2?"),
        ("name", "x" * 1001, False, "1000"),
    ],
)
def test_letters_are_read_back(letters, part, text, is_readable, words):
    found = read_back(text, letters.variant.parts[part], letters.variant)
    assert found[0] == is_readable and words in found[1].replace(",", "")
