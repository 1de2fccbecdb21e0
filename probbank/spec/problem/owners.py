"""The tables, rows, beams and sections of a spec: the names that stand before a dot."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Protocol, TypeVar

from probbank.errors import ProbbankError, shorten, suggest
from probbank.formula.nodes import Apply, Name, Node
from probbank.formula.parse import RESERVED_NAMES
from probbank.spec.tables.table import Table
from probbank.units import System

AnyOwner = TypeVar("AnyOwner")


class AlreadyReported(Exception):
    """A formula uses a name whose own definition failed."""


class Owner(Protocol):
    """What stands before the dot in `beam.max_moment`."""

    def member(self, name: str, written: Name | Apply) -> Node: ...


class Owners(dict[str, Owner | None]):
    """By name. None: it failed to load."""

    def __init__(self) -> None:
        self.tables: dict[str, Table] = {}
        self.printed_tables: dict[str, Callable[[System], str]] = {}

    def claim(self, name: str) -> None:
        check_spelling(name)
        if name in self:
            raise ProbbankError(
                f"'{name}' already names a table, a beam or a section.", "Rename one of them."
            )
        self[name] = None

    def table(self, name: str) -> Table:
        if name in self and not self[name]:
            raise AlreadyReported
        if name not in self.tables:
            raise ProbbankError(
                f"There is no table '{shorten(name)}'.", suggest(name, self.tables) or "Add it under tables:."
            )
        return self.tables[name]

    def of_sort(self, name: str, sort: type[AnyOwner], noun: str) -> AnyOwner:
        owner = self.get(name)
        if isinstance(owner, sort):
            return owner
        if name in self and not owner:
            raise AlreadyReported
        known = [each for each, other in self.items() if isinstance(other, sort)]
        raise ProbbankError(
            f"There is no {noun} '{shorten(name)}'.", suggest(name, known) or f"Add it under {noun}s:."
        )


def check_spelling(name: str) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name) or name in RESERVED_NAMES:
        raise ProbbankError(
            f"'{shorten(name)}' cannot be a name.",
            "Use up to 40 letters, digits and underscores, starting with a letter: sigma_A. "
            f"These are taken: {', '.join(sorted(RESERVED_NAMES))}.",
        )
