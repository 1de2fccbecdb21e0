"""A finished variant. Exporters, grading and practice know this and nothing of specs or mechanics.

Text is `Html`: escaped, with only the tags p, em, strong, code, pre, br, hr, a, ul, ol, li, blockquote,
h1 to h6, span and table, thead, tbody, tr, th, td, of which some may have `dir`. Maths is HTML-escaped TeX between `\\(` and `\\)`; any other
backslash is written `&#92;`. `statement` holds blocks. Every other field is inline, with no `<p>`.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby
from string import ascii_uppercase
from typing import Any, ClassVar, NamedTuple, Protocol, TypeAlias

from numpy.typing import NDArray

from probbank.figures.model import Figure
from probbank.files.hashing import hashed
from probbank.mechanics.arrays import Floats
from probbank.model.tolerance import Tolerance, rounded_bounds
from probbank.text import wording
from probbank.text.markdown import escape
from probbank.text.plain import plain_text
from probbank.units import Quantity, System, Unit, significant_digits, typeset
from probbank.units.dimension import ANGLE

Html: TypeAlias = str
Answer: TypeAlias = float | bool | str

_SIZE = re.compile("magnitude|absolute value|compressi|bearing|buckling|crush", re.IGNORECASE)
_SIGNED = re.compile(r"positive|negative|\bsigns?\b", re.IGNORECASE)
_HAS_NUMBER = re.compile(r"(?<![\w/^_])[0-9]")
_MOST_LETTERS = 13  # N would read as "no"
# A letter or digit is never mistaken for another, and no two letters meet to make a word.
_TAG_LETTERS, _TAG_DIGITS = "ACDEFHJKLMNPQRTUVWXY", "23456789"
_TAG_SHAPE = [_TAG_LETTERS, _TAG_DIGITS, _TAG_LETTERS, _TAG_DIGITS, _TAG_LETTERS]


class Range(NamedTuple):
    """Both ends count. They are short decimals, which `repr` prints exactly."""

    low: float
    high: float

    def __contains__(self, value: float) -> bool:  # type: ignore[override]
        slack = 1e-12 * max(abs(self.low), abs(self.high))  # a converted unit may miss an end by a bit
        return self.low - slack <= value <= self.high + slack

    def decimals(self) -> tuple[Decimal, Decimal]:
        return Decimal(repr(self.low)), Decimal(repr(self.high))


class Mistake(NamedTuple):
    """Where a listed wrong method leads in one part. For a choice, `accept` is None."""

    id: str
    value: Answer
    accept: Range | None
    feedback: Html
    credit: float  # 0 to 1


@dataclass(frozen=True, slots=True)
class NumberPart:
    """All numbers are in `unit`. The key is tried first, then the mistakes in order."""

    id: str
    ask: Html
    points: float
    symbol: str  # TeX
    value: float
    unit: Unit
    accept: Range
    tolerance: Tolerance  # in `unit`
    mistakes: tuple[Mistake, ...] = ()
    is_direction: bool = False  # so an answer may be whole turns away

    kind: ClassVar = "number"

    @property
    def turn(self) -> float:
        """A whole turn, for an angle; otherwise zero."""
        return float(f"{math.tau / self.unit.factor:.12g}") if self.unit.dimension == ANGLE else 0.0

    def on_keys_turn(self, value: float) -> float:
        return value - self.turn * round((value - self.value) / self.turn) if self.turn else value

    @property
    def accepted(self) -> list[Range]:
        """For an LMS, which cannot take turns off a direction: the key's range, then those a turn to each side."""
        shifts = (-self.turn, self.turn) if self.is_direction else ()
        others = (
            rounded_bounds(self.value + shift, self.tolerance.half_width(self.value)) for shift in shifts
        )
        return [self.accept, *(Range(float(low), float(high)) for low, high in others)]

    @property
    def asks_for_size(self) -> bool:
        """Whether the words ask for a magnitude, so that naming a compression does not make it negative."""
        words = plain_text(self.ask)
        return self.value > 0 and bool(_SIZE.search(words)) and not _SIGNED.search(words)

    @property
    def key_text(self) -> str:
        """To four figures, with its unit."""
        return self.unit.attach(typeset(significant_digits(self.value)))

    @property
    def key_html(self) -> Html:
        return escape(self.key_text)

    @property
    def tolerance_text(self) -> str:
        return self.tolerance.describe(self.unit)

    def mistakes_at(self, value: float) -> list[Mistake]:
        return [each for each in self.mistakes if each.accept and self.is_in(value, each.accept)]

    def is_in(self, value: float, accept: Range) -> bool:
        """A direction may be a turn to either side."""
        return any(
            value + turns * self.turn in accept for turns in ((0, -1, 1) if self.is_direction else (0,))
        )

    def as_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "kind": self.kind,
            "value": self.value,
            "unit": self.unit.for_pint,
            "accept": [self.accept.low, self.accept.high],
            "points": self.points,
            **({"direction": True} if self.is_direction else {}),
            "mistakes": [
                {
                    "id": each.id,
                    "value": each.value,
                    "accept": [each.accept.low, each.accept.high],
                    "credit": each.credit,
                }
                for each in self.mistakes
                if each.accept
            ],
        }


class Option(NamedTuple):
    """A verdict has the options True ("Yes") and False ("No").

    With a figure, `value` may give the answer away: show students the label only.
    """

    value: bool | str
    label: Html
    figure: Figure | None = None
    feedback: Html = ""  # for choosing this when it is wrong
    lasting_name: str = ""  # where `value` only tells its position, what stays when options are reordered


