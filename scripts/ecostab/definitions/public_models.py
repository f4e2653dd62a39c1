"""The models that users may name."""

from dataclasses import replace
from pathlib import Path

from ecostab.definitions.entries import Idle, Model
from ecostab.definitions.parameters import Cell, Parameter
from ecostab.errors import EcostabError

MAX_SPECIES = 5_000
MAX_STRENGTH = 1_000_000

SPECIES = Parameter("species", int, "Species, $N$", low=2, high=MAX_SPECIES)
CONNECTANCE = Parameter("connectance", float, "Connectance, $C$", low=0, high=1)
MUTUALISM = Parameter("mutualism", float, "Share of mutualistic links, $p_M$", low=0, high=1)


def strength(name: str, label: str, default: float) -> Parameter:
    return Parameter(name, float, label, default, low=0, high=MAX_STRENGTH)


def choice(name: str, label: str, *choices: str | int) -> Parameter:
    return Parameter(name, type(choices[0]), label, choices[0], choices)


def shape(name: str, label: str) -> Parameter:
    return Parameter(name, float, label, 1.0, low=0.01, high=1_000)


def option(name: str, label: str, *choices: str) -> Parameter:
    return replace(choice(name, label, *choices), optional=True)


BACKGROUND = option("background", "Other links", "exploitative", "competitive", "random")
# The community's links, drawn at random...
RANDOM_WEB = ("species", "connectance", "topology", "mutualists")
# ...or read from a file, whose links settle all of the above.
GIVEN_WEB = (
    Parameter("web", Path, "Web", None, optional=True),
    Parameter("lump", bool, "Trophic species", False, optional=True),
    Parameter("rows", str, "Rows", None, ("resources", "consumers"), optional=True),
    option("rewire", "Rewiring", "none", "degrees", "links"),
)
SIGNED_LINKS = (
    BACKGROUND,
    option("topology", "Web", "random", "cascade", "bipartite"),
    option("mutualists", "Count of mutualists", "coin", "exact"),
)
SIGNED_IDLE = (
    Idle(
        ("topology",),
        "between random and cascade where no link is exploitative",
        lambda cell: cell["mutualism"] == 1 or cell["background"] != "exploitative",
        among=("random", "cascade"),
    ),
    Idle(("background",), "where mutualism is 1", lambda cell: cell["mutualism"] == 1, True),
    Idle(
        ("mutualists",),
        "where mutualism is 0 or 1",
        lambda cell: cell["mutualism"] in (0, 1),
        at_an_end=True,
    ),
    *(
        Idle(
            ("mutualism", "background", "mutualists", *others),
            f"where {name} is 0",
            lambda cell, name=name: cell.get(name) == 0,  # type: ignore[misc]
            at_an_end=True,
        )
        for name, others in (("connectance", ["sigma"]), ("sigma", ["connectance", "rewire"]))
    ),
)


def unless(switch: str, values: tuple[str | int, ...], *names: str) -> Idle:
    where = f"unless {switch} is {' or '.join(map(str, values))}"
    return Idle(names, where, lambda cell: cell[switch] not in values)


def check_hybrid(cell: Cell) -> None:
    check_levels(cell)
    if cell["printed"] in ("loss", "denominator") and cell["effort"] not in ("separate", "joint"):
        raise EcostabError(f"printed: found {cell['printed']}; it needs separate or joint effort.")


def check_levels(cell: Cell) -> None:
    if cell.get("topology") == "bipartite" and cell["species"] % 2:
        raise EcostabError(
            f"species: found {cell['species']}; a bipartite web has two equal levels, so expected "
            f"an even number, such as {cell['species'] + 1}."
        )


def rewiring_seconds(cell: Cell) -> float:
    if cell.get("rewire") != "degrees":
        return 0
    return cell["species"] ** 2 * (2e-7 + 2.5e-6 * cell["connectance"])


def hybrid_seconds(cell: Cell) -> float:
    slower = cell["response"] + (cell["theta"] != 1)
    return 2e-6 + 1.3e-8 * slower * cell["species"] ** 2 + rewiring_seconds(cell)


def check_heterogeneous(cell: Cell) -> None:
    network = cell["network"]
    needed = {"static": ["alpha"], "cascade": ["alpha"], "q_modal": ["q", "ratio"]}
    for name in needed.get(network, []):
        if cell[name] is None:
            raise EcostabError(f"{name}: found nothing; a {network} network needs it.")
    if network == "q_modal" and cell["q"] > cell["species"]:
        raise EcostabError(f"q: found {cell['q']}; expected at most one class for each species.")
    if network == "relaxed_niche" and not 0 < cell["connectance"] < 0.5:
        raise EcostabError(
            f"connectance: found {cell['connectance']}; a niche web needs it above 0 and below 0.5."
        )


