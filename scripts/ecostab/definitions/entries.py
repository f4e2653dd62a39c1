"""The kinds of entry in the catalogue. Code is named as "module:function" and not imported here.

That keeps NumPy out of the Snakefile, and lets a job's digest cover only the code that it runs.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from ecostab.definitions.parameters import Cell, Parameter
from ecostab.definitions.readings import Choice


def species_count(cell: Cell) -> int:
    return int(cell["species"])


@dataclass(frozen=True)
class DataSet:
    """The data files that are at hand now."""

    # For each value of the source's key, the further parameters of its cells. A cell whose key is
    # absent is left out. A parameter `checksum` makes the model's draw receive `file=<its path>`.
    additions: Mapping[Any, Cell]
    files: Mapping[str, Path]  # by SHA-256
    note: str  # printed on each figure that uses the data, such as "53 of 56 networks"
    stand_in: bool = False  # stamps the figures
    shortfall: str = ""  # why the claims cannot be tested on this set, if so
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class DataSource:
    """Where a model's files come from."""

    key: str  # the parameter that picks a file
    locate: Callable[[Path | None], DataSet]  # takes the setting networks_dir
    can_download: Callable[[], bool]  # whether the user's cache lacks a public file
    download: str  # (mirror: str | None) -> list of problems; a failed file does not raise
    credit: str


@dataclass(frozen=True)
class Measure:
    """What is computed from each replicate.

    `function(batch, cell)` returns named arrays whose first axis runs over the replicates.
    """

    name: str
    function: str
    seconds: Callable[[Cell], float]  # per replicate on one thread; sizes the shards
    stage: Literal["spectra", "dynamics"] = "spectra"
    # A plain counterpart of a fast function. Each shard checks a sample against it.
    recheck: str | None = None
    stored_bytes: Callable[[Cell], float] = lambda cell: 32  # per replicate; sizes the memory
    # Axis labels of the columns that it gives a user's study; the first is plotted by default.
    results: Mapping[str, str] = field(default_factory=dict)
    # For a measure that needs more than the matrix: the models that it serves, each with the
    # function that draws the same stream in full.
    draws: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Idle:
    """Where some parameters have no effect, so that a sweep of them shows only noise."""

    names: tuple[str, ...]
    where: str  # completes "h_max has no effect"
    holds: Callable[[Cell], bool]  # takes a value for every parameter
    at_an_end: bool = False  # of a range: a sweep that only touches that end is sound
    among: tuple[Any, ...] = ()  # if only these values are alike, and others do differ


@dataclass(frozen=True)
class Model:
    """A kind of random community.

    `draw(rng, count, **cell)` returns a batch: named arrays whose first axis has length `count`.
    Community matrices go under "matrix". One-dimensional arrays are kept as results.
    """

    name: str
    draw: str
    parameters: tuple[Parameter, ...]  # a large study is split into shards in this order
    measure: str  # used by a study that names none
    seconds: Callable[[Cell], float]  # to draw one replicate
    size: Callable[[Cell], int] = species_count  # side of a square as large as one replicate
    check: Callable[[Cell], None] | None = None  # raises EcostabError for an impossible cell
    results: Mapping[str, str] = field(default_factory=dict)  # axis labels of what it draws
    data: DataSource | None = None
    idle: tuple[Idle, ...] = ()
    # A user's function, which `draw` takes first: itself, or its "file", "name" and "digest".
    own: Any = None
    filled: Callable[[Cell], float] = lambda cell: 1  # the share of a replicate that is not zero

    @property
    def defaults(self) -> Cell:
        return {parameter.name: parameter.default for parameter in self.parameters}


@dataclass(frozen=True)
class Figure:
    """A target. Its studies stand in config.yaml under `figures: <target>:`.

    Without a plot it is a check: a table that only serves claims, named `check_...`.
    """

    target: str
    title: str
    caption: str = ""
    table: str = "ecostab.storage.stored_results:tidy_table"  # (results) -> DataFrame
    plot: str | None = None  # (table) -> matplotlib Figure
    plot_reads_results: bool = False  # then (table, results), for spectra and trajectories
    of_verdicts: bool = False  # then it has no studies, and its table is robustness.csv


@dataclass(frozen=True)
class Erratum:
    """A printed statement whose correction changes a result."""

    place: str
    printed: str
    corrected: str
    effect: str


@dataclass(frozen=True)
class Paper:
    """All that one folder under papers/ adds. Its figures.py exports this as PAPER."""

    name: str
    title: str  # short, such as "Mougi & Kondoh 2012"
    citation: str
    figures: tuple[Figure, ...]
    claims: tuple[str, ...] = ()  # each "module:CLAIMS"
    conclusion: str = ""  # its main one, in a sentence; the claims marked `main` test it
    choices: tuple[Choice, ...] = ()
    errata: tuple[Erratum, ...] = ()
    models: tuple[Model, ...] = ()
    measures: tuple[Measure, ...] = ()
