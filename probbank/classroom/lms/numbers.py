"""How an LMS reads a number, and what a student meant by one that can be read in two ways."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from probbank.classroom.lms.download import DecimalMark
from probbank.errors import ProbbankError
from probbank.grading.typed import read_quantity
from probbank.model.question import NumberPart
from probbank.units import NO_UNIT

_DIGITS = re.compile(r"[.,]?[0-9][0-9.,]*")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_EXPONENT = re.compile(
    r"[eE][-+−]?[0-9]+|[xX×*·⋅]? ?\(? ?10\)? ?(?:(?:\^|\*\*) ?[({]?[-+−]?[0-9]+[)}]?|[⁻⁰¹²³⁴-⁹]+)\)?"
)
_UNIT = re.compile(r"[0-9][^\w%°\"]*(?:[^\W\d_]|[%°\"])")


def as_moodle_reads(text: str, mark: DecimalMark) -> float | None:
    """`mark` is that of the student's language. Whatever follows the number is ignored."""
    text = re.sub(r"(?:e|E|[x*×]10(?:\^|\*\*))([+-]?[0-9]+)", r"e\1", text.replace(" ", ""))
    is_decimal = mark == "," and "." not in text and text.count(",") == 1
    number = re.match(
        r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?", text.replace(",", "." if is_decimal else "")
    )
    return float(number[0]) if number else None


@lru_cache(maxsize=4096)
def bare_number(text: str) -> float | None:
    try:
        return read_quantity(text, NO_UNIT).number
    except ProbbankError:
        return None


def has_unit(text: str) -> bool:
    """Whether anything but an exponent follows the number, as in `5 kN` or `261.3 cm^3`."""
    return bool(_UNIT.search(_EXPONENT.sub("", text)))


def readings(text: str, *, points_may_group: bool) -> dict[DecimalMark, str]:
    """`5,464` written plainly, by the decimal mark that it takes. Empty if it can be read in only one way."""
    digits = _DIGITS.search(text)
    if not (digits and _EITHER_WAY.fullmatch(digits[0]) and (points_may_group or "," in digits[0])):
        return {}
    before, after = text[: digits.start()], text[digits.end() :]
    decimal, whole = (before + re.sub("[.,]", each, digits[0]) + after for each in (".", ""))
    return {",": decimal, ".": whole} if "," in digits[0] else {".": decimal, ",": whole}


def habit(texts: Iterable[tuple[str, bool]]) -> DecimalMark | None:
    """The decimal mark of all those of a student's numbers that show one. Each comes with whether a point may group it."""
    seen: set[DecimalMark] = set()
    for text, points_may_group in texts:
        if (digits := _DIGITS.search(text)) and not readings(text, points_may_group=points_may_group):
            marks = re.findall("[.,]", digits[0].rstrip(".,"))
            if marks:
                is_group = marks.count(marks[-1]) > 1
                seen.add("," if (marks[-1] == ",") != is_group else ".")
    return seen.pop() if len(seen) == 1 else None


def in_own_unit(text: str, part: NumberPart, asked_unit: float) -> str:
    """A bare number is in the unit that was asked, whose size is given in the part's."""
    if asked_unit == 1 or not text[-1:].isdigit():
        return text
    try:
        reading = read_quantity(text, NO_UNIT)
    except ProbbankError:
        return text
    # With the figures that were typed, which tell a worked answer from a guess.
    return f"{reading.number * asked_unit:.{max(reading.figures - 1, 0)}e} {part.unit.text}".strip()
