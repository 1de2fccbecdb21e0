"""From problems, a quiz or a course to the files of one format."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from probbank import limits
from probbank.classroom.blank_sheet import blank_sheet_name, write_blank_sheet
from probbank.commands.outline import DEFAULT_SEED, Outline, Plan, as_update, outline_of
from probbank.commands.own_copies import notes_on_copies
from probbank.commands.replacing import check_blank_sheet, keep_earlier_export
from probbank.commands.sources import load_source
from probbank.compose.build import check_count, source_of
from probbank.compose.questions import Questions
from probbank.errors import ProbbankError
from probbank.export.registry import FORMATS
from probbank.files.output import staged_output
from probbank.files.processes import in_parallel
from probbank.model.assignment import Bundle, Section, Student
from probbank.model.record import RECORD_SUFFIX, read_record
from probbank.spec.bank import Bank, is_path
from probbank.spec.catalogue import is_bundled_file, public_seeds
from probbank.text.dates import in_words
from probbank.units import System
from probbank.variants.draws import Source
from probbank.variants.personal import choose_personal_draws
from probbank.variants.select import choose_draws


class Exported(NamedTuple):
    files: tuple[Path, ...]
    deliverables: tuple[Path, ...]  # those of the files that are to be uploaded or handed out
    dates: tuple[str, ...]
    steps: tuple[str, ...]  # what the instructor does next
    warnings: tuple[str, ...]


def export(
    names: Sequence[str],
    to: str,
    out: Path,
    bank: Bank,
    *,
    count: int | None = None,
    seed: int | None = None,
    units: System | None = None,
    only: Sequence[str] = (),
    students: tuple[Student, ...] = (),
    options: Mapping[str, object] | None = None,
    on_progress: Callable[[int], None] = lambda _: None,
) -> Exported:
    """Writes the files. `only` names quizzes of a course, and `options` are the format's own.

    `on_progress` is called for each question, with the number in all.
    """
    if to not in FORMATS:
        raise ProbbankError(f"Cannot export to '{to}'.", f"Use one of: {', '.join(FORMATS)}.")
    outline = outline_of([load_source(name, bank, units) for name in names], seed, units, only)
    if not 0 <= outline.seed <= limits.SEED:  # a course's own seed reaches no other check
        raise ProbbankError(f"The seed cannot be {outline.seed}.", "Use a whole number from 0 to 10^18.")
    plans = [
        plan._replace(variants=len(students) or (plan.variants if count is None else count))
        for plan in outline.plans
    ]
    if only and FORMATS[to].joins_quizzes:  # an LMS adds these, where the other formats replace a file
        plans = list(map(as_update, plans))
    for plan in plans:
        check_count(plan.variants)
        if FORMATS[to].on_paper:
            check_blank_sheet(out, plan.blank.name, to)
    total = sum(plan.variants * len(plan.problems) for plan in plans)
    warnings = [*notes_on_copies(outline, bank), *map(str, outline.warnings)]
    if FORMATS[to].is_graded:
        warnings += _public_seed(outline)
    assignments = (
        replace(
            plan.blank,
            sections=sections,
            students=students,
            options={**plan.blank.options, **(options or {})},
        )
        for plan, sections in zip(plans, _sections(plans, units, students, warnings), strict=True)
    )
    bundle = Bundle(outline.name, outline.title, tuple(assignments))
    with staged_output(out, partial(on_progress, total)) as output:
        steps = FORMATS[to].write(bundle, output)
        records = [path.name for path in output.files if path.name.endswith(RECORD_SUFFIX)]
        for plan, record in zip(plans, records, strict=True):
            warnings += keep_earlier_export(record, output)
            if FORMATS[to].on_paper:
                sheet = blank_sheet_name(plan.blank.name)
                write_blank_sheet(read_record(output.path(record)), output.path(sheet))
                steps += _grading_steps(bundle, plan, record, _grade_options(names, plan, bank))
    files = output.files
    if files[-1].name == records[-1]:  # scripts take the first and the last file
        files.insert(-1, files.pop())
    return Exported(
        tuple(files),
        tuple(path for path in files if path.match(FORMATS[to].deliverables)),
        tuple(_dates(bundle)) if FORMATS[to].is_graded and not FORMATS[to].on_paper else (),
        tuple(dict.fromkeys([*steps, *_closing_steps(bundle, FORMATS[to].joins_quizzes)])),
        tuple(dict.fromkeys(warnings)),
    )


def _sources(plan: Plan, units: System | None) -> list[tuple[str, Source]]:
    """With the names of their sections. A problem that is set twice takes the next seed."""
    repeats: Counter[str] = Counter()
    sources = []
    for problem in plan.problems:
        source = source_of(
            problem, plan.blank.seed + repeats[problem.id], units if len(problem.systems) > 1 else None
        )
        repeats[problem.id] += 1
        name = problem.id if repeats[problem.id] == 1 else f"{problem.id}-{repeats[problem.id]}"
        sources.append((name, source))
    return sources


def _choose(source: Source, count: int, students: Sequence[Student]) -> tuple[list[int], list[str]]:
    """The draws, and the warnings."""
    ids = [student.id for student in students]
    draws, doubts = choose_personal_draws(source, ids) if ids else choose_draws(source, count)
    return draws, list(map(str, (*source.problem.warnings, *doubts)))


def _sections(
    plans: Sequence[Plan],
    units: System | None,
    students: Sequence[Student],
    warnings: list[str],
) -> Iterator[tuple[Section, ...]]:
    """Those of each plan."""
    sources = [_sources(plan, units) for plan in plans]
    jobs = [
        partial(_choose, source, plan.variants, students)
        for plan, own in zip(plans, sources, strict=True)
        for _, source in own
    ]
    chosen = iter(in_parallel(jobs))
    for own in sources:
        sections = []
        for name, source in own:
            draws, doubts = next(chosen)
            warnings += doubts
            questions = Questions(source, draws)
            sections.append(
                Section(
                    name, source.problem.info, source.setup.system, questions, source.problem.spec_revision
                )
            )
        yield tuple(sections)


def _public_seed(outline: Outline) -> Iterator[str]:
    graded = [plan for plan in outline.plans if plan.blank.settings.graded]
    if not any(is_bundled_file(problem.where.path) for plan in graded for problem in plan.originals):
        return
    if outline.seed == DEFAULT_SEED or (graded[0].quiz and outline.seed in public_seeds()):
        yield (
            f"Seed {outline.seed} is public: it comes with probbank, so a student could print these keys. "
            "For anything that counts, give --seed a number of your own."
        )


def _dates(bundle: Bundle) -> Iterator[str]:
    """Each quiz's dates in words, so that a slip in a date or a time zone shows before students meet it."""
    for each in bundle.assignments:
        moments = (("opens", each.settings.opens), ("closes", each.settings.closes))
        if said := [f"{verb} on {in_words(moment)}" for verb, moment in moments if moment]:
            yield f"'{each.title}' {' and '.join(said)}."


