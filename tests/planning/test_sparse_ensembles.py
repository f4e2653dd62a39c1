import json
import tracemalloc

import pytest

from ecostab.planning import shards
from ecostab.planning.plan import Plan
from ecostab.settings.loading import load_settings
from ecostab.stages import generate_ensemble
from ecostab.stages.job import StageJob

CELLS, DENSE_BYTES = 30, 8 * 1000**2


def ensembles(**parameters):
    fixed = {"species": 1000, "interaction": "mixture", "sigma": list(range(1, CELLS + 1))}
    study = {"model": "heterogeneous", "replicates": 1, "parameters": fixed | parameters}
    jobs = Plan(load_settings({"studies": {"mine": study}})).shards("study_mine")
    return [job.after[0] for job in jobs]


@pytest.mark.parametrize("network", ["er", "relaxed_niche"])
def test_sparse_matrices_share_a_shard_at_their_compressed_size(network, tmp_path, monkeypatch):
    (ensemble,) = ensembles(network=network, connectance=0.02)
    (tmp_path / "job.json").write_text(json.dumps(ensemble.description()))
    tracemalloc.start()
    generate_ensemble.run(StageJob(tmp_path / "job.json", tmp_path, None))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < CELLS * DENSE_BYTES / 4

    # The planner's estimate covers the file: a limit just below its size splits the shard.
    monkeypatch.setattr(shards, "MAX_BYTES", (tmp_path / ensemble.outputs[0]).stat().st_size - 1)
    assert len(ensembles(network=network, connectance=0.02)) > 1


def test_dense_matrices_count_in_full():
    sizes = [len(job.spec["runs"]) for job in ensembles(network="er", connectance=0.6)]
    assert max(sizes) * DENSE_BYTES <= shards.MAX_BYTES
