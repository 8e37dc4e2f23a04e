"""A budget of work, counted rather than timed so that results repeat."""

from collections.abc import Callable


class OutOfEffort(Exception):
    pass


class Effort:
    """A step is one turn of an inner loop: a core does about 400 million a second."""

    def __init__(self, steps: float, over: Callable[[], bool] = lambda: False) -> None:
        self.left = float(steps)
        self._over = over

    def spend(self, steps: float) -> None:
        self.left = -1.0 if self._over() else self.left - steps
        if self.left < 0:
            raise OutOfEffort
