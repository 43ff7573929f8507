"""A class's results: grades, the review sheet, moved marks, statistics and the report."""
