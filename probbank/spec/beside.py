"""The files that a spec may name."""

from __future__ import annotations

from pathlib import Path

from probbank.errors import ProbbankError, shorten
from probbank.spec.yaml_file import Document


def file_beside(spec: Document, relative: str) -> Path:
    """The path of a file that the spec names, which must be in its folder or below once links are followed."""
    folder = spec.path.parent
    path = folder / relative.replace("\\", "/")
    try:
        inside, exists = path.resolve().is_relative_to(folder.resolve()), path.is_file()
    except (OSError, ValueError, RuntimeError):
        inside, exists = True, False
    if not inside:
        raise ProbbankError(
            f"'{shorten(relative)}' is outside the spec's folder.", "Copy the file into that folder."
        )
    spec.named_files.append(path)
    if not exists:
        raise ProbbankError(
            f"There is no file '{shorten(relative)}' in the spec's folder.",
            "Check its name, or copy it there.",
        )
    return path
