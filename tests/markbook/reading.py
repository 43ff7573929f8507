from examsmith.lms.downloads import READERS
from examsmith.markbook.gathering import Gatherer
from examsmith.markbook.records import AnswerFile, Contents


def read_answers(sitting, paths, attempt="last", portal=None):
    """A script per student, and the problems, as a markbook that held these files would give."""
    files = [AnswerFile(str(path), str(path), "", path.read_bytes()) for path in paths]
    contents = Contents(files, attempt, portal=portal or {})
    everyone, faults = Gatherer(sitting, files, {}, READERS).of_class(contents)
    return [one.script for one in everyone.values()], faults
