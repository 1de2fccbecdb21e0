"""What the teacher says about how attempts become a mark."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean
from typing import Literal, NamedTuple, TypeAlias

Counting: TypeAlias = Literal["highest", "first", "last", "average"]

SAME_MARK = 0.0051  # an LMS keeps two decimals, so marks this close are one mark


class Policy(NamedTuple):
    counting: Counting = "highest"
    may_lower: bool = False
    keeps_adjustments: bool = (
        False  # a difference from the LMS's rules is the teacher's, to add to the regrade
    )

    def counted(self, marks: Sequence[float]) -> float:
        """A student's mark, from those of their attempts, oldest first."""
        match self.counting:
            case "highest":
                return max(marks)
            case "first":
                return marks[0]
            case "last":
                return marks[-1]
            case "average":
                return fmean(marks)

    def is_change(self, gain: float) -> bool:
        """Whether a mark moves when the answers earn this much more, or less."""
        return gain > SAME_MARK or (self.may_lower and gain < -SAME_MARK)


def is_same(first: float, second: float) -> bool:
    return abs(first - second) <= SAME_MARK


def bounded(mark: float, held: float, maximum: float) -> float:
    """The mark, kept between zero and the maximum unless the LMS's own is already beyond those."""
    return min(max(mark, min(held, 0.0)), max(held, maximum))
