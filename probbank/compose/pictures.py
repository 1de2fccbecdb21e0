"""Drawing a spec's figure with one variant's values."""

from __future__ import annotations

import cmath
import html
import math
import re
from dataclasses import replace
from typing import Any

from probbank.compose.reader import Reader
from probbank.compose.rows import Row
from probbank.errors import ProbbankError, shorten
from probbank.figures.lettering import Show, Words, caption, words
from probbank.figures.model import Figure
from probbank.figures.objects.arguments import Amount, Role
from probbank.figures.objects.catalogue import catalogue
from probbank.figures.objects.layout import Item, draw_objects
from probbank.figures.registry import get_kind
from probbank.figures.stack import stack
from probbank.spec.problem.drawing import (
    BeamView,
    BuiltIn,
    ChartView,
    Drawing,
    Entry,
    Labelled,
    Objects,
    OwnImage,
    Place,
    Plot,
    SectionView,
    Source,
    Stack,
)
from probbank.spec.problem.figure_schema import LABEL_CHARACTERS
from probbank.text.plain import MATHS, plain_text, tex_to_plain
from probbank.text.template import Field, Template

_TOWARD_THE_READER = cmath.rect(0.6, math.radians(215))  # z, in an oblique view
_LETTERED = re.compile(r"[A-Z][0-9]?'?")


def draw(drawing: Drawing, row: Row, *, show_results: bool = True) -> Figure | None:
    """Without `show_results`, whatever the student must work out is labelled by its symbol alone."""
    if drawing.when and not row.holds(drawing.when):
        return None
    reader = Reader(row, show_results)
    try:
        figure = _figure(drawing.source, reader)
    except ProbbankError as error:
        error.where = error.where or drawing.where
        raise
    return replace(figure, alt=plain_text(drawing.alt.render(reader))) if figure and drawing.alt else figure


def _figure(source: Source, reader: Reader) -> Figure | None:
    match source:
        case Stack():
            drawn = (draw(each, reader.row, show_results=reader.show_results) for each in source.drawings)
            figures = list(filter(None, drawn))
            return stack(*figures) if figures else None
        case BeamView() | SectionView() | Plot() | ChartView():
            from probbank.compose.views import draw_view  # most problems have none

            return draw_view(source, reader)
        case BuiltIn():
            options = {
                name: tuple(map(reader.option, option))
                if isinstance(option, tuple)
                else reader.option(option)
                for name, option in source.options.items()
            }
            return get_kind(source.kind).draw(**options)
        case OwnImage():
            if not source.fields:
                return source.figure
            texts = [html.escape(plain_text(field.render(reader))).encode() for field in source.fields]
            filled = (piece + text for piece, text in zip(source.pieces, [*texts, b""], strict=True))
            return replace(source.figure, data=b"".join(filled))
        case Objects():
            return _objects(source, reader)


def _objects(source: Objects, reader: Reader) -> Figure:
    points: dict[str, complex] = {}
    for name, place in source.places.items():
        points[name] = _point(place, points, reader)
    items = []
    letters: dict[complex, str] = {}
    for each in source.objects:
        if each.when and not reader.holds(each.when):
            continue
        arguments = []
        for key, entries in each.arguments.items():
            role = catalogue()[each.kind].roles[key]
            values = tuple(
                points[entry] if isinstance(entry, str) else _argument(entry, role, source.show, reader)
                for entry in entries
            )
            if not all(_can_be_drawn(value, role) for value in values):
                raise ProbbankError(
                    f"'{key}' has no value that can be drawn in some variants.",
                    "Places must be finite, and sizes not negative. Mend its formula, or add when:.",
                    each.where,
                )
            arguments.append((key, values if role.many else values[0]))
            letters |= {points[at]: at for at in entries if isinstance(at, str) and _LETTERED.fullmatch(at)}
        items.append(Item(each.kind, tuple(arguments), each.where))
    return draw_objects(items, letters, source.zoom)


def _point(place: Place, points: dict[str, complex], reader: Reader) -> complex:
    origins, numbers = [points[name] for name in place.origins], [reader.si(node) for node in place.numbers]
    if not all(map(math.isfinite, numbers)):
        return complex(math.nan)
    match place.form:
        case "by":
            return sum(origins) + complex(*numbers[:2]) + _TOWARD_THE_READER * sum(numbers[2:])
        case "polar":
            return origins[0] + cmath.rect(*numbers)
        case "between":
            return origins[0] + (origins[1] - origins[0]) * numbers[0]


def _can_be_drawn(value: Any, role: Role) -> bool:
    number = value.size if isinstance(value, Amount) else value
    if not isinstance(number, float | complex):
        return True
    return abs(number.real) < 1e100 > abs(number.imag) and not (
        role.type in ("size", "girth") and number.real < 0
    )


def _argument(entry: Entry, role: Role, show: Show, reader: Reader) -> object:
    assert not isinstance(entry, str)
    is_load = role.type in ("load", "spread")
    if isinstance(entry, Template):
        label = _words(entry.render(reader))
        return Amount(1, label) if is_load else label
    if not isinstance(entry, Labelled):
        if role.type in ("flag", "word"):
            return reader.row.value(entry)
        return Amount(reader.si(entry)) if role.type == "girth" else reader.si(entry)
    if not reader.row.batch.shown(entry.node).is_number:
        return words(text=shorten(reader.text(Field(entry.node)), LABEL_CHARACTERS))
    value = reader.value(*entry)
    if is_load:
        value = value._replace(si=reader.load(entry.node))
    label = caption(value, show, magnitude=is_load)
    return Amount(value.si, label) if is_load or role.type == "girth" else label


def _words(markup: str) -> Words:
    label: Words = ()
    for index, piece in enumerate(MATHS.split(markup)):
        text = html.unescape(piece if index % 2 else re.sub(r"<[^>]*>", "", piece))
        label += (
            words(shorten(tex_to_plain(text), LABEL_CHARACTERS))
            if index % 2
            else words(text=shorten(text, LABEL_CHARACTERS))
        )
    return label
