"""The downloads of answers that the markbook can read, besides plain sheets."""

from examsmith.lms.canvas_analysis import read_canvas
from examsmith.lms.moodle_responses import read_moodle

READERS = (read_moodle, read_canvas)
