"""Outside formats, in and out: class lists, quizzes, answers and gradebooks."""
