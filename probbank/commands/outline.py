"""What an export will hold, before any variant is drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from probbank.errors import Location, ProbbankError, shorten, suggest
from probbank.files.hashing import hashed
from probbank.model.assignment import Assignment
from probbank.spec.catalogue import file_stem
from probbank.spec.problem.loaded import Problem
from probbank.spec.yaml_file import SUFFIXES
from probbank.text import wording
from probbank.units import System

if TYPE_CHECKING:
    from probbank.spec.course.load import Course
    from probbank.spec.quiz.load import Quiz

DEFAULT_COUNT, DEFAULT_SEED = 30, 1
_MOST_NAMES_IN_A_FILE_NAME = 2


class Plan(NamedTuple):
    """Of one assignment."""

    blank: Assignment  # with no sections yet
    problems: list[Problem]
    originals: list[Problem]  # as their specs have them
    variants: int
    quiz: Path | None = None


class Outline(NamedTuple):
    name: str
    title: str
    seed: int  # as the user knows it; a course's quizzes have their own
    plans: list[Plan]
    warnings: Sequence[ProbbankError] = ()
    path: Path | None = None  # of the quiz or the course


def outline_of(
    sources: Sequence[Problem | Quiz | Course],
    seed: int | None,
    units: System | None,
    only: Sequence[str] = (),
) -> Outline:
    """`seed` overrides the file's. `only` names the quizzes to take from a course."""
    files = [source for source in sources if not isinstance(source, Problem)]
    if not sources or (files and len(sources) > 1):
        raise ProbbankError(
            "Export one quiz, one course, or one or more problems.",
            "For several quizzes, list them in a course: probbank new FILE --from semester"
            if files
            else "Name them.",
            Location(files[0].path) if files else None,
        )
    if files:
        return _of_file(files[0], files[0].spec.seed if seed is None else seed, only)
    if only:
        raise _not_a_course(None)
    problems = [source for source in sources if isinstance(source, Problem)]
    return _of_problems(problems, DEFAULT_SEED if seed is None else seed, units)


def _not_a_course(path: Path | None) -> ProbbankError:
    return ProbbankError(
        "--only takes quizzes from a course, and this is no course.",
        "Leave it out, or export the course's file.",
        Location(path) if path else None,
    )


def _of_file(source: Quiz | Course, seed: int, only: Sequence[str]) -> Outline:
    from probbank.spec.course.load import Course, seed_of_quiz

    stem, warnings = file_stem(source.path), list(source.warnings)
    if not isinstance(source, Course):
        if only:
            raise _not_a_course(source.path)
        return Outline(stem, source.spec.title, seed, [_plan(source, stem, seed)], warnings, source.path)
    wanted, plans = {_quiz_name(each, source) for each in only}, []
    for position, (name, quiz) in enumerate(source.quizzes.items(), start=1):
        if name in wanted or not only:
            plan = _plan(quiz, f"{stem}-{name}", seed_of_quiz(name, seed))
            plans.append(plan._replace(blank=replace(plan.blank, position=position)))
            warnings += quiz.warnings
    if only:  # under a name of its own, so that it does not replace the whole course's files
        names = "-".join(name for name in source.quizzes if name in wanted)
        is_short = len(wanted) <= _MOST_NAMES_IN_A_FILE_NAME
        stem += f"-only-{names}" if is_short else f"-only-{len(wanted)}-quizzes-{hashed(names) % 16**4:04x}"
    return Outline(stem, source.spec.title, seed, plans, warnings, source.path)


def _quiz_name(typed: str, course: Course) -> str:
    """The course's own name for the quiz whose file has that name, with or without its suffix."""
    name = file_stem(Path(typed if typed.lower().endswith(SUFFIXES) else f"{typed}.yaml"))
    if name not in course.quizzes:
        raise ProbbankError(
            f"This course has no quiz '{shorten(typed)}'.",
            suggest(name, course.quizzes),
            Location(course.path),
        )
    return name


def as_update(plan: Plan) -> Plan:
    """The plan of a quiz that will stand beside an earlier one. Its title ends with a code of its content."""
    blank = plan.blank
    revisions = [(each.info.revision, each.systems) for each in plan.problems]
    content = hashed(blank.seed, revisions, plan.variants, blank.instructions, *vars(blank.settings).values())
    title = wording.UPDATED_QUIZ.format(title=blank.title, code=f"{content % 16**4:04x}")
    return plan._replace(blank=replace(blank, title=title, updates=blank.title))


def _plan(quiz: Quiz, name: str, seed: int) -> Plan:
    return Plan(
        Assignment(
            name, quiz.spec.title, seed, (), quiz.instructions, quiz.settings, options=quiz.format_options
        ),
        [entry.problem for entry in quiz.entries],
        [entry.original for entry in quiz.entries],
        quiz.spec.variants,
        quiz.path,
    )


def _of_problems(problems: list[Problem], seed: int, units: System | None) -> Outline:
    if len(problems) == 1:
        name, title = problems[0].id, problems[0].title
    else:
        name = f"{len(problems)}-problems-{hashed(*(problem.id for problem in problems)) % 16**4:04x}"
        title = f"{problems[0].title} and {len(problems) - 1} more"
    if "us" in [problem.setup(units).system for problem in problems]:
        name += "-us"
    return Outline(
        name, title, seed, [Plan(Assignment(name, title, seed, ()), problems, problems, DEFAULT_COUNT)]
    )
