"""python -m ecostab.stages JOB --results FOLDER. The rules run this file by its path."""

import gc
import sys
from pathlib import Path


def _collect_only_new_objects() -> None:
    gc.freeze()
    gc.enable()


if __name__ == "__main__":
    # Start-up is most of a short job. The collector would scan the libraries' objects many times
    # over while they load, and once more at exit.
    gc.disable()
    gc.set_threshold(20_000)
    # Run the code that was planned, even if another ecostab is installed.
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from ecostab.stages.command import main

    status = main(when_loaded=_collect_only_new_objects)
    gc.freeze()
    sys.exit(status)
