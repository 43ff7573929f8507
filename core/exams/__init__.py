"""An exam, its papers and marks, and `exam.json`."""
