"""What comes with the package: where it is, and its quizzes and courses by name."""

from __future__ import annotations

from pathlib import Path
from typing import Literal, TypeAlias

from probbank.files.hashing import hashed
from probbank.spec.yaml_file import Document, read_yaml
from probbank.text.symbols import slug

Kind: TypeAlias = Literal["quiz", "course"]

_PACKAGE = Path(__file__).parents[1]
# A wheel carries these folders inside the package; a checkout keeps them beside.
_HOME = _PACKAGE if (_PACKAGE / "problems").is_dir() else _PACKAGE.parent
BUNDLED = _HOME / "problems"
_FOLDERS: dict[Kind, Path] = {"course": _HOME / "courses", "quiz": BUNDLED / "quizzes"}


def bundled(*kinds: Kind) -> dict[str, Path]:
    """By name; both kinds by default."""
    return {path.stem: path for kind in kinds or _FOLDERS for path in sorted(_FOLDERS[kind].glob("*.yaml"))}


def is_bundled_file(path: Path | str) -> bool:
    return any(Path(path).is_relative_to(folder) for folder in (BUNDLED, _FOLDERS["course"]))


def listing() -> list[dict[str, str]]:
    return [
        {"id": name, "title": read_yaml(path, is_ours=True).data["title"], "kind": kind}
        for kind in _FOLDERS
        for name, path in bundled(kind).items()
    ]


def public_seeds() -> set[int]:
    return {int(read_yaml(path, is_ours=True).data["seed"]) for path in bundled().values()}


def is_course(document: Document) -> bool:
    return "quizzes" in document.data


def file_stem(path: Path) -> str:
    """What the exports of a quiz or course are named after."""
    return slug(path.stem, 60) or f"quiz-{hashed(path.stem) % 16**4:04x}"
