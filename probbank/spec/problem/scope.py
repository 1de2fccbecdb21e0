"""The names that a spec has defined so far, and reading formulas and texts against them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager

from probbank.errors import ErrorList, Location, ProbbankError, shorten, suggest
from probbank.formula.diagrams import flipped, is_diagram
from probbank.formula.dimensions import Kind, Verdict, describe_kind, fits, kind_of
from probbank.formula.nodes import IS_US, Apply, Name, Node, Number, names_in
from probbank.formula.parse import parse
from probbank.formula.temperatures import with_absolute_numbers
from probbank.spec.problem.drafts import Drafts
from probbank.spec.problem.loaded import Condition, Step, unit_for
from probbank.spec.problem.owners import AlreadyReported, Owners, check_spelling
from probbank.spec.text_warnings import located
from probbank.spec.yaml_file import Document, Key
from probbank.text.formulas import check_tex
from probbank.text.maths.basic import basic_tex
from probbank.text.proofread import Found, tex_faults
from probbank.text.symbols import symbol_for
from probbank.text.template import ASPECTS, Aspect, Field, Template, TemplateError
from probbank.units import NO_UNIT, System, Unit


class Scope:
    def __init__(
        self, document: Document, errors: ErrorList, names: list[str], systems: tuple[System, ...]
    ) -> None:
        self.document, self.errors, self.names, self.systems = document, errors, names, systems
        self.kinds: dict[str, Kind] = {}
        self.symbols: dict[str, str] = {}
        self.units: dict[System, dict[str, Unit]] = {system: {} for system in systems}
        self.material_givens: set[str] = set()
        self.absolute: set[str] = set()  # temperatures
        self.warnings: list[ProbbankError] = []
        self.file_contents: list[object] = []  # what the spec's files say, beyond what the fingerprints hold
        self.owners = Owners()
        self.functions: dict[str, Callable[[Apply], Node]] = {}  # those that take a table's name
        self.derived: dict[str, Step] = {}  # givens
        self.drafts = Drafts()
        self.implied: dict[str, list[Condition]] = {"assume": [], "require": []}
        # Where a step stands that is not under its name.
        self.origins: dict[tuple[Key, ...], tuple[Key, ...]] = {}
        self._expected: list[tuple[tuple[Key, ...], str, Node, Kind]] = []
        self._local: frozenset[str] = frozenset()
        self._spoilt: frozenset[tuple[Key, ...]] = frozenset()
        self._keys: tuple[Key, ...] = ()
        self.add(IS_US.id, Verdict(), dict.fromkeys(systems, NO_UNIT), "")

    @contextmanager
    def at(self, *keys: Key) -> Iterator[None]:
        """Record an error raised in the block, at that key's line, and go on."""
        keys = self._located(keys)
        outer, self._keys = self._keys, keys
        try:
            yield
        except AlreadyReported:
            if not self.errors.errors:
                error = ProbbankError(
                    "This is needed before it is defined.", "Put what it takes from itself in a step."
                )
                self.errors.add(error, self.document.at(*keys))
        except TemplateError as error:
            offset = error.line_offset + 1 if self.document.starts_block(*keys) else 0
            self.errors.add(error, self.document.at(*keys, offset=offset))
        except ProbbankError as error:
            self.errors.add(error, self.document.at(*keys))
        finally:
            self._keys = outer

    def warn(self, text: str, faults: Iterable[Found], *keys: Key) -> None:
        """`text` stands at or after `keys`, which are by default those of the enclosing `at`."""
        self.warnings += located(self.document, keys or self._keys, text, faults)

    def where(self, *keys: Key) -> Location:
        return self.document.at(*self._located(keys))

    def _located(self, keys: tuple[Key, ...]) -> tuple[Key, ...]:
        return (*self.origins.get(keys[:2], keys[:2]), *keys[2:])

    @property
    def keys(self) -> tuple[Key, ...]:
        """Of the enclosing `at`."""
        return self._keys

    def define(self, name: str, kind: Kind, units: dict[System, Unit], symbol: str | None) -> None:
        check_spelling(name)
        if symbol:
            check_tex(symbol)
            symbol = re.sub(r"^\$+|(?<!\\)\$+$", "", symbol.strip())
            self.warn(symbol, tex_faults(symbol), *self._keys[:2], "symbol")
        self.add(name, kind, units, basic_tex(symbol, []) if symbol else symbol_for(name))

    def add(self, name: str, kind: Kind, units: Mapping[System, Unit], symbol: str) -> None:
        """Like `define`, for a name and a symbol of our own making."""
        self.kinds[name] = kind
        self.absolute |= {name for unit in units.values() if unit.is_reading}
        self.symbols[name] = symbol
        for system, unit in units.items():
            self.units[system][name] = unit

    def parse(self, text: str) -> Node:
        return self.resolved(parse(text, self.names))

    def resolved(self, node: Node) -> Node:
        """With its names checked, and a formula in place of each member."""
        if isinstance(node, Name | Apply) and "." in (name := node.id if isinstance(node, Name) else node.op):
            before, _, member = name.partition(".")
            if owner := self.owners.get(before):
                return owner.member(member, node)
            if before in self.owners:
                raise AlreadyReported
            if before in self.names:
                raise ProbbankError(
                    f"{before} has no '.{shorten(member)}'.",
                    f"In a text, a field may end in one of these. {suggest(member, ASPECTS)}",
                )
            raise ProbbankError(
                f"Unknown name '{shorten(before)}'.", suggest(before, [*self.owners, *self.names])
            )
        if isinstance(node, Name):
            self.check_name(node.id)
        if not isinstance(node, Apply):
            return node
        if node.op in self.functions:
            return self.functions[node.op](node)
        args = tuple(map(self.resolved, node.args))
        return flipped(args[0]) if node.op == "neg" and is_diagram(args[0]) else node.with_args(args)

    def expect(self, node: Node, wanted: Kind, what: str) -> Node:
        """To be checked as soon as its names are defined, at the line of the enclosing `at`."""
        self._expected.append((self._keys, what, node, wanted))
        return node

    def check_expected(self) -> None:
        waiting, self._expected = self._expected, []
        for keys, what, node, wanted in waiting:
            if not self.knows(node):
                self._expected.append((keys, what, node, wanted))
                continue
            with self.at(*keys):
                spoilt, self._spoilt = self._spoilt, self._spoilt | {keys[:2]}
                if not fits(kind := self.kind(node), wanted):
                    raise ProbbankError(
                        f"{what} must be {describe_kind(wanted)}, not {describe_kind(kind)}.",
                        "Check the formula, and give a fixed number its unit, as in 2 m.",
                    )
                self._spoilt = spoilt

    def is_spoilt(self, keys: tuple[Key, ...]) -> bool:
        """Whether something that was expected there failed, so that what is built on it would only repeat that."""
        return keys in self._spoilt

    @contextmanager
    def knowing(self, names: Iterable[str]) -> Iterator[None]:
        """Names that count only inside the block. No step can be made of a formula that has them."""
        before, self._local = self._local, frozenset(names)
        try:
            yield
        finally:
            self._local = before

    def wants_step_for(self, *args: Node) -> bool:
        """Whether a call becomes a step of its own, which the solution shows."""
        return self.drafts.is_for_steps and all(self._local.isdisjoint(names_in(arg)) for arg in args)

    def knows(self, node: Node) -> bool:
        return self.kinds.keys() >= set(names_in(node))

    def unit_of(self, node: Node, system: System) -> Unit | None:
        """None while its names are not defined."""
        if isinstance(node, Number):
            return node.unit
        return unit_for(node, self.kinds, self.units[system], system) if self.knows(node) else None

    def check_name(self, name: str) -> None:
        if name in self.owners and name not in self.names:
            raise ProbbankError(
                f"{name} is not a value.", f"Name one of its members or columns after a dot, as in {name}.x."
            )
        if name not in self.names and name not in self._local:
            raise ProbbankError(f"Unknown name '{shorten(name)}'.", suggest(name, self.names))

    def kind(self, node: Node) -> Kind:
        if not self.knows(node):
            raise AlreadyReported
        return kind_of(node, self.kinds)

    def formula(self, text: str, wanted: Kind | None = None) -> Node:
        node = with_absolute_numbers(self.parse(text), self.absolute)
        kind = self.kind(node)
        if wanted and not fits(kind, wanted):
            remedy = (
                "Write a comparison, such as n > 1."
                if wanted == Verdict()
                else "Check the formula and its units."
            )
            raise ProbbankError(
                f"'{shorten(text)}' is {describe_kind(kind)}, but {describe_kind(wanted)} is needed.", remedy
            )
        return node

    def condition(self, text: str) -> Node:
        return self.formula(text, Verdict())

    def printable(self, text: str, wanted: Kind | None = None) -> Node:
        node = self.formula(text, wanted)
        for system in self.systems:
            unit_for(node, self.kinds, self.units[system], system)
        return node

    def template(self, text: str, *, block: bool = False) -> Template:
        template = Template(text, self._field, self.condition, block=block)
        self.warn(text, template.faults())
        return template

    def _field(self, text: str, aspect: Aspect) -> Field:
        if "|" in text:
            raise ProbbankError("Fields have no filters.", "Write a formula instead, such as {{ abs(P) }}.")
        if (
            text in self.owners
            and text not in self.names
            and self.owners.table(text)
            and aspect == "quantity"
        ):
            print_in = self.owners.printed_tables[text]
            return Field(IS_US, "table", (print_in(self.systems[0]), print_in(self.systems[-1])))
        if text in self.owners and aspect in getattr(self.owners[text], "columns", ()):
            text, aspect = f"{text}.{aspect}", "quantity"
        node = self.printable(text)
        if aspect == "material" and not (isinstance(node, Name) and node.id in self.material_givens):
            raise ProbbankError(f"'{shorten(text)}' does not come from a material.", "Remove '.material'.")
        if aspect == "symbol" and not isinstance(node, Name):
            raise ProbbankError("Only a name has a symbol.", "Remove '.symbol'.")
        return Field(node, aspect)