@dataclass(frozen=True, slots=True)
class ChoicePart:
    id: str
    ask: Html
    points: float
    value: bool | str
    options: tuple[Option, ...]  # in the order to show; never shuffle them again
    mistakes: tuple[Mistake, ...] = ()  # their feedback is also on the option that they lead to

    kind: ClassVar = "choice"

    @property
    def key(self) -> Option:
        return next(option for option in self.options if option.value == self.value)

    @property
    def has_positions(self) -> bool:
        """Whether an option may be picked as 1, 2 or 3. Not where a number could mean a label."""
        labels = [plain_text(each.label) for each in self.options]
        return isinstance(self.value, str) and not any(_HAS_NUMBER.search(label) for label in labels)

    @property
    def letters(self) -> tuple[str, ...]:
        """What marks the options on paper; none where an option is itself called by a letter."""
        names = [name for each in self.options for name in (plain_text(each.label), str(each.value))]
        if len(self.options) > _MOST_LETTERS or any(len(name) == 1 and name.isalpha() for name in names):
            return ()
        return tuple(ascii_uppercase[: len(self.options)])

    @property
    def key_text(self) -> str:
        return plain_text(self.key.label)

    @property
    def key_html(self) -> Html:
        return self.key.label

    def as_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "kind": self.kind,
            "value": self.value,
            "options": [option.value for option in self.options],
            "points": self.points,
            "mistakes": [{"id": each.id, "value": each.value} for each in self.mistakes],
        }


# A closed set. Code that treats the kinds differently uses `match`, and mypy then names every case left out.
Part: TypeAlias = NumberPart | ChoicePart


class SolutionStep(NamedTuple):
    """Shown in this order: the reasoning, the equations (one to a line), the conclusion, the figures.

    An equation is a chain of TeX pieces, each after the first starting with its relation:
    `("J = 2I", "= 2(3.39)", "= 6.78")`. Join them with spaces, or break the line between them.
    """

    name: str
    say: Html
    equations: tuple[tuple[str, ...], ...]
    figures: tuple[Figure, ...] = ()
    leads_to: frozenset[str] = frozenset()  # ids of the parts that need this step
    hint: Html = ""  # the reasoning and the formula, without this variant's results
    conclusion: Html = ""  # the outcome of a verdict or a choice
    heading: str = ""  # the parts that it is listed under: `a)` or `b), c)`; empty if there is only one


def by_heading(steps: Iterable[SolutionStep]) -> list[tuple[str, list[SolutionStep]]]:
    return [(heading, list(group)) for heading, group in groupby(steps, key=lambda step: step.heading)]


@dataclass(frozen=True, slots=True)
class ProblemInfo:
    id: str
    title: str  # plain text
    topics: tuple[str, ...]
    revision: str  # changes with anything that changes the questions


class Way(NamedTuple):
    """One way in which a part's answer rests on a student's answers to earlier parts."""

    uses: tuple[str, ...]
    bypasses: tuple[str, ...]  # the parts that it works out itself; an own answer to one makes another way
    route: int


class Reworker(Protocol):
    """Works one variant again, as a student might have. Numbers are in their parts' units."""

    def follows(self, part: str, own: Mapping[str, float]) -> list[Answer]:
        """What follows from the student's own answers to other parts, by each route that uses any of them."""

    def ways(self, part: str) -> list[Way]:
        """The same for every variant of a problem."""

    def follows_each(self, part: str, way: Way, own: Sequence[Floats]) -> NDArray[Any]:
        """`follows` for many answers at once: `own` has a column for each part that the way uses."""

    def suspects(self, part: str, own: Mapping[str, float]) -> set[str]:
        """The symbols, in TeX, of the steps in which an unlisted slip gives the student's own answer to that part."""

    def slips(self, part: str, own: Mapping[str, float]) -> list[str]:
        """In words for an author, the unlisted slips that give that answer. The likeliest is first."""


@dataclass(frozen=True, slots=True)
class Question:
    id: str  # the variant id, at most 100 characters of [A-Za-z0-9._-]
    problem: ProblemInfo
    units: System
    given: Mapping[str, Quantity]
    symbols: Mapping[str, str]  # TeX, for each name
    given_text: str  # plain, for keys: `d = 5 mm; P = 2 kN`
    parts: tuple[Part, ...]
    statement: Html = ""
    figure: Figure | None = None
    solution: tuple[SolutionStep, ...] = ()
    cosmetic: frozenset[str] = (
        frozenset()
    )  # givens that a solution does not list: they are only for show, or never printed
    case: str | None = None
    carried_credit: float = 1.0
    reworker: Reworker | None = field(default=None, compare=False, repr=False)

    @property
    def tag(self) -> str:
        """What students see in place of the id, which holds the seed: `K7D4M-R2T9C`. Never change it."""
        number, tag = hashed("tag", self.id), ""
        for symbols in (*_TAG_SHAPE, "-", *_TAG_SHAPE):
            number, position = divmod(number, len(symbols))
            tag += symbols[position]
        return tag

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)

    @property
    def number_parts(self) -> list[NumberPart]:
        return [part for part in self.parts if isinstance(part, NumberPart)]

    @property
    def tolerance_sentence(self) -> str:
        """For all the number parts; empty if there are none."""
        texts = {
            wording.part_letter(position): part.tolerance_text
            for position, part in enumerate(self.parts)
            if isinstance(part, NumberPart)
        }
        if len(set(texts.values())) > 1:
            listed = "; ".join(f"{letter}) {text}" for letter, text in texts.items())
            return wording.TOLERANCE.format(tolerance=listed)
        return next((wording.TOLERANCE.format(tolerance=text) for text in texts.values()), "")

    @property
    def hints(self) -> tuple[Html, ...]:
        return tuple(step.hint for step in self.solution if step.hint)

    def as_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "case": self.case,
            "given": {name: quantity.as_json() for name, quantity in self.given.items()},
            "parts": [part.as_json() for part in self.parts],
        }
