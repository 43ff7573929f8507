"""The work behind the desk: one folder of questions, exams, classes and built papers."""
