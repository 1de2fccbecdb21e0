"""Print-ready papers, with the instructor's key and worked solutions."""

from __future__ import annotations

import shutil
from pathlib import Path

from probbank.export.answer_key import KeyEntry, answer_key
from probbank.export.pdf.content import Content, key_rows
from probbank.export.pdf.document import Document
from probbank.export.pdf.rich import rich
from probbank.files.output import Output
from probbank.files.typesetter import Typesetter, typesetter
from probbank.model.assignment import Assignment
from probbank.text import wording

_SOLUTIONS_TO_A_FILE = 50  # papers


def write(assignment: Assignment, output: Output, *, paper: str = "a4") -> list[str]:
    with typesetter(output.scratch()) as typst:
        for template in Path(__file__).parent.glob("*.typ"):
            shutil.copy(template, typst.folder)
        documents = _documents(assignment, output, typst, {"letter": "us-letter"}.get(paper, "a4"))
        for pattern in ("", "-[0-9][0-9][0-9]"):
            output.supersede(f"{assignment.name}-solutions{pattern}.pdf")
        for document in documents:
            document.save(output.path(document.name))
    steps = [
        f"Print {assignment.name}-papers.pdf, on one side or both: every paper starts on a fresh sheet. Keep the other files to yourself.",
    ]
    if any(each.needs_other_fonts for each in documents):
        steps.insert(
            0,
            "Look at the papers first: some names or text need fonts from this computer, and show as boxes if it has none.",
        )
    return steps


def _documents(assignment: Assignment, output: Output, typst: Typesetter, paper: str) -> list[Document]:
    shared = {
        "title": assignment.title,
        "instructions": rich(assignment.instructions),
        "paper": paper,
        "wording": wording.as_data(),
    }

    def document(kind: str, count: int, suffix: str = "") -> Document:
        return Document(f"{assignment.name}-{kind}{suffix}.pdf", count, shared | {"kind": kind}, typst)

    content, count = Content(typst.folder), len(assignment.sections[0].questions)
    papers, key = document("papers", count), document("key", count)
    solutions = [
        document(
            "solutions",
            min(count - start, _SOLUTIONS_TO_A_FILE),
            f"-{number:03d}" * (count > _SOLUTIONS_TO_A_FILE),
        )
        for number, start in enumerate(range(0, count, _SOLUTIONS_TO_A_FILE), start=1)
    ]
    with answer_key(assignment, output, "pdf") as add_to_key:
        for index, questions in enumerate(
            zip(*(section.questions for section in assignment.sections), strict=True)
        ):
            holder, is_named = assignment.holder(index), bool(assignment.students)
            heading = {
                "who": holder.id if holder.name in ("", holder.id) else f"{holder.name} ({holder.id})",
                "named": is_named,
                "code": wording.SEED.format(seed=assignment.seed) if is_named else holder.id,
            }
            for question in questions:
                add_to_key(KeyEntry.of(question, index))
            for target, convert in (
                (papers, content.problem),
                (key, key_rows),
                (solutions[index // _SOLUTIONS_TO_A_FILE], content.solution),
            ):
                target.add(heading | {"problems": list(map(convert, questions))})
    return [papers, key, *solutions]
