"""Questions as plain data for the Typst templates. Users' text travels only as JSON strings."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from probbank.export.pdf.maths import typst_maths
from probbank.export.pdf.rich import rich
from probbank.figures.model import Figure
from probbank.model.question import ChoicePart, NumberPart, Part, Question, SolutionStep, by_heading
from probbank.text import wording
from probbank.units import exact_digits, significant_digits, typeset

_STARTS_A_LINE = re.compile(r"<(?:p|li|tr|br|h)|\n|\\\\|frac")
# A page has about 50 lines. Typst measures only blocks that may be `tall`, since measuring is slow.
_SURELY_FITS = 42
_KEPT_WITH_STATEMENT = 4  # parts
_SHORT_EQUATION = 240  # characters of TeX


def _lines(texts: Iterable[str], figures: Iterable[Figure | None] = ()) -> float:
    """A height on the safe side. It counts bytes, since the widest letters have most."""
    lines = sum(1 + len(text.encode()) / 60 + len(_STARTS_A_LINE.findall(text)) for text in texts)
    return lines + sum(figure.height for figure in figures if figure) / 25


def _part_lines(part: Part) -> float:
    options = part.options if isinstance(part, ChoicePart) else ()
    return 1 + _lines([part.ask, *(each.label for each in options)], [each.figure for each in options])


class Content:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._saved: set[str] = set()

    def figure(self, figure: Figure | None) -> dict[str, Any] | None:
        if figure is None:
            return None
        if figure.file_name not in self._saved:
            (self.folder / figure.file_name).write_bytes(figure.data)
            self._saved.add(figure.file_name)
        return {"file": figure.file_name, "width": figure.width, "alt": figure.alt}

    def problem(self, question: Question) -> dict[str, Any]:
        kept = question.parts[:_KEPT_WITH_STATEMENT]
        lines = _lines([question.statement], [question.figure]) + sum(map(_part_lines, kept))
        return {
            "id": question.id,
            "tall": lines > _SURELY_FITS,
            "kept": len(kept),
            "title": question.problem.title,
            "statement": rich(question.statement),
            "figure": self.figure(question.figure),
            "tolerance": question.tolerance_sentence,
            "parts": [self._part(position, part) for position, part in enumerate(question.parts)],
        }

    def _part(self, position: int, part: Part) -> dict[str, Any]:
        common = {
            "kind": part.kind,
            "letter": wording.part_letter(position),
            "ask": rich(part.ask),
            "points": wording.points_text(part.points),
            "tall": _part_lines(part) > _SURELY_FITS,
        }
        match part:
            case NumberPart():
                return common | {"symbol": ["m", typst_maths(part.symbol)], "unit": part.unit.text}
            case ChoicePart():
                options = [
                    {"label": rich(each.label), "figure": self.figure(each.figure)} for each in part.options
                ]
                return common | {"options": options, "letters": part.letters}

    def solution(self, question: Question) -> dict[str, Any]:
        return {
            "id": question.id,
            "title": question.problem.title,
            "given": [
                [["m", typst_maths(question.symbols[name])], str(value)]
                for name, value in question.given.items()
                if name not in question.cosmetic
            ],
            "groups": [
                [heading, list(map(self._step, steps))] for heading, steps in by_heading(question.solution)
            ],
        }

    def _step(self, step: SolutionStep) -> dict[str, Any]:
        return {
            "say": rich(step.say),
            "equations": list(map(_equation, step.equations)),
            "conclusion": rich(step.conclusion),
            "figures": list(map(self.figure, step.figures)),
            "tall": _lines([step.say, step.conclusion, *map("".join, step.equations)], step.figures)
            > _SURELY_FITS,
        }


def _equation(pieces: Sequence[str]) -> list[str]:
    """A line breaks between its pieces. A short one is set whole, which is quicker."""
    sources = [typst_maths(r"\displaystyle " + piece) for piece in pieces]
    return ["".join(sources)] if sum(map(len, pieces)) <= _SHORT_EQUATION else sources


def key_rows(question: Question) -> dict[str, Any]:
    rows = []
    for position, part in enumerate(question.parts):
        match part:
            case NumberPart():
                key = part.key_text
                accepted = " to ".join(typeset(exact_digits(end)) for end in part.accept)
                wrong = "; ".join(
                    f"{typeset(significant_digits(float(each.value), 3))} {each.id} ({each.credit:.0%})"
                    for each in part.mistakes
                )
            case ChoicePart():
                letter = f"{part.letters[part.options.index(part.key)]}. " if part.letters else ""
                key, accepted, wrong = rich(letter + part.key.label), "", ""
        rows.append(
            [f"{wording.part_letter(position)}) {part.id}", key, accepted, f"{part.points:.3g}", wrong]
        )
    return {"id": question.id, "rows": rows, "tall": _lines(map(str, rows)) > _SURELY_FITS}