def _closing_steps(bundle: Bundle, joins_quizzes: bool) -> Iterator[str]:
    if bundle.assignments[1:] and not joins_quizzes:
        yield f"These steps name the first quiz's files. Do the same for the other {len(bundle.assignments) - 1}."
    for each in bundle.assignments:
        if each.updates:
            yield (
                f"'{each.title}' replaces nothing by itself. If the course has '{each.updates}' and nobody has "
                "started it, use the new one in its place. If somebody has, keep it, and regrade it: "
                "see 'Mending a quiz' in the manual."
            )


def _grading_steps(bundle: Bundle, plan: Plan, record: str, options: str) -> list[str]:
    sheet = blank_sheet_name(plan.blank.name)
    if "--quiz" not in options:  # or else the step holds for that quiz alone
        sheet = bundle.for_any_quiz(sheet, plan.blank)
    return [
        f"To grade, type the answers into a copy of {sheet} and run: probbank grade --responses FILE{options}",
        f"Keep {bundle.for_any_quiz(record, plan.blank)} beside that copy: grading takes its rules from there.",
    ]


def _grade_options(names: Sequence[str], plan: Plan, bank: Bank) -> str:
    options = [("--bank", folder) for folder in bank.folders]
    if not plan.quiz:
        options += [("--bank", Path(name).parent) for name in names if is_path(name)]
    elif not is_bundled_file(plan.quiz):
        options.append(("--quiz", plan.quiz))
    return "".join(f' {option} "{path}"' for option, path in dict.fromkeys(options))
