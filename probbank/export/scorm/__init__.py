"""A graded homework as a SCORM 1.2 package. The page marks the answers, and reports the score."""

from __future__ import annotations

from typing import Any, NamedTuple

from probbank.errors import ProbbankError
from probbank.export.packing import Pack, part_data
from probbank.export.runs import Run, by_section
from probbank.export.scorm.package import write_package
from probbank.export.scorm.samples import REACH, sampled_ways
from probbank.files.hashing import hashed
from probbank.files.output import Output
from probbank.grading.typed import reading_table
from probbank.model.assignment import Assignment, Settings
from probbank.model.question import NumberPart, Question
from probbank.render import pages

# The most characters that render/static/saved.js needs: in all, for itself, for a problem and for a part.
_ROOM, _STATE, _PROBLEM, _PART = 4096, 44, 22, 34
_UPLOAD_CAP = 2_000_000


def write(assignment: Assignment, output: Output) -> list[str]:
    settings, images, problems, needed = assignment.settings, pages.Images(), [], _STATE
    for section, packed in by_section(assignment, output, "scorm", lambda _, run: _packed(run, settings)):
        images |= packed.images
        problems.append({"title": section.problem.title, "packed": packed.data})
        needed += _PROBLEM + _PART * packed.parts
        if needed > _ROOM:
            raise ProbbankError(
                f"'{assignment.title}' has too many parts for the {_ROOM:,} characters in which SCORM saves a student's work.",
                f"Split it: its first {len(problems) - 1} problems fit.",
            )
    data = {
        "problems": problems,
        "images": images,
        "table": reading_table(),
        "reach": REACH,
        "tries": settings.attempts,
        "solutions": settings.show_solutions,
        "graded": settings.graded,
    }
    path = output.path(f"{assignment.name}-scorm.zip")
    page = pages.homework_page(assignment.title, assignment.instructions, data)
    write_package(path, assignment.name, assignment.title, page)
    return _steps(assignment, path.name, path.stat().st_size)


class _Packed(NamedTuple):
    data: str
    images: pages.Images
    parts: int


def _packed(run: Run, settings: Settings) -> _Packed:
    pack = Pack()
    for _, question in run:
        pack.add(_variant(question, pack, settings))
    return _Packed(pack.finish(), pack.shared, len(question.parts))


def _variant(question: Question, pack: Pack, settings: Settings) -> dict[str, Any]:
    """Without the variant's id, which holds the seed."""
    ways = sampled_ways(question)
    parts = [part_data(part) for part in question.parts]
    for part, data in zip(question.parts, parts, strict=True):
        data |= {"points": part.points, "ways": ways[part.id]}
        if isinstance(part, NumberPart):
            data["tolerance"] = [part.tolerance.relative, part.tolerance.absolute]
        else:
            for option, option_data in zip(part.options, data["options"], strict=True):
                # Saved work names its choice by this, so it may never change.
                option_data["code"] = f"{hashed('option', option.lasting_name or option.value) % 16**6:06x}"
    return {
        "tag": question.tag,
        # Answers are saved by position, so they must not come back to a new upload that asks other parts.
        "key": f"{question.tag}.{hashed(*ways) % 16**3:03x}",
        "question": pages.question_html(question, pack.image),
        "parts": parts,
        "carriedCredit": question.carried_credit,
        "hints": list(map(pages.rich, question.hints)),
        "solution": "" if settings.show_solutions == "never" else pages.solution_html(question, pack.image),
    }


def _steps(assignment: Assignment, name: str, size: int) -> list[str]:
    settings = assignment.settings
    steps = [
        f"In your course, upload {name} as a SCORM package, without unzipping it. In Moodle, add a 'SCORM package' activity; "
        "Canvas, Blackboard and Brightspace need their SCORM tool switched on.",
        "Allow one attempt in the LMS: the package counts the tries, and a new attempt would give them all back. "
        "It reports a score from 0 to 100, so set the item's points there.",
        "The package holds the keys, and the browser reports the score, so it suits homework, not exams.",
        "A listed mistake carries forward into later parts. Other slips do not.",
    ]
    if settings.opens or settings.closes:
        steps.append("Set the opening and closing dates in the LMS: a package cannot carry them.")
    if settings.time_limit:
        steps.append("The time limit does not apply in a SCORM package.")
    if not settings.graded:
        steps.append("A quiz with 'mode: practice' offers hints, and reports no score.")
    if size > _UPLOAD_CAP:
        steps.append(f"'{assignment.title}' takes over 2 MB. If your LMS refuses it, lower -n.")
    return steps
