"""Dates as an instructor reads them."""

from __future__ import annotations

from datetime import datetime


def in_words(moment: datetime) -> str:
    """Such as `Monday 8 February 2027 at 23:59 (UTC-06:00)`, in the moment's own time zone."""
    offset = f"{moment:%z}"
    return f"{moment:%A} {moment.day} {moment:%B %Y at %H:%M} (UTC{offset[:3]}:{offset[3:5]})"
