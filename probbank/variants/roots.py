"""Finding a step's unknown, for many draws at once."""

from __future__ import annotations

import numpy as np

from probbank.errors import ProbbankError
from probbank.formula.evaluate import Column, Values, evaluate, evaluate_rows
from probbank.formula.nodes import Apply, Node
from probbank.mechanics.arrays import clean_sum
from probbank.mechanics.bracketing import sign_change
from probbank.spec.problem.loaded import Step
from probbank.units import Unit, significant_digits

# Far above the root finder's own error; it tells a root from a pole, where the sign also changes.
_RESIDUAL = 1e-7
_SECANT_TRIALS, _SETTLED = 15, 1e-8
# Where a bracket is searched for changes of sign, as shares of its width. Some crowd towards its ends and middle.
_ROUGHLY = np.array(sorted({*np.linspace(0, 1, 33), *np.geomspace(1e-9, 0.02, 16)}))
_NEAR_ZERO = np.geomspace(1e-9, 0.02, 100)
_FINELY = np.array(
    sorted(
        {*np.linspace(0, 1, 513), *_NEAR_ZERO, *(0.5 + _NEAR_ZERO), *(0.5 - _NEAR_ZERO), *(1 - _NEAR_ZERO)}
    )
)
_ROWS_SEARCHED_FINELY = 50
_ROWS_AT_ONCE = 500
# A dip is searched by keeping a quarter of it at a time, down to about a millionth.
_ACROSS_A_DIP, _NARROWINGS = np.linspace(0, 1, 9), 10


def find_root(step: Step, values: Values, rows: int) -> Column:
    """NaN where the bracket holds none."""
    if not step.root:
        return root_between(step, values, rows, _ends(step, values, rows))
    found = np.full(rows, np.nan)
    (np.fmax if step.root == "largest" else np.fmin).at(found, *_all_roots(step, values, rows, _FINELY))
    return found


def check_one_root(step: Step, unit: Unit, values: Values, rows: int) -> None:
    """Raises if the bracket holds several roots, of which the solver would take any."""
    for shares, count in ((_FINELY, min(rows, _ROWS_SEARCHED_FINELY)), (_ROUGHLY, rows)):
        owners, roots = _all_roots(step, values, count, shares, fewest=2)
        for row in np.flatnonzero(np.bincount(owners) > 1):
            listed = ", ".join(
                unit.attach(significant_digits(each)) for each in unit.from_si(roots[owners == row])
            )
            raise ProbbankError(
                f"The equation for {step.name} can have several roots in its bracket, such as {listed}.",
                "Narrow between: to one of them, or add root: largest or root: smallest.",
                step.where,
            )


def _ends(step: Step, values: Values, rows: int) -> list[Column]:
    return [evaluate_rows(end, values, rows) for end in step.bracket or ()]


def _sides(step: Step) -> tuple[Node, ...]:
    assert isinstance(step.formula, Apply)
    return step.formula.args


def _all_roots(
    step: Step, values: Values, rows: int, shares: Column, fewest: int = 1
) -> tuple[Column, Column]:
    """Each root's row and value, for the rows on which the sign changes at least `fewest` times."""
    ends = _ends(step, values, len(next(iter(values.values()))))
    low, high = np.minimum(*ends)[:rows, None], np.maximum(*ends)[:rows, None]
    owners, starts, stops = [np.empty(0, dtype=np.intp)], [np.empty(0)], [np.empty(0)]
    for first in range(0, rows, _ROWS_AT_ONCE):
        own = slice(first, min(first + _ROWS_AT_ONCE, rows))
        points = low[own] + (high[own] - low[own]) * shares
        known = {name: values[name][own, None] for name in step.inputs}
        residuals = _residuals(step, known, points)
        _move_into_dips(step, known, points, residuals)
        signs = np.sign(residuals)
        # A root that falls on a point counts once, for the stretch that starts there.
        changes = (signs[:, :-1] * signs[:, 1:] < 0) | ((signs[:, :-1] == 0) & (signs[:, 1:] != 0))
        changes[:, -1] |= signs[:, -1] == 0
        row, at = np.nonzero(changes & (changes.sum(axis=1, keepdims=True) >= fewest))
        owners.append(row + first)
        starts.append(points[row, at])
        stops.append(points[row, at + 1])
    row = np.concatenate(owners)
    known = {name: values[name][row] for name in step.inputs}
    roots = root_between(step, known, len(row), [np.concatenate(starts), np.concatenate(stops)])
    return row[np.isfinite(roots)], roots[np.isfinite(roots)]


