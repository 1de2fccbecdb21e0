"""HTML and TeX as Unicode text, for terminals, popups and drop-downs."""

from __future__ import annotations

import html
import re
from functools import lru_cache

from probbank.text.maths.parse import parse
from probbank.text.maths.unicode import write

MATHS = re.compile(r"\\\((.*?)\\\)", re.DOTALL)
_ISOLATES = {'<span dir="ltr">': "\u2066", '<span dir="rtl">': "\u2067", "</span>": "\u2069"}


def plain_text(markup: str) -> str:
    """Paragraphs are separated by a blank line."""
    text = MATHS.sub(lambda maths: html.escape(tex_to_plain(html.unescape(maths[1]))), markup)
    text = re.sub(r"\s*\n\s*", " ", text)
    text = re.sub(r"</(p|h\d|ul|ol|table|pre|blockquote)>\s*", "\n\n", text)
    text = re.sub(r"<li\b[^>]*>", "- ", re.sub(r"(<br ?/?>|</li>|</tr>)\s*", "\n", text))
    text = html.unescape(re.sub(r"<[^>]*>", "", re.sub(r"</t[dh]>", "  ", text)))
    return re.sub(r"\n\s*\n\s*", "\n\n", text).replace("\xa0", " ").strip()


def directed_text(markup: str) -> str:
    """Plain text for a browser to show. Its invisible marks keep the direction, so never compare it with an answer."""
    for tag, mark in _ISOLATES.items():
        markup = markup.replace(tag, mark)
    return plain_text(markup)


@lru_cache(maxsize=4096)
def tex_to_plain(tex: str) -> str:
    return re.sub(r"\s+", " ", write(parse(tex))).replace("( ", "(").replace(" )", ")").strip()


def as_typed(name: str) -> str:
    """Equal for `W12×26` and `w12 x 26`."""
    return re.sub(r"(?<=[0-9]) ?[x×] ?(?=[0-9])", "x", name.casefold())


def plain_symbol(tex: str) -> str:
    """As a figure letters it."""
    return tex_to_plain(tex).replace(" ", "")
