"""A job: one call of one stage, named by a hash of all that decides its result."""

import platform
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ecostab.storage.digests import code_digest, digest, library_versions, source_checksums
from ecostab.storage.libraries import version

_REPORTED_PACKAGES = ("ecostab", "numpy", "scipy", "h5py", "pandas", "matplotlib", "snakemake")


@dataclass(frozen=True, eq=False)
class Job:
    stage: str
    spec: Mapping[str, Any]
    code: tuple[str, ...] = ()  # what the stage loads by name
    after: tuple["Job", ...] = ()
    # Paths under the results folder. A shard's is a pattern that its key completes.
    output_patterns: tuple[str, ...] = ()
    notes: Mapping[str, Any] = field(default_factory=dict)  # passed on, but change no result

    @property
    def all_code(self) -> tuple[str, ...]:
        return ("ecostab.stages.command", f"ecostab.stages.{self.stage}", *self.code)

    @cached_property
    def key(self) -> str:
        earlier = [job.key for job in self.after]
        return digest([self.stage, self.spec, self.code, code_digest(self.all_code), earlier])

    def without_runs(self) -> "Job":
        """Its key is the same for all shards that would draw and measure a cell alike."""
        after = tuple(job.without_runs() for job in self.after)
        return replace(self, spec={**self.spec, "runs": None}, after=after)

    @property
    def outputs(self) -> list[str]:
        return [pattern.replace("{key}", self.key) for pattern in self.output_patterns]

    @property
    def is_shard(self) -> bool:
        return any("{key}" in pattern for pattern in self.output_patterns)

    def description(self) -> dict[str, Any]:
        """The content of the job's file, which stages/job.py reads."""
        return {
            "stage": self.stage,
            "key": self.key,
            "outputs": self.outputs,
            "needs": {
                out: job.key for job in self.after if not job.is_shard for out in job.outputs
            },
            "code": self.all_code,
            "code_digest": code_digest(self.all_code),
            "libraries": library_versions(self.all_code),
            "sources": source_checksums(self.all_code),
            "spec": {**self.spec, **self.notes},
        }


def versions() -> dict[str, str]:
    return {"python": platform.python_version()} | {p: version(p) for p in _REPORTED_PACKAGES}
