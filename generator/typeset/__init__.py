"""Sets the document tree as Typst, LaTeX or HTML, and makes PDFs of the first two."""
