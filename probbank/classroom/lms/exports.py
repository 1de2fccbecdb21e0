"""Finding the exports that a download's questions came from, by their tags."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from probbank.classroom.lms.download import Download
from probbank.classroom.lms.key import KeyVariant, read_key
from probbank.classroom.records import named_record, places
from probbank.errors import Location, ProbbankError
from probbank.files.output import kept_folders
from probbank.model.record import RECORD_SUFFIX, Record, digest, key_beside, read_record, record_beside

TAG = r"(?:[A-Z][2-9]){2}[A-Z]-(?:[A-Z][2-9]){2}[A-Z]"


@dataclass(frozen=True, eq=False)
class Export:
    """The record gives every rule. The key adds only words: givens, labels and the values of mistakes."""

    key_path: Path
    key: Mapping[str, KeyVariant]
    record_path: Path  # the key's, where the record was guessed from it
    record: Record
    # By variant id, why a key with no record does not give that variant's rules.
    faults: Mapping[str, ProbbankError] = field(default_factory=dict)

    @property
    def is_guessed(self) -> bool:
        return self.record_path == self.key_path

    @property
    def tags(self) -> dict[str, str]:
        """The variants' ids, by tag."""
        in_key = {each.tag: name for name, each in self.key.items() if name in self.faults}
        in_record = {each.tag: each.id for section in self.record.sections for each in section.variants}
        return {tag: name for tag, name in (in_key | in_record).items() if tag}


def tags_in(download: Download) -> set[str]:
    texts = {item.text for sitting in download.sittings for item in sitting.items}
    return {match[0] for text in texts if (match := re.search(TAG, text))}


def with_record(
    key_path: Path, key: Mapping[str, KeyVariant], named: Sequence[Path], warn: Callable[[str], None]
) -> Export | None:
    """The key's export, by one of the named records or else by the one beside it. None if there is no record."""
    beside = record_beside(key_path)
    for path, record in map(named_record, named or ([beside] if beside.is_file() else [])):
        if key.keys() <= places(path, record).keys():
            if digest(key_path) != record.key_digest and not named:
                warn(f"{key_path} has been changed since the export. Its record, {path}, is followed.")
            return Export(key_path, key, path, record)
        if not named:
            warn(f"{path} is from another export than the key, and was passed over.")
    if named:
        raise ProbbankError(
            "This is not the record of that key.", "Name the one from the same export.", Location(named[0])
        )
    return None


def exports_with_tags(
    download: Download, folders: Iterable[Path], warn: Callable[[str], None]
) -> Iterator[Export]:
    """Those for the download's LMS that hold any of its tags, in the folders and in their kept copies.

    One that was replaced comes after the one that replaced it.
    """
    wanted = {tag.encode() for tag in tags_in(download)}
    paths: dict[Path, Path] = {}
    for folder in folders:
        home = folder.parent if folder.name in [each.name for each in kept_folders(folder.parent)] else folder
        for place in (home, *kept_folders(home)):
            for path in sorted(place.glob(f"*-{download.lms.lower()}*{RECORD_SUFFIX}")):
                paths.setdefault(path.resolve(), path)
    for path in paths.values() if wanted else ():
        key_path = key_beside(path)
        try:
            if wanted.intersection(re.findall(TAG.encode(), path.read_bytes().replace(b"\0", b""))):
                record = read_record(path)
                if record.format.startswith(download.lms.lower()):
                    yield Export(key_path, read_key(key_path) if key_path.is_file() else {}, path, record)
        except (OSError, ProbbankError) as error:
            warn(f"An export was passed over. {error}")
