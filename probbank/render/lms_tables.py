"""Tables for an LMS, whose own styles give them neither rules nor padding."""

from __future__ import annotations

import re
from itertools import zip_longest

from probbank.model.question import Html

_TABLE = re.compile(r"<table\b.*?</table>", re.DOTALL)
_CELL = re.compile(
    r"""<(t[hd])((?: dir="\w+")?)(?: style="([^"]*)")?((?: dir="\w+")?)>(.*?)</t[hd]>""", re.DOTALL
)
_NUMBER = re.compile(r"[-−+]?[0-9][0-9.,\s]*(×\s*10\S+)?|–|")
_RULED = "border:1px solid #999;padding:.2em .4em"


def ruled_tables(markup: Html, *, terse: bool = False) -> Html:
    """The markup, with rules and padding in each table, and columns of numbers aligned right.

    `terse` styles only the table's own tag, for an LMS that limits the length of a text.
    """
    return _TABLE.sub(lambda table: _ruled(table[0], terse), markup) if "<table" in markup else markup


def _ruled(table: Html, terse: bool) -> Html:
    attributes = ' border="1" cellpadding="6"' if terse else ""
    table = table.replace(
        "<table", f'<table{attributes} style="border-collapse:collapse;margin-bottom:1em"', 1
    )
    if terse:
        return table
    rows = table.split("</tr>")
    body = [[cell[5] for cell in _CELL.finditer(row) if cell[1] == "td"] for row in rows]
    are_numbers = [all(map(_NUMBER.fullmatch, column)) for column in zip_longest(*body, fillvalue="")]
    return "</tr>".join(_ruled_row(row, are_numbers) for row in rows)


def _ruled_row(row: Html, are_numbers: list[bool]) -> Html:
    columns = iter(are_numbers)

    def ruled(cell: re.Match[str]) -> Html:
        tag, before, own_style, after, content = cell.groups("")
        alignment = "text-align:right" if next(columns, False) else ""
        style = ";".join(filter(None, [_RULED, own_style or alignment]))
        return f'<{tag}{before}{after} style="{style}">{content}</{tag}>'

    return _CELL.sub(ruled, row)
