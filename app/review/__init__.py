"""The pages on which a teacher checks scanned answers. They only call the API."""
