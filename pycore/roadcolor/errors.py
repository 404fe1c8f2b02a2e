"""The one error that users' input can raise."""


class InputError(ValueError):
    """The input cannot be read, or asks for something that the graph does not allow.

    `cause` says what is wrong. `line` counts from 1, and is None when no single line is at fault.
    """

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause if line is None else f"line {line}: {cause}")
        self.cause = cause
        self.line = line
