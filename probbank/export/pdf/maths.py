"""TeX to Typst maths. Every character is written as data, so none can act as Typst code.

Functions that Typst lacks are in maths.typ.
"""

from __future__ import annotations

import re

from probbank.text.maths.parse import parse
from probbank.text.maths.shapes import once_a_shape
from probbank.text.maths.signs import ACCENTS, CHARACTERS, WIDE_ACCENTS
from probbank.text.maths.tree import (
    Delimiter,
    Fenced,
    Fraction,
    Marked,
    Node,
    Root,
    Row,
    Scripts,
    Space,
    Symbol,
    Table,
    Text,
    kind_of,
)

_BARE = re.compile(r"[A-Za-zα-ω]|[0-9]+(\.[0-9]+)?")
_NOT_IN_A_STRING = re.compile(r"[^\w ./]")
_FONTS = {
    "": "{}",
    "rm": "upright({})",
    "it": "italic({})",
    "bf": "bold(upright({}))",
    "bm": "bold({})",
    "sf": "sans(upright({}))",
    "tt": "mono(upright({}))",
    "cal": "cal({})",
    "bb": "bb({})",
    "frak": "frak({})",
}
_MARKS = {
    "bcancel": "cancel(inverted: #true, {})",
    "xcancel": "cancel(cross: #true, {})",
    "not": "cancel(angle: #20deg, length: #1em, {})",
}
# Typst gives these the class that TeX does, so they need not be told it.
_USUAL = {CHARACTERS[sign] for sign in "+-=<>≤≥×·,()[]"} | {("°", "normal"), ("′", "normal")}
_SURELY_FITS = 55  # characters; measuring every formula would be slow
_EMPTY = '""'


typst_maths = once_a_shape(lambda tex: _fitted(parse(tex), "inline"), r"(?<![\w.#])", r"(?![\w.])")


def _fitted(node: Node, style: str) -> str:
    """A line can break between the outermost pieces. One that is larger than the page shrinks."""
    if isinstance(node, Row) and node.kind == "normal" and not node.colour:
        body = _joined(node.items, [_fitted(item, node.style or style) for item in node.items])
        return f"{node.style}({body})" if node.style else body
    source = _write(node)
    is_large = len(source) > _SURELY_FITS and _extent(node) > _SURELY_FITS
    return f"fit({style}({source}))" if is_large else source


def _extent(node: Node | None) -> float:
    """Roughly its width in characters. A table counts its height too."""
    match node:
        case None:
            return 0
        case Symbol():
            return len(node.text) + (node.kind != "normal")
        case Text() | Delimiter():
            return len(node.text)
        case Space():
            return 2 * node.ems
        case Row():
            return sum(map(_extent, node.items))
        case Scripts():
            return _extent(node.base) + max(_extent(node.below), _extent(node.above))
        case Fraction():
            return max(_extent(node.above), _extent(node.below)) + 1
        case Root() | Fenced() | Marked():
            return _extent(node.body) + 2
        case Table():
            columns = zip(*node.rows, strict=True)
            return sum(max(map(_extent, column)) + 2 for column in columns) + 3 * len(node.rows)


def _escaped(character: str) -> str:
    return rf"\u{{{ord(character):x}}}"


def _string(text: str) -> str:
    return '"' + _NOT_IN_A_STRING.sub(lambda sign: _escaped(sign[0]), text) + '"'


