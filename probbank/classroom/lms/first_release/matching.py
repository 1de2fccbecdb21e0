"""Which variant a text with no tag is, by its numbers and its words."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from difflib import SequenceMatcher
from itertools import chain

from probbank.classroom.lms.exported import ExportedVariants, Posed
from probbank.classroom.lms.key import KeyVariant
from probbank.compose.build import rebuild_together
from probbank.errors import ProbbankError, shorten
from probbank.model.question import NumberPart, Part, Question

_DIGITS = r"([-−]?)([0-9]+(?:\.[0-9]+)?)(?:\s*(?:×|\\times)\s*10(?:([⁻⁰¹²³⁴-⁹]+)|\^\{(-?[0-9]+)\}))?"
_NUMBER = re.compile(_DIGITS)
_LABELLED = re.compile(rf"\\\(([^=]{{1,40}}?)(?:\\\))?\s*=\s*{_DIGITS}")
# What follows is ours and not the problem's, and so is what remains of an input box in Canvas.
_NOT_THE_PROBLEM = re.compile(r"Tolerance: ?±.*|class='question_input'.*?' />")
# Words of the first release's Canvas items. It is frozen, so they cannot follow text/wording.py.
_ALL_BLANKS, _ONE_NUMBER = "Allpartscountequally", re.compile(r"(.*)Give\\\((.*?)\\\)(?:in|asapure)")
_ALIKE, _CLEARLY_MORE = 0.6, 0.03  # shares of two texts that are the same
_SAME_SUBJECT = 0.4  # of today's words, found in the text


def looks_like_ours(text: str) -> bool:
    """Whether it has the sentence that we put in every question with a number to type."""
    return "Tolerance:±" in squeezed(text)


class NumberMatcher:
    def __init__(self, variants: ExportedVariants, lms: str) -> None:
        self._variants, self._lms, self._key = variants, lms, variants.export.key.values()
        self._givens = {variant: _given_numbers(variant) for variant in self._key}
        self._without_numbers = [variant for variant, given in self._givens.items() if not given]
        self._with_number: dict[float, list[KeyVariant]] = {}
        for variant, given in self._givens.items():
            for value in given.values():
                self._with_number.setdefault(value, []).append(variant)
        self._worded: dict[str, str] = {}

    def find(self, text: str, right_answer: str) -> tuple[Posed, int | None] | None:
        """The variant and, for Canvas's item for one part, that part's position. None for a question from elsewhere."""
        if not (variant := self._by_numbers(_NOT_THE_PROBLEM.sub(" ", text), right_answer)):
            if not looks_like_ours(text):
                return None
            raise ProbbankError(
                f"No variant in the key has the numbers of '{shorten(text, 70)}'.",
                "Pass the key of the export that it came from. Mark by hand if it was edited.",
            )
        posed = self._variants.posed(str(variant.id))
        is_alone = self._lms == "Canvas" and _ALL_BLANKS not in squeezed(text)
        return posed, _part_asked(text, posed) if is_alone else None

    def _today(self, variant: KeyVariant) -> str:
        """The variant in today's words, which may not be those that were exported."""
        if str(variant.id) not in self._worded:
            family = variant.id.prefix, variant.id.pins
            draws = [each.id.draw for each in self._key if (each.id.prefix, each.id.pins) == family]
            problem = self._variants.rebuilder.problem(variant.id)
            questions = rebuild_together(problem, variant.id, draws, None, bare=False)
            self._worded |= {each.id: _words(each) for each in questions}
        return self._worded[str(variant.id)]

    def _by_numbers(self, text: str, right_answer: str) -> KeyVariant | None:
        numbers, labelled = set(_numbers(text)), _labelled(text)
        present = Counter(chain.from_iterable(self._with_number.get(each, ()) for each in numbers))
        # A text may leave out some givens, such as a material's other properties.
        close = [each for each, count in present.items() if 2 * count >= len(self._givens[each])]
        fitting = [
            each for each in [*close, *self._without_numbers] if self._fits(each, text, numbers, labelled)
        ]
        if len(fitting) > 1 and right_answer:
            fitting = [each for each in fitting if _has_keys(each, right_answer)] or fitting
        if len(fitting) > 1:
            fitting = self._closest_in_words(fitting, text)
        if len(fitting) > 1:
            raise ProbbankError(
                f"This question's text fits both {fitting[0].id} and {fitting[1].id}.",
                "In Moodle, download again with 'right answer' ticked too. Otherwise mark it by hand.",
            )
        return next(iter(fitting), None)

    def _fits(
        self, variant: KeyVariant, text: str, numbers: set[float], labelled: dict[str, list[float]]
    ) -> bool:
        """No symbol has another value than the variant's, and nothing is missing that the problem prints."""
        given, symbols = self._givens[variant], self._variants.rebuilder.problem(variant.id).symbols
        if any(
            value not in labelled.get(squeezed(symbols.get(name, "")), [value])
            for name, value in given.items()
        ):
            return False
        today = self._today(variant)
        printed = set(_numbers(today))
        known = {*printed, *given.values()}
        return (
            printed.intersection(given.values()) <= numbers
            and all(value in known for values in labelled.values() for value in values)
            and _shared_words(today, text) >= _SAME_SUBJECT
        )

    def _closest_in_words(self, fitting: Sequence[KeyVariant], text: str) -> list[KeyVariant]:
        """For variants that differ only in words, or in the order of their numbers."""
        alike = {each: _alike(_tokens(self._today(each)), _tokens(text)) for each in fitting}
        return [each for each in fitting if alike[each] == max(alike.values())]


