import numpy as np
import pytest
from scipy.optimize import elementwise

from probbank.mechanics.bracketing import sign_change

SIZES = np.random.default_rng(1).uniform(0.2, 3, 300)


@pytest.mark.parametrize(
    ("function", "low", "high"),
    [
        (lambda x, k: x**3 - k, 0, 1e3),
        (lambda x, k: x**3 - k, 1, 1.2),  # only some have a root
        (lambda x, k: k / x**3 - 1e6, 0, 1),  # infinite at an end
        (lambda x, k: np.sin(x) / x - k / 4, 0, 3),  # no value at an end
        (lambda x, k: np.sqrt(2 - x) - k, 0, 5),  # nor on a stretch
        (lambda x, k: np.sqrt(-x) - k, 1, 5),  # nor anywhere
        (lambda x, k: 1 / (x - k), 0, 4),
        (lambda x, k: np.sign(x - k), 0, 4),
        (lambda x, k: (x - k) ** 9, -5, 4),
        (lambda x, k: k * x, -1, 2),
        (lambda x, k: k * x, 0, 2),
        (lambda x, k: k * (x - 2), 2, 2),
        (lambda x, k: np.log(x) + 20 * k, 1e-90, 1e9),
        (lambda x, k: x - k, 0, np.inf),
    ],
)
def test_it_finds_what_scipy_finds(function, low, high):
    low, high = np.full(len(SIZES), float(low)), np.full(len(SIZES), float(high))
    with np.errstate(all="ignore"):
        theirs = elementwise.find_root(function, (low, high), args=(SIZES,), maxiter=200)
        ours = sign_change(lambda x, rows: function(x, SIZES[rows]), low, high)
    np.testing.assert_allclose(ours, np.where(theirs.success, theirs.x, np.nan), rtol=1e-13, atol=1e-200)


def test_a_smooth_function_takes_far_fewer_trials_than_halving():
    trials = []
    with np.errstate(all="ignore"):
        roots = sign_change(lambda x, rows: trials.append(x) or x**3 - SIZES[rows], 0 * SIZES, SIZES + 1)
    np.testing.assert_allclose(roots, np.cbrt(SIZES), rtol=1e-15)
    assert len(trials) < 16
