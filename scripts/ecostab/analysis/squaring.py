"""Settles stability without eigenvalues, by squaring the Cayley transform.

For p > 0, B = (pI + M)(pI - M)^-1 has the eigenvalues mu = (p + lambda) / (p - lambda), so M is
stable exactly when every |mu| < 1. Two facts about the powers B, B^2, B^4, ... decide that:

- |mu|^k <= ||B^k||, so a Frobenius norm below 1 proves stability;
- if M is stable, |trace B^m| <= sum |mu|^2k <= min(N, ||B^k||^2) whenever m >= 2k (Schur's
  inequality), so a larger trace proves instability.

An estimate of the rounding error goes along with each power. A verdict must clear it, and a matrix
is given up once it is no longer small. docs/performance.md has the reasoning.
"""

import math
from typing import NamedTuple

import numpy as np

from ecostab.analysis.cayley import cayley_transform, frobenius
from ecostab.models.batch import diagonals


class Attempt(NamedTuple):
    precision: str
    rounding: float  # the relative error charged to each step


# Float32 is charged 30 times its own rounding error. Float64 is charged a million times its own,
# which leaves to LAPACK any matrix on which LAPACK's rounding could matter.
COARSE = Attempt("float32", rounding=2e-6)
FINE = Attempt("float64", rounding=1e-10)
ATTEMPTS = (COARSE, FINE)
TOGETHER_BELOW = 36  # species; so small a product costs less than the call that asks for it
# The next trace is at most the squared norm. Below this many times its limit, it seldom decides.
PROMISING = 2
_DECAYS, _UNSETTLED, _GROWS = -1, 0, 1


def settle_by_squaring(matrices: np.ndarray, attempt: Attempt) -> tuple[np.ndarray, np.ndarray]:
    """Masks of the matrices shown to be stable and to be unstable. The rest are in neither."""
    species = matrices.shape[-1]
    # An overflow gives infinity or NaN, which passes none of the tests.
    with np.errstate(all="ignore"):
        transforms, growth = cayley_transform(matrices, attempt.precision)
        norms, traces = frobenius(transforms), _trace_moduli(transforms)
        # Rounding M moves B by 2 ||M|| / p roundings, and by more where the inverse is large.
        # Small matrices, in which errors average out least, are charged as if N were 100.
        roundings = 2 * max(species, 100) ** 0.5
        errors = attempt.rounding * roundings * growth * np.maximum(1, norms * norms - species)
        if species < TOGETHER_BELOW:
            outcomes = _follow_together(transforms, norms, traces, errors, attempt.rounding)
        else:
            starts = zip(transforms, norms.tolist(), traces.tolist(), errors.tolist(), strict=True)
            spare = np.empty_like(transforms[0])
            outcomes = np.array([_follow_alone(*one, attempt.rounding, spare) for one in starts])
    return outcomes == _DECAYS, outcomes == _GROWS


def _follow_alone(
    power: np.ndarray, norm: float, trace: float, error: float, rounding: float, spare: np.ndarray
) -> int:
    """One matrix at a time, so that its powers stay in the processor's cache.

    `dot` is the cheapest of NumPy's ways into BLAS, which matters at these sizes. The powers take
    turns in `power` and `spare`.
    """
    trace_limit = float(len(power))
    entries, other = power.ravel(), spare.ravel()
    while True:  # the error at least doubles in each round, which ends the loop
        norm_limit = norm + error
        if norm_limit < 1:
            return _DECAYS
        if trace - error > trace_limit:
            return _GROWS
        # The error is set against the eigenvalues: a non-normal matrix inflates the norm.
        if not (error < 1 or error < trace):
            return _UNSETTLED
        trace = 0.0  # of the next power, unless it is worth a look
        if norm_limit * norm_limit < trace_limit:
            trace_limit = norm_limit * norm_limit
        elif norm * norm > PROMISING * trace_limit:
            trace = abs(float(entries.dot(power.T.ravel())))  # needs no product
            if trace - error * (norm + norm_limit) > trace_limit:
                return _GROWS
        power, spare, entries, other = power.dot(power, spare), power, other, entries
        last_norm, norm = norm, math.sqrt(entries.dot(entries))
        if not norm < math.inf:
            return _UNSETTLED
        # (B + E)^2 - B^2 is about BE + EB; the norm's growth tells how much B stretches E.
        if norm > last_norm:
            error *= norm / last_norm
        error = 2 * error + rounding * last_norm * last_norm


def _follow_together(
    power: np.ndarray, norm: np.ndarray, trace: np.ndarray, error: np.ndarray, rounding: float
) -> np.ndarray:
    """The tests of `_follow_alone`, on a whole batch of small matrices."""
    count, species, _ = power.shape
    outcomes, pending = np.full(count, _UNSETTLED), np.arange(count)
    trace_limit = np.full(count, float(species))
    while True:
        norm_limit = norm + error
        decays, grows = norm_limit < 1, trace - error > trace_limit
        outcomes[pending[grows]], outcomes[pending[decays]] = _GROWS, _DECAYS
        (left,) = (~(decays | grows) & ((error < 1) | (error < trace))).nonzero()
        if not left.size:
            return outcomes
        trace_limit = np.minimum(trace_limit, norm_limit**2)[left]
        pending, power, last_norm = pending[left], power[left], norm[left]
        power = power @ power
        norm, trace = frobenius(power), _trace_moduli(power)
        error = 2 * np.maximum(1, norm / last_norm) * error[left] + rounding * last_norm**2


def _trace_moduli(matrices: np.ndarray) -> np.ndarray:
    return np.abs(diagonals(matrices).sum(axis=1))
