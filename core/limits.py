"""The sizes past which input is refused, so that no file or answer can exhaust the machine."""

ANSWER_CHARACTERS = 1_000
ANSWER_NUMBERS = 40
OPEN_ANSWER_CHARACTERS = 20_000
COMMENT_CHARACTERS = 5_000
BRACKET_LEVELS = 50
FORMULA_DEPTH = 150
EXPONENT = 1_000
POWER_OF_TEN = 300
LARGEST_COUNT = 10_000
"""The largest argument of a factorial or a binomial coefficient."""
LIST_ITEMS = 1_000
ANSWER_ITEMS = 64
"""The most items in a vector or a matrix that is asked for."""
NESTED_SEARCHES = 2
"""Roots, extremes and integrals that are found numerically, one inside another."""
ALGEBRA_SECONDS = 10
OPTIONAL_ALGEBRA_SECONDS = 3
"""For a step that a worked solution can do without."""
QUESTION_BYTES = 2_000_000
LOOP_TURNS = 20_000
LOOP_STEPS = 400_000
"""Tags, names and signs that a text's loops go through, in all their turns."""
RANGE_NUMBERS = 1_000_000
CHECK_SECONDS = 30
"""Processor time, for one question."""
IMAGE_BYTES = 20_000_000
TABLE_BYTES = 200_000_000
STUDENTS = 200_000
VARIANTS = 1_000
SCAN_PIXELS = 65_000_000
