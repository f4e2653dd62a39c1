"""Job files: how a rule learns its inputs, and how Snakemake learns that an output is stale.

Records decide, not timestamps. The job file of an output whose record does not match is written
anew, and so is newer than the output. Any other job file is marked ancient.
"""

import json
import os
import time
from pathlib import Path
from typing import Any

from ecostab.planning.jobs import Job
from ecostab.planning.shared_cells import Elsewhere
from ecostab.storage.atomic import write_atomically
from ecostab.storage.records import is_current

FOLDER = Path(".snakemake/ecostab")


def job_path(key: str) -> Path:
    # A folder each: Snakemake lists a folder once, and would miss a file written there later.
    return FOLDER / key / "job.json"


def read_job(key: str) -> dict[str, Any]:
    return json.loads(job_path(key).read_bytes())


def write_job(job: Job, results: Path, elsewhere: Elsewhere | None = None) -> bool:
    """Write the job's file, and say whether the job has outputs that are out of date."""
    description = job.description()
    if elsewhere:
        description["spec"]["elsewhere"] = elsewhere
    outputs = [] if job.is_shard else [out for out in job.outputs if (results / out).exists()]
    stale = not all(is_current(results, output, job.key) for output in outputs)
    if stale:
        # Snakemake excuses a newer input whose checksum it has seen.
        description["requested"] = time.time_ns()
        for output in outputs:
            _backdate(results / output)
    content, path = json.dumps(description).encode(), job_path(job.key)
    if not path.exists() or path.read_bytes() != content:
        write_atomically(path, content, durable=False)
    return stale


def _backdate(output: Path) -> None:
    """A coarse or skewed clock must not make a stale output look as new as its job file."""
    limit = time.time() - 5
    if output.stat().st_mtime > limit:
        os.utime(output, (limit, limit))
