"""A backup's XML is a tree of database records."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from probbank.export.xml import DECLARATION, Element, add, serialised

Ids: TypeAlias = Iterator[int]  # no two records share one, whatever their kinds
Value: TypeAlias = str | float | None

# Moodle warns of a version newer than its own. This one, 4.1, has the layout that later ones still read.
VERSION, RELEASE = 2022112800, "4.1"
TIME = 1704110400  # any fixed moment, so that the same input gives the same bytes
HTML = 1  # a text's format


def record(parent: Element, path: str, number: int | None = None, /, **fields: Value) -> Element:
    """A chain of new elements; the last gets the id and the fields."""
    element = add(parent, path)
    if number is not None:
        element.set("id", str(number))
    return fill(element, **fields)


def fill(element: Element, /, **fields: Value) -> Element:
    for tag, value in fields.items():
        etree.SubElement(element, tag).text = _text(value)
    return element


def _text(value: Value) -> str:
    if value is None:
        return "$@NULL@$"
    if isinstance(value, str):
        return value.replace("$@", "$&#64;")  # or an author's text could be read as a null, or as a link
    return f"{value:.7f}" if isinstance(value, float) else str(value)


def document(root: Element) -> bytes:
    return DECLARATION + serialised(root)


def empty(tag: str) -> bytes:
    return document(etree.Element(tag))
