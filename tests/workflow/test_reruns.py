"""Only what changed reruns, and nothing stale passes as current."""

import os
import shutil
import time

import pytest
import yaml

from project import OWN_STUDY, toy_grid

LAST = {"claims": 1, "report": 1}
TOY_OUTPUTS = {"summarize": 1, "plot": 1, **LAST}
ONE_SHARD = {"generate_ensemble": 1, "compute_spectra": 1}
WIDER_STUDY = {"parameters": {"species": [6, 8]}}
EVERYTHING = {"generate_ensemble": 3, "compute_spectra": 3, "summarize": 2, "plot": 2, **LAST}


def test_the_first_run_does_everything_and_ends_with_the_verdicts(first_run):
    outcome = first_run[1]
    assert outcome.jobs == EVERYTHING
    assert outcome.text.splitlines()[-2:] == [
        "The papers' 1 claims at full fidelity: "
        "1 reproduced, 0 not reproduced, 0 inconclusive, 0 untested.",
        "Report: results/report.html",
    ]


def test_the_closing_words_lead_to_the_results_of_another_directory(built, fresh):
    outcome = fresh.run("--directory", str(built.folder))
    assert outcome.text.endswith(f"Report: {built.results / 'report.html'}\n")


def test_a_move_timestamps_comments_and_key_order_rerun_nothing(built):
    # Inputs become newer than their outputs.
    order = ["report.html", "claims.csv", "figures", "tables", "spectra", "ensembles", ".snakemake"]
    for path in built.folder.rglob("*"):
        rank = next((n for n, name in enumerate(order) if name in path.parts), len(order))
        os.utime(path, (time.time() - 100 + 10 * rank,) * 2)
    built.append("models/hybrid.py", "\n# A comment.\n")
    built.edit("analysis/stability.py", '"""', '"""Reworded. ')
    config = built.folder / "config.yaml"
    config.write_text(
        yaml.safe_dump(_reversed(yaml.safe_load(config.read_text())), sort_keys=False)
    )
    built.overlay = toy_grid(mutualism=[0.7, 0.1], species="2e1", response=1)
    outcome = built.run()
    assert outcome.jobs == {}
    assert "Report: results/report.html" in outcome.text


def _reversed(value):
    return {k: _reversed(value[k]) for k in reversed(value)} if isinstance(value, dict) else value


@pytest.mark.parametrize(
    ("module", "expected"),
    [
        ("papers/toy/plots.py", {"plot": 1, "report": 1}),
        ("papers/toy/claims.py", LAST),
        ("analysis/stability.py", {"compute_spectra": 2, **TOY_OUTPUTS}),
        ("analysis/matrices.py", {"compute_spectra": 3, "summarize": 2, "plot": 2, **LAST}),
        ("models/hybrid.py", {"generate_ensemble": 2, "compute_spectra": 2, **TOY_OUTPUTS}),
        ("models/feasible.py", {}),
    ],
)
def test_edited_code_reruns_the_stages_that_import_it(built, module, expected):
    built.append(module, "\nEDITED = 1\n")
    assert built.pending() == expected


@pytest.mark.parametrize(
    ("overlay", "expected"),
    [
        ({"dpi": 50}, {"plot": 2, "report": 1}),
        ({"seed": 2}, EVERYTHING),
        (toy_grid(replicates=301), {**ONE_SHARD, **TOY_OUTPUTS}),
        ({"studies": {"mine": WIDER_STUDY}}, {**ONE_SHARD, "summarize": 1, "plot": 1, "report": 1}),
    ],
)
def test_a_setting_reruns_what_depends_on_it(built, overlay, expected):
    built.overlay = overlay
    assert built.pending() == expected


@pytest.mark.parametrize("forget", [False, True], ids=["metadata kept", "metadata deleted"])
def test_an_undone_change_gives_the_old_table_without_a_costly_stage(built, forget):
    def table_after(overlay):
        if forget:
            shutil.rmtree(built.folder / ".snakemake")
        built.overlay = overlay
        return built.run("results/tables/toy_1.csv").jobs, built.table("toy_1")

    original = built.table("toy_1")
    jobs, changed = table_after({"seed": 2})
    assert jobs == {"generate_ensemble": 2, "compute_spectra": 2, "summarize": 1}
    assert changed != original
    assert table_after({}) == ({"summarize": 1}, original)
    assert built.pending() == {}


def test_a_stale_figure_is_redrawn_even_when_an_earlier_job_is_forced(built):
    built.overlay = {"dpi": 50}
    assert built.run("--forcerun", "generate_ensemble", "--dry-run").jobs == EVERYTHING


def test_one_run_after_a_change_leaves_nothing_stale(built):
    picture = built.results / "figures/toy_1.png"
    original = picture.read_bytes()
    for overlay in (toy_grid(replicates=100), {}):
        built.overlay = overlay
        assert built.run().text.endswith("Report: results/report.html\n")
        assert (picture.read_bytes() == original) == (not overlay)


def test_a_figure_follows_its_table_when_the_metadata_is_gone(built):
    shutil.rmtree(built.folder / ".snakemake")
    assert built.pending() == {}
    picture = built.results / "figures/toy_1.png"
    original = picture.read_bytes()
    os.utime(picture, (time.time() + 3600,) * 2)  # a skewed clock
    built.overlay = toy_grid(species=[10])
    assert built.run("toy_1").jobs == {"summarize": 1, "plot": 1}
    assert picture.read_bytes() != original


def test_a_table_edited_by_hand_is_made_again(built):
    original = built.table("toy_1")
    (built.results / "tables/toy_1.csv").write_bytes(original.replace(b"300", b"999"))
    assert built.run().jobs == {"summarize": 1}
    assert built.table("toy_1") == original


def test_prune_removes_unused_shards_and_nothing_else(built):
    before = built.shards()
    own_file = built.results / "spectra/notes.h5"
    own_file.write_text("mine")
    built.overlay = toy_grid(species=[10])
    assert "Removed 2 unused files" in built.run("prune").text
    assert own_file.exists()
    assert len(before - built.shards()) == 2
    assert built.pending() == TOY_OUTPUTS


def test_a_cell_that_two_studies_share_is_offered_to_both_and_gives_one_result(fresh):
    other = OWN_STUDY | {"parameters": OWN_STUDY["parameters"] | {"mutualism": [0.5, 0.8]}}
    fresh.overlay = {"studies": {"other": other}}
    fresh.run("--cores", "1")
    jobs = fresh.folder.glob(".snakemake/ecostab/*/job.json")
    assert sum('"elsewhere"' in job.read_text() for job in jobs) == 2
    mine, others = (
        (fresh.results / f"tables/study_{name}.csv").read_text().splitlines()
        for name in ("mine", "other")
    )
    assert mine[2] == others[2] and mine[1] != others[1]
    assert not fresh.pending()
