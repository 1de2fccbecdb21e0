"""A quiz's settings in Canvas's terms."""

from __future__ import annotations

from datetime import UTC, datetime

from lxml import etree

from probbank.export.xml import Element, add
from probbank.model.assignment import Assignment, Settings
from probbank.render.lms_tables import ruled_tables

_SWITCH = "'Let Students See Their Quiz Responses'"


def settings_element(ident: str, title: str, points: float, assignment: Assignment) -> Element:
    settings = assignment.settings
    hidden = _hidden(settings)
    fields = {
        "title": title,
        "description": ruled_tables(assignment.instructions),
        "unlock_at": _time(settings.opens),
        "due_at": _time(settings.closes),
        "lock_at": _time(settings.closes),
        "quiz_type": "assignment" if settings.graded else "practice_quiz",
        "points_possible": f"{points:.6g}",
        "allowed_attempts": str(settings.attempts or -1),
        "time_limit": str(settings.time_limit or ""),
        "scoring_policy": "keep_highest",
        "shuffle_answers": "false",
        "hide_results": hidden,
        "show_correct_answers": "false" if hidden == "always" else "true",
        "available": "false",
    }
    quiz = etree.Element("quiz", identifier=ident)
    for tag, text in fields.items():
        if text:
            add(quiz, tag, text)
    return quiz


def solutions_note(settings: Settings) -> str:
    """When students see solutions, and what the instructor must switch."""
    if settings.show_solutions == "never":
        return "Students see their score, but no solutions or right answers."
    return {
        "": "Students see the worked solutions after each attempt.",
        "always": "Canvas cannot release solutions by date, so students see only their score. "
        f"When the quiz has closed, edit it and tick {_SWITCH}.",
        "until_after_last_attempt": "A student who leaves an attempt unused never sees the solutions. "
        f"When all have finished, edit the quiz and, under {_SWITCH}, untick 'Only After Their Last Attempt'.",
    }[_hidden(settings)]


def _hidden(settings: Settings) -> str:
    """Solutions show with the results, which Canvas can hold back by attempts but not by date.

    That holds back nothing with one attempt or with no limit, and it would not wait for a closing date.
    """
    if settings.show_solutions == "after-each-attempt":
        return ""
    counts_attempts = (settings.attempts or 1) > 1 and not settings.closes
    return "until_after_last_attempt" if counts_attempts and settings.show_solutions != "never" else "always"


def _time(moment: datetime | None) -> str:
    """As Canvas writes it: in UTC, with no sign of that."""
    return f"{moment.astimezone(UTC):%Y-%m-%dT%H:%M:%S}" if moment else ""
