"""Answers as Moodle holds them, and the boxes of a Cloze question."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

from probbank.figures.model import Figure
from probbank.grading.diagnosis import joint_feedback
from probbank.model.question import ChoicePart, Html, Mistake, NumberPart, Range
from probbank.text import wording
from probbank.text.markdown import escape
from probbank.text.plain import directed_text
from probbank.units import significant_digits

# Each pattern starts with a fixed character, which makes the search several times faster.
_EMOTICONS = (
    (re.compile(r"\((?<!\\\()(?=(?:[hny ]|grr|heart|martin)\))"), "&#40;"),
    (re.compile(r"-(?<=[:;8B^PVx|}]-)(?=[()./|DIPXop\[\]])"), "&#45;"),
    (re.compile(r":(?=[()]|o\))"), "&#58;"),
)
_SHORT_LABEL = re.compile(r"\w[\w ,.-]{0,23}")  # a drop-down holds plain text, and must fit a phone
# A box is as wide as its longest answer. This wrong one keeps the width from hinting at a round key.
_WIDE_NUMBER = "-99999999999"


class Answer(NamedTuple):
    text: Html  # a number, `*` for any other number, or an option's label
    credit: float
    feedback: Html
    tolerance: str = "0"
    figures: tuple[Figure, ...] = ()


class Box(NamedTuple):
    kind: Literal["NUMERICAL", "MULTICHOICE", "MULTICHOICE_V"]  # the last has radio buttons
    weight: int
    answers: list[Answer]

    @property
    def code(self) -> str:
        """What Moodle parses to these very answers."""
        written = []
        for position, each in enumerate(self.answers):
            is_key = each.credit == 1 and (not position or self.kind != "NUMERICAL")
            text = _coded(each.text).replace("#", "\\#")
            tolerance = f":{each.tolerance}" if self.kind == "NUMERICAL" and text != "*" else ""
            credit = "=" if is_key else f"%{each.credit * 100:g}%"
            written.append(f"{credit}{text}{tolerance}#{_coded(each.feedback)}")
        return f"{{{self.weight}:{self.kind}:{'~'.join(written)}}}"


def _coded(markup: Html) -> str:
    """Moodle decodes entities once. The markup must be `_boxed`."""
    return markup.replace("&", "&amp;")


def _boxed(markup: Html) -> Html:
    """Without what would end a box or an answer, and without the backslash that Moodle takes from a #."""
    return without_emoticons(markup).replace("\\#", "\\&#35;").replace("}", "&#125;").replace("~", "&#126;")


def without_emoticons(markup: Html) -> Html:
    """Moodle shows (n) as a thumbs-down. Inside maths it does not, and there the entity does no harm."""
    for pattern, entity in _EMOTICONS:
        markup = pattern.sub(entity, markup)
    return markup.replace(";)", ";&#41;")


class Alternative(NamedTuple):
    accept: Range
    credit: float
    feedback: Html


def alternatives(part: NumberPart) -> list[Alternative]:
    """Moodle takes the first match. So the key comes first, then the stretches that several mistakes share."""
    on_turns = [each for mistake in part.mistakes for each in _on_each_turn(mistake, part)]
    ranges = [each.accept for each in on_turns if each.accept]
    shared = {
        Range(first.low, second.high)
        for first in ranges
        for second in ranges
        if second.low <= first.low <= second.high <= first.high
    }
    listed = []
    for accept in sorted(shared):
        mistakes = [
            each
            for each in on_turns
            if each.accept and accept.low in each.accept and accept.high in each.accept
        ]
        listed.append(
            (
                len(mistakes),
                Alternative(accept, max(each.credit for each in mistakes), joint_feedback(mistakes)),
            )
        )
    listed.sort(key=lambda each: -each[0])
    return [
        *(Alternative(each, 1.0, wording.CORRECT) for each in part.accepted),
        *(alternative for _, alternative in listed),
    ]


def _on_each_turn(mistake: Mistake, part: NumberPart) -> list[Mistake]:
    """A wrong direction is the same mistake a whole turn away, as it is to our own grader."""
    if not (part.is_direction and mistake.accept):
        return [mistake]
    return [
        mistake._replace(accept=Range(*(float(f"{end + shift:.12g}") for end in mistake.accept)))
        for shift in (0, -part.turn, part.turn)
    ]


def centre_and_tolerance(accept: Range) -> tuple[str, str]:
    low, high = accept.decimals()
    return f"{((low + high) / 2).normalize():f}", f"{((high - low) / 2).normalize():f}"


def whole_weights(points: tuple[float, ...]) -> list[int]:
    """In the same proportion. A fractional weight would leave the box's code, key and all, in the text."""
    if all(each == int(each) for each in points):
        return list(map(int, points))
    ratios = [Fraction(each / min(points)).limit_denominator(1000) for each in points]
    scale = math.lcm(*(ratio.denominator for ratio in ratios))
    return [int(ratio * scale) for ratio in ratios]


def number_answers(part: NumberPart, written: Callable[[Html], Html]) -> list[Answer]:
    """Moodle shows its first answer as the correct one. So that is the key, with the room that it has in the range."""
    answers = []
    for each in alternatives(part):
        centre, tolerance = centre_and_tolerance(each.accept)
        answers.append(Answer(centre, each.credit, written(each.feedback), tolerance))
    low, high = part.accept.decimals()
    rounded = (Decimal(significant_digits(part.value, figures)) for figures in range(4, 13))
    key = next((each for each in rounded if low < each < high), None)
    if key is not None and key != Decimal(answers[0].text):
        room = min(key - low, high - key).normalize()
        answers.insert(0, Answer(f"{key:f}", 1.0, wording.CORRECT, f"{room:f}"))
    return [*answers, Answer("*", 0.0, wording.NOT_RIGHT_IN_MOODLE)]


@lru_cache(maxsize=4096)
def _as_feedback(markup: Html) -> Html:
    """As plain text, because the popup does not typeset maths, and beside a radio button it is garbled."""
    return _boxed(escape(directed_text(markup)))


def number_box(part: NumberPart, weight: int) -> Box:
    *answers, any_other = number_answers(part, _as_feedback)
    return Box("NUMERICAL", weight, [*answers, any_other._replace(text=_WIDE_NUMBER), any_other])


def choice_box(part: ChoicePart, weight: int) -> Box:
    is_short = all(_SHORT_LABEL.fullmatch(option.label) for option in part.options)
    answers = [
        Answer(_boxed(option.label), 1.0, wording.CORRECT)
        if option.value == part.value
        else Answer(_boxed(option.label), 0.0, _as_feedback(option.feedback) or wording.WRONG_CHOICE)
        for option in part.options
    ]
    return Box("MULTICHOICE" if is_short else "MULTICHOICE_V", weight, answers)
