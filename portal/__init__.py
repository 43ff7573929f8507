"""The web site on which students hand in answers, and their teacher marks and releases them."""
