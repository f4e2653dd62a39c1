import numpy as np
import pytest

from ecostab.planning.job_files import job_path, write_job
from ecostab.planning.plan import Plan
from ecostab.planning.shared_cells import shared_cells
from ecostab.settings.loading import load_settings
from ecostab.stages import compute_spectra, generate_ensemble, measuring
from ecostab.stages.job import StageJob
from ecostab.storage.hdf5 import Shard


def shard(mutualism, seed=1, parameters=None, **changes):
    fixed = {"species": 20, "connectance": 0.5, "mutualism": mutualism}
    study = {"model": "hybrid", "replicates": 300, "parameters": fixed | (parameters or {})}
    settings = load_settings({"seed": seed, "studies": {"mine": study | changes}})
    return Plan(settings).shards("study_mine")[-1]


FIRST, SECOND = shard([0.1, 0.6]), shard([0.6, 0.8])


@pytest.fixture
def measure(tmp_path, monkeypatch):
    """Runs a job of a run that has FIRST and SECOND, and lists the cells that it measured."""
    monkeypatch.chdir(tmp_path)
    shared, cells, plain = shared_cells([FIRST, SECOND], tmp_path), [], measuring.measured

    def counting(function, communities, cell):
        cells.append(cell["mutualism"])
        return plain(function, communities, cell)

    def run(job, into=None):
        cells.clear()
        for step, stage, to in (
            (*job.after, generate_ensemble, None),
            (job, compute_spectra, into),
        ):
            write_job(step, tmp_path, shared.get(step.key))
            stage.run(StageJob(job_path(step.key), tmp_path, to))
        return cells

    monkeypatch.setattr(measuring, "measured", counting)
    return run


@pytest.mark.parametrize(("earlier", "later", "own"), [(FIRST, SECOND, 0.8), (SECOND, FIRST, 0.1)])
def test_a_shared_cell_is_measured_once_and_stored_twice(measure, tmp_path, earlier, later, own):
    assert len(measure(earlier)) == 2
    assert measure(later) == [own]
    assert len(measure(later, into=tmp_path / "trial")) == 2

    copied, fresh = (Shard(folder / later.outputs[0]) for folder in (tmp_path, tmp_path / "trial"))
    assert copied.header == fresh.header and copied.header["rechecked"] == 2
    for one, other in zip(copied.cells(), fresh.cells(), strict=True):
        np.testing.assert_equal(vars(one), vars(other))


def test_nothing_is_copied_from_a_damaged_shard(measure, tmp_path):
    measure(FIRST)
    file = tmp_path / FIRST.outputs[0]
    file.write_bytes(file.read_bytes()[:-1])
    assert measure(SECOND) == [0.6, 0.8]


def test_nothing_is_copied_from_an_earlier_run(measure, tmp_path):
    measure(FIRST)
    assert not shared_cells([FIRST, SECOND], tmp_path)


@pytest.mark.parametrize(
    "difference",
    [{"seed": 2}, {"replicates": 301}, {"measures": ["rightmost"]}, {"parameters": {"f_a": 2}}],
)
def test_cells_that_differ_in_anything_are_not_shared(tmp_path, difference):
    assert not shared_cells([FIRST, shard([0.6, 0.8], **difference)], tmp_path)
