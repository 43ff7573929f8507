"""Something that the desk will not do, explained later in the teacher's language."""


class RefusedError(Exception):
    """`reason` names the words `refused_<reason>` of `desk.toml`."""

    def __init__(self, reason: str, **details: object) -> None:
        super().__init__(reason)
        self.reason, self.details = reason, details
