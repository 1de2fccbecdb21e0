"""Choosing the exports by which a download is regraded."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from probbank.classroom.lms.attempts import Regraded
from probbank.classroom.lms.canvas_marks import CanvasRegrader
from probbank.classroom.lms.download import Download
from probbank.classroom.lms.exported import ExportedVariants
from probbank.classroom.lms.exports import Export, exports_with_tags, tags_in, with_record
from probbank.classroom.lms.first_release.record import guessed_export
from probbank.classroom.lms.key import read_key
from probbank.classroom.lms.matching import Matcher
from probbank.classroom.lms.moodle_grades import GradesReport
from probbank.classroom.lms.moodle_marks import MoodleRegrader
from probbank.classroom.lms.policy import Policy
from probbank.classroom.records import named_record
from probbank.commands.grade import Rules, rebuilder_for
from probbank.errors import Location, ProbbankError
from probbank.files.table import heading
from probbank.model.record import key_beside
from probbank.spec.bank import Bank

_ATTEMPTS_TO_COMPARE = 300  # to tell which of two exports an LMS has
Warn = Callable[[str], None]


@dataclass(frozen=True)
class DownloadMarker:
    """Regrades a download's attempts by any exports."""

    download: Download
    bank: Bank
    rules: Rules
    policy: Policy
    slot_marks: Sequence[float]
    grades: GradesReport | None

    def attempts(self, exports: Sequence[Export], warn: Warn) -> tuple[list[Regraded], str]:
        """The attempts and, for Moodle, a sentence on where the slots' marks came from."""
        variants = [
            ExportedVariants(
                each,
                rebuilder_for(self.bank, self.rules, warn, None if each.is_guessed else each.record),
                self.download.lms,
            )
            for each in exports
        ]
        matcher = Matcher(variants, self.download)
        if self.download.lms == "Canvas":
            return CanvasRegrader(self.download, matcher, warn).regrade(), ""
        regrader = MoodleRegrader(self.download, matcher, warn)
        return regrader.regrade(self.slot_marks, self.grades, is_trusted=self.policy.keeps_adjustments)

    def misfits(self, exports: Sequence[Export]) -> float:
        """How many of the LMS's marks and right answers are not those that these exports give."""
        sample = replace(self.download, sittings=self.download.sittings[:_ATTEMPTS_TO_COMPARE])
        try:
            attempts, _ = replace(self, download=sample, rules=Rules(mended=True)).attempts(
                exports, lambda _: None
            )
        except ProbbankError:
            return float("inf")
        return sum(len(each.faults) + len(each.set_by_hand) + bool(each.beside) for each in attempts)


def find_exports(marker: DownloadMarker, key_path: Path | None, out: Path, warn: Warn) -> list[Export]:
    """The exports that the download's questions are from. The first has most of them, or is the one named."""
    download, tags = marker.download, tags_in(marker.download)
    if not key_path and marker.rules.records:
        key_path = key_beside(named_record(marker.rules.records[0])[0])
    folders = [key_path.parent] if key_path else [out, download.path.parent, Path(), Path("exports")]
    named = [_named_export(marker, key_path, warn)] if key_path else []
    nearby = [] if marker.rules.records and named else list(exports_with_tags(download, folders, warn))
    found = [
        *named,
        *(each for each in nearby if not (key_path and each.key_path.resolve() == key_path.resolve())),
    ]
    if not found:
        raise ProbbankError(
            f"This is a download from {download.kind}, which needs the export's key.",
            "Add --key NAME-key.csv.",
            Location(download.path),
        )
    if not (named and (tags & named[0].tags.keys() or not tags)):
        found.sort(key=lambda each: -len(tags & each.tags.keys()))
    chosen: list[Export] = []
    for export in found:
        new = tags & export.tags.keys() - {tag for each in chosen for tag in each.tags}
        if new or not chosen:
            # A quiz that was mended and exported again has the same tags, and only the LMS's marks tell them apart.
            rivals = [each for each in found if each is not export and new and new <= each.tags.keys()]
            rivals = [each for each in rivals if not named or each.key_path.name == export.key_path.name]
            chosen.append(_best_fitting(marker, [export, *rivals], chosen, warn))
    if key_path and chosen != named:
        warn(f"This download's questions are from {' and '.join(str(each.key_path) for each in chosen)}.")
    return chosen


def _named_export(marker: DownloadMarker, path: Path, warn: Warn) -> Export:
    key, rules = read_key(path), marker.rules
    if export := with_record(path, key, rules.records, warn):
        return export
    if not rules.quiz:
        warn(
            "With no record beside the key, carried errors earn what each problem's spec says. "
            "If the quiz set its own carried_credit, add --quiz FILE."
        )
    return guessed_export(path, key, rebuilder_for(marker.bank, rules, warn), marker.download.lms)


def _best_fitting(
    marker: DownloadMarker, rivals: Sequence[Export], chosen: Sequence[Export], warn: Warn
) -> Export:
    """The one that gives most of the LMS's marks; then the one that the download is named after; then the first."""
    if len(rivals) == 1:
        return rivals[0]
    file_name = heading(marker.download.path.stem)

    def letters_in_name(export: Export) -> int:
        title = heading(export.record.title)
        return len(title) if title in file_name else 0

    ranks = {each: (marker.misfits([*chosen, each]), -letters_in_name(each)) for each in rivals}
    best, *others = sorted(rivals, key=ranks.__getitem__)
    for other in others:
        if ranks[other] == ranks[best] and not best.record.covers(other.record):
            warn(
                f"This download fits both {best.key_path}, which is followed, and {other.key_path}. "
                "If the quiz is from the second, give that as --key."
            )
    return best
