"""A sequence of questions, each built when it is read."""

from __future__ import annotations

from collections.abc import Sequence
from typing import overload

import numpy as np

from probbank.compose.parts import PartWriter
from probbank.compose.pictures import draw
from probbank.compose.rework import Rework, RowReworker
from probbank.compose.rows import Batch, Row
from probbank.compose.solution import SolutionWriter
from probbank.formula.nodes import Name
from probbank.model.question import ChoicePart, Question
from probbank.variants.audit import case_of
from probbank.variants.draws import Source
from probbank.variants.solver import work

_BATCH = 1000


class Questions(Sequence[Question]):
    """With `bare`, questions have no statement, figures or solution: enough for keys and grading."""

    def __init__(self, source: Source, draws: Sequence[int], *, bare: bool = False) -> None:
        self._source, self._draws, self._bare = source, draws, bare
        self._current: _SolvedDraws | None = None

    def __len__(self) -> int:
        return len(self._draws)

    @overload
    def __getitem__(self, index: int) -> Question: ...

    @overload
    def __getitem__(self, index: slice) -> list[Question]: ...

    def __getitem__(self, index: int | slice) -> Question | list[Question]:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        position = range(len(self))[index]
        start = position - position % _BATCH
        solved = self._current
        if solved is None or solved.start != start:
            draws = self._draws[start : start + _BATCH]
            solved = self._current = _SolvedDraws(self._source, draws, start, self._bare)
        return solved.question(position - start)


class _SolvedDraws:
    def __init__(self, source: Source, draws: Sequence[int], start: int, bare: bool) -> None:
        self.source, self.draws, self.start = source, draws, start
        problem = source.problem
        picks = source.picks(np.array(draws, dtype=np.uint64))
        self.pinned = [
            (position, axis.tokens, rows)
            for position, (axis, rows) in enumerate(picks.items())
            if axis.tokens
        ]
        values = work(problem.steps, source.givens(picks), len(draws))
        printed = {
            name: column[rows].tolist()
            for axis, rows in picks.items()
            for name, column in axis.columns.items()
        }
        materials = {
            name: [axis.materials[row] for row in rows]
            for axis, rows in picks.items()
            if axis.materials
            for name in axis.columns
        }
        self.batch = Batch(problem, source.setup, values, printed, materials)
        self.parts = PartWriter(self.batch, figures=not bare)
        self.solutions = None if bare else SolutionWriter(self.batch, figures=True)
        self.rework = Rework(self.batch)
        printed_in_words = {field.node for field in problem.statement.fields}
        self.unlisted = source.setup.cosmetic | {
            each.name for each in problem.derived if Name(each.name) not in printed_in_words
        }
        case_names = [*problem.cases, None]
        self.cases = [case_names[case] for case in case_of(problem, values, len(draws))]

    def question(self, index: int) -> Question:
        problem, row, variant_id = self.source.problem, Row(self.batch, index), self._id(index)
        parts = self.parts.write(row, variant_id)
        solutions, drawing = self.solutions, problem.drawing
        choices = {part.id: part.key for part in parts if isinstance(part, ChoicePart)}
        return Question(
            id=variant_id,
            problem=problem.info,
            units=self.source.setup.system,
            given={name: row.quantity(name) for name in problem.givens},
            symbols=problem.symbols,
            given_text="; ".join([f"{name} = {row.number_text(name)}" for name in problem.givens]),
            parts=parts,
            statement=problem.statement.render(row) if solutions else "",
            figure=draw(drawing, row, show_results=False) if solutions and drawing else None,
            solution=solutions.write(row, choices) if solutions else (),
            cosmetic=self.unlisted,
            case=self.cases[index],
            carried_credit=problem.carried_credit,
            reworker=RowReworker(self.rework, index),
        )

    def _id(self, index: int) -> str:
        pins = [(position, tokens[rows[index]]) for position, tokens, rows in self.pinned]
        return self.source.stream.variant_id(self.draws[index], self.source.setup.fingerprint, pins)
