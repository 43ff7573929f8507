"""Class lists and sheets of answers, as teachers save them."""
