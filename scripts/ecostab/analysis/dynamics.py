"""Follow populations through time."""

import itertools
import warnings
from collections.abc import Callable

import numpy as np

from ecostab.errors import EcostabError

# The models' abundances are of order 1 to 1000, so one beyond this is running away.
RUNAWAY_ABUNDANCE = 1e12
# A run that settles needs a few thousand. Counting them, not seconds, keeps a failure repeatable.
MAX_EVALUATIONS = 200_000

OfAbundance = Callable[[np.ndarray], np.ndarray]


def integrate(
    rates: OfAbundance,
    start: np.ndarray,
    times: np.ndarray,
    *,
    jacobian: OfAbundance | None = None,
    rtol: float = 1e-8,
    atol: float = 1e-12,
) -> np.ndarray:
    """Solve dN/dt = rates(N) from N(times[0]) = start. The result has shape (times, species).

    LSODA turns implicit where abundances of unlike size make the system stiff; there `jacobian(N)`
    saves it from taking finite differences.
    """
    # Tables and plots import their measures' time grids, and SciPy would double their start-up.
    from scipy.integrate import solve_ivp

    start, times = np.asarray(start, dtype=float), np.asarray(times, dtype=float)
    if times.ndim != 1 or times.size < 2 or not np.isfinite(times).all():
        raise EcostabError("the time grid needs two or more finite times.")
    if (np.diff(times) <= 0).any():
        raise EcostabError("the times of the time grid must increase.")
    if start.ndim != 1 or start.size == 0 or not np.isfinite(start).all():
        raise EcostabError("the starting abundances must be one finite number for each species.")
    evaluations = itertools.count(1)

    def watched_rates(time: float, abundance: np.ndarray) -> np.ndarray:
        if next(evaluations) > MAX_EVALUATIONS:
            raise EcostabError(
                f"the integration reached only t = {time:.4g} of {times[-1]:.4g} in "
                f"{MAX_EVALUATIONS:,} evaluations: the populations change too fast."
            )
        change = rates(abundance)
        # Two products clear nearly every step, and cost less than the exact test.
        if abundance.dot(abundance) + np.vdot(change, change) < RUNAWAY_ABUNDANCE:
            return change
        if not (np.abs(abundance).max() < RUNAWAY_ABUNDANCE and np.isfinite(change).all()):
            raise EcostabError(f"the populations diverge near t = {time:.4g}.")
        return change

    # Overflow and the solver's own warnings end in one of the errors raised here.
    with np.errstate(all="ignore"), warnings.catch_warnings():
        warnings.filterwarnings("ignore", message="lsoda")
        solution = solve_ivp(
            watched_rates,
            (times[0], times[-1]),
            start,
            method="LSODA",
            t_eval=times,
            jac=None if jacobian is None else lambda _, abundance: jacobian(abundance),
            rtol=rtol,
            atol=atol,
        )
    if not solution.success:
        raise EcostabError(f"the integration failed: {solution.message}")
    return solution.y.T
