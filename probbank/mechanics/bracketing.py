"""Narrowing many brackets at once, by Chandrupatla's method.

SciPy has it too, and the tests hold ours to that. But importing SciPy takes as long as starting all of probbank.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from probbank.mechanics.arrays import Floats

_MOST_TRIALS = 200
_RELATIVE, _ABSOLUTE = 4 * np.finfo(float).eps, 4 * np.finfo(float).smallest_normal


def sign_change(function: Callable[[Floats, NDArray[np.intp]], Floats], low: Floats, high: Floats) -> Floats:
    """Where `function(x, rows)` changes sign in each row's bracket, or NaN. Call it with NumPy's warnings off."""
    found, rows = np.full(len(low), np.nan), np.arange(len(low))
    # a is the newest point, b the other end of the bracket, and c the point that was dropped last.
    a, b = low, high
    f_a, f_b = function(a, rows), function(b, rows)
    share = np.full(len(rows), 0.5)  # of the way from a to b
    for _ in range(_MOST_TRIALS):
        is_a = np.abs(f_a) < np.abs(f_b)
        best, f_best = np.where(is_a, a, b), np.where(is_a, f_a, f_b)
        least_share = (_RELATIVE * np.abs(best) + _ABSOLUTE) / np.abs(b - a) / 2
        has_change = (np.sign(f_a) != np.sign(f_b)) & ~(np.isnan(f_a) & np.isnan(f_b)) & np.isfinite(b - a)
        is_found = (f_best == 0) | (has_change & (least_share > 0.5))
        found[rows[is_found]] = best[is_found]
        share = np.clip(share, least_share, 1 - least_share)
        is_open = has_change & ~is_found
        if not is_open.any():
            break
        rows, a, f_a, b, f_b, share = (each[is_open] for each in (rows, a, f_a, b, f_b, share))

        x = a + share * (b - a)
        f_x = function(x, rows)
        drops_a = np.sign(f_x) == np.sign(f_a)
        c, f_c = np.where(drops_a, a, b), np.where(drops_a, f_a, f_b)
        b, f_b = np.where(drops_a, b, a), np.where(drops_a, f_b, f_a)
        a, f_a = x, f_x
        # An inverse parabola through the three points, where it is monotonic; otherwise the middle.
        along, risen = (a - b) / (c - b), (f_a - f_b) / (f_c - f_b)
        by_parabola = f_a / (f_c - f_b) * ((c - a) / (b - a) * f_b / (f_c - f_a) + f_c / (f_a - f_b))
        share = np.where((risen**2 < along) & ((1 - risen) ** 2 < 1 - along), by_parabola, 0.5)
    return found
