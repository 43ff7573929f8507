"""From pictures of pages to answers in the markbook."""
