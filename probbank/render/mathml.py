"""TeX to MathML Core. What Core lacks, such as boxes and the alignment of cells, is a class in app.css."""

from __future__ import annotations

import html
import re

from probbank.text.maths.parse import parse
from probbank.text.maths.shapes import once_a_shape
from probbank.text.maths.signs import WIDE_ACCENTS, in_font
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
from probbank.text.plain import MATHS

_MATHS_AND_EQUALS = re.compile(MATHS.pattern + "(\xa0=\xa0)?", MATHS.flags)
_STYLES = {
    None: "",
    "display": ' displaystyle="true" scriptlevel="0"',
    "inline": ' displaystyle="false" scriptlevel="0"',
    "script": ' displaystyle="false" scriptlevel="1"',
    "sscript": ' displaystyle="false" scriptlevel="2"',
}
_ACCENTS = {
    "hat": "ˆ",
    "widehat": "\u0302",
    "tilde": "˜",
    "widetilde": "\u0303",
    "bar": "¯",
    "dot": "˙",
    "ddot": "¨",
}
_ACCENTS |= {"dddot": "˙˙˙", "check": "ˇ", "breve": "˘", "acute": "´", "grave": "`", "mathring": "˚"}
_ARROWS = {"vec": "→", "overrightarrow": "→", "overleftarrow": "←"}
_GAPS = {"binary": 4 / 18, "relation": 5 / 18}
_TIGHT = ' lspace="0" rspace="0"'


def with_mathml(markup: str) -> str:
    def typeset(match: re.Match[str]) -> str:
        formula, equals = _mathml(html.unescape(match[1])), match[2]
        # Browsers break a line after a formula even at a no-break space.
        return f'<span class="together">{formula}{equals}</span>' if equals else formula

    return _MATHS_AND_EQUALS.sub(typeset, markup)


_mathml = once_a_shape(lambda tex: f"<math>{_write(parse(tex))}</math>", "<mn>", "</mn>")


def _escape(text: str) -> str:
    return text if text.isalnum() else html.escape(text, quote=False).replace("\\", "&#92;")


def _write(node: Node) -> str:
    """Exactly one element."""
    match node:
        case Symbol():
            return _symbol(node)
        case Text():
            font = "" if node.font == "rm" else f' class="{node.font}"'
            text = _escape(node.text).replace(" ", "\xa0")
            return f"<mtext{font}>{text}</mtext>"
        case Space():
            return _space(node.ems)
        case Row():
            return _row(node)
        case Scripts(base, below, above, stacked):
            tags = ("munder", "mover", "munderover") if stacked else ("msub", "msup", "msubsup")
            tag = tags[2 if below and above else 1 if above else 0]
            return f"<{tag}>{''.join([_write(each) for each in (base, below, above) if each])}</{tag}>"
        case Fraction(above, below, bar):
            line = "" if bar else ' linethickness="0"'
            return f"<mfrac{line}>{_write(above)}{_write(below)}</mfrac>"
        case Root(body, index):
            return (
                f"<mroot>{_write(body)}{_write(index)}</mroot>" if index else f"<msqrt>{_write(body)}</msqrt>"
            )
        case Fenced(left, body, right):
            # A \middle grows only beside the brackets.
            inside = _items(body.items) if isinstance(body, Row) else _write(body)
            return f"<mrow>{_fence(left, 'prefix')}{inside}{_fence(right, 'postfix')}</mrow>"
        case Delimiter(text, _, ems):
            size = f' minsize="{ems}em" maxsize="{ems}em"' if ems else ""
            return _fence(text, "prefix", size) or "<mrow></mrow>"
        case Marked():
            return _marked(node)
        case Table():
            return _table(node)


