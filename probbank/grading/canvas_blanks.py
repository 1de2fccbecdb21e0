"""What a blank in Canvas accepts. It is matched as text, so the export lists every spelling, and a regrade checks them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_HALF_UP, Context, Decimal

from probbank.errors import ProbbankError
from probbank.model.canvas_scale import Scale, decimal_text
from probbank.model.question import ChoicePart, NumberPart
from probbank.text import wording
from probbank.text.plain import plain_text

_FIGURES = 4
_MOST_VALUES = 4000


def most_decimals(part: NumberPart, scale: Scale) -> int | None:
    """Near zero there is no end to the values of four figures, so the prompt limits the decimals.

    It follows from the tolerance alone, or it would give away which keys are near zero.
    """
    tolerance = Decimal(repr(part.tolerance.absolute)).scaleb(scale.power)
    return max(1 - tolerance.adjusted(), 0) if tolerance else None


def spellings(part: NumberPart, scale: Scale, problem: str) -> list[str]:
    """Every ordinary way to write each accepted value of up to four significant figures.

    The limit on decimals is applied only where those are too many.
    """
    if any(abs(bound) >= 10**15 for bound in scale.bounds(part.accept)):
        raise ProbbankError(
            f"{part.id} in {problem} is too large for blanks.", "Give that step a larger unit."
        )
    decimals, values = most_decimals(part, scale), _all_values(part, scale, None)
    if values is None and (values := _all_values(part, scale, decimals)) is None:
        raise ProbbankError(
            f"The range of {part.id} in {problem} is too wide to list.", "Use --canvas-layout parts."
        )
    # The key itself is right, even if a narrow range or the limit on decimals leaves it out.
    key = Decimal(repr(part.value)).scaleb(scale.power)
    values.add(Context(_FIGURES, ROUND_HALF_UP).plus(key))
    low, high = scale.bounds(part.accept)
    if low <= (shorter := Context(_FIGURES - 1, ROUND_HALF_UP).plus(key)) <= high:
        values.add(shorter)
    return [text for value in sorted(values) for text in _ways_to_write(value, decimals or 0)]


def _all_values(part: NumberPart, scale: Scale, decimals: int | None) -> set[Decimal] | None:
    """None if they are too many."""
    values = set()
    for low, high in map(scale.bounds, part.accepted):
        if low <= 0 <= high:
            if decimals is None:
                return None
            values.add(Decimal(0))
        for sign, start, end in ((1, low, high), (-1, -high, -low)):
            values |= {sign * value for value in _positive_values(start, end, decimals)}
    return values if len(values) <= _MOST_VALUES else None


def _positive_values(start: Decimal, end: Decimal, decimals: int | None) -> Iterator[Decimal]:
    finest = Decimal(0) if decimals is None else Decimal(1).scaleb(-decimals)
    value = max(start, finest)
    while 0 < value <= end:
        step = max(Decimal(1).scaleb(value.adjusted() + 1 - _FIGURES), finest)
        value = value.quantize(step, ROUND_CEILING)
        if value <= end:
            yield value
        # The next step may be coarser, so go on by less than this one.
        value += step / 2


def _ways_to_write(value: Decimal, most: int) -> list[str]:
    shortest = decimal_text(value)
    decimals = len(shortest.partition(".")[2])
    padded = max(_FIGURES - 1 - value.adjusted() if value else _FIGURES - 1, decimals, most, 1)
    texts = [shortest, *(f"{value:.{places}f}" for places in range(decimals + 1, padded + 1))]
    texts += [text.replace("0.", ".", 1) for text in texts if text.lstrip("-").startswith("0.")]
    if abs(value) >= 1000:
        texts += [f"{Decimal(text):,}" for text in texts]
    texts += [text.replace("-", "−") for text in texts if value < 0]
    return list(dict.fromkeys(texts))


def labels_to_type(part: ChoicePart) -> list[str]:
    """What the prompt asks to type for each option: its label or, if the labels are long, its number."""
    labels = [option.label for option in part.options]
    are_distinct = len({label.casefold() for label in labels}) == len(labels)  # Canvas ignores case
    if are_distinct and all(re.fullmatch(r"\w[\w ,.-]{0,23}", label) for label in labels):
        return labels
    return [wording.OPTION.format(number=number) for number in range(1, len(labels) + 1)]


def spellings_of_key(part: ChoicePart) -> list[str]:
    """What the prompt asks for, then the bare number and the option's own words, unless they could mean another."""
    to_type = labels_to_type(part)

    def spellings_of(index: int) -> list[str]:
        words, number = plain_text(part.options[index].label), str(index + 1)
        is_numbered = to_type[index] in (
            each.format(number=number) for each in (wording.OPTION, wording.FIGURE)
        )
        return [to_type[index], *[number] * is_numbered, words, words.replace("×", "x")]

    key = part.options.index(part.key)
    others = {
        each.casefold() for index in range(len(to_type)) if index != key for each in spellings_of(index)
    }
    return list(
        dict.fromkeys([to_type[key], *(each for each in spellings_of(key) if each.casefold() not in others)])
    )
