"""Work is counted in steps, never seconds, so one input gives one result on every machine."""

from math import isfinite

from . import progress

_REPORT_EVERY = 200_000


class Budget:
    """An allowance of steps; a step is about one list or set operation in Python."""

    def __init__(self, steps: float, phase: str | None = None) -> None:
        self.left = steps
        self._steps = steps
        self._phase = phase
        self._unreported = 0

    def spend(self, steps: int) -> bool:
        """Charge the steps, and say whether any are left."""
        self.left -= steps
        self._unreported += steps
        if self._phase and self._unreported >= _REPORT_EVERY:
            self._unreported = 0
            spent = 1 - max(self.left, 0) / self._steps
            progress.report(self._phase, spent if isfinite(spent) else None)
        return self.left > 0
