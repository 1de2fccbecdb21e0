"""Writing an export so that a failed or interrupted one leaves earlier files whole."""

from __future__ import annotations

import itertools
import os
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from probbank.errors import Location, ProbbankError

_KEPT = "kept-"
_SURELY_ABANDONED = 6 * 3600  # seconds


class Output:
    """Files wait in a hidden folder, and move into place only when all are complete."""

    def __init__(self, folder: Path, staging: Path, advance: Callable[[], None]) -> None:
        self.folder = folder
        self.advance = advance  # to call for each question that is written
        self._staging = staging
        self._names: list[str] = []
        self._superseded: list[str] = []
        self._kept: str | None = None
        self.is_half_done = False

    def path(self, name: str) -> Path:
        """Where to write the file that will become `folder / name`."""
        if name not in self._names:
            self._names.append(name)
        path = self._staging / name
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def scratch(self) -> Path:
        """A new folder for files that are not to be kept."""
        (folder := self._staging / f".scratch-{secrets.token_hex(4)}").mkdir()
        return folder

    def keep(self, name: str) -> Path:
        """Saves a copy of a file that is about to be replaced, and returns where that will be."""
        self._kept = self._kept or next(
            each for number in itertools.count(1) if not (self.folder / (each := f"{_KEPT}{number}")).exists()
        )
        shutil.copyfile(self.folder / name, self.path(f"{self._kept}/{name}"))
        return self.folder / self._kept / name

    def supersede(self, pattern: str) -> None:
        """On success, remove an earlier export's files that match this glob and were not rewritten."""
        self._superseded.append(pattern)

    @property
    def files(self) -> list[Path]:
        """Without the copies that were kept."""
        return [self.folder / name for name in self._names if Path(name).parts[0] != self._kept]

    def publish(self) -> None:
        """All the files change or, if one cannot, none."""
        targets = [self.folder / name for name in self._names]
        for target in targets:
            if target.is_dir():
                raise IsADirectoryError(0, "A folder has that name", str(target))
        stale = {path for pattern in self._superseded for path in self.folder.glob(pattern)} - set(targets)
        earlier = self._staging / ".earlier"
        changed: list[tuple[Path, Path]] = []
        try:
            for target in [*targets, *sorted(stale)]:
                name = target.relative_to(self.folder)
                target.parent.mkdir(parents=True, exist_ok=True)
                if target.exists():
                    _back_up(target, earlier / name)
                if target in stale:
                    target.unlink()
                else:
                    os.replace(self._staging / name, target)
                changed.append((target, earlier / name))
        except BaseException:
            self._undo(changed)
            raise

    def _undo(self, changed: list[tuple[Path, Path]]) -> None:
        for target, backup in reversed(changed):
            try:
                if backup.exists():
                    os.replace(backup, target)
                else:
                    target.unlink()
            except OSError:
                self.is_half_done = True
        if self.is_half_done:
            raise ProbbankError(
                "Only some files could be replaced, and the earlier ones could not all be put back.",
                f"Do not use this folder as it is. The earlier files are in {self._staging / '.earlier'}.",
                Location(self.folder),
            )


def kept_folders(folder: Path) -> list[Path]:
    """Those in which `Output.keep` has saved files that were replaced in this folder, the newest first."""
    numbered = {
        int(number): path
        for path in folder.glob(f"{_KEPT}*")
        if (number := path.name.removeprefix(_KEPT)).isdecimal()
    }
    return [numbered[number] for number in sorted(numbered, reverse=True)]


def _back_up(path: Path, backup: Path) -> None:
    backup.parent.mkdir(parents=True, exist_ok=True)
    try:
        os.link(path, backup)
    except OSError:  # some drives have no hard links
        shutil.copy2(path, backup)


@contextmanager
def _claimed(staging: Path) -> Iterator[bool]:
    """Whether no other export holds it. A claim ends with its process, however that ends."""
    if sys.platform == "win32":
        yield time.time() - staging.stat().st_mtime > _SURELY_ABANDONED
        return
    import fcntl

    handle = os.open(staging, os.O_RDONLY)
    try:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
            is_ours = True
        except OSError as error:  # some network drives have no locks
            is_ours = (
                not isinstance(error, BlockingIOError)
                and time.time() - staging.stat().st_mtime > _SURELY_ABANDONED
            )
        yield is_ours
    finally:
        os.close(handle)


def _clear_abandoned(folder: Path) -> None:
    """What a killed export left, unless it holds the only copy of files that it was replacing."""
    for staging in folder.glob(".unfinished-*"):
        with suppress(OSError), _claimed(staging) as is_abandoned:
            if is_abandoned and not (staging / ".earlier").exists():
                shutil.rmtree(staging)


@contextmanager
def staged_output(folder: Path, advance: Callable[[], None] = lambda: None) -> Iterator[Output]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Not mkdtemp: on Windows, its owner-only permissions would follow the files out of it.
        staging = folder / f".unfinished-{secrets.token_hex(8)}"
        staging.mkdir()
        output = Output(folder, staging, advance)
        try:
            with _claimed(staging):
                _clear_abandoned(folder)
                yield output
                output.publish()
        finally:
            if not output.is_half_done:
                shutil.rmtree(staging, ignore_errors=True)
    except OSError as error:
        raise ProbbankError(
            f"Cannot write there: {error.strerror or error}. No file was changed.",
            "Close any program that has the file open, or choose another folder with --out.",
            Location(error.filename2 or error.filename or folder),
        ) from error
