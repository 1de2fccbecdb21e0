"""One self-contained practice page. It grades from ranges worked out here."""

from __future__ import annotations

from typing import Any, NamedTuple

from probbank.export.packing import Pack, part_data
from probbank.export.runs import Run, by_section
from probbank.files.output import Output
from probbank.grading.typed import reading_table
from probbank.model.assignment import Assignment, Section
from probbank.model.question import Question
from probbank.render import pages
from probbank.text.plain import plain_text


def write(assignment: Assignment, output: Output) -> list[str]:
    images, listings = pages.Images(), []
    problems: dict[str, dict[str, Any]] = {}
    for section, packed in by_section(assignment, output, "html", _packed):
        images |= packed.images
        problems[section.name] = {"ids": packed.ids, "packed": packed.data}
        listings.append(packed.listing)
    data = {"problems": problems, "images": images, "table": reading_table()}
    name = f"{assignment.name}-practice.html"
    page = pages.page(assignment.title, listings, instructions=assignment.instructions, offline=data)
    output.path(name).write_bytes(page.encode())
    return [
        f"Send {name} to your students. It needs no server.",
        "If you put it in your LMS as a file, tell them to download it and open their copy: Canvas does not run an uploaded page.",
        "It contains the answers, so it is for practice only. Use another seed for anything that you grade.",
    ]


class _Packed(NamedTuple):
    ids: list[str]
    data: str
    images: pages.Images
    listing: pages.Listing


def _packed(section: Section, run: Run) -> _Packed:
    pack, ids, mistakes = Pack(), [], set[str]()
    for _, question in run:
        mistakes |= {mistake.id for part in question.parts for mistake in part.mistakes}
        ids.append(question.id)
        pack.add(_variant(question, pack))
    # The last variant stands for the problem on the first page.
    prose = " ".join(map(plain_text, [question.statement, *(part.ask for part in question.parts)]))
    picture = pack.shared(question.figure) if question.figure else None
    listing = pages.Listing(section.name, section.problem, [section.units], sorted(mistakes), prose, picture)
    return _Packed(ids, pack.finish(), pack.shared, listing)


def _variant(question: Question, pack: Pack) -> dict[str, Any]:
    return {
        "view": pages.question_view(question, pack.image),
        "parts": list(map(part_data, question.parts)),
        "hints": list(map(pages.rich, question.hints)),
        "solution": pages.solution_html(question, pack.image),
    }
