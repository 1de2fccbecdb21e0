"""Building XML."""

from __future__ import annotations

from lxml import etree

Element = etree._Element
# Moodle knows a backup by these very bytes, and lxml would write single quotes.
DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'


def add(parent: Element, path: str, text: str | None = None, **attributes: str) -> Element:
    """A chain of new elements; the last gets the text and the attributes."""
    *chain, last = path.split("/")
    for tag in chain:
        parent = etree.SubElement(parent, tag)
    element = etree.SubElement(parent, last, attributes)
    if text is not None:
        element.text = text
    return element


def serialised(element: Element) -> bytes:
    """With no declaration."""
    return etree.tostring(element, encoding="utf-8", xml_declaration=False) + b"\n"
