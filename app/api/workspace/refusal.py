"""Something that the desk will not do, explained later in the teacher's language."""


class RefusedError(Exception):
    """A refusal. Its message is `refused_<reason>` in `desk.toml`."""

    def __init__(self, reason: str, **details: object) -> None:
        super().__init__(reason)
        self.reason, self.details = reason, details
