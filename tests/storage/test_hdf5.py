import json
import shutil

import h5py
import numpy as np
import pytest

from ecostab.errors import EcostabError
from ecostab.storage.hdf5 import FORMAT_VERSION, Shard, StoredCell, write_shard
from project import ROOT

FORMAT_1 = ROOT / "tests/data/format_1"


@pytest.fixture
def shard(tmp_path):
    cell = StoredCell({"species": 3}, 0, 2, {"matrix": np.arange(18.0).reshape(2, 3, 3)})
    write_shard(tmp_path / "a.h5", {"kind": "ensemble"}, [cell])
    return tmp_path / "a.h5"


def test_a_shard_reads_back(shard):
    cell = Shard(shard).cell(0)
    assert (cell.parameters, cell.replicates, cell.arrays["matrix"][1, 2, 2]) == (
        {"species": 3},
        2,
        17,
    )


@pytest.mark.parametrize("kind", [bool, np.uint8, int, np.float32, float, complex])
@pytest.mark.parametrize("shape", [(3,), (2, 0), (1, 200, 200)])
def test_an_array_keeps_its_type_and_shape(tmp_path, kind, shape):
    values = (np.random.default_rng(0).random(shape) < 0.4).astype(kind)
    write_shard(tmp_path / "a.h5", {}, [StoredCell({}, 0, len(values), {"größe": values})])
    np.testing.assert_array_equal(
        Shard(tmp_path / "a.h5").cell(0).arrays["größe"], values, strict=True
    )


def test_any_cut_or_changed_byte_is_refused(shard):
    whole = shard.read_bytes()
    cuts = [whole[:size] for size in (0, 100, 600, len(whole) // 2, len(whole) - 1)]
    places = [20, 400, *range(512, len(whole), 97), whole.index(np.float64(17).tobytes()) + 6]
    flips = [whole[:n] + bytes([whole[n] ^ 0x10]) + whole[n + 1 :] for n in places]
    for damaged in (*cuts, *flips, whole + b"\0"):
        shard.write_bytes(damaged)
        with pytest.raises(EcostabError, match=r"a\.h5 is truncated or corrupt.*Delete it"):
            Shard(shard)


def test_a_file_under_another_shards_name_is_refused(shard):
    with pytest.raises(EcostabError, match="corrupt"):
        Shard(shutil.copy(shard, shard.with_name("b.h5")))


def test_a_newer_format_is_refused_as_such(shard):
    with h5py.File(shard, "r+") as file:
        file.attrs["format_version"] = FORMAT_VERSION + 1
    with pytest.raises(EcostabError, match=r"newer than this ecostab reads.*Upgrade"):
        Shard(shard)


@pytest.mark.parametrize("kind", ["ensemble", "spectra", "dynamics"])
def test_format_1_files_open_whole(kind):
    """These files never change: every later version must open them."""
    expected = json.loads((FORMAT_1 / "expected.json").read_text())[kind]
    shard = Shard(FORMAT_1 / expected["file"])
    assert (shard.header["format_version"], shard.header["kind"]) == (1, kind)
    assert shard.header["seed"] == 1 and len(shard.header["code_digest"]) == 16
    assert "numpy" in json.loads(shard.header["versions"])
    cell = shard.cell(0)
    assert (cell.parameters, cell.replicates) == (expected["parameters"], expected["replicates"])
    sums = {name: float(np.abs(values).sum()) for name, values in cell.arrays.items()}
    assert sums == pytest.approx(expected["absolute_sums"])
