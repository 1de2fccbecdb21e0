"""A figure of one of the spec's beams, sections or tables."""

from __future__ import annotations

from collections.abc import Mapping

from probbank.errors import ProbbankError, shorten, suggest
from probbank.spec.problem.drawing import ChartView, Source
from probbank.spec.problem.expanded.beam import LEVELS, Beam
from probbank.spec.problem.expanded.charts import named_chart
from probbank.spec.problem.expanded.section import Section
from probbank.spec.problem.expanded.views import beam_view, section_view
from probbank.spec.problem.figure_schema import FigureSpec
from probbank.spec.problem.scope import Scope

_FREE_BODY = "free-body"


def read_view(spec: FigureSpec, options: Mapping[str, object], scope: Scope) -> Source:
    if spec.beam:
        beam, diagram = scope.owners.of_sort(spec.beam, Beam, "beam"), str(options.get("diagram", ""))
        if diagram in LEVELS:
            return beam.plot(
                LEVELS[diagram], has_numbers=spec.show != "symbols" if "show" in options else None
            )
        if diagram not in ("", _FREE_BODY):
            raise ProbbankError(
                f"A beam has no diagram '{shorten(diagram)}'.", suggest(diagram, [_FREE_BODY, *LEVELS])
            )
        return beam_view(beam.layout, beam.statics.reactions if diagram else None, spec.show)
    if spec.section:
        section, wanted = (
            scope.owners.of_sort(spec.section, Section, "section"),
            str(options.get("centroid", "false")).lower(),
        )
        if wanted not in ("true", "false"):
            raise ProbbankError(f"'centroid' cannot be '{shorten(wanted)}'.", "It takes true or false.")
        return section_view(section.pieces, section.centroid if wanted == "true" else None, spec.show, scope)
    at = options.get("at", [])
    texts = [str(each) for each in (at if isinstance(at, list) else [at])]
    if len(texts) > 2:
        raise ProbbankError("at: takes one value, or two for a family of curves.", "Write it like at: d / D.")
    chart = named_chart(spec.chart or "", scope, is_family=len(texts) == 2 if texts else None)
    kinds = (chart.table.column(name).kind for name in (chart.x, chart.family) if name)
    return ChartView(
        chart, tuple(scope.formula(text, kind) for text, kind in zip(texts, kinds, strict=False))
    )
