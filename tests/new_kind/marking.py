from examsmith.core.exams.marks import Mark, Status
from examsmith.core.questions.keys import typed_key


def read_back(text, part, variant):
    return text.strip()


def mark(text, part, work):
    if part.is_free:
        return Mark(Status.REVIEW, 0.0, "For the teacher.")
    if text.strip() == typed_key(work.variant, part):
        return Mark(Status.RIGHT, 1.0, "Right.")
    return Mark(Status.WRONG, 0.0, "Halve it and see.")