def _symbol(symbol: Symbol) -> str:
    text = _escape(
        "".join([in_font(each, symbol.font) for each in symbol.text]) if symbol.font else symbol.text
    )
    match symbol.kind:
        case "normal" if symbol.text[0].isdigit():
            return f"<mn>{text}</mn>"
        case "normal" if symbol.text.isalpha() or symbol.text == "∂":
            is_upright = symbol.font == "rm" or (not symbol.font and text.isupper() and not text.isascii())
            return f'<mi mathvariant="normal">{text}</mi>' if is_upright else f"<mi>{text}</mi>"
        case "name":
            return f"<mi>{text}</mi>"
        case "normal" | "opening" | "closing":
            return f'<mo stretchy="false"{_TIGHT}>{text}</mo>'
        case "large":
            return f'<mo movablelimits="false"{_TIGHT}>{text}</mo>'
        case "binary" | "relation" | "punctuation":
            return (
                f'<mo form="infix">{text}</mo>'
                if text in "+−=×⋅,"
                else f'<mo form="infix" stretchy="false">{text}</mo>'
            )


def _space(ems: float) -> str:
    # Core has no negative widths.
    return f'<mspace width="{ems:.2f}em"></mspace>' if ems >= 0 else '<mspace class="back"></mspace>'


def _row(row: Row) -> str:
    colour = f' mathcolor="{row.colour}"' if row.colour else ""
    gap = _space(_GAPS[row.kind]) if row.kind in _GAPS else ""
    return f"<mrow{_STYLES[row.style]}{colour}>{gap}{_items(row.items)}{gap}</mrow>"


def _items(items: list[Node]) -> str:
    """With TeX's thin space around sin or ∑."""
    markup, before = "", "opening"
    for item in items:
        kind = kind_of(item)
        if (kind in ("name", "large") and before in ("normal", "closing", "name", "large")) or (
            before in ("name", "large") and kind == "normal"
        ):
            markup += _space(3 / 18)
        markup += _write(item)
        before = kind
    return markup


def _fence(sign: str, form: str, size: str = "") -> str:
    return (
        f'<mo form="{form}" stretchy="true" symmetric="true"{_TIGHT}{size}>{_escape(sign)}</mo>'
        if sign
        else ""
    )


def _marked(node: Marked) -> str:
    mark, body = node.mark, _write(node.body)
    stretchy = f'stretchy="{str(mark in WIDE_ACCENTS).lower()}"'
    if mark in _ACCENTS:
        return f'<mover accent="true">{body}<mo {stretchy}>{_ACCENTS[mark]}</mo></mover>'
    if mark in _ARROWS:
        return f'<mover accent="true">{body}<mo class="arrow" {stretchy}>{_ARROWS[mark]}</mo></mover>'
    match mark:
        case "overbrace":
            return f'<mrow><mover>{body}<mo stretchy="true">⏞</mo></mover></mrow>'
        case "underbrace":
            return f'<mrow><munder>{body}<mo stretchy="true">⏟</mo></munder></mrow>'
        case "phantom":
            return f"<mphantom>{body}</mphantom>"
        case "hphantom" | "vphantom":
            flat = 'height="0" depth="0"' if mark == "hphantom" else 'width="0"'
            return f"<mpadded {flat}><mphantom>{body}</mphantom></mpadded>"
        case _:
            return f'<mrow class="{mark}">{body}</mrow>'


def _table(table: Table) -> str:
    markup = ""
    for down, row in enumerate(table.rows):
        markup += "<mtr>"
        for across, cell in enumerate(row):
            rules = {
                "rule-left": across in table.vertical_rules,
                "rule-right": across + 1 in table.vertical_rules,
                "rule-above": down in table.horizontal_rules,
                "rule-below": down + 1 in table.horizontal_rules,
            }
            classes = " ".join([table.columns[across], *(name for name, drawn in rules.items() if drawn)])
            markup += f'<mtd class="{classes}">{_write(cell)}</mtd>'
        markup += "</mtr>"
    return f'<mtable class="paired">{markup}</mtable>' if table.paired else f"<mtable>{markup}</mtable>"
