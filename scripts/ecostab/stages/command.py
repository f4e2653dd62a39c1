"""The command behind every rule: run one job, log it, and name the cause if it fails."""

import argparse
import contextlib
import json
import re
import resource
import shlex
import sys
import time
import traceback
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from ecostab.errors import EcostabError
from ecostab.stages.job import StageJob


def main(when_loaded: Callable[[], None] = lambda: None) -> int:
    parser = argparse.ArgumentParser("python -m ecostab.stages", description="Run one job.")
    parser.add_argument("job", type=Path, help="the job's file, under .snakemake/ecostab/")
    parser.add_argument("--results", type=Path, default=Path("results"), help="the results folder")
    parser.add_argument("--into", type=Path, help="write to this folder, and accept edited code")
    parser.add_argument("--log", type=Path)
    args = parser.parse_args()

    by_hand = ["python", "-m", "ecostab.stages", str(args.job), "--results", str(args.results)]
    _append(args.log, shlex.join(by_hand), mode="w")
    try:
        usage = _run(StageJob(args.job, args.results, args.into), when_loaded)
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        message = _explained(error)
        print(message, file=sys.stderr)
        _append(args.log, message)
        return 1
    _append(args.log, json.dumps(usage))
    return 0


def _run(job: StageJob, when_loaded: Callable[[], None]) -> dict[str, object]:
    for name in job.code:
        import_module(name.partition(":")[0])
    when_loaded()
    job.require_as_planned()
    started = time.process_time()
    import_module(f"ecostab.stages.{job.stage}").run(job)
    return {
        "stage": job.stage,
        "cpu_seconds": round(time.process_time(), 3),
        "work_seconds": round(time.process_time() - started, 3),  # without start-up and imports
        "peak_mb": _peak_mb(),
    }


def _peak_mb() -> int:
    # On Linux, getrusage would count the memory of the Snakemake process that this was forked from.
    with contextlib.suppress(OSError):
        if peak := re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text()):
            return int(peak[1]) // 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 2**20  # macOS counts bytes


def _explained(error: Exception) -> str:
    if isinstance(error, EcostabError):
        return f"ecostab: error: {error}"
    cause = " ".join([repr(error), *getattr(error, "__notes__", [])])
    return f"{''.join(traceback.format_exception(error))}ecostab: error: {cause}"


def _append(log: Path | None, text: str, mode: str = "a") -> None:
    # A full disk must be reported by the job, not by its log.
    if log:
        with contextlib.suppress(OSError), open(log, mode, encoding="utf-8") as file:
            print(text, file=file)
