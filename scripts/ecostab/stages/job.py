"""A job as its stage sees it."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ecostab.errors import EcostabError
from ecostab.storage.checksums import file_checksum
from ecostab.storage.digests import PACKAGE, code_digest
from ecostab.storage.libraries import version
from ecostab.storage.records import is_current, write_recorded


class StageJob:
    """`job["seed"]` is a value of the job's specification."""

    def __init__(self, path: Path, results: Path, into: Path | None) -> None:
        try:
            self._description = json.loads(path.read_bytes())
        except (OSError, ValueError) as error:
            raise EcostabError(f"cannot read the job file {path}. A dry run writes it.") from error
        self.stage: str = self._description["stage"]
        self.key: str = self._description["key"]
        self.code: tuple[str, ...] = tuple(self._description["code"])
        self.code_digest: str = self._description["code_digest"]
        self.spec: dict[str, Any] = self._description["spec"]
        self.results = results
        self.destination = into or results
        self.outputs = [self.destination / output for output in self._description["outputs"]]

    def __getitem__(self, name: str) -> Any:
        return self.spec[name]

    def save(self, contents: Sequence[bytes]) -> None:
        """Write the outputs that have fixed names, in the job's order, with their records."""
        named = dict(zip(self._description["outputs"], contents, strict=True))
        write_recorded(self.destination, self.key, named)

    @property
    def is_trial(self) -> bool:
        """Whether it writes to a scratch folder, perhaps with edited code."""
        return self.destination.resolve() != self.results.resolve()

    def require_as_planned(self) -> None:
        """A result must never be filed under the name of code or inputs that did not make it."""
        if self.is_trial:
            return
        for library, planned in self._description.get("libraries", {}).items():
            if version(library) != planned:
                raise EcostabError(
                    f"this job was planned with {library} {planned}, but {sys.executable} has "
                    f"{version(library)}. Give Snakemake and its jobs one environment, and run it "
                    "again."
                )
        sources = self._description["sources"]
        edited = [name for name in sources if file_checksum(PACKAGE / name) != sources[name]]
        if edited and code_digest(self.code) != self.code_digest:
            raise EcostabError(
                f"{edited[0]} has changed since this job was planned. Run Snakemake again; "
                "or, to debug the stage by hand, add --into and a scratch folder."
            )
        for output, key in self._description["needs"].items():
            if not is_current(self.results, output, key):
                raise EcostabError(f"{self.results / output} is out of date. Run Snakemake again.")
