"""One quiz of a backup: its settings, its random slots and its column in the gradebook."""

from __future__ import annotations

import itertools
import json
from dataclasses import dataclass

from lxml import etree

from probbank.export.moodle.backup.bank import Category, CategoryWriter
from probbank.export.moodle.backup.records import HTML, TIME, VERSION, Ids, document, empty, fill, record
from probbank.export.moodle.cloze import without_emoticons
from probbank.export.moodle.names import category_name, without_tags
from probbank.export.moodle.question import describe
from probbank.export.runs import Run, by_section
from probbank.export.xml import Element, add
from probbank.files.output import Output
from probbank.model.assignment import Assignment, Section, Settings
from probbank.render.lms_tables import ruled_tables

FORMAT = "moodle-backup"
_IDS_TO_A_CATEGORY = 1_000_000  # more records than this cannot fit under the upload cap
_DURING, _JUST_AFTER, _WHILE_OPEN, _CLOSED = 0x10000, 0x1000, 0x100, 0x10
_ALWAYS = _DURING | _JUST_AFTER | _WHILE_OPEN | _CLOSED


@dataclass(frozen=True)
class Activity:
    title: str
    section_title: str
    module: int
    section: int
    position: int  # of its section in the course
    bank: list[Category]
    documents: dict[str, bytes]  # by name in its directory

    @property
    def directory(self) -> str:
        return f"activities/quiz_{self.module}"


def quiz_activity(assignment: Assignment, ids: Ids, output: Output) -> Activity:
    position = assignment.position
    title, (quiz, module, context, section) = without_tags(assignment.title), (next(ids) for _ in range(4))
    bank = _bank(assignment, ids, context, module, output)
    marks = {category.id: category.points for category in bank[-len(assignment.sections) :]}
    total = sum(marks.values())
    grade = total if assignment.settings.graded else 0
    root = etree.Element(
        "activity", id=str(quiz), moduleid=str(module), modulename="quiz", contextid=str(context)
    )
    intro = without_emoticons(ruled_tables(assignment.instructions))
    element = record(
        root, "quiz", quiz, name=title, intro=intro, introformat=HTML, sumgrades=total, grade=grade
    )
    _add_settings(element, assignment.settings)
    _add_slots(element, marks, context, ids)
    documents = {
        "quiz.xml": document(root),
        "module.xml": _module(module, section, position, is_visible=not assignment.updates),
        "grades.xml": _grade_item(title, quiz, grade, position, ids),
        "inforef.xml": _references(bank),
        "roles.xml": empty("roles"),
    }
    return Activity(
        title, without_tags(assignment.updates) or title, module, section, position, bank, documents
    )


def _bank(assignment: Assignment, ids: Ids, context: int, module: int, output: Output) -> list[Category]:
    """The top category, an empty one, then one for each section, with ids of its own so that they can be written at once."""
    top = CategoryWriter(ids, context, module, "top").write([])
    # Moodle files a teacher's new question in the first category, where a random slot would otherwise draw it.
    own = CategoryWriter(ids, context, module, "Your own questions", top.id).write([])
    first_ids = {each.name: next(ids) * _IDS_TO_A_CATEGORY for each in assignment.sections}

    def write(section: Section, run: Run) -> Category:
        own_ids, position = itertools.count(first_ids[section.name]), list(first_ids).index(section.name) + 1
        writer = CategoryWriter(
            own_ids, context, module, category_name(assignment, section), top.id, position
        )
        return writer.write(describe(question, index) for index, question in run)

    return [top, own, *(category for _, category in by_section(assignment, output, FORMAT, write))]


def _add_settings(quiz: Element, settings: Settings) -> None:
    # Moodle has no "after the last attempt".
    solutions = {"after-each-attempt": _ALWAYS, "after-last-attempt": _CLOSED, "never": 0}[
        settings.show_solutions
    ]
    fill(
        quiz,
        timeopen=int(settings.opens.timestamp()) if settings.opens else 0,
        timeclose=int(settings.closes.timestamp()) if settings.closes else 0,
        timelimit=60 * (settings.time_limit or 0),
        overduehandling="autosubmit",
        preferredbehaviour="deferredfeedback" if settings.graded else "interactive",
        attempts_number=settings.attempts or 0,
        grademethod=1,  # the highest
        decimalpoints=2,
        questiondecimalpoints=-1,
        reviewattempt=_ALWAYS,
        reviewcorrectness=_ALWAYS,
        reviewmaxmarks=_ALWAYS,
        reviewmarks=_ALWAYS,
        reviewspecificfeedback=_ALWAYS,
        reviewgeneralfeedback=solutions,
        reviewrightanswer=solutions,
        reviewoverallfeedback=_ALWAYS - _DURING,
        questionsperpage=1,
        navmethod="free",
        shuffleanswers=0,
        timecreated=TIME,
        timemodified=TIME,
        password="",
        subnet="",
        browsersecurity="-",
    )


def _add_slots(quiz: Element, marks: dict[int, float], context: int, ids: Ids) -> None:
    """`marks` is by category."""
    slots = add(quiz, "question_instances")
    for number, (category, mark) in enumerate(marks.items(), start=1):
        slot = record(
            slots, "question_instance", next(ids), slot=number, page=number, requireprevious=0, maxmark=mark
        )
        record(
            slot,
            "question_set_reference",
            next(ids),
            usingcontextid=context,
            component="mod_quiz",
            questionarea="slot",
            questionscontextid=context,
            # The form from before 4.3, which later versions convert.
            filtercondition=json.dumps({"questioncategoryid": category, "includingsubcategories": 0}),
        )
    record(quiz, "sections/section", next(ids), firstslot=1, heading="", shufflequestions=0)


def _module(module: int, section: int, position: int, *, is_visible: bool) -> bytes:
    return document(
        fill(
            etree.Element("module", id=str(module), version=str(VERSION)),
            modulename="quiz",
            sectionid=section,
            sectionnumber=position,
            idnumber="",
            added=TIME,
            visible=int(is_visible),
            completionexpected=0,
            groupingid=0,
        )
    )


def _grade_item(title: str, quiz: int, grade: float, position: int, ids: Ids) -> bytes:
    root = etree.Element("activity_gradebook")
    record(
        root,
        "grade_items/grade_item",
        next(ids),
        categoryid=None,
        itemname=title,
        itemtype="mod",
        itemmodule="quiz",
        iteminstance=quiz,
        itemnumber=0,
        idnumber="",
        gradetype=1 if grade else 0,  # a value, or none
        grademax=grade,
        grademin=0,
        scaleid=None,
        outcomeid=None,
        sortorder=position,
        timecreated=TIME,
        timemodified=TIME,
    )
    return document(root)


def _references(bank: list[Category]) -> bytes:
    """Without these a restore succeeds, with empty slots."""
    root = etree.Element("inforef")
    listed = add(root, "question_categoryref")
    for category in bank:
        record(listed, "question_category", id=category.id)
    return document(root)
