"""What an export must not replace in silence."""

from __future__ import annotations

import re
from pathlib import Path

from probbank.classroom.blank_sheet import blank_sheet_name, is_edited
from probbank.errors import Location, ProbbankError
from probbank.files.output import Output
from probbank.model.record import KEY_SUFFIX, RECORD_SUFFIX, Record, digest, key_beside, read_record

_NEWER_CELLS = re.compile(rb",(?:revision,tag|rev [0-9a-f]+,[\w-]+)(?=\r\n)")


def check_blank_sheet(folder: Path, name: str, format_name: str) -> None:
    sheet, stem = folder / blank_sheet_name(name), f"{name}-{format_name}"
    if sheet.is_file() and is_edited(
        sheet, _earlier_record(folder / (stem + RECORD_SUFFIX)), folder / (stem + KEY_SUFFIX)
    ):
        raise ProbbankError(
            "This sheet has been typed into, and the export would replace it. No file was changed.",
            "Export to another folder with --out, or move the earlier export's files elsewhere.",
            Location(sheet),
        )


def keep_earlier_export(record_name: str, output: Output) -> list[str]:
    """Copies the key and the record that are about to be replaced, if grading or their owner may need them.

    Call it once the new ones are written. Returns the warnings.
    """
    key_name = key_beside(Path(record_name)).name
    earlier = [name for name in (key_name, record_name) if (output.folder / name).is_file()]
    if not earlier or not (reason := _reason_to_keep(key_name, record_name, output)):
        return []
    copies = [output.keep(name) for name in earlier]
    return [f"{output.folder / earlier[0]} {reason}. It is kept as {copies[0]}, where grading finds it."]


def _reason_to_keep(key_name: str, record_name: str, output: Output) -> str:
    old_key, new_key = output.folder / key_name, output.path(key_name)
    old, new = _earlier_record(output.folder / record_name), read_record(output.path(record_name))
    if not old:
        old_bytes = old_key.read_bytes() if old_key.is_file() else None
        # Release 1.0 wrote no record, and its keys had no revisions and tags.
        is_same = old_bytes in (new_key.read_bytes(), _NEWER_CELLS.sub(b"", new_key.read_bytes()))
        if is_same and not (output.folder / record_name).exists():
            return ""
        return "has no record that can be read, so it may be another export's or hold your edits"
    if old_key.is_file() and digest(old_key) != old.key_digest:
        return "was edited"
    if new.covers(old):
        return ""
    if _variant_ids(old) - _variant_ids(new):
        return "was of an export with other variants (another seed, unit system, roster or quiz)"
    return "was of an export with the same variants, but another title, wording, keys, points or tolerances"


def _variant_ids(record: Record) -> set[str]:
    return {variant.id for section in record.sections for variant in section.variants}


def _earlier_record(path: Path) -> Record | None:
    try:
        return read_record(path)
    except ProbbankError:
        return None
