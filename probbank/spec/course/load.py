"""A course file to its quizzes, each changed as the course asks."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from probbank.errors import ErrorList, ProbbankError, shorten, suggest
from probbank.files.hashing import hashed
from probbank.spec.bank import Bank, is_path
from probbank.spec.catalogue import bundled, file_stem
from probbank.spec.course.schema import CourseSpec, Overrides
from probbank.spec.quiz.dates import read_dates, read_zone
from probbank.spec.quiz.load import Quiz, load_quiz
from probbank.spec.schema import validate
from probbank.spec.text_warnings import located
from probbank.spec.yaml_file import SUFFIXES, Document
from probbank.text.proofread import plain_faults
from probbank.units import System


@dataclass(frozen=True)
class Course:
    path: Path
    spec: CourseSpec
    quizzes: Mapping[str, Quiz]  # by a name that is unique in the course
    warnings: tuple[ProbbankError, ...]


def seed_of_quiz(name: str, course_seed: int) -> int:
    """By name, so that adding or moving a quiz changes no other. Stored courses rest on it: never change it."""
    return hashed("course", course_seed, name) % 10**9


def read_course(document: Document, bank: Bank, units: System | None = None) -> Course:
    """`units` overrides the course's own."""
    errors = ErrorList()
    spec = validate(document, CourseSpec, errors)
    warnings = list(located(document, ("title",), spec.title, plain_faults(spec.title, "a title")))
    with errors.at():
        zone = read_zone(spec.timezone, document, warnings)
    errors.raise_any()
    quizzes: dict[str, Quiz] = {}
    for index, entry in enumerate(spec.quizzes):
        keys = ("quizzes", index)
        with errors.at(document.at(*keys)):
            path = _quiz_path(entry.quiz, document.path.parent)
            quiz = _overridden(
                _overridden(load_quiz(path, bank, units or entry.units or spec.units), spec), entry
            )
            # A gradebook tells its columns apart by their titles.
            title = _unique(
                entry.title or quiz.spec.title, " ({})", [each.spec.title for each in quizzes.values()]
            )
            name = _unique(file_stem(path), "-{}", quizzes)
            quizzes[name] = replace(
                quiz,
                spec=quiz.spec.model_copy(update={"title": title, "seed": seed_of_quiz(name, spec.seed)}),
                dates=read_dates(entry, zone, quiz.dates, document, keys, warnings),
            )
        if entry.title:
            warnings += located(document, (*keys, "title"), entry.title, plain_faults(entry.title, "a title"))
    errors.raise_any()
    return Course(document.path, spec, quizzes, tuple(warnings))


def _quiz_path(name: str, folder: Path) -> Path:
    own_quiz = "For your own, give a .yaml file's path from the course's folder."
    if is_path(name):
        path = folder / name.replace("\\", "/")
        if path.suffix.lower() not in SUFFIXES or not path.is_file():
            raise ProbbankError(f"There is no quiz '{shorten(name)}'.", own_quiz)
        return path
    known = bundled("quiz")
    if name not in known:
        raise ProbbankError(
            f"There is no bundled quiz '{shorten(name)}'.", f"{suggest(name, known)} {own_quiz}"
        )
    return known[name]


def _overridden(quiz: Quiz, own: Overrides) -> Quiz:
    lms = quiz.spec.lms.model_copy(update=own.lms.model_dump(exclude_unset=True))
    changes = own.model_dump(include={"variants", "paper"}, exclude_none=True)
    return replace(quiz, spec=quiz.spec.model_copy(update={**changes, "lms": lms}))


def _unique(text: str, suffix: str, taken: Container[str]) -> str:
    numbered = (text + (suffix.format(number) if number > 1 else "") for number in count(1))
    return next(each for each in numbered if each not in taken)
