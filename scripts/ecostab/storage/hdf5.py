"""The only module that opens HDF5 files. docs/outputs.md describes their layout."""

import hashlib
import io
import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from ecostab.errors import EcostabError
from ecostab.storage.atomic import write_atomically
from ecostab.storage.layout import is_compressed

FORMAT_VERSION = 1
# HDF5 leaves a file's first bytes to its writer. Ours hold a checksum of all the rest.
_USER_BLOCK = 512


@dataclass(frozen=True)
class StoredCell:
    """A run of consecutive replicates of one cell. An ensemble's arrays may hold only the first."""

    parameters: dict[str, Any]
    first_replicate: int
    replicates: int
    arrays: dict[str, np.ndarray]
    reason: str = ""  # why it could not be drawn; it then has no arrays


def write_shard(path: Path, header: Mapping[str, Any], cells: Iterable[StoredCell]) -> None:
    # Built in memory: the HDF5 library does not survive a full disk.
    image = io.BytesIO()
    with h5py.File(image, "w", userblock_size=_USER_BLOCK) as file:
        file.attrs.update({"format_version": FORMAT_VERSION, "name": path.stem, **header})
        for number, cell in enumerate(cells):
            group = file.create_group(_group_name(number))
            group.attrs["parameters"] = json.dumps(cell.parameters)
            group.attrs["first_replicate"] = cell.first_replicate
            group.attrs["replicates"] = cell.replicates
            if cell.reason:
                group.attrs["reason"] = cell.reason
            for name, values in cell.arrays.items():
                group.create_dataset(name, data=values, compression=_compression(values))
    content = image.getbuffer()
    content[:_USER_BLOCK] = _seal(hashlib.sha256(content[_USER_BLOCK:]).hexdigest())
    write_atomically(path, bytes(content))


def _compression(values: np.ndarray) -> int | None:
    entries = values[0].size
    if not is_compressed(entries, filled=0):  # too small to be worth counting
        return None
    return 1 if is_compressed(entries, np.count_nonzero(values != 0) / values.size) else None


class Shard:
    """A stored file that has been checked to be whole."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._file: h5py.File | None = None
        intact = self._is_sealed()
        self.header = self._read_header()
        version = self.header.get("format_version")
        if isinstance(version, int | np.integer) and version > FORMAT_VERSION:
            raise EcostabError(
                f"{path} is in format {version}, which is newer than this ecostab reads "
                f"({FORMAT_VERSION}). Upgrade ecostab, or choose another results_dir."
            )
        if not intact or self.header.get("name") != path.stem:
            raise EcostabError(
                f"{path} is truncated or corrupt, and was not read. "
                "Delete it and run the same command again to rebuild it."
            )

    def cell(self, number: int) -> StoredCell:
        with self.opened() as file:
            group = file[_group_name(number)]
            attributes = group.attrs
            return StoredCell(
                json.loads(attributes["parameters"]),
                int(attributes["first_replicate"]),
                int(attributes["replicates"]),
                {name.decode(): _read_array(group, name) for name in group.id},
                attributes.get("reason", ""),
            )

    def cells(self) -> Iterator[StoredCell]:
        with self.opened() as file:
            yield from map(self.cell, range(len(file["cells"])))

    def _is_sealed(self) -> bool:
        try:
            with open(self.path, "rb") as file:
                seal = file.read(_USER_BLOCK)
                return seal == _seal(hashlib.file_digest(file, "sha256").hexdigest())
        except OSError as error:
            raise EcostabError(f"cannot read {self.path}: {error.strerror}.") from error

    def _read_header(self) -> dict[str, Any]:
        try:
            with self.opened() as file:
                return dict(file.attrs)
        except Exception:  # damaged bytes make h5py raise almost anything
            return {}

    @contextmanager
    def opened(self) -> Iterator[h5py.File]:
        """Keep the file open, which spares each cell a millisecond."""
        if self._file is not None:
            yield self._file
            return
        # A file never changes once it has its name, and locks fail on many network disks.
        with h5py.File(self.path, "r", locking=False) as self._file:
            try:
                yield self._file
            finally:
                self._file = None


def _read_array(group: h5py.Group, name: bytes) -> np.ndarray:
    """By h5py's low-level interface, which is the quicker for arrays this small."""
    dataset = h5py.h5d.open(group.id, name)
    values = np.empty(dataset.shape, dataset.dtype)
    dataset.read(h5py.h5s.ALL, h5py.h5s.ALL, values)
    return values


def _seal(checksum: str) -> bytes:
    return f"ecostab sha256 {checksum}\n".encode().ljust(_USER_BLOCK, b"\0")


def _group_name(number: int) -> str:
    return f"cells/{number:04d}"
