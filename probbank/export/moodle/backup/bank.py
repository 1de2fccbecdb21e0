"""One category of a quiz's question bank, with the files of its figures."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lxml import etree

from probbank.export.moodle.backup.records import HTML, TIME, Ids, fill, record
from probbank.export.moodle.cloze import Answer
from probbank.export.moodle.question import PENALTY, MoodleQuestion
from probbank.export.xml import Element, add, serialised
from probbank.figures.model import Figure
from probbank.model.question import Html

_MODULE_LEVEL = 70


class Category(NamedTuple):
    """Its XML is written out, since another process may have made it."""

    id: int
    xml: bytes
    files: bytes
    contents: dict[str, bytes]  # of the files, by path
    points: float  # of a question


class CategoryWriter:
    """It lies in the quiz's own context. In the course's, a second restore would double the first quiz's pools."""

    def __init__(
        self, ids: Ids, context: int, module: int, name: str, parent: int = 0, position: int = 0
    ) -> None:
        self._ids, self._context, self._category = ids, context, next(ids)
        self._element = fill(
            etree.Element("question_category", id=str(self._category)),
            name=name,
            contextid=context,
            contextlevel=_MODULE_LEVEL,
            contextinstanceid=module,
            info="",
            infoformat=HTML,
            stamp=f"probbank-{self._category}",
            parent=parent,
            sortorder=position,
            idnumber=None,
        )
        self._entries = add(self._element, "question_bank_entries")
        self._files: list[Element] = []
        self._contents: dict[str, bytes] = {}

    def write(self, questions: Iterable[MoodleQuestion]) -> Category:
        points = 0.0
        for question in questions:
            self._add(question)
            points = float(question.points)
        files = b"".join(map(serialised, self._files))
        return Category(self._category, serialised(self._element), files, self._contents, points)

    def _add(self, question: MoodleQuestion) -> None:
        number = next(self._ids)
        element = self._question(
            number,
            question,
            "multianswer" if question.boxes else question.kind,
            question.text.markup,
            sum(box.weight for box in question.boxes) or question.points,
        )
        if question.boxes:
            self._add_boxes(element, number, question)
        else:
            self._add_answers(element, question.kind, question.answers)
        hints = add(element, "question_hints")
        for hint in question.hints:
            record(
                hints,
                "question_hint",
                next(self._ids),
                hint=hint,
                hintformat=HTML,
                shownumcorrect=int(bool(question.boxes)),
                clearwrong=0,
                options=None,
            )
        self._add_files("questiontext", number, question.text.figures)
        self._add_files("generalfeedback", number, question.solution.figures)

    def _add_boxes(self, element: Element, parent: int, question: MoodleQuestion) -> None:
        """A restore does not parse Cloze code, so each box is a question. The edit form reads the code."""
        numbers = [next(self._ids) for _ in question.boxes]
        sequence = ",".join(map(str, numbers))
        path = "plugin_qtype_multianswer_question/multianswer"
        record(element, path, next(self._ids), question=parent, sequence=sequence)
        for number, box in zip(numbers, question.boxes, strict=True):
            kind = "numerical" if box.kind == "NUMERICAL" else "multichoice"
            child = self._question(number, question, kind, box.code, box.weight, parent)
            self._add_answers(child, kind, box.answers, has_buttons=box.kind == "MULTICHOICE_V")

    def _question(
        self, number: int, question: MoodleQuestion, kind: str, text: Html, mark: float, parent: int = 0
    ) -> Element:
        entry = record(
            self._entries,
            "question_bank_entry",
            next(self._ids),
            questioncategoryid=self._category,
            idnumber=None if parent else question.idnumber,
            ownerid=None,
        )
        version = record(
            entry, "question_version/question_versions", next(self._ids), version=1, status="ready"
        )
        return record(
            version,
            "questions/question",
            number,
            parent=parent,
            name=question.name,
            questiontext=text,
            questiontextformat=HTML,
            generalfeedback="" if parent else question.solution.markup,
            generalfeedbackformat=HTML,
            defaultmark=mark,
            penalty=0 if parent else PENALTY,
            qtype=kind,
            length=1,
            stamp=f"probbank-{question.idnumber}-{number}",
            timecreated=TIME,
            timemodified=TIME,
            createdby=None,
            modifiedby=None,
        )

    def _add_answers(
        self, question: Element, kind: str, answers: Sequence[Answer], has_buttons: bool = False
    ) -> None:
        plugin = add(question, f"plugin_qtype_{kind}_question")
        listed = add(plugin, "answers")
        numbers = [next(self._ids) for _ in answers]
        for number, answer in zip(numbers, answers, strict=True):
            record(
                listed,
                "answer",
                number,
                answertext=answer.text,
                answerformat=0 if kind == "numerical" else HTML,
                fraction=answer.credit,
                feedback=answer.feedback,
                feedbackformat=HTML,
            )
            self._add_files("answer", number, answer.figures)
        if kind == "numerical":
            options = {"showunits": 3, "unitsleft": 0, "unitgradingtype": 0, "unitpenalty": 0.1}
            record(plugin, "numerical_options/numerical_option", next(self._ids), **options)
            tolerances = add(plugin, "numerical_records")
            for number, answer in zip(numbers, answers, strict=True):
                record(
                    tolerances, "numerical_record", next(self._ids), answer=number, tolerance=answer.tolerance
                )
            return
        choice = record(
            plugin,
            "multichoice",
            next(self._ids),
            layout=int(has_buttons),
            single=1,
            shuffleanswers=0,
            answernumbering="none",
            shownumcorrect=0,
            showstandardinstruction=0,
        )
        for outcome in ("correct", "partiallycorrect", "incorrect"):
            add(choice, f"{outcome}feedback")
            add(choice, f"{outcome}feedbackformat", str(HTML))

    def _add_files(self, area: str, item: int, figures: Sequence[Figure]) -> None:
        for figure in figures:
            digest = hashlib.sha1(figure.data, usedforsecurity=False).hexdigest()
            self._contents[f"files/{digest[:2]}/{digest}"] = figure.data
            self._files.append(
                fill(
                    etree.Element("file", id=str(next(self._ids))),
                    contenthash=digest,
                    contextid=self._context,
                    component="question",
                    filearea=area,
                    itemid=item,
                    filepath="/",
                    filename=figure.file_name,
                    userid=None,
                    filesize=len(figure.data),
                    mimetype=figure.media_type,
                    status=0,
                    timecreated=TIME,
                    timemodified=TIME,
                    source=None,
                    author=None,
                    license=None,
                    sortorder=0,
                )
            )
