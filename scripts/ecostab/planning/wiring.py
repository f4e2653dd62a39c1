"""What the rules ask of the plan: their input files and their resources."""

import os
import sys
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any, Protocol

from snakemake.io import ancient

from ecostab.catalogue import PAPERS
from ecostab.definitions.entries import DataSet, DataSource
from ecostab.planning.job_files import job_path, read_job, write_job
from ecostab.planning.jobs import Job
from ecostab.planning.plan import Plan
from ecostab.planning.request import Request
from ecostab.planning.shared_cells import Elsewhere, shared_cells
from ecostab.planning.study_warnings import warnings_before
from ecostab.settings.loading import Settings

WARNING_MARK = "ecostab: warning: "


class Run(Protocol):
    """What the wiring needs of session.Session."""

    config: dict[str, Any]

    @property
    def speaks(self) -> bool: ...
    @property
    def runs_jobs(self) -> bool: ...
    @property
    def needs_whole_graph(self) -> bool: ...
    def lock(self) -> None: ...


class Wiring:
    def __init__(
        self, settings: Settings, run: Run, await_download: Callable[[str], object]
    ) -> None:
        """`await_download(key)` defers planning until the download rule has run."""
        self.settings = settings
        self.results = settings.results_dir
        self.plan = Plan(settings, self._find_data)
        self.requests: dict[tuple[tuple[str, ...], bool], Request] = {}
        self.planned: dict[tuple[str, ...], Job] = {}
        self.mentioned: list[str] = []  # the targets that the run has to do with
        self.warnings: list[str] = []
        self._run = run
        self._await_download = await_download
        self._downloads: dict[DataSource, Job | None] = {}
        self._stale: dict[tuple[str, ...], bool] = {}
        self._shared: dict[str, Elsewhere] = {}
        self._shard_job = cache(self._read_shard_job)

    def targets(self) -> dict[str, list[str]]:
        """Each name that a user may ask for, with the figures that it stands for."""
        papers = {
            name: [f.target for f in paper.figures if f.plot] for name, paper in PAPERS.items()
        }
        return papers | {target: [target] for target in self.plan.figures}

    def target_files(self, targets: Iterable[str], whole: bool = False) -> list[str]:
        self._run.lock()
        name = (tuple(targets), whole)
        if name not in self.requests:
            self.requests[name] = Request(self.plan, *name, self._run.config)
        request = self.requests[name]
        self._mention(request.targets)
        if not self._run.needs_whole_graph and request.is_met():
            return [str(request.note)]  # a rule without any input would always run
        jobs = request.jobs()
        self._shared |= shared_cells(jobs, self.results)
        for job in jobs:
            self._job_input(job)
        return self._outputs(jobs)

    def everything(self, wildcards: Any) -> list[str]:
        return self.target_files(self.plan.figures, whole=True)

    def settle(self) -> None:
        for request in self.requests.values():
            request.note_if_met()

    def warn(self, warning: str) -> None:
        """Once now, and once more at the end."""
        if warning not in self.warnings and self._run.speaks:
            self.warnings.append(warning)
            print(f"{WARNING_MARK}{warning}", file=sys.stderr)

    def inputs(self, job: Job) -> dict[str, Any]:
        if job.stage == "summarize":  # it may have been asked for by its path
            self._mention([job.spec["target"]])
        job_file = self._job_input(job)
        earlier = self._outputs(job.after)
        if not self._stale[job.key, *job.outputs]:
            earlier = [_excused(path, self._outputs([job])) for path in earlier]
        return {"job": job_file, "earlier": earlier}

    def ensemble(self, wildcards: Any) -> str:
        """The input of a shard's measurement."""
        outputs = [str(self.results / path) for path in self._shard_job(wildcards.key)["outputs"]]
        return _excused(str(self.results / f"ensembles/{wildcards.ensemble}.h5"), outputs)

    def shard_job(self, wildcards: Any) -> str:
        self._shard_job(wildcards.key)
        return ancient(str(job_path(wildcards.key)))

    def group(self, wildcards: Any) -> str | None:
        """An ensemble and its first measurement are one submission. Further ones may be dozens."""
        return None if self._shard_job(wildcards.key)["spec"].get("further") else "shard"

    def mem_mb(self, wildcards: Any, attempt: int) -> int:
        return self._shard_job(wildcards.key)["spec"]["mem_mb"] * attempt

    def runtime(self, wildcards: Any, attempt: int) -> int:
        return self._shard_job(wildcards.key)["spec"]["minutes"] * attempt

    def prune_job(self, wildcards: Any) -> str:
        keep = sorted(output for job in self.plan.all_shards() for output in job.outputs)
        return self._job_input(Job("prune", {"keep": keep}))

    def _mention(self, targets: Iterable[str]) -> None:
        for target in targets:
            if target not in self.mentioned:
                self.mentioned.append(target)
                for warning in warnings_before(self.plan, target):
                    self.warn(warning)

    def _outputs(self, jobs: Iterable[Job]) -> list[str]:
        return list(dict.fromkeys(str(self.results / out) for job in jobs for out in job.outputs))

    def _job_input(self, job: Job) -> str:
        name = (job.key, *job.outputs)
        if name not in self._stale:
            self._run.lock()
            for earlier in job.after:
                self._job_input(earlier)
            self._stale[name] = write_job(job, self.results, self._shared.get(job.key))
            self.planned[name] = job
        path = str(job_path(job.key))
        return path if self._stale[name] else ancient(path)

    def _read_shard_job(self, key: str) -> dict[str, Any]:
        self._run.lock()
        # A job on a cluster finds its file and plans nothing. Only a shard named by hand lacks one.
        if not job_path(key).exists():
            for job in self.plan.all_shards():
                self._job_input(job)
        if not job_path(key).exists():
            sys.exit(f"ecostab: error: the current config has no shard {key}.")
        return read_job(key)

    def _find_data(self, source: DataSource) -> DataSet:
        if source not in self._downloads:
            self._downloads[source] = self._download_job(source)
        if download := self._downloads[source]:
            self._await_download(download.key)
        data = source.locate(self.settings.networks_dir)
        for warning in data.warnings:
            self.warn(warning)
        return data

    def _download_job(self, source: DataSource) -> Job | None:
        settings = self.settings
        if not self._run.runs_jobs or not settings.download or settings.networks_dir:
            return None
        if not source.can_download():
            return None
        # A new name on every run, so that files which were out of reach are tried again.
        spec = {"download": source.download, "mirror": settings.download_mirror}
        job = Job("download", spec | {"attempt": os.urandom(8).hex()}, (source.download,))
        self._job_input(job)
        return job


def _excused(source: str, outputs: list[str]) -> str:
    """The input of a job that is up to date, marked ancient only if its timestamp would say not.

    Not always: Snakemake examines no job that follows one which must run, and counts on the rerun
    to spread, which it does not through an ancient input.
    """
    try:
        newer = Path(source).stat().st_mtime > min(Path(out).stat().st_mtime for out in outputs)
    except OSError:
        return source
    return ancient(source) if newer else source
