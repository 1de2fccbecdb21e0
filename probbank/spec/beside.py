"""The files that a spec may name."""

from __future__ import annotations

from pathlib import Path

from probbank.errors import ProbbankError, shorten


def file_beside(spec: Path, relative: str) -> Path:
    """In its folder or below. Links are followed before the check."""
    folder = spec.parent
    path = folder / relative.replace("\\", "/")
    try:
        inside, exists = path.resolve().is_relative_to(folder.resolve()), path.is_file()
    except (OSError, ValueError, RuntimeError):
        inside, exists = True, False
    if not inside:
        raise ProbbankError(
            f"'{shorten(relative)}' is outside the spec's folder.", "Copy the file into that folder."
        )
    if not exists:
        raise ProbbankError(
            f"There is no file '{shorten(relative)}' in the spec's folder.",
            "Check its name, or copy it there.",
        )
    return path