def _write(node: Node) -> str:
    match node:
        case Symbol():
            return _symbol(node)
        case Text():
            return _FONTS[node.font].format(_string(node.text))
        case Space():
            return "thin" if node.ems == 3 / 18 else f"gap(#({node.ems:.3f}em))"
        case Row():
            return _row(node)
        case Scripts(base, below, above, stacked):
            body = _write(base)
            if stacked or kind_of(base) != "normal":
                body = f"limits({body})" if stacked else f"scripts({body})"
            elif isinstance(base, Scripts):  # or Typst would merge the two
                body = f'class("normal", {body})'
            sides = [f"{side}: {_write(script)}" for side, script in (("b", below), ("t", above)) if script]
            return f"attach({body}, {', '.join(sides)})"
        case Fraction(above, below):
            return f"frac({_write(above)}, {_write(below)})"
        case Root(body, index):
            return f"root({_write(index)}, {_write(body)})" if index else f"sqrt({_write(body)})"
        case Fenced(_, Fraction(above, below, False), _):
            return f"binom({_write(above)}, {_write(below)})"
        case Fenced(left, body, right):
            return f"lr({_fence(left, 'opening')}{_write(body)} {_fence(right, 'closing')})"
        case Delimiter(text, kind, ems):
            if not text:
                return _EMPTY
            sign = _escaped(text)
            return f'class("{kind}", stretch({sign}, size: #{ems}em))' if ems else f"mid({sign})"
        case Marked(mark, body):
            if mark in ACCENTS:
                size = "" if mark in WIDE_ACCENTS else ", size: #0%"
                return f"accent({_write(body)}, {_escaped(ACCENTS[mark])}{size})"
            return _MARKS.get(mark, mark + "({})").format(_write(body))
        case Table():
            return _table(node)


def _symbol(symbol: Symbol) -> str:
    text, kind = symbol.text, symbol.kind
    if kind == "name":
        return f"op({_string(text)})"
    if _BARE.fullmatch(text):
        return _FONTS[symbol.font].format(text) if symbol.font else text
    # A letter stays one, so that a font is looked for if ours lack it.
    source = (
        _string(text) if text.isalpha() and text > "\u0400" and not "℀" <= text <= "⅏" else _escaped(text)
    )
    source = _FONTS[symbol.font or ("rm" if text.isupper() else "")].format(source)
    return source if (text, kind) in _USUAL or text.isalpha() else f'class("{kind}", {source})'


def _fence(sign: str, kind: str) -> str:
    return f'class("{kind}", {_escaped(sign)})' if sign else "gap(#0.12em)"


def _joined(items: list[Node], sources: list[str]) -> str:
    """Typst prints a space that stands beside a text, as it would within kΩ or °C."""
    joined, previous = "", None
    for item, source in zip(items, sources, strict=True):
        if (
            isinstance(item, Symbol)
            and (isinstance(previous, Fraction) or joined[-1:].isalnum())
            and source.isalnum()
        ):
            joined += " "
        elif joined[-1:].isalnum() and source[0].isalnum():
            joined += "/**/"
        joined, previous = joined + source, item
    return joined or _EMPTY


def _row(row: Row) -> str:
    source = _joined(row.items, [_write(item) for item in row.items])
    if row.style:
        source = f"{row.style}({source})"
    if row.colour:
        source = f'coloured(#"{row.colour}", {source})'
    if row.kind == "normal":
        return source
    return f"op({source})" if row.kind == "name" else f'class("{row.kind}", {source})'


def _ruled(table: Table) -> str:
    across, down = (
        "".join(f"{at}," for at in each) for each in (table.horizontal_rules, table.vertical_rules)
    )
    cells = ", ".join(_write(cell) for row in table.rows for cell in row)
    return f'ruled(#"{table.columns}", #({across}), #({down}), {cells})'


def _table(table: Table) -> str:
    if table.vertical_rules or table.horizontal_rules:
        return _ruled(table)
    rows = []
    for row in table.rows:
        cells = [_write(cell) for cell in row]
        if table.paired:
            cells = [f"{cells[at]}&{''.join(cells[at + 1 : at + 2])}" for at in range(0, len(cells), 2)]
        else:
            cells = [
                {"l": f"&{cell}", "r": f"{cell}&"}.get(side, cell)
                for cell, side in zip(cells, table.columns, strict=True)
            ]
        rows.append(", ".join(cells))
    options = f"delim: #none, row-gap: #0.45em, column-gap: #{2 if table.paired else 1}em"
    return f"mat({options}, {'; '.join(rows)})"
