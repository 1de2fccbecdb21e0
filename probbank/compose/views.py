"""Drawing a spec's beams, sections and charts with one variant's values."""

from __future__ import annotations

import numpy as np

from probbank.compose.reader import Reader
from probbank.figures import beams, charts, sections
from probbank.figures.diagrams import Segment, draw_diagram, draw_outline
from probbank.figures.model import Axis, Figure, Value
from probbank.formula.diagrams import curve_of
from probbank.formula.nodes import unsigned
from probbank.mechanics.beams import DEFLECTION, MOMENT, SHEAR, SLOPE, Curve
from probbank.spec.problem.drawing import BeamView, ChartView, DrawnLoad, Labelled, Plot, SectionView
from probbank.text import wording
from probbank.text.plain import plain_symbol
from probbank.text.symbols import heading_symbol
from probbank.units import Quantity, Unit

_SYMBOLS = {SHEAR: "V", MOMENT: "M", SLOPE: "θ", DEFLECTION: "v"}


def draw_view(view: BeamView | SectionView | Plot | ChartView, reader: Reader) -> Figure:
    match view:
        case BeamView():
            return _beam(view, reader)
        case SectionView():
            return _section(view, reader)
        case Plot():
            return _plot(view, reader)
        case ChartView():
            return _chart(view, reader)


def outline_of(curve: Curve, data: list[float], level: int) -> Figure:
    """For an option. It is lettered and shaded as the diagram that is asked for, whatever it really is."""
    return draw_outline(_segments(curve, data), _SYMBOLS[level], filled=level <= MOMENT)


def _segments(curve: Curve, data: list[float]) -> list[Segment]:
    starts, lengths, coefficients = (each[..., 0] for each in curve.pieces(*map(np.array, data)))
    sizes = np.abs(coefficients) * lengths.sum() ** np.arange(len(coefficients))[:, None]
    coefficients = np.where(
        sizes < 1e-10 * sizes.max(), 0.0, coefficients
    )  # or a straight line would be called curved
    return [
        Segment(start, start + length, own)
        for start, length, own in zip(starts.tolist(), lengths.tolist(), coefficients.T.tolist(), strict=True)
        if length
    ]


def _plot(plot: Plot, reader: Reader) -> Figure:
    curve, data = curve_of(plot.diagram), [reader.si(arg) for arg in plot.diagram.args]
    if not plot.units:
        return outline_of(curve, data, curve.level)
    across, up = plot.units[reader.row.batch.setup.system]
    segments, marked = (
        _segments(curve, data),
        [reader.si(each) for each in plot.marked if reader.show_results],
    )
    ends = [segments[0].start, *(each.end for each in segments)]
    return draw_diagram(
        segments,
        _axis(_SYMBOLS[curve.level], up),
        _axis("x", across),
        name=wording.DIAGRAM_NAMES.split("; ")[curve.level - SHEAR],
        filled=curve.level <= MOMENT,
        marked=marked,
        numbers=reader.show_results if plot.has_numbers is None else plot.has_numbers,
        letters={
            min(ends, key=lambda end: abs(end - reader.si(at))): name for name, at in plot.letters.items()
        },
    )


def _axis(symbol: str, unit: Unit) -> Axis:
    return Axis(symbol, unit.text, unit.factor)


def _beam(view: BeamView, reader: Reader) -> Figure:
    def assumed(reaction: Labelled) -> Value:
        """A free body shows each unknown in its positive sense."""
        return reader.value(*reaction)._replace(si=1.0, text="")

    supports = [
        beams.Support(each.name, each.kind, reader.si(each.at), *map(assumed, each.reactions))
        for each in view.supports
    ]
    loads = [load for each in view.loads if reader.holds(each.when) and (load := _load(each, reader))]
    distances = {
        (start, end): beams.Distance(start, end, reader.value(*label))
        for first, second, label, when in reversed(view.dimensions)
        if reader.holds(when)
        for start, end in [sorted(float(f"{reader.si(each):.12g}") for each in (first, second))]
        if start < end
    }
    is_free = any(each.reactions for each in view.supports)
    return beams.draw_beam(
        reader.si(view.length), supports, loads, sorted(distances.values()), free_body=is_free, show=view.show
    )


def _load(load: DrawnLoad, reader: Reader) -> beams.PointLoad | beams.SpreadLoad | None:
    sizes = []
    for size, label in zip(load.sizes, load.labels, strict=True):
        value, signed = reader.value(*label), reader.si(size)
        if not value.text and label.node == unsigned(size):
            signed, value = reader.load(size), value._replace(si=1.0)
        symbol = f"|{value.symbol}|" if value.symbol and value.si < 0 else value.symbol
        sizes.append(
            value._replace(symbol=symbol, si=signed, text=value.text.removeprefix("−"), is_size=True)
        )
    places = [reader.si(each) for each in load.places]
    if not any(each.si for each in sizes):
        return None
    if load.kind == "line":
        return beams.SpreadLoad(places[0], places[1], *sizes)
    return beams.PointLoad("force" if load.kind == "force" else "couple", places[0], sizes[0])


def _section(view: SectionView, reader: Reader) -> Figure:
    pieces = [
        sections.Piece(
            "circle" if each.is_round else "rectangle",
            reader.si(each.width.node),
            reader.si(each.height.node),
            reader.si(each.bottom.node),
            each.is_hole,
            reader.value(*each.width),
            None if each.is_round else reader.value(*each.height),
            reader.value(*each.bottom) if each.has_level else None,
        )
        for each in view.pieces
    ]
    if not view.centroid:
        return sections.draw_section(pieces, show=view.show)
    return sections.draw_section(
        pieces, reader.si(view.centroid.node), reader.value(*view.centroid), show=view.show
    )


def _chart(view: ChartView, reader: Reader) -> Figure:
    chart, system = view.chart, reader.row.batch.setup.system

    def named(heading: str) -> tuple[str, Unit]:
        symbol = heading_symbol(heading)
        return plain_symbol(symbol) if symbol else heading, chart.table.column(heading).units[system]

    def label(value: float) -> str:
        symbol, unit = named(chart.family)
        return f"{symbol} = {Quantity(unit.from_si(value), unit)}"

    curves = [
        charts.Curve(list(zip(*points.tolist(), strict=True)), label(value) if chart.family else "")
        for value, points in chart.curves(system).items()
    ]
    at = [np.array(reader.si(node)) for node in view.at if reader.show_results]
    mark = (float(at[0]), float(chart.read(system, *at))) if at else None
    return charts.draw_chart(
        curves,
        _axis(*named(chart.x)),
        _axis(*named(chart.y)),
        mark if mark and np.isfinite(mark[1]) else None,
    )
