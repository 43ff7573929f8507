"""The web site where students hand in answers and their teacher marks them."""
