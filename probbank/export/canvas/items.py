"""Canvas items. Each is self-contained, and none has a condition for a wrong answer: Canvas would mark it right."""

from __future__ import annotations

import html
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from probbank.errors import ProbbankError
from probbank.export.xml import Element, add
from probbank.grading.canvas_blanks import labels_to_type, most_decimals, spellings, spellings_of_key
from probbank.model.canvas_scale import Scale, decimal_text
from probbank.model.question import ChoicePart, Html, NumberPart, Part, Question
from probbank.render import lms_html
from probbank.text import wording
from probbank.text.markdown import escape, maths
from probbank.text.plain import plain_text

# Canvas allows 16,384 and 5,120 characters, after it has lengthened the image links.
_TEXT_CHARACTERS, _FEEDBACK_CHARACTERS = 15_000, 5_100
_LINK_GROWS_BY = 150
_STATEMENT_CHARACTERS = 9_000  # which leaves room for the parts


@dataclass(frozen=True)
class ItemWriter:
    images: lms_html.ImageSource
    scales: Mapping[str, Scale]  # of the number parts
    shortened: Callable[[Question], None]  # is told of each solution that does not fit whole

    def _statement(self, question: Question) -> Html:
        """With its tables styled cell by cell, unless Canvas has no room for that."""
        text = lms_html.statement_html(question, self.images)
        fits = len(html.escape(text, quote=False)) <= _STATEMENT_CHARACTERS
        return text if fits else lms_html.statement_html(question, self.images, terse=True)

    def add_part(self, parent: Element, ident: str, question: Question, part: Part) -> None:
        text = lms_html.tag_html(question, part) + self._statement(question)
        text += f"<p><strong>{part.ask}</strong></p>"
        match part:
            case NumberPart():
                item = self._add_number(parent, ident, question, part, text)
            case ChoicePart():
                item = self._add_choice(parent, ident, question, part, text)
        _add_comment(item, "general_fb", self._solution(question, [part], _FEEDBACK_CHARACTERS))
        if slips := self._slips([part], _FEEDBACK_CHARACTERS):
            condition = add(item.findall("resprocessing")[0], "respcondition", **{"continue": "Yes"})
            add(condition, "conditionvar/other")
            add(condition, "displayfeedback", feedbacktype="Response", linkrefid="general_incorrect_fb")
            _add_comment(item, "general_incorrect_fb", slips)

    def _add_number(
        self, parent: Element, ident: str, question: Question, part: NumberPart, text: Html
    ) -> Element:
        scale = self.scales[part.id]
        wanted = (wording.GIVE_IN_UNIT if scale.unit else wording.GIVE_PURE_NUMBER).format(
            symbol=maths(part.symbol), unit=escape(_in_words(scale.unit))
        )
        tolerance = escape(wording.TOLERANCE.format(tolerance=part.tolerance_text))
        text += f"<p>{wanted}</p><p><em>{tolerance} {wording.CANVAS_NUMBER_FORMAT}</em></p>"
        item, presentation, processing = _start(
            parent, ident, question, "numerical_question", part.points, text
        )
        response = add(presentation, "response_str", ident="response1", rcardinality="Single")
        add(add(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
        for accept in part.accepted:
            test = _test_for_full_marks(processing)
            for tag, bound in zip(("vargte", "varlte"), scale.bounds(accept), strict=True):
                add(test, tag, decimal_text(bound), respident="response1")
        return item

    def _add_choice(
        self, parent: Element, ident: str, question: Question, part: ChoicePart, text: Html
    ) -> Element:
        item, presentation, processing = _start(
            parent, ident, question, "multiple_choice_question", part.points, text
        )
        choices = add(
            add(presentation, "response_lid", ident="response1", rcardinality="Single"), "render_choice"
        )
        for number, option in enumerate(part.options, start=1):
            label = lms_html.option_html(option, self.images)
            add(
                add(choices, "response_label", ident=f"c{number}"),
                "material/mattext",
                label,
                texttype="text/html",
            )
        right = f"c{part.options.index(part.key) + 1}"
        add(_test_for_full_marks(processing), "varequal", right, respident="response1")
        return item

    def add_blanks(self, parent: Element, ident: str, question: Question) -> None:
        text, accepted = lms_html.tag_html(question) + self._statement(question), {}
        text += f"<p><em>{escape(question.tolerance_sentence)} {wording.BLANKS_FORMAT}</em></p>"
        for position, part in enumerate(question.parts):
            blank = f"part_{wording.part_letter(position)}"
            text += f"<p><strong>{wording.part_letter(position)})</strong> {part.ask}</p>"
            match part:
                case NumberPart():
                    scale = self.scales[part.id]
                    accepted[blank] = spellings(part, scale, question.problem.id)
                    after = escape(scale.unit)
                    if (decimals := most_decimals(part, scale)) is not None:
                        after += " " + wording.MOST_DECIMALS.format(step=f"{10**-decimals:.{decimals}f}")
                    text += f"<p>{maths(part.symbol)} = [{blank}] {after}</p>"
                case ChoicePart():
                    labels, own = labels_to_type(part), [option.label for option in part.options]
                    listing = (
                        "" if labels == own else f"<ol>{''.join(f'<li>{each}</li>' for each in own)}</ol>"
                    )
                    listing += lms_html.option_figures(part, self.images)
                    accepted[blank] = spellings_of_key(part)
                    text += (
                        f"{listing}<p>{wording.TYPE_ONE_OF.format(labels=' / '.join(labels))} [{blank}]</p>"
                    )
        item, presentation, processing = _start(
            parent, ident, question, "fill_in_multiple_blanks_question", question.points, text
        )
        for blank, texts in accepted.items():
            response = add(presentation, "response_lid", ident=f"response_{blank}")
            add(response, "material/mattext", blank)
            choices = add(response, "render_choice")
            for number, spelling in enumerate(texts, start=1):
                add(
                    add(choices, "response_label", ident=f"{blank}_{number}"),
                    "material/mattext",
                    spelling,
                    texttype="text/plain",
                )
            condition = add(processing, "respcondition")
            add(condition, "conditionvar/varequal", f"{blank}_1", respident=f"response_{blank}")
            add(condition, "setvar", f"{100 / len(accepted):.2f}", action="Add", varname="SCORE")
        # Canvas shows the feedback for a wrong answer only when every blank is wrong.
        slips = self._slips(question.parts, _FEEDBACK_CHARACTERS // 2)
        solution = self._solution(question, question.parts, _FEEDBACK_CHARACTERS - len(slips))
        _add_comment(item, "general_fb", solution + slips)

    def _solution(self, question: Question, parts: Sequence[Part], room: int) -> Html:
        """The answers, and the fullest solution that Canvas will still let the teacher edit."""
        steps = [step for step in question.solution if any(part.id in step.leads_to for part in parts)]
        answers = f"<p><strong>{wording.ANSWER}</strong> {'; '.join(map(self._key, parts))}</p>"
        for images, numbers in ((self.images, True), (None, True), (None, False)):
            text = answers + lms_html.solution_html(
                steps, images, numbers=numbers, headings=len(parts) > 1, terse=True
            )
            if len(text) + _LINK_GROWS_BY * text.count("<img") <= room:
                return text
            self.shortened(question)
        return answers

    def _slips(self, parts: Sequence[Part], room: int) -> Html:
        listed = ""
        for line in self._mistakes(parts):
            listed += f"<li>{line}</li>" if len(listed + line) < room - 100 else ""
        return f"<p><strong>{wording.COMMON_SLIPS}</strong></p><ul>{listed}</ul>" if listed else ""

    def _key(self, part: Part) -> Html:
        match part:
            case NumberPart():
                return f"{maths(part.symbol)} = {escape(self.scales[part.id].text(part.value))}"
            case ChoicePart():
                return part.key.label

    def _mistakes(self, parts: Sequence[Part]) -> list[Html]:
        """A mistake that changes several numbers is told once."""
        values: dict[tuple[str, Html], list[Html]] = {}
        choices = []
        for part in parts:
            match part:
                case NumberPart():
                    for each in part.mistakes:
                        value = escape(self.scales[part.id].text(float(each.value)))
                        values.setdefault((each.id, each.feedback), []).append(
                            wording.VALUE_FOR.format(value=value, symbol=maths(part.symbol))
                        )
                case ChoicePart():
                    choices += [
                        f"{wording.IF_YOU_CHOSE.format(label=escape(plain_text(each.label)))} {each.feedback}"
                        for each in part.options
                        if each.feedback
                    ]
        numbers = [
            f"{wording.IF_YOU_GOT.format(values=wording.OR.join(got))} {feedback}"
            for (_, feedback), got in values.items()
        ]
        return numbers + choices


def add_metadata(parent: Element, **fields: str) -> None:
    for label, entry in fields.items():
        field = add(parent, "qtimetadatafield")
        add(field, "fieldlabel", label)
        add(field, "fieldentry", entry)


def _in_words(unit: str) -> str:
    scale, space, last = unit.rpartition(" ")
    spelled = scale + space + {"°": wording.DEGREES, "%": wording.PERCENT}.get(last, last)
    return spelled.replace("× ", wording.UNITS_OF, 1)


def _test_for_full_marks(processing: Element) -> Element:
    condition = add(processing, "respcondition", **{"continue": "No"})
    test = add(condition, "conditionvar")
    add(condition, "setvar", "100", action="Set", varname="SCORE")
    return test


def _start(
    parent: Element, ident: str, question: Question, kind: str, points: float, text: Html
) -> tuple[Element, Element, Element]:
    if len(html.escape(text, quote=False)) > _TEXT_CHARACTERS:
        raise ProbbankError(f"The text of {question.id} is too long for Canvas.", "Shorten the statement.")
    item = add(parent, "item", ident=ident, title=question.id)
    add_metadata(add(item, "itemmetadata/qtimetadata"), question_type=kind, points_possible=f"{points:.6g}")
    presentation = add(item, "presentation")
    add(presentation, "material/mattext", f"<div>{text}</div>", texttype="text/html")
    processing = add(item, "resprocessing")
    add(processing, "outcomes/decvar", varname="SCORE", vartype="Decimal", minvalue="0", maxvalue="100")
    always = add(processing, "respcondition", **{"continue": "Yes"})
    add(always, "conditionvar/other")
    add(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    return item, presentation, processing


def _add_comment(item: Element, ident: str, text: Html) -> None:
    add(add(item, "itemfeedback", ident=ident), "flow_mat/material/mattext", text, texttype="text/html")
