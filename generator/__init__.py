"""From question files to papers: load, check, draw, solve, figures, typeset."""
