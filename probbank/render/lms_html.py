"""The HTML that Moodle and Canvas share."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence

from probbank.figures.model import Figure
from probbank.model.question import ChoicePart, Html, Option, Part, Question, SolutionStep, by_heading
from probbank.render.lms_tables import ruled_tables
from probbank.text import wording
from probbank.text.markdown import maths

_NARROW_MARGIN = 'style="padding-inline-start:1.5em"'
_SPACED = '<span style="display:inline-block;margin:.2em 0">{}</span>'
ImageSource = Callable[[Figure], str]


def image(figure: Figure, source: ImageSource) -> Html:
    return (
        f'<img src="{source(figure)}" alt="{html.escape(figure.alt)}" width="{figure.width}" '
        'style="max-width:100%;height:auto">'
    )


def statement_html(question: Question, source: ImageSource, *, terse: bool = False) -> Html:
    """The statement and its figure. `terse` saves characters in the styles of its tables."""
    figure = f"<p>{image(question.figure, source)}</p>" if question.figure else ""
    return _scrolling(ruled_tables(question.statement, terse=terse)) + figure


def solution_html(
    steps: Sequence[SolutionStep],
    source: ImageSource | None,
    *,
    numbers: bool = True,
    headings: bool = True,
    terse: bool = False,
) -> Html:
    """Without `source` it has no figures; without `numbers`, no substitutions.

    `terse` saves characters: on a phone the whole solution then scrolls, and not each step.
    """
    # Moodle's themes hide that class on a wide screen.
    note = "" if terse else f' <small class="d-md-none">{wording.SLIDE}</small>'
    markup = f"<p><strong>{wording.WORKED_SOLUTION}</strong>{note}</p>"
    for heading, group in by_heading(steps) if headings else [("", list(steps))]:
        markup += f"<p><strong>{heading}</strong></p>" if heading else ""
        items = "".join(_step_html(step, source, numbers, terse) for step in group)
        markup += f"<ol>{items}</ol>" if terse else f"<ol {_NARROW_MARGIN}>{items}</ol>"
    return _scrolling(markup) if terse else markup


def _step_html(step: SolutionStep, source: ImageSource | None, numbers: bool, terse: bool) -> Html:
    lines = [step.say]
    for equation in step.equations:
        first, *others = equation if numbers or len(equation) < 3 else (equation[0], equation[-1])
        # One formula a piece, so that a long equation can wrap between them.
        pieces = [maths(rf"\displaystyle {piece}") for piece in (first, *("{}" + each for each in others))]
        lines.append(" ".join(pieces if terse else map(_SPACED.format, pieces)))
    lines.append(step.conclusion)
    if source:
        lines.append(" ".join([image(figure, source) for figure in step.figures]))
    text = "<p>" + "</p><p>".join(filter(None, lines)) + "</p>"
    return f"<li>{text if terse else _scrolling(text)}</li>"


def _scrolling(markup: Html) -> Html:
    """What cannot wrap scrolls by itself, and does not run off a phone's screen."""
    return f'<div style="overflow:auto hidden">{markup}</div>'


def tag_html(question: Question, part: Part | None = None) -> Html:
    """Put it first: an LMS's report loses what follows a `<`. Name the part if it is asked alone."""
    if part:
        letter = wording.part_letter(question.parts.index(part))
        return f"<p><small>{wording.VARIANT_AND_PART.format(tag=question.tag, letter=letter)}</small></p>"
    return f"<p><small>{wording.VARIANT.format(tag=question.tag)}</small></p>"


def option_html(option: Option, source: ImageSource) -> Html:
    return option.label + (f"<br>{image(option.figure, source)}" if option.figure else "")


def option_figures(part: ChoicePart, source: ImageSource) -> Html:
    """For above a control that cannot hold them."""
    pictures = "".join(
        f'<span style="display:inline-block;margin:4px">{option_html(option, source)}</span>'
        for option in part.options
        if option.figure
    )
    return f"<p>{pictures}</p>" if pictures else ""
