"""Finding problems: the bundled ones, and those in the user's folders."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from probbank import limits
from probbank.errors import Location, ProbbankError, SeveralErrors, shorten, suggest
from probbank.spec.catalogue import BUNDLED, bundled, is_course
from probbank.spec.listed import Listed, listed_from
from probbank.spec.problem.load import is_quiz, read_problem
from probbank.spec.problem.loaded import Problem
from probbank.spec.yaml_file import SUFFIXES, read_yaml


class _Loaded(NamedTuple):
    """A spec as it was last read. It stands while the stamps of its files are the same."""

    stamps: dict[Path, object]
    result: Problem | ProbbankError | None


# Shared by all banks, and with it what the audit has learnt of each problem.
_LOADED_FROM_BUNDLE: dict[Path, _Loaded] = {}


def yaml_files(folder: Path) -> list[Path]:
    """Those in the folder and below. A hidden folder is not entered, since a .venv holds thousands of files."""
    found = []
    for parent, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [
            Path(parent, name)
            for name in files
            if name.lower().endswith(SUFFIXES) and not name.startswith(".")
        ]
    return sorted(found)


def is_path(name: str) -> bool:
    return name.lower().endswith(SUFFIXES) or "/" in name or "\\" in name


def duplicate_id(problem: Problem, other: Location) -> ProbbankError:
    return ProbbankError(
        f"The id '{problem.id}' is also used at {other}.", "Change one of them.", problem.where
    )


class Bank:
    """A problem in the user's folders hides a bundled one with the same id.

    Otherwise a later release could not add a problem without breaking somebody's bank.
    """

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.folders = tuple(dict.fromkeys(folders))
        for folder in self.folders:
            if not folder.is_dir():
                raise ProbbankError(
                    "There is no such folder.", "--bank takes a folder of YAML specs.", Location(folder)
                )
        self._bundled = {path.stem: path for path in yaml_files(BUNDLED) if path.parent.name != "quizzes"}
        self._loaded: dict[Path, _Loaded] = {}

    def load(self, name: str, also_known: Iterable[str] = ()) -> Problem:
        """By id, or by the path of a spec. `also_known` are other names that the user may have meant."""
        if is_path(name):
            document = read_yaml(Path(name))
            if is_course(document):
                raise ProbbankError(
                    "This is a course, not a problem.",
                    "Name one of its problems instead.",
                    document.at("quizzes"),
                )
            return read_problem(document)
        own, errors = self._scan_own()
        for path, error in errors.items():
            # Falling back on a bundled problem, or on one of two twins, could give the wrong key.
            if _may_hold(path, name):
                raise error
        if name in own:
            return own[name]
        if name in self._bundled and isinstance(
            found := self._read(self._bundled[name]), Problem | ProbbankError
        ):
            if isinstance(found, ProbbankError):
                raise found
            return found
        if name in bundled():
            raise ProbbankError(
                f"'{name}' is a quiz or a course, not a problem.", "Name a problem: probbank list shows them."
            )
        hint = (
            f"{len(errors)} file(s) in the bank did not load: run probbank check."
            if errors
            else "For one of your own, add --bank DIR."
        )
        raise ProbbankError(
            f"There is no problem '{shorten(name)}'.",
            f"{hint} {suggest(name, [*also_known, *own, *self._bundled])}",
        )

    def problems(self) -> list[Problem]:
        problems, errors = self.scan()
        if errors:
            raise SeveralErrors(errors)
        return problems

    def own_problems(self) -> list[Problem]:
        """Those in the user's folders that load."""
        return list(self._scan_own()[0].values())

    def on_topic(self, topic: str) -> list[Problem]:
        return [self.load(each.id) for each in self.listed(topic)]

    def listed(self, topic: str | None = None, errors: list[ProbbankError] | None = None) -> list[Listed]:
        """By id, and without loading the bundled ones. Errors are raised, unless a list is given for them."""
        own, failed = self._scan_own()
        if errors is not None:
            errors += failed.values()
        elif failed:
            raise SeveralErrors(list(failed.values()))
        found = sorted(
            [*(each.listed for each in own.values()), *map(listed_from, self._unhidden(own, failed))]
        )
        if topic and not any(topic in each.topics for each in found):
            known = sorted({name for each in found for name in each.topics})
            raise ProbbankError(f"No problem has the topic '{shorten(topic)}'.", suggest(topic, known))
        return [each for each in found if not topic or topic in each.topics]

    def scan(self) -> tuple[list[Problem], list[ProbbankError]]:
        """All that load, by id, and the errors of the rest. A file is read again only if it changed."""
        own, failed = self._scan_own()
        unhidden = list(map(self._read, self._unhidden(own, failed)))
        problems = [*own.values(), *(each for each in unhidden if isinstance(each, Problem))]
        errors = [*failed.values(), *(each for each in unhidden if isinstance(each, ProbbankError))]
        return sorted(problems, key=lambda problem: problem.id), errors

    def _unhidden(self, own: Collection[str], failed: Collection[Path]) -> list[Path]:
        return [
            path
            for name, path in self._bundled.items()
            if name not in own and not any(_may_hold(each, name) for each in failed)
        ]

    def has(self, name: str) -> bool:
        """Also if the spec that may have that id does not load."""
        own, errors = self._scan_own()
        return name in own or name in self._bundled or any(_may_hold(path, name) for path in errors)

    def is_bundled(self, name: str) -> bool:
        return name in self._bundled

    def _scan_own(self) -> tuple[dict[str, Problem], dict[Path, ProbbankError]]:
        """Errors are by spec, since one may point into a table or an image that the spec uses."""
        problems: dict[str, Problem] = {}
        errors = {}
        paths = {path.resolve(): path for folder in self.folders for path in yaml_files(folder)}
        for path in paths.values():
            found = self._read(path)
            if isinstance(found, ProbbankError):
                errors[path] = found
            elif found and found.id in problems:
                errors[path] = duplicate_id(found, problems[found.id].where)
            elif found:
                problems[found.id] = found
        return problems, errors

    def _read(self, path: Path) -> Problem | ProbbankError | None:
        """None for a quiz or a course."""
        is_ours = self._bundled.get(path.stem) == path
        loaded = _LOADED_FROM_BUNDLE if is_ours else self._loaded
        if path not in loaded or any(_stamp(each) != stamp for each, stamp in loaded[path].stamps.items()):
            loaded[path] = _load(path, is_ours)
        return loaded[path].result


def _load(path: Path, is_ours: bool) -> _Loaded:
    stamps, named_files = {path: _stamp(path)}, list[Path]()
    result: Problem | ProbbankError | None
    try:
        document = read_yaml(path, is_ours=is_ours)
        named_files = document.named_files
        result = None if is_quiz(document) or is_course(document) else read_problem(document)
    except ProbbankError as error:
        result = error
    return _Loaded(stamps | {each: _stamp(each) for each in named_files}, result)


def _stamp(path: Path) -> object:
    """What changes when the file is edited, replaced, added or removed."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _may_hold(path: Path, name: str) -> bool:
    """Whether a spec that did not load may be this problem. Its YAML and its encoding can both be broken."""
    try:
        with path.open("rb") as file:
            text = file.read(10 * limits.SPEC_BYTES).replace(b"\0", b"").decode("ascii", "ignore")
    except OSError:
        return path.is_file() or path.stem == name
    claim = rf"(?<![\w-])id['\"]?\s*[:=]?[\s'\"|>-]*{re.escape(name)}(?![\w-])"
    return path.stem.lower() == name or bool(re.search(claim, text, re.IGNORECASE))
