"""A question in Moodle's terms. The XML and the backup both write this, so they cannot differ."""

from __future__ import annotations

import math
import re
from typing import Literal, NamedTuple, TypeAlias

from probbank.export.moodle import cloze
from probbank.export.moodle.cloze import Answer, Box, without_emoticons
from probbank.figures.model import Figure
from probbank.model.question import ChoicePart, Html, NumberPart, Question
from probbank.render import lms_html
from probbank.text import wording
from probbank.text.markdown import escape, maths

Kind: TypeAlias = Literal["numerical", "multichoice", "cloze"]

PENALTY = "0.3333333"  # for each retry
# Any other fraction makes Moodle reject the whole file.
_GRADES = {*range(0, 101, 10), 83.33333, 75, 66.66667, 33.33333, 25, 16.66667, 14.28571, 12.5, 11.11111, 5}
_HINTS = 2  # each gives another try in interactive mode
# An author's text must not open an answer box. In TeX, an empty group changes nothing.
_LIKE_A_BOX = re.compile(r"\{(?=[0-9]*:[A-Z]|#[0-9])")
# On a phone, Moodle 4 would put a box and its unit on separate lines.
_IN_A_ROW = 'style="display:flex;flex-wrap:wrap;align-items:baseline;gap:.3em"'


class Text(NamedTuple):
    """Files belong to one field of one question."""

    markup: Html
    figures: tuple[Figure, ...] = ()


class MoodleQuestion(NamedTuple):
    kind: Kind
    name: str
    idnumber: str
    points: float
    text: Text  # in a Cloze question, {#1} stands for the first box
    solution: Text
    hints: list[Html]
    answers: list[Answer]  # none in a Cloze question
    boxes: list[Box]  # only in a Cloze question


class _Images:
    def __init__(self) -> None:
        self.figures: dict[str, Figure] = {}

    def __call__(self, figure: Figure) -> str:
        self.figures[figure.file_name] = figure
        return f"@@PLUGINFILE@@/{figure.file_name}"

    def text(self, markup: Html) -> Text:
        return Text(markup, tuple(self.figures.values()))


def describe(question: Question, index: int) -> MoodleQuestion:
    """`index` is its position in its section."""
    kind, images, solution_images = _kind(question), _Images(), _Images()
    parts, boxes = _parts(question, kind, images)
    text = lms_html.tag_html(question) + _inert(lms_html.statement_html(question, images))
    if note := question.tolerance_sentence:
        text += f"<p><em>{escape(note)} {wording.NUMBER_FORMAT}</em></p>"
    text += parts
    if any(box.kind != "MULTICHOICE_V" for box in boxes):
        text += f"<p><em>{wording.OPEN_THE_FEEDBACK}</em></p>"
    solution = without_emoticons(lms_html.solution_html(question.solution, solution_images))
    return MoodleQuestion(
        kind,
        f"{question.problem.id} {index + 1:04d}",
        question.id,
        question.points,
        images.text(text),
        solution_images.text(solution),
        _hints(question.hints or (wording.USUAL_HINT,)),
        [] if boxes else _answers(question),
        boxes,
    )


def _inert(markup: Html) -> Html:
    return _LIKE_A_BOX.sub("&#123;", without_emoticons(markup)).replace("_____", "&#95;" * 5)


def _kind(question: Question) -> Kind:
    match question.parts[0]:
        case _ if len(question.parts) > 1:
            return "cloze"
        case NumberPart(mistakes=mistakes):
            is_listed = all(round(each.credit * 100, 5) in _GRADES for each in mistakes)
            return "numerical" if is_listed else "cloze"
        case ChoicePart():
            return "multichoice"


def _parts(question: Question, kind: Kind, images: _Images) -> tuple[Html, list[Box]]:
    weights = cloze.whole_weights(tuple(part.points for part in question.parts))
    markup, boxes = "", []
    for position, (part, weight) in enumerate(zip(question.parts, weights, strict=True)):
        ask, place = _inert(part.ask), f"{{#{position + 1}}}"
        if len(weights) > 1:
            points = f'<span style="white-space:nowrap">({wording.points_text(part.points)})</span>'
            ask = f"<strong>{wording.part_letter(position)})</strong> {ask} {points}"
        markup += f"<p>{ask}</p>"
        match part:
            case NumberPart():
                if kind == "cloze":
                    boxes.append(cloze.number_box(part, weight))
                box = place if kind == "cloze" else "_" * 12
                symbol, unit = _inert(maths(part.symbol)), _inert(escape(part.unit.text))
                markup += f"<p {_IN_A_ROW}><span>{symbol} =</span> {box} <span>{unit}</span></p>"
            case ChoicePart():
                if kind == "cloze":
                    boxes.append(cloze.choice_box(part, weight))
                    markup += _inert(lms_html.option_figures(part, images))
                    markup += f'<div style="margin-bottom:1rem">{place}</div>'
    return markup, boxes


def _answers(question: Question) -> list[Answer]:
    match question.parts[0]:
        case NumberPart() as number:
            return cloze.number_answers(number, without_emoticons)
        case ChoicePart() as choice:
            answers = []
            for option in choice.options:
                images = _Images()
                label = without_emoticons(lms_html.option_html(option, images))
                credit, feedback = float(option.value == choice.value), without_emoticons(option.feedback)
                answers.append(Answer(label, credit, feedback, figures=tuple(images.figures.values())))
            return answers


def _hints(hints: tuple[Html, ...]) -> list[Html]:
    """The steps' hints, shared out over the retries."""
    size = math.ceil(len(hints) / _HINTS)
    return [
        without_emoticons("<p>" + "</p><p>".join(hints[start : start + size]) + "</p>")
        for start in range(0, len(hints), size)
    ]