def squeezed(text: str) -> str:
    """Canvas drops some spaces and Moodle adds some."""
    return "".join(text.split())


def _value(sign: str, digits: str, raised: str, in_tex: str) -> float:
    power = unicodedata.normalize("NFKC", raised).replace("−", "-") or in_tex or "0"
    return float(f"{'-' if sign else ''}{digits}e{power if power.strip('-') else 0}")


def _numbers(text: str) -> list[float]:
    return [_value(*each) for each in _NUMBER.findall(text)]


def _labelled(text: str) -> dict[str, list[float]]:
    found: dict[str, list[float]] = {}
    for symbol, *number in _LABELLED.findall(text):
        found.setdefault(squeezed(symbol.rpartition("\\(")[2]), []).append(_value(*number))
    return found


def _given_numbers(variant: KeyVariant) -> dict[str, float]:
    return {
        name: _value(*match.groups(""))
        for name, text in variant.given.items()
        if (match := _NUMBER.match(text))
    }


def _has_keys(variant: KeyVariant, right_answer: str) -> bool:
    numbers = _numbers(right_answer)
    return all(
        any(each in row.accept for each in numbers) if row.accept else row.label in right_answer
        for row in variant.parts.values()
    )


def _words(question: Question) -> str:
    return re.sub("<[^>]*>", " ", " ".join([question.statement, *(part.ask for part in question.parts)]))


def _tokens(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|[0-9]+", text.casefold())


def _shared_words(first: str, second: str) -> float:
    own = set(_tokens(first))
    return len(own.intersection(_tokens(second))) / len(own)


def _alike(first: Sequence[str], second: Sequence[str]) -> int:
    return sum(
        block.size for block in SequenceMatcher(None, first, second, autojunk=False).get_matching_blocks()
    )


def _part_asked(text: str, posed: Posed) -> int:
    """An item with no tag ends with its part's words and, for a number, its symbol."""
    number = _ONE_NUMBER.match(squeezed(text))
    parts = {at: each.part for at, each in enumerate(posed.asked) if each.is_number == bool(number)}
    if number:
        named: dict[int, Part] = {
            at: part
            for at, part in parts.items()
            if isinstance(part, NumberPart) and squeezed(part.symbol) == number[2]
        }
        parts = named or parts
    if len(parts) == 1:
        return next(iter(parts))
    ending, shares = number[1] if number else squeezed(text), []
    for position, part in parts.items():
        ask = squeezed(re.sub("<[^>]*>", "", part.ask))
        shares.append((_alike(ask, ending[-len(ask) :]) / len(ask), position))
    shares.sort(reverse=True)
    if shares and shares[0][0] >= max(_ALIKE, shares[1][0] + _CLEARLY_MORE):
        return shares[0][1]
    raise ProbbankError(
        f"Cannot tell which part of {posed.question.id} this question asks.",
        "Was it reworded? Mark it by hand.",
    )


def was_surely_listed(part: Part, text: str) -> bool:
    """Whether a blank that lists this spelling today also did in the first release.

    That listed each value of three figures, and the key to four.
    """
    if not isinstance(part, NumberPart):
        return isinstance(part.value, bool)
    figures = re.sub("[^0-9]", "", text).strip("0")
    is_key = figures == f"{abs(part.value):.3e}"[:5].replace(".", "")
    return (len(figures) <= 3 or is_key) and not (part.tolerance.absolute or part.is_direction)
