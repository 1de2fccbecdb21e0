"""Making a spec's tables, beams and sections known to its formulas."""

from __future__ import annotations

from probbank.spec.problem.expanded.beam import Beam
from probbank.spec.problem.expanded.beam_layout import read_layout
from probbank.spec.problem.expanded.rows import Row
from probbank.spec.problem.expanded.section import Section, read_pieces
from probbank.spec.problem.schema import ProblemSpec
from probbank.spec.problem.scope import Scope


def read_owners(spec: ProblemSpec, scope: Scope) -> None:
    """Rows first, and beams last: a beam's rigidity may name a section's or a row's I."""
    for name, step in spec.steps.items():
        if step.table:
            with scope.at("steps", name, "from"):
                scope.owners.claim(name)
                scope.owners[name] = Row(name, scope.owners.table(step.table), scope, is_given=False)
    for name, pieces in spec.sections.items():
        with scope.at("sections", name):
            scope.owners.claim(name)
            scope.owners[name] = Section(name, read_pieces(name, pieces, scope), scope)
    for name, beam in spec.beams.items():
        with scope.at("beams", name):
            scope.owners.claim(name)
            scope.owners[name] = Beam(read_layout(name, beam, scope))
