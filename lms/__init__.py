"""Outside systems, in and out: quizzes, their answers and gradebooks."""
