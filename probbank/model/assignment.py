"""What an exporter is handed: finished questions and the quiz's settings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple, TypeAlias

from probbank.model.question import Html, ProblemInfo, Question
from probbank.text import wording
from probbank.units import System

ShowSolutions: TypeAlias = Literal["after-last-attempt", "after-each-attempt", "never"]


@dataclass(frozen=True)
class Settings:
    attempts: int | None = 1  # None: unlimited
    time_limit: int | None = None  # minutes
    graded: bool = True
    show_solutions: ShowSolutions = "after-last-attempt"
    opens: datetime | None = None  # in the time zone of the file that set it
    closes: datetime | None = None


class Section(NamedTuple):
    """One problem of an assignment.

    `questions` builds each question when it is read, so go through it once and keep no more than needed.
    """

    name: str  # unique in the assignment: the problem's id, numbered if the problem is set twice
    problem: ProblemInfo
    units: System
    questions: Sequence[Question]
    revision: str  # of the spec itself; that in `problem` also follows a quiz's changes


class Student(NamedTuple):
    id: str
    name: str


@dataclass(frozen=True)
class Assignment:
    """All sections are equally long. Version `i`, or `students[i]`, gets question `i` of each."""

    name: str  # stem for file names: [a-z0-9-]+
    title: str  # plain text
    seed: int
    sections: tuple[Section, ...]
    instructions: Html = ""  # blocks
    settings: Settings = Settings()
    students: tuple[Student, ...] = ()
    options: Mapping[str, object] = field(default_factory=dict)  # for any format; see export/registry.py
    position: int = 1  # in its course
    updates: str = ""  # the title of the quiz that an LMS may already have, if this is to stand beside it

    def holder(self, index: int) -> Student:
        """Who gets that paper. With no roster, its version stands for the student."""
        if self.students:
            return self.students[index]
        return version_holder(self.seed, index)


@dataclass(frozen=True)
class Bundle:
    """All that one export holds: the quizzes of a course, or a single assignment under its own name."""

    name: str
    title: str
    assignments: tuple[Assignment, ...]

    @property
    def is_course(self) -> bool:
        return self.assignments[0].name != self.name

    def for_any_quiz(self, text: str, assignment: Assignment) -> str:
        """A step about one assignment's files, naming the first one's instead, so that a course lists it once."""
        return text.replace(f"{assignment.name}-", f"{self.assignments[0].name}-")

    def about(self, notes: Sequence[str]) -> list[str]:
        """Takes a note on each assignment, which may be empty. Gives each note once, with whom it is about."""
        titles: dict[str, list[str]] = {}
        for assignment, note in zip(self.assignments, notes, strict=True):
            titles.setdefault(note, []).append(assignment.title)
        return [
            note if len(titles) == 1 else f"{note} ({'; '.join(each)})"
            for note, each in titles.items()
            if note
        ]


def version_holder(seed: int, index: int) -> Student:
    return Student(wording.VERSION.format(version=f"{seed}-{index + 1:03d}"), "")
