"""Google Forms and Microsoft Forms: the fields to create. Their exports are answer sheets."""

from examsmith.core.exams.exam import Exam
from examsmith.core.language import say
from examsmith.lms.answer_boxes import answer_boxes


def form_titles(exam: Exam) -> bytes:
    """The fields' titles, one per line. Each names its part, so the questions can be reordered."""
    titles = [say(exam.language, "lms.form_id"), say(exam.language, "lms.form_name")]
    for box in (box for boxes in answer_boxes(exam) for box in boxes):
        title = f"{box.label} ({box.column})" if box.column else box.label
        titles.append(f"{title} – {box.hint}" if box.hint else title)
    return "".join(f"{title}\n" for title in titles).encode()
