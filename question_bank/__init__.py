"""The questions and exams that ship with Examsmith. Data only."""
