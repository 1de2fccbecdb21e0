"""Which variant a question's text is, by its tag."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from probbank.classroom.lms.download import Download
from probbank.classroom.lms.exported import AskedPart, ExportedVariants, Posed
from probbank.classroom.lms.exports import TAG, tags_in
from probbank.classroom.lms.first_release.matching import NumberMatcher, looks_like_ours
from probbank.classroom.report.responses import section_of
from probbank.errors import ProbbankError

_TAG_AND_PART = re.compile(rf"({TAG})(?: ?of ?this ?problem, ?part ?([a-z]))?")
_OUR_TAG = re.compile(rf"Variant ?{TAG}")


class Match(NamedTuple):
    posed: Posed
    parts: Sequence[AskedPart]  # that this text asks, in order
    is_alone: bool  # Canvas's item for one part
    has_tag: bool

    @property
    def pool(self) -> tuple[str, str]:
        """The same for all the items that one is drawn from."""
        return section_of(self.posed.question.id), self.parts[0].id if self.is_alone else ""


class Matcher:
    def __init__(self, exports: Sequence[ExportedVariants], download: Download) -> None:
        """Of exports that share a tag, the first counts. Only the very first is searched for a text with no tag."""
        self._first, self._lms = exports[0], download.lms
        self._by_tag = {
            tag: (each, name) for each in reversed(exports) for tag, name in each.export.tags.items()
        }
        self._has_tags = bool(tags_in(download))
        self._found: dict[tuple[str, str], Match | ProbbankError | None] = {}

    def match(self, text: str, right_answer: str) -> Match | None:
        """None for a question from elsewhere. Raises for one of ours that cannot be tied to a variant."""
        if (text, right_answer) not in self._found:
            try:
                self._found[text, right_answer] = self._match(text, right_answer)
            except ProbbankError as error:
                self._found[text, right_answer] = error
        found = self._found[text, right_answer]
        if isinstance(found, ProbbankError):
            raise ProbbankError(found.message, found.remedy, found.where)
        return found

    @cached_property
    def _by_numbers(self) -> NumberMatcher:
        return NumberMatcher(self._first, self._lms)

    def _match(self, text: str, right_answer: str) -> Match | None:
        tagged = _TAG_AND_PART.search(text)
        if tagged and tagged[1] in self._by_tag:
            export, variant = self._by_tag[tagged[1]]
            posed, position = export.posed(variant), ord(tagged[2]) - ord("a") if tagged[2] else None
            if position is not None and position >= len(posed.asked):
                raise ProbbankError(
                    f"The key has no part {tagged[2]} for {tagged[1]}.", "Pass the key of this export."
                )
        elif tagged and _OUR_TAG.search(text):
            raise ProbbankError(
                f"Variant {tagged[1]} is not in the key.",
                "Pass the key of the export that this question came from, or put it and its record beside this one.",
            )
        elif (looks_like_ours(text) or not self._has_tags) and (
            found := self._by_numbers.find(text, right_answer)
        ):
            posed, position = found
        else:
            return None
        parts = posed.asked if position is None else [posed.asked[position]]
        return Match(posed, parts, position is not None, bool(tagged))
