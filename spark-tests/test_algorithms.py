"""Every mode and option finds the counters and components of `starfold run`."""

import random
from collections.abc import Callable
from pathlib import Path

import pytest

from harness import MODES, assert_same_result, read_components, read_report, starfold_run
from starfold_spark import ccf_reduce_sorted, id_of_numeric_key, numeric_key

Make = Callable[..., Path]

REPEATS_AND_LOOPS = "1 2\n2 1\n2 10\n10 9\n9 10\n9 9\n30 30\n10 2\n"
AWKWARD_INTEGERS = "7 007\n007 8\n-10 -9\n-9 0\n18446744073709551617 18446744073709551616\n100\n"
# By UTF-16 unit the emoji would come before the full-width letter; by code point it comes after.
AWKWARD_TEXT = "\U0001f600 \uff21\na B\nB \xe9\n10 9\n"


def random_edges() -> str:
    choose = random.Random(1).randrange
    return "".join(f"{choose(200, 300)} {choose(200, 300)}\n" for _ in range(250))


@pytest.mark.parametrize("mode", MODES)
def test_mode_matches_the_command(run_job: Make, write: Make, mode: str) -> None:
    graph = write(REPEATS_AND_LOOPS + AWKWARD_INTEGERS + random_edges())
    output = run_job(graph, "--algorithm", mode, "--partitions", "3")
    assert_same_result(output, starfold_run(graph, mode))
    assert len(list(output.glob("components/part-*"))) == 3
    assert read_report(output)["engine"].endswith("DataFrames" if mode == "ccf-dataframe" else "RDDs")


@pytest.mark.parametrize(
    ("mode", "flags"),
    [
        ("ccf", "--as-given --no-dedup --id-order text"),
        ("ccf-secondary-sort", "--as-given --id-order numeric"),
        ("ccf-secondary-sort", "--no-dedup --id-order text"),
        ("ccf-dataframe", "--as-given --no-dedup --id-order text"),
        ("alternating", "--as-given --no-dedup --id-order text"),
    ],
)
def test_options_match_the_command(run_job: Make, write: Make, mode: str, flags: str) -> None:
    graph = write(REPEATS_AND_LOOPS)
    output = run_job(graph, "--algorithm", mode, *flags.split())
    assert_same_result(output, starfold_run(graph, mode, *flags.split()))
    verb = "Kept" if "--as-given" in flags and mode != "alternating" else "Dropped"
    assert read_report(output)["notes"] == [f"{verb} 3 repeated or reversed edges.", f"{verb} 2 self-loops."]


@pytest.mark.parametrize("mode", ["ccf-secondary-sort", "ccf-dataframe"])
def test_text_is_ordered_by_code_point(run_job: Make, write: Make, mode: str) -> None:
    graph = write(AWKWARD_TEXT)
    output = run_job(graph, "--algorithm", mode)
    assert set(read_components(output)) == {"\uff21", "B", "10"}
    assert_same_result(output, starfold_run(graph, mode))


def test_a_graph_without_edges_takes_one_empty_iteration(run_job: Make, write: Make) -> None:
    graph = write("1\n2 2\n")
    output = run_job(graph, "--algorithm", "ccf-dataframe")
    assert read_components(output) == {"1": ["1"], "2": ["2"]}
    assert_same_result(output, starfold_run(graph, "ccf", "--format", "edges"))


def test_numeric_keys_sort_as_integers_then_as_text() -> None:
    magnitudes = [*range(12), 99, 100, 2**63, 10**20 - 1, 10**20]
    ids = [f"{sign}{zeros}{n}" for sign in ("", "-", "+") for zeros in ("", "00") for n in magnitudes]
    by_key = [id_of_numeric_key(key) for key in sorted(map(numeric_key, ids))]
    assert by_key == sorted(ids, key=lambda node: (int(node), node))


def test_the_sorted_reducer_emits_before_it_has_read_every_value() -> None:
    values = iter("abcd")
    emitted = ccf_reduce_sorted("z", values)
    assert [next(emitted), next(emitted)] == [("z", "a", False), ("b", "a", True)]
    assert list(values) == ["c", "d"]
