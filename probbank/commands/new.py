"""Starting a new problem, quiz or course."""

from __future__ import annotations

import re
import secrets
from pathlib import Path

from probbank import limits
from probbank.commands.sources import load_source
from probbank.errors import Location, ProbbankError
from probbank.files.decoding import read_text
from probbank.spec.bank import Bank, is_path
from probbank.spec.catalogue import bundled
from probbank.spec.course.load import Course
from probbank.spec.problem.loaded import Problem
from probbank.spec.quiz.load import Quiz
from probbank.spec.yaml_file import SUFFIXES
from probbank.text.symbols import slug


def write_new_file(path: Path, name: str | None, bank: Bank) -> tuple[Path, str]:
    """Writes a copy of what `name` stands for, or else a starter problem. An existing file is never replaced.

    Returns its path, and a note on how a copy of a problem comes to be used.
    """
    if path.suffix.lower() not in SUFFIXES:
        path = path.parent / f"{path.name}.yaml"
    original = load_source(name, bank, None) if name else None
    text = _copy(original, path) if isinstance(original, Quiz | Course) else _problem(original, path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise ProbbankError(
            f"Cannot create this file: {error.strerror}.", "Choose another name.", Location(path)
        ) from error
    if not isinstance(original, Problem):
        return path, ""
    return path, (
        f"Its id is {_new_id(original, path)}, so it is a new problem, and quizzes that set {original.id} do not use it.\n"
        f'To mend {original.id} in those, change the line to "id: {original.id}", and export and grade with --bank "{path.parent}".'
    )


def _new_id(original: Problem | None, path: Path) -> str:
    """The file's name, unless that is taken."""
    new_id = slug(path.stem, limits.PROBLEM_ID_CHARACTERS) or "my-problem"
    # With the id of another problem, papers made from one could be graded by the other.
    if (original and new_id == original.id) or Bank().is_bundled(new_id):
        return slug(f"my-{new_id}", limits.PROBLEM_ID_CHARACTERS)
    return new_id


def _problem(original: Problem | None, path: Path) -> str:
    source = Path(original.where.path) if original else Path(__file__).with_name("starter.yaml")
    new_id = _new_id(original, path)
    text = read_text(source, limit=limits.SPEC_BYTES)
    old_id = re.escape(original.id) if original else "[a-z0-9-]+"
    lines = text.split("\n")
    start = (original.where.line or 1) - 1 if original else 0
    renamed = re.sub(
        rf"(\bid['\"]?\s*:\s*['\"]?){old_id}", rf"\g<1>{new_id}", "\n".join(lines[start:]), count=1
    )
    return "\n".join([*lines[:start], renamed])


def _copy(original: Quiz | Course, path: Path) -> str:
    """A bundled file's seed is public, so its copy gets another."""
    text = read_text(original.path, limit=limits.SPEC_BYTES)
    if original.path in bundled().values():
        return re.sub(r"(?m)^seed: \d+", f"seed: {10**8 + secrets.randbelow(9 * 10**8)}", text)
    if isinstance(original, Course):
        names = [entry.quiz for entry in original.spec.quizzes]
    else:
        names = [entry.problem or "" for entry in original.spec.problems]
    if any(map(is_path, names)) and path.parent.resolve() != original.path.parent.resolve():
        raise ProbbankError(
            "This file names others by their paths, which would not hold from another folder.",
            "Put the copy beside it.",
            Location(original.path),
        )
    return text
