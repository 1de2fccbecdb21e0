"""Reading YAML into plain data, with the line of every value.

Every scalar stays text, so `no`, `010` and `1e6` mean what the key that holds them says they mean.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from probbank import limits
from probbank.errors import ErrorList, Location, ProbbankError, shorten
from probbank.files.decoding import read_text

Key: TypeAlias = str | int
KeyPath: TypeAlias = tuple[Key, ...]

SUFFIXES = (".yaml", ".yml")
_PASTED_SPACES = str.maketrans(
    dict.fromkeys("\xa0\u2007\u2009\u202f", " ") | dict.fromkeys("\u200b\ufeff\xad", "")
)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_TEX_IN_DOUBLE_QUOTES = re.compile(r"\\(?:[\\\"/]|n(?![a-z])|u[0-9a-fA-F]{4}|([^\s]\w*))")
_STARTS_WITH_FIELD = re.compile(r"(?:^\s*-|:)\s+\{[{%]")
_SINGLE_QUOTES = "Put the text in 'single quotes', where a backslash is just a backslash."
_QUOTE_IT = "Put the whole value in 'single quotes'."


@dataclass(frozen=True)
class Document:
    path: Path
    data: Any
    text_lines: list[str]
    lines: dict[KeyPath, int]
    named_files: list[Path] = field(default_factory=list)  # tables and images, noted as they are read

    def at(self, *keys: Key, offset: int = 0) -> Location:
        """The line of that value, or of the nearest enclosing one. `offset` counts into a text block."""
        line = next(self.lines[keys[:end]] for end in range(len(keys), -1, -1) if keys[:end] in self.lines)
        return _location(self.path, self.text_lines, line + offset)

    def starts_block(self, *keys: Key) -> bool:
        return bool(re.search(r"[:-]\s+[|>][-+]?\s*(#.*)?$", self.at(*keys).text))


def _location(path: Path, text_lines: list[str], line: int) -> Location:
    line = max(1, min(line, len(text_lines)))
    return Location(path, line, text_lines[line - 1])


def read_yaml(path: Path, *, is_ours: bool = False) -> Document:
    return parse_yaml(path, read_text(path, limit=limits.SPEC_BYTES), is_ours=is_ours)


def parse_yaml(path: Path, text: str, *, is_ours: bool = False) -> Document:
    """The parser in C is far quicker, but knows only YAML 1.1. So it gets just our own files, which a test reads both ways."""
    reader = _Reader(path, text.translate(_PASTED_SPACES), pure=not is_ours)
    try:
        data = reader.read()
    except YAMLError as error:
        reader.errors.add(reader.explain(error))
    except ProbbankError as error:
        reader.errors.add(error)
    reader.errors.raise_any()
    return Document(path, data, reader.text_lines, reader.lines)


class _Reader:
    def __init__(self, path: Path, text: str, pure: bool) -> None:
        self.path, self.text, self.text_lines = path, text, text.split("\n")
        self.lines: dict[KeyPath, int] = {(): 1}
        self.errors = ErrorList()
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0
        self.events: Iterator[Any] = YAML(typ="safe", pure=pure).parse(text)

    def error(self, line: int, message: str, remedy: str) -> ProbbankError:
        return ProbbankError(message, remedy, _location(self.path, self.text_lines, line))

    def read(self) -> Any:
        if control := _CONTROL.search(self.text):
            line = self.text.count("\n", 0, control.start()) + 1
            raise self.error(
                line, f"This line holds the control character U+{ord(control[0]):04X}.", "Retype it."
            )
        if directive := re.search(r"^%YAML (?!1\.[12]\s)", self.text, re.MULTILINE):
            raise self.error(
                self.text.count("\n", 0, directive.start()) + 1, "Unknown YAML version.", "Delete this line."
            )
        documents = []
        for event in self.events:
            if isinstance(event, events.NodeEvent):
                documents.append(self.value(event, ()))
                if len(documents) > 1 and documents[-1] is not None:
                    raise self.error(
                        event.start_mark.line + 1, "A second document starts here.", "Keep one to a file."
                    )
        if not documents or not isinstance(documents[0], dict):
            raise self.error(1, "This file has no keys.", "Start from a working one: probbank new FILE.")
        return documents[0]

    def value(self, event: Any, path: KeyPath) -> Any:
        line, count_before = event.start_mark.line + 1, self.count
        self.lines.setdefault(path, line)
        if len(path) > limits.YAML_DEPTH:
            raise self.error(
                line, f"This is nested more than {limits.YAML_DEPTH} deep.", "Check the brackets."
            )
        result: Any
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(
                    line, f"*{event.anchor} refers to no earlier &anchor.", f"If it is text: {_QUOTE_IT}"
                )
            result, size = self.anchors[event.anchor]
            self.tally(size, line)
            return result
        if event.tag:
            raise self.error(
                line, "YAML tags (values starting with !) are not allowed.", f"If it is text: {_QUOTE_IT}"
            )
        self.tally(1, line)
        if isinstance(event, events.ScalarEvent):
            result = self.scalar(event, line)
            self.tally(
                len(event.value) // 200, line
            )  # long texts count, so that aliases cannot multiply them
        elif isinstance(event, events.SequenceStartEvent):
            result = [self.value(item, (*path, index)) for index, item in enumerate(self.children())]
        else:
            result = self.mapping(path, flow=bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = (result, self.count - count_before)
        return result

    def tally(self, values: int, line: int) -> None:
        self.count += values
        if self.count > limits.YAML_VALUES:
            raise self.error(
                line,
                f"The file has over {limits.YAML_VALUES} values, with aliases expanded.",
                "Use ranges, not long lists.",
            )

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), events.CollectionEndEvent):
            yield event

    def scalar(self, event: Any, line: int) -> str | None:
        if event.style == '"':
            source = self.text[event.start_mark.index : event.end_mark.index]
            if spoilt := next((each for each in _TEX_IN_DOUBLE_QUOTES.finditer(source) if each[1]), None):
                self.errors.add(
                    self.error(line, f"In double quotes, YAML spoils {spoilt[0]}.", _SINGLE_QUOTES)
                )
            elif _CONTROL.search(event.value):
                self.errors.add(self.error(line, "This text holds a control character.", _SINGLE_QUOTES))
        rest_of_line = self.text[event.end_mark.index : event.end_mark.index + 2]
        if not event.style and rest_of_line == " #" and event.value.count("$") % 2:
            self.errors.add(self.error(line, "A # inside this formula starts a YAML comment.", _QUOTE_IT))
        return None if not event.style and event.value in ("", "~", "null") else str(event.value)

    def mapping(self, path: KeyPath, flow: bool) -> dict[str, Any]:
        result: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for key_event in self.children():
            line = key_event.start_mark.line + 1
            if not isinstance(key_event, events.ScalarEvent):
                raise self.error(line, "A value that starts with {{ is read as a mapping.", _QUOTE_IT)
            key = self.scalar(key_event, line) or ""
            if key in result:
                first = self.lines[(*path, key)]
                self.errors.add(
                    self.error(line, f"'{shorten(key)}' is already on line {first}.", "Rename or delete one.")
                )
            self.lines[(*path, key)] = line
            value = self.value(next(self.events), (*path, key))
            if flow and value is None and not self.text[key_event.end_mark.index :].lstrip().startswith(":"):
                self.errors.add(
                    self.error(
                        line, f"Inside {{ }}, a comma cut the value off before '{shorten(key)}'.", _QUOTE_IT
                    )
                )
            elif key == "<<" and isinstance(value, dict):
                merged |= value
            else:
                result[key] = value
        return merged | result

    def explain(self, error: YAMLError) -> ProbbankError:
        if not isinstance(error, MarkedYAMLError) or not error.problem_mark:
            return self.error(1, "This is not valid YAML.", "Check the file's brackets and quotes.")
        problem, line = str(error.problem), error.problem_mark.line + 1
        opened = error.context_mark.line + 1 if error.context_mark else line
        text = _location(self.path, self.text_lines, line).text
        if "\\t" in problem or text.lstrip(" ").startswith("\t"):
            return self.error(line, "YAML does not allow a tab here.", "Use spaces.")
        if "escape" in problem or "hexdecimal" in problem:
            return self.error(line, "In double quotes, YAML spoils a backslash.", _SINGLE_QUOTES)
        if _STARTS_WITH_FIELD.search(text):
            return self.error(line, "A value that starts with {{ or {% is read as a mapping.", _QUOTE_IT)
        if "mapping values" in problem:
            return self.error(
                line,
                "YAML takes a colon here for a new key.",
                f"Check the indentation. If it is text: {_QUOTE_IT}",
            )
        if "flow" in str(error.context) or "quoted" in str(error.context):
            return self.error(
                opened,
                "A bracket or quote opened here is not closed as expected.",
                "Close it. Inside { } or [ ], put text that has , : { } [ ] in 'single quotes'.",
            )
        return self.error(
            line, f"This is not valid YAML: {problem}.", f"Check the indentation. If it is text: {_QUOTE_IT}"
        )
