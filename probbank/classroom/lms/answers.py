"""What a student entered for each question of an attempt."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from probbank.classroom.lms import cells
from probbank.classroom.lms.download import Download, Item, Sitting
from probbank.classroom.lms.exported import AskedPart
from probbank.classroom.lms.labels import option_label
from probbank.classroom.lms.matching import Match, Matcher
from probbank.errors import ProbbankError
from probbank.model.question import ChoicePart
from probbank.text import wording


@dataclass(eq=False)
class Answered:
    """One question of an attempt. One of ours has its answers in `entered`, or else a `fault` that says why not."""

    item: Item
    match: Match | None = None
    entered: dict[str, str] = field(default_factory=dict)  # by part, with options by today's labels
    as_reported: list[str] = field(default_factory=list)  # the same, as the cell has them
    salvaged: list[str] = field(default_factory=list)  # from a cell that was cut short
    fault: ProbbankError | None = None

    @property
    def is_from_elsewhere(self) -> bool:
        return not (self.match or self.fault)

    @property
    def is_rewritten(self) -> bool:
        """Whether it is Canvas's item for one part, whose number Canvas writes in the student's own format."""
        return bool(self.match and self.match.is_alone)

    @property
    def points(self) -> float:
        """In the export."""
        return sum(each.part.points for each in self.match.parts) if self.match else 0.0

    def entries(self) -> Iterator[tuple[AskedPart, str]]:
        for asked in self.match.parts if self.match and self.entered else ():
            yield asked, self.entered[asked.id]

    def set_aside(self, fault: ProbbankError) -> None:
        self.entered, self.fault = {}, fault


def read_answers(sitting: Sitting, matcher: Matcher, download: Download) -> list[Answered]:
    answers = [Answered(item) for item in sitting.items]
    for each in answers:
        try:
            each.match = match = matcher.match(each.item.text, each.item.right_answer)
            if match:
                each.as_reported = cells.entries(each.item.response, match, download.kind)
                each.entered = {
                    asked.id: as_today(asked, text, each.item)
                    for asked, text in zip(match.parts, each.as_reported, strict=True)
                }
        except ProbbankError as error:
            each.fault = error
            each.salvaged = error.readable if isinstance(error, cells.PartlyRead) else []
    return _only_drawn(answers) if download.kind == "Canvas New Quizzes" else answers


def as_today(asked: AskedPart, text: str, item: Item) -> str:
    """A number as it was typed, or an option by the label that it has now."""
    if not (text and isinstance(part := asked.part, ChoicePart)):
        return text
    if text == asked.key_label:
        return part.key_text
    if text.isdigit() and _is_picked_by_number(item, part):
        text = wording.OPTION.format(number=text)
    return option_label(part, text)


def _is_picked_by_number(item: Item, part: ChoicePart) -> bool:
    """A blank in Canvas lists long options, and takes `2` for the second even if another starts with a 2."""
    is_listed = wording.OPTION.format(number=1) + " /" in item.text
    return is_listed and not all(re.fullmatch(r"\w[\w ,.-]{0,39}", each.label) for each in part.options)


def _only_drawn(answers: list[Answered]) -> list[Answered]:
    """One item of each pool. It is not known whether New Quizzes tells one that was skipped from one not drawn."""
    filled = {each.match.pool for each in answers if each.match and each.item.response}
    kept = []
    for each in answers:
        if not each.match or each.item.response or each.match.pool not in filled:
            kept.append(each)
            filled.add(each.match.pool if each.match else ("", ""))
    return kept
