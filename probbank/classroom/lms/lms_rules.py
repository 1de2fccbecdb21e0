"""The credit that Moodle or Canvas gives an answer by its own rules. A mark that differs from it was set by a person."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from probbank.classroom.lms import cells, numbers
from probbank.classroom.lms.answers import Answered, as_today
from probbank.classroom.lms.download import DecimalMark
from probbank.classroom.lms.exported import AskedPart
from probbank.classroom.lms.first_release.matching import was_surely_listed
from probbank.classroom.lms.matching import Match
from probbank.errors import ProbbankError
from probbank.grading.canvas_blanks import spellings, spellings_of_key
from probbank.grading.options import read_option
from probbank.grading.typed import Unreadable
from probbank.model.canvas_scale import Scale
from probbank.model.question import ChoicePart, NumberPart


class Credit(NamedTuple):
    """From 0 to 1. The two differ where the download and the export do not tell exactly."""

    least: float
    most: float

    def at(self, fraction: float) -> float:
        """The credit that fraction of the way from the least to the most."""
        return self.least + fraction * (self.most - self.least)

    def fraction_nearest(self, credit: float) -> float:
        """The fraction for which `at` comes nearest to that credit."""
        width = self.most - self.least
        return min(max((credit - self.least) / width, 0.0), 1.0) if width else 0.0


NONE, FULL, ANY = Credit(0.0, 0.0), Credit(1.0, 1.0), Credit(0.0, 1.0)


def weighted(credits: Sequence[Credit], weights: Sequence[float]) -> Credit:
    least, most = (
        sum(weight * credit[end] for credit, weight in zip(credits, weights, strict=True)) for end in (0, 1)
    )
    return Credit(least / sum(weights), most / sum(weights))


def is_accepted(asked: AskedPart, value: float | None) -> bool:
    """Whether a number, in the unit that was asked, is in a range of the export's key."""
    part = asked.part
    return (
        value is not None
        and isinstance(part, NumberPart)
        and any(value * asked.unit_size in each for each in part.accepted)
    )


def is_key(asked: AskedPart, text: str) -> bool:
    """Whether an option, or a plain number that can be read in only one way, is the export's key."""
    if not isinstance(part := asked.part, ChoicePart):
        return is_accepted(asked, numbers.bare_number(text))
    with suppress(Unreadable):
        return bool(text) and read_option(part, text).value == part.value
    return False


def moodle_credit(asked: AskedPart, text: str, mark: DecimalMark) -> Credit:
    """For one box, where `mark` is the decimal mark of the student's language."""
    if not isinstance(part := asked.part, NumberPart):
        return FULL if is_key(asked, text) else NONE
    if (value := numbers.as_moodle_reads(text, mark)) is None:
        return NONE
    if is_accepted(asked, value):
        return FULL
    value *= asked.unit_size
    credit = max((each.credit for each in part.mistakes_at(value)), default=0.0)
    return Credit(credit, 1.0 if any(part.is_in(value, each) for each in asked.unknown_credit) else credit)


def wrong_right_answer(answered: Answered) -> tuple[AskedPart, str] | None:
    """A part whose 'Right answer' in Moodle's download is not the export's key, with that text."""
    if not (answered.match and answered.item.right_answer):
        return None
    with suppress(ProbbankError):  # an option's label can cut the cell short
        shown = cells.entries(answered.item.right_answer, answered.match, "Moodle")
        for asked, text in zip(answered.match.parts, shown, strict=True):
            if text and moodle_credit(asked, as_today(asked, text, answered.item), ",") != FULL:
                return asked, text
    return None


def canvas_credits(answered: Answered) -> list[Credit]:
    """For each blank, or for the one numerical box or choice."""
    if not answered.match:
        return []
    credits = []
    for (asked, text), typed in zip(answered.entries(), answered.as_reported, strict=False):
        ways = numbers.readings(text, points_may_group=answered.is_rewritten).values() or [text]
        are_right = [is_key(asked, each) for each in ways]
        is_sure = all(are_right) if answered.is_rewritten else _is_listed(answered.match, asked, typed)
        credits.append(Credit(float(is_sure), float(is_sure or any(are_right))))
    return credits


def _is_listed(match: Match, asked: AskedPart, typed: str) -> bool:
    """Whether the export gave this text as a spelling of the blank's answer."""
    known = match.posed.spellings
    if asked.id not in known:
        known[asked.id] = frozenset(each.lower() for each in _spellings(asked))
    return typed.lower() in known[asked.id] and (match.has_tag or was_surely_listed(asked.part, typed))


def _spellings(asked: AskedPart) -> list[str]:
    match asked.part:
        case ChoicePart() as choice:
            # If its label was reworded since, the export listed other words.
            return spellings_of_key(choice) if asked.key_label in ("", choice.key_text) else []
        case NumberPart() as number:
            power = round(-math.log10(asked.unit_size))
            with suppress(ProbbankError):  # a range that the export could not have listed
                if math.isclose(asked.unit_size, 10**-power):
                    return spellings(number, Scale(power, ""), "")
            return []