HYBRID = Model(
    name="hybrid",
    draw="ecostab.models.hybrid:draw",
    parameters=(
        SPECIES,
        choice("topology", "Web", "cascade", "random", "bipartite"),
        choice("response", "Functional response type", 1, 2),
        choice("effort", "Effort rule", "separate", "joint", "none", "uniform"),
        strength("competition", "Basal competition", 0.0),
        Parameter("shared_competition", bool, "Shared competition", False),
        Parameter("constant", bool, "Constant parameters", False),
        choice("links", "Link rule", "exact", "bernoulli"),
        strength("f_a", "Antagonistic strength, $f_A$", 1.0),
        strength("f_m", "Mutualistic strength, $f_M$", 1.0),
        strength("s_mean", r"Mean self-regulation, $\bar s$", 0.5),
        shape("theta", r"Beta shape, $\theta$"),
        strength("h_max", "Longest handling time, $h$", 1.0),
        strength("a_max", "Largest strength, $a$", 0.1),
        option("basal", "Basal species", "lowest", "no_resources", "no_prey"),
        option("printed", "Taken as printed", "none", "loss", "sign", "denominator"),
        *GIVEN_WEB,
        CONNECTANCE,
        MUTUALISM,
    ),
    measure="stability",
    seconds=hybrid_seconds,
    check=check_hybrid,
    idle=(
        unless("response", (2,), "h_max"),
        unless("effort", ("uniform",), "a_max"),
        Idle(
            ("effort",),
            "between separate and joint where mutualism is 0 or 1",
            lambda cell: cell["mutualism"] in (0, 1),
            among=("separate", "joint"),
        ),
        Idle(
            ("topology",),
            "between random and cascade where mutualism is 1 and no species compete",
            lambda cell: cell["mutualism"] == 1 and not cell["competition"],
            among=("random", "cascade"),
        ),
        Idle(("theta",), "where constant is true", lambda cell: cell["constant"]),
        Idle(
            ("shared_competition", "basal"),
            "where competition is 0",
            lambda cell: cell["competition"] == 0,
            at_an_end=True,
        ),
        Idle(("f_m",), "where mutualism is 0", lambda cell: cell["mutualism"] == 0, True),
        Idle(("f_a",), "where mutualism is 1", lambda cell: cell["mutualism"] == 1, True),
        Idle(
            ("mutualism", "response", "effort", "f_a", "f_m", "h_max", "a_max", "links"),
            "where connectance is 0",
            lambda cell: cell.get("connectance") == 0,
            at_an_end=True,
        ),
    ),
)

SIGNED_RANDOM = Model(
    name="signed_random",
    draw="ecostab.models.signed_random:draw",
    parameters=(
        SPECIES,
        strength("sigma", r"Interaction strength, $\sigma$", 1.0),
        strength("d", "Self-regulation, $d$", 0.0),
        *SIGNED_LINKS,
        *GIVEN_WEB,
        CONNECTANCE,
        MUTUALISM,
    ),
    measure="rightmost",
    seconds=lambda cell: 5e-8 * cell["species"] ** 2 + rewiring_seconds(cell),
    check=check_levels,
    idle=SIGNED_IDLE,
)

FEASIBLE = Model(
    name="feasible",
    draw="ecostab.models.feasible:draw",
    parameters=(
        SPECIES,
        strength("sigma", r"Interaction strength, $\sigma$", 0.02),
        *SIGNED_LINKS,
        *GIVEN_WEB,
        CONNECTANCE,
        MUTUALISM,
    ),
    measure="rightmost",
    seconds=lambda cell: (
        8e-8 * cell["species"] ** 2 + 3e-11 * cell["species"] ** 3 + rewiring_seconds(cell)
    ),
    check=check_levels,
    idle=SIGNED_IDLE,
    results={
        "min_abundance": "Smallest abundance, min $N^*$",
        "mean_abundance": "Mean abundance, mean $N^*$",
    },
)

HETEROGENEOUS = Model(
    name="heterogeneous",
    draw="ecostab.models.heterogeneous:draw",
    parameters=(
        SPECIES,
        choice("network", "Network", "er", "static", "q_modal", "cascade", "relaxed_niche"),
        choice("interaction", "Interaction", "random", "mixture", "predator_prey"),
        CONNECTANCE,
        strength("sigma", r"Interaction strength, $\sigma$", 1.0),
        strength("d", "Self-regulation, $d$", 0.0),
        Parameter("q", int, "Degree classes, $q$", None, low=1, high=100),
        Parameter("ratio", float, "Degree ratio between classes", None, low=1, high=1_000),
        Parameter("alpha", float, r"Weight exponent, $\alpha$", None, low=0, high=10),
        Parameter("g", float, "Diet contiguity, $g$", 1.0, low=0, high=1),
        shape("shape", "Beta shape of diet breadth"),
    ),
    measure="rightmost",
    seconds=lambda cell: 5e-5 + 3e-8 * cell["species"] ** 2,
    filled=lambda cell: 2 * cell["connectance"] + 1 / cell["species"],
    check=check_heterogeneous,
    results={"xi": r"Degree heterogeneity, $\xi$"},
    idle=(
        unless("network", ("static", "cascade"), "alpha"),
        unless("network", ("q_modal",), "q", "ratio"),
        unless("network", ("relaxed_niche",), "g", "shape"),
        Idle(("ratio",), "where q is 1", lambda cell: cell["q"] == 1, at_an_end=True),
    ),
)

ELLIPTIC = Model(
    name="elliptic",
    draw="ecostab.models.elliptic:draw",
    parameters=(
        SPECIES,
        replace(strength("d", "Self-regulation, $d$", 0.0), optional=True),
        Parameter("tau", float, r"Correlation, $\tau$", above=-1, below=1),
    ),
    measure="spectrum",
    seconds=lambda cell: 3e-8 * cell["species"] ** 2,
)


MODELS = (HYBRID, SIGNED_RANDOM, FEASIBLE, HETEROGENEOUS, ELLIPTIC)
