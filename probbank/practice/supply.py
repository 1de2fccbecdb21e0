"""Practice questions. They come from a stream of their own, so no graded variant can be asked for.

Any stream holds a graded variant's numbers somewhere, so a draw's number is also its signature: the server
knows its own ids again without keeping a list.
"""

from __future__ import annotations

import hashlib
import secrets
from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np

from probbank.compose.build import rebuild_from, source_of
from probbank.errors import ProbbankError
from probbank.model.question import Question
from probbank.spec.bank import Bank, is_path
from probbank.spec.problem.loaded import Problem
from probbank.text import wording
from probbank.units import System
from probbank.variants.draws import FIRST_BATCH, LARGEST_BATCH, Sampler, Source
from probbank.variants.ids import VariantId
from probbank.variants.slips import derived_slips
from probbank.variants.standards import standards_of

# Keyed by the loaded problem, so that editing a spec leaves its old questions behind.
_question = lru_cache(maxsize=2000)(rebuild_from)

# A draw's number is twelve digits of signature, then six that count the tries.
_SIGNATURES, _TRIES = 10**12, 10**6
_JUDGED, _PATIENCE = 400, 20_000  # fair draws at a time, and the tries to spend on finding so many
SECRET_OF_THIS_RUN = secrets.token_bytes(32)


def new_question(problem: Problem, units: System | None, secret: bytes = SECRET_OF_THIS_RUN) -> Question:
    case = secrets.choice(source_of(problem, 0, units).cases)
    return _question(problem, _filled_stock(problem, problem.setup(units).system, case, secret).pop())


def preparations(problem: Problem, secret: bytes) -> list[Callable[[], object]]:
    """Short jobs that spare the first student who opens it the wait."""
    cases = source_of(problem, 0).cases
    return [
        partial(_filled_stock, problem, units, case, secret) for units in problem.systems for case in cases
    ]


def _filled_stock(problem: Problem, units: System, case: int, secret: bytes) -> list[VariantId]:
    stock = _stock(problem, units, case, secret)
    if not stock:
        source = source_of(problem, secrets.randbelow(10**9), units, practice=True)
        derived_slips(problem, source.setup)  # for the feedback on a wrong answer, which must come quickly
        stream, fingerprint = source.stream, source.setup.fingerprint
        stock += (
            VariantId(stream.problem, stream.units, stream.seed, True, draw=draw, fingerprint=fingerprint)
            for draw in _best_draws(source, case, secret)
        )
    return stock


@lru_cache(maxsize=1000)
def _stock(problem: Problem, units: System, case: int, secret: bytes) -> list[VariantId]:
    """Variants not yet handed out. Judging many draws takes little longer than judging one."""
    return []


def _best_draws(source: Source, case: int, secret: bytes) -> list[int]:
    """Distinct ones that meet the standards, or else the best of some that do not."""
    sampler, found = Sampler(source), dict[int, int]()
    start, size = 0, FIRST_BATCH
    while (
        len(found) < _JUDGED and start < min(_TRIES, source.last_draw) and not (found and start > _PATIENCE)
    ):
        tries = range(start, min(start + size, _TRIES))
        draws = [_signed(source.stream.prefix, source.setup.fingerprint, each, secret) for each in tries]
        fair = sampler.fair_among(np.array(draws, dtype=np.uint64))
        found |= {each.identity: each.draw for each in fair if each.case == case}
        start, size = tries.stop, min(4 * size, LARGEST_BATCH)
    if not found:
        raise sampler.shortage(1, 0, case)
    draws = list(found.values())[:_JUDGED]
    shortfalls = standards_of(source.problem, source.setup).shortfall(source.solve(draws), case, ranked=True)
    return [draws[index] for index in np.flatnonzero(shortfalls == shortfalls.min())]


def _signed(prefix: str, fingerprint: str, number: int, secret: bytes) -> int:
    signature = hashlib.blake2b(f"{prefix}.{fingerprint}.{number}".encode(), key=secret, digest_size=8)
    return int.from_bytes(signature.digest(), "big") % _SIGNATURES * _TRIES + number


def problem_by_id(bank: Bank, name: str) -> Problem:
    """A request must not name a file."""
    if is_path(name):
        raise ProbbankError(wording.NOT_A_PROBLEM, wording.OPEN_FROM_FIRST_PAGE)
    return bank.load(name)


def question_by_id(bank: Bank, variant_id: str, secret: bytes = SECRET_OF_THIS_RUN) -> Question:
    variant = VariantId.parse(variant_id)
    signed = _signed(variant.prefix, variant.fingerprint, variant.draw % _TRIES, secret)
    if not variant.practice or variant.pins or not secrets.compare_digest(str(variant.draw), str(signed)):
        raise ProbbankError(wording.NOT_PRACTICE, wording.OPEN_FROM_FIRST_PAGE)
    return _question(problem_by_id(bank, variant.problem), variant)
