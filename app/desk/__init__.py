"""The teacher's web application. Its pages call `api/`, and do no work of their own."""
