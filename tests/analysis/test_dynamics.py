import subprocess
import sys

import numpy as np
import pytest

from ecostab.analysis import dynamics
from ecostab.analysis.dynamics import integrate
from ecostab.errors import EcostabError

TIMES = np.linspace(0, 5, 51)


@pytest.mark.parametrize("with_jacobian", [False, True])
@pytest.mark.parametrize("fastest", [3.0, 1e7], ids=["mild", "stiff"])
def test_logistic_growth_follows_its_exact_solution(fastest, with_jacobian):
    rate, start = np.array([0.5, 1.0, fastest]), np.array([0.01, 2.0, 0.3])
    jacobian = (lambda n: np.diag(rate * (1 - 2 * n))) if with_jacobian else None
    path = integrate(lambda n: rate * n * (1 - n), start, TIMES, jacobian=jacobian)
    exact = 1 / (1 + (1 / start - 1) * np.exp(-np.outer(TIMES, rate)))
    np.testing.assert_allclose(path, exact, rtol=1e-6)


@pytest.mark.parametrize(
    "rates",
    [lambda n: n**2, lambda n: 50 * n, lambda n: -(n**2) - 9, lambda n: np.sqrt(n - 2)],
    ids=["in finite time", "exponentially", "downwards", "to NaN"],
)
def test_divergence_is_reported(rates, capfd):
    with pytest.raises(EcostabError, match="diverge near t ="):
        integrate(rates, np.ones(2), TIMES)
    assert capfd.readouterr() == ("", "")


def test_endless_work_is_cut_off(monkeypatch):
    monkeypatch.setattr(dynamics, "MAX_EVALUATIONS", 2000)
    with pytest.raises(EcostabError, match="2,000 evaluations"):
        integrate(lambda n: 1e6 * np.array([n[1], -n[0]]), np.ones(2), TIMES)


@pytest.mark.parametrize("times", [[], [0], [0, 0], [1, 0], [0, np.inf], [[0, 1]]])
def test_a_bad_time_grid_is_refused(times):
    with pytest.raises(EcostabError, match="time grid"):
        integrate(lambda n: -n, np.ones(2), times)


@pytest.mark.parametrize("start", [[], [np.nan], [[1.0]]])
def test_a_bad_start_is_refused(start):
    with pytest.raises(EcostabError, match="starting abundances"):
        integrate(lambda n: -n, start, TIMES)


def test_large_populations_are_no_divergence():
    path = integrate(lambda n: n * (1 - n / 1e11), np.full(200, 5e10), TIMES)
    np.testing.assert_allclose(path[:, 0], 1e11 / (1 + np.exp(-TIMES)), rtol=1e-6)


def test_stones_tables_and_plots_load_no_integrator():
    modules = "ecostab.papers.stone.tables, ecostab.papers.stone.plots"
    code = f"import sys, {modules}; sys.exit('scipy.integrate' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
