"""Telling an instructor whether their own copy of a bundled problem or quiz is the one that an export uses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from probbank.commands.outline import Outline
from probbank.spec.bank import Bank
from probbank.spec.catalogue import is_bundled_file
from probbank.spec.problem.loaded import Problem
from probbank.spec.yaml_file import SUFFIXES


def notes_on_copies(outline: Outline, bank: Bank) -> Iterator[str]:
    """Warnings of copies that take a bundled problem's place, and of those that were expected to but do not."""
    used = list({each.id: each for plan in outline.plans for each in plan.originals}.values())
    bundled = [each for each in used if is_bundled_file(each.where.path)]
    yield from _replacements([each for each in used if each not in bundled])
    own = bank.own_problems()
    unused = [
        f"{copy.where}: This copy of {original.id} is not used, because its id is '{copy.id}'. "
        f"To have it take the bundled one's place, set id: {original.id}"
        for copy in own
        for original in bundled
        if all(each.id != copy.id for each in used) and _is_copy(copy, original)
    ]
    yield from unused
    folders = [each.resolve() for each in bank.folders]
    paths = [Path(each.where.path).resolve() for each in used]
    if not unused and folders and not any(path.is_relative_to(each) for path in paths for each in folders):
        yield (
            f"No problem in {' or '.join(map(str, bank.folders))} is used by this export. "
            "One is used where a quiz names its id, or where it has the id of a bundled problem that the quiz sets."
        )
    yield from _files_passed_over(outline, bundled, bank)


def _replacements(own: Sequence[Problem]) -> Iterator[str]:
    bundled = Bank()
    for problem in own:
        if bundled.is_bundled(problem.id) and bundled.load(problem.id).info != problem.info:
            yield (
                f"{problem.where}: This takes the place of the bundled '{problem.id}'. Pass its folder with --bank "
                "when you grade too, or the bundled one is used. If it is a different problem, give it an id of its own."
            )


def _is_copy(own: Problem, bundled: Problem) -> bool:
    """Whether it has the other's title or givens, or the id that `probbank new` gives a copy."""
    fingerprints = [{setup.fingerprint for setup in each.setups.values()} for each in (own, bundled)]
    return own.id == f"my-{bundled.id}" or own.title == bundled.title or fingerprints[0] == fingerprints[1]


def _files_passed_over(outline: Outline, bundled: Sequence[Problem], bank: Bank) -> Iterator[str]:
    """Files near the quiz or course that are named after a bundled problem or quiz that it sets."""
    home = outline.path.parent if outline.path and not is_bundled_file(outline.path) else Path()
    nearby = [
        path
        for folder in dict.fromkeys([home, *bank.folders])
        for pattern in ("*", "[!.]*/*")
        for suffix in SUFFIXES
        for path in sorted(folder.glob(pattern + suffix))
        if not is_bundled_file(path.resolve())
    ]
    quizzes = {plan.quiz.stem for plan in outline.plans if plan.quiz and is_bundled_file(plan.quiz)}
    for path in dict.fromkeys(nearby):
        is_in_bank = any(path.resolve().is_relative_to(each.resolve()) for each in bank.folders)
        if path.stem in quizzes and path != outline.path:
            yield f"{path} is not used: '{path.stem}' stands for the bundled quiz. To use yours, give its path."
        elif not is_in_bank and any(each.id == path.stem for each in bundled):
            yield (
                f"{path} is not used: '{path.stem}' stands for the bundled problem. "
                f'To use yours, keep id: {path.stem} in it, and add --bank "{path.parent}".'
            )
