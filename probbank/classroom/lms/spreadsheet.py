"""Noticing the numbers that a spreadsheet changed when a download was opened and saved.

One that is set to decimal commas reads a cell with `1.443` as 1443, and one with `1,014` as 1.014.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence

from probbank.classroom.lms import numbers
from probbank.classroom.lms.answers import Answered
from probbank.classroom.lms.download import Download, Sitting
from probbank.classroom.lms.exported import AskedPart
from probbank.classroom.lms.lms_rules import is_accepted, wrong_right_answer
from probbank.errors import ProbbankError, shorten
from probbank.model.question import NumberPart

NOT_THROUGH_A_SPREADSHEET = (
    "Download the file again, and do not save it from a spreadsheet. To mend a cell, use a text editor."
)
_WHOLE = re.compile("-?[1-9][0-9]{3,}")
_WAS_GROUPED = re.compile("-?[1-9][0-9]{0,2}[.,][0-9]{1,3}")
_WOULD_HAVE_CHANGED = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")
_NEAR = 20  # times the key; a wrong answer of about its size can earn credit, or carry into later parts


def check_numbers(
    attempts: Sequence[tuple[Sitting, Sequence[Answered]]], download: Download, warn: Callable[[str], None]
) -> None:
    """Restores the changed answers that the LMS's own marks vouch for, and sets aside those in doubt."""
    is_proven, is_intact, doubtful = False, False, []
    for sitting, answers in attempts:
        for each in answers:
            is_proven |= _check_right_answer(each)
            if len(each.entered) != 1 or each.item.response not in each.entered.values():
                continue  # a cell with several answers is text to a spreadsheet
            asked, text = next(each.entries())
            is_intact |= bool(_WOULD_HAVE_CHANGED.fullmatch(text)) and is_accepted(asked, float(text))
            if (original := _original(asked, text, each.is_rewritten)) is None:
                continue
            earned, was_right = each.item.earned, download.lms == "Canvas" and is_accepted(asked, original)
            if was_right and earned and each.item.worth in (None, earned):
                is_proven = True
                each.entered[asked.id] = f"{original:.12g}"
            elif not (was_right and each.is_rewritten):  # or Canvas would have paid for it
                doubtful.append((sitting, each, text, original))
    for sitting, each, text, original in doubtful:
        doubt = f"A spreadsheet may have made {text} of the student's {original:.12g}."
        if is_proven or (download.is_from_spreadsheet and not is_intact):
            each.set_aside(ProbbankError(doubt, NOT_THROUGH_A_SPREADSHEET))
        elif (
            not is_intact and each.is_rewritten and _WHOLE.fullmatch(text)
        ):  # Canvas would have written 1,443
            warn(
                f"{sitting.where}: {doubt} It is graded as it stands. If one saved this file, download it again."
            )


def _check_right_answer(answered: Answered) -> bool:
    """Sets the question aside if Moodle's right answer is not the key. Returns whether a spreadsheet did that."""
    if not (answered.match and (found := wrong_right_answer(answered))):
        return False
    asked, text = found
    shown = f"Moodle's right answer to {asked.id} is {shorten(text)}"
    if is_changed := is_accepted(asked, _original(asked, text, is_grouped=False)):
        fault = ProbbankError(
            f"{shown}: a spreadsheet has changed this file's numbers.", NOT_THROUGH_A_SPREADSHEET
        )
    else:
        fault = ProbbankError(
            f"{shown}, but the key of {answered.match.posed.question.id} has {shorten(asked.part.key_text)}.",
            "Pass the key of this export. If the question was edited in Moodle, mark it by hand.",
        )
    answered.set_aside(fault)
    return is_changed


def _original(asked: AskedPart, text: str, is_grouped: bool) -> float | None:
    """The number that a spreadsheet would have changed to this text, if that one is the likelier answer."""
    if not isinstance(part := asked.part, NumberPart):
        return None
    if _WHOLE.fullmatch(text):
        earlier = [float(text) / 10**decimals for decimals in range(3, len(text.lstrip("-")))]
    elif is_grouped and _WAS_GROUPED.fullmatch(text) and not numbers.readings(text, points_may_group=True):
        earlier = [float(text.replace(",", ".")) * 1000]
    else:
        return None

    def distance(value: float) -> float:
        """From the key or the nearest listed mistake, as the logarithm of their ratio."""
        aims = [part.value, *(float(each.value) for each in part.mistakes)]
        return min(
            (abs(math.log(abs(value * asked.unit_size / aim))) for aim in aims if aim), default=math.inf
        )

    likeliest, as_it_stands = min(earlier, key=distance), float(text.replace(",", "."))
    is_likelier = distance(likeliest) <= min(math.log(_NEAR), distance(as_it_stands))
    return likeliest if is_likelier and not is_accepted(asked, as_it_stands) else None