def _residuals(step: Step, known: Values, points: Column) -> Column:
    """The left side less the right, at each row's points."""
    with np.errstate(all="ignore"):
        return np.array(evaluate(Apply("-", _sides(step)), {**known, step.name: points}), dtype=float)


def _move_into_dips(step: Step, known: Values, points: Column, residuals: Column) -> None:
    """Moves a point to between two roots that its neighbours enclose, so that both show as changes of sign.

    Such a pair makes the residual dip towards zero at that point, and rise again with the same sign.
    """
    before, here, after = residuals[:, :-2], residuals[:, 1:-1], residuals[:, 2:]
    sign = np.sign(here)
    with np.errstate(all="ignore"):
        row, at = np.nonzero((sign * before > sign * here) & (sign * after >= sign * here))
    low, high, dips = points[row, at], points[row, at + 2], np.arange(len(row))
    if not len(row):
        return
    known = {name: column[row] for name, column in known.items()}
    for _ in range(_NARROWINGS):
        across = low[:, None] + (high - low)[:, None] * _ACROSS_A_DIP
        heights = sign[row, at, None] * _residuals(step, known, across)
        lowest = np.clip(np.argmin(heights, axis=1), 1, len(_ACROSS_A_DIP) - 2)
        low, high = across[dips, lowest - 1], across[dips, lowest + 1]
    crossed = heights[dips, lowest] < 0
    moved = row[crossed], at[crossed] + 1
    points[moved], residuals[moved] = across[dips, lowest][crossed], -residuals[moved]


def root_between(step: Step, values: Values, rows: int, ends: list[Column]) -> Column:
    if not rows:
        return np.empty(0)

    def sides(guess: Column, row: Column) -> list[Column]:
        known = {name: values[name][row] for name in step.inputs} | {step.name: guess}
        return [evaluate(side, known) for side in _sides(step)]

    def residual(guess: Column, row: Column) -> Column:
        left, right = sides(guess, row)
        return clean_sum(left, -right)

    every_row = np.arange(rows)
    with np.errstate(all="ignore"):
        root = sign_change(residual, np.minimum(*ends), np.maximum(*ends))
        # Measured against the slope nearby, since both sides are zero in an equation like f(x) == 0.
        nearby = np.abs(residual(root * (1 + 1e-3), every_row))
        scale = np.maximum(np.abs(sides(root, every_row)[0]), nearby)
        error = np.abs(residual(root, every_row))
        return np.where((error <= _RESIDUAL * scale) | (np.abs(root) < 1e-200), root, np.nan)


def root_near(step: Step, values: Values, start: Column) -> Column:
    """The secant method on the logarithm of the unknown, which suits equations in its powers."""
    difference = Apply("-", _sides(step))

    def residual(logarithm: Column) -> Column:
        return evaluate(difference, {**values, step.name: start * np.exp(logarithm)})

    at, move = np.asarray(0.0), np.asarray(0.01)
    before = residual(at)
    for _ in range(_SECANT_TRIALS):
        at = at + move
        now = residual(at)
        move = np.where(np.abs(move) < _SETTLED, 0.0, np.clip(move * now / (before - now), -0.5, 0.5))
        before = now
        if not (np.abs(move) >= _SETTLED).any():
            break
    return np.where(np.abs(move) < _SETTLED, start * np.exp(at + move), np.nan)
