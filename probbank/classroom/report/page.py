"""Writing the class report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from statistics import fmean, median
from typing import NamedTuple

import jinja2

from probbank.classroom.report import outcomes, weak_variants
from probbank.classroom.report.coincidences import find_coincidences
from probbank.classroom.report.patterns import find_patterns
from probbank.classroom.report.responses import responses_of
from probbank.classroom.script import Script

_BINS = 10
_TO_TEACH_AGAIN = 0.7  # a topic with a smaller share of its points


class Marks(NamedTuple):
    label: str
    mean: float
    median: float
    counts: list[int]  # in each tenth of the maximum


class Heading(NamedTuple):
    title: str
    lms: str = ""  # empty for paper
    order: Sequence[tuple[str, str]] = ()  # of the problems and their parts, where the answers do not show it


def write_report(scripts: Sequence[Script], heading: Heading, path: Path, *, with_names: bool) -> None:
    # A paper with no answers is most often an absent student's.
    present = [
        each for each in scripts if each.work and (heading.lms or each.total["status"] != "no answers")
    ]
    responses = responses_of(present)
    size = len({each.student for each in responses})
    sat = Counter(variant for each in present for variant in {work.variant for work in each.work})
    patterns = find_patterns(responses)
    marked = [each for each in present if each.total["score"] is not None]
    marks = (
        [_marks("After the regrade" if heading.lms else "Marks", [each.total["score"] for each in marked])]
        if marked
        else []
    )
    if marked and heading.lms:
        marks.insert(0, _marks(f"From {heading.lms}", [each.before or 0.0 for each in marked]))
    page = _template().render(
        heading=heading,
        marked=len(marked),
        size=size,
        is_large=size >= outcomes.FEWEST_TO_CORRELATE,
        lost_to_format=[each.lost_to_format for each in marked if each.lost_to_format > 0],
        to_teach_again=_TO_TEACH_AGAIN,
        has_shared_variants=max(sat.values(), default=0) >= weak_variants.FEWEST,
        in_review=sum(each.total["status"] == "needs review" for each in scripts),
        absent=sum(each.total["status"] != "needs review" for each in scripts) - len(marked),
        changes=[each.total["lms"]["change"] for each in marked if heading.lms],
        marks=marks,
        problems=outcomes.problem_outcomes(responses, heading.order),
        mistakes=outcomes.mistake_counts(responses),
        topics=outcomes.topics(responses),
        patterns=patterns,
        weak=weak_variants.weak_variants(responses),
        coincidences=find_coincidences(present, responses, patterns),
        names=[(each.total["name"], each.total["student"]) for each in present] if with_names else None,
        fewest_on_a_variant=weak_variants.FEWEST,
    )
    path.write_text(page, encoding="utf-8", newline="\n")


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"percent": _percent, "chance": _chance, "words": _words, "signed": _signed}
    return environment.get_template("report.html")


def _marks(label: str, scores: Sequence[float]) -> Marks:
    bins = [min(max(int(score * _BINS + 1e-9), 0), _BINS - 1) for score in scores]
    return Marks(label, fmean(scores), median(scores), [bins.count(each) for each in range(_BINS)])


def _percent(share: float) -> str:
    return f"{share:.0%}" if not 0 < share < 0.005 else "<1%"


def _chance(chance: float) -> str:
    """The estimates are rough, so they get one figure and a floor."""
    if chance > 0.6:
        return "likely"
    return "under 1 in 1,000" if chance < 0.001 else f"about 1 in {float(f'{1 / chance:.1g}'):,.0f}"


def _words(name: str) -> str:
    text = name.replace("-", " ").replace("_", " ")
    return text[:1].upper() + text[1:]


def _signed(number: float, style: str) -> str:
    return format(number, style).replace("-", "−")
