"""Variant ids, and the random picks that they stand for.

Instructors store ids, so neither the text of one nor the picks that follow from it may ever change.
"""

from __future__ import annotations

import binascii
import re
import string
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from probbank import limits
from probbank.errors import ProbbankError, shorten
from probbank.files.hashing import hashed
from probbank.units import System

Bits = NDArray[np.uint64]

# Which axis a pinned value belongs to; `e` would read as part of a number.
_AXIS_LETTERS = string.ascii_lowercase.replace("e", "") + "E"
_PIN = rf"([{_AXIS_LETTERS}])(-?[0-9][0-9.]*(?:e-?[0-9]+)?)"
_ID = re.compile(
    r"(?P<problem>[a-z0-9-]+)\.(?P<units>si|us)\.(?P<practice>p?)(?P<seed>[0-9]{1,19})\.(?P<draw>[0-9]{1,18})"
    rf"\.(?P<fingerprint>[0-9a-f]{{6}})[0-9a-f]{{4}}(?:\.(?P<pins>(?:{_PIN})+))?"
)


def mixed(bits: Bits) -> Bits:
    """The output function of SplitMix64."""
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return bits ^ (bits >> np.uint64(31))


@dataclass(frozen=True)
class Stream:
    """An endless sequence of draws. Practice has its own, apart from what is exported."""

    problem: str
    units: System
    seed: int
    practice: bool = False

    @property
    def prefix(self) -> str:
        return f"{self.problem}.{self.units}.{'p' if self.practice else ''}{self.seed}"

    def variant_id(self, draw: int, fingerprint: str, pins: Sequence[tuple[int, str]]) -> str:
        start = f"{self.prefix}.{draw}.{fingerprint}"
        end = "." + "".join([_AXIS_LETTERS[position] + token for position, token in pins]) if pins else ""
        # Without a check, a mistyped draw number would be graded against other numbers.
        text = f"{start}{binascii.crc_hqx((start + end).encode(), 0):04x}{end}"
        if len(text) > limits.VARIANT_ID_CHARACTERS:
            raise ProbbankError(
                f"The variant id {text} is over {limits.VARIANT_ID_CHARACTERS} characters long.",
                "Use a smaller seed, or narrow fewer givens in the quiz.",
            )
        return text

    def picks(self, name: str, draws: Bits, count: int) -> NDArray[np.intp]:
        """For each draw, a position below `count`. Each name has bits of its own."""
        bits = mixed(np.uint64(hashed(self.prefix, name)) + draws * np.uint64(0x9E3779B97F4A7C15))
        return (bits % np.uint64(count)).astype(np.intp)


@dataclass(frozen=True, kw_only=True)
class VariantId(Stream):
    """`problem.units.seed.draw.fingerprint` and four check digits, then the values of any givens that a quiz narrowed."""

    draw: int
    fingerprint: str
    pins: Sequence[tuple[int, str]] = ()  # an axis's position, and the token of its entry

    def __str__(self) -> str:
        return self.variant_id(self.draw, self.fingerprint, self.pins)

    @classmethod
    def parse(cls, text: str) -> VariantId:
        match = _ID.fullmatch(text.strip()) if len(text.strip()) <= limits.VARIANT_ID_CHARACTERS else None
        remedy = "Copy it whole from the answer key. It looks like vessel-sphere.si.1.4.67907a0ce7."
        if not match:
            raise ProbbankError(f"'{shorten(text)}' is not a variant id.", remedy)
        variant = cls(
            match["problem"],
            "si" if match["units"] == "si" else "us",
            int(match["seed"]),
            bool(match["practice"]),
            draw=int(match["draw"]),
            fingerprint=match["fingerprint"],
            pins=tuple(
                (_AXIS_LETTERS.index(letter), token)
                for letter, token in re.findall(_PIN, match["pins"] or "")
            ),
        )
        if str(variant) != match[0]:
            raise ProbbankError(f"The variant id {match[0]} is mistyped.", remedy)
        return variant
