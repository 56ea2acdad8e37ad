"""Holds the recording `pyspark` module, as `starfold check --job` runs it, against real PySpark 3.5."""

import json
import os
import runpy
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from subprocess import PIPE

import pytest

import chains
import frame_cases
import frame_chains
import harness

# More can be tried with, say, CHAIN_SEEDS=100,300.
SEEDS = range(*map(int, os.environ.get("CHAIN_SEEDS", "0,20").split(",")))
# Here these belong to each object, and not to its class.
UNLISTED = """
context is_cached sparkSession sql_ctx storageLevel conf sparkContext table drop fill defaultParallelism
defaultMinPartitions
"""
PYSPARK_3 = harness.ROOT / ".venv-spark/pyspark-3"
HOLD_JAVA = """
import sys
from pyspark.java_gateway import launch_gateway
gateway = launch_gateway()
print(gateway.gateway_parameters.port, gateway.gateway_parameters.auth_token, flush=True)
sys.stdin.read()
"""
RUN_AND_STOP = """
import runpy, sys
from pyspark import SparkContext
try:
    runpy.run_path(sys.argv[1], run_name="__main__")
finally:
    if SparkContext._active_spark_context:
        SparkContext._active_spark_context.stop()
"""

Runner = Callable[[Path], str]
Comparer = Callable[[str, int], None]


@pytest.fixture(scope="module")
def printed_by_spark(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Runner]:
    """Each program has a Python and a SparkContext of its own. They share Java, which is slow to warm up."""
    daemon = "--conf", "spark.python.daemon.module=quick_daemon"
    options = ["--master", "local[2]", *harness.LOOPBACK_FLAGS, *daemon, "pyspark-shell"]
    settings = os.environ | {
        "PYTHONPATH": os.pathsep.join([str(PYSPARK_3), str(Path(__file__).parent)]),
        "PYTHONHASHSEED": "0",
        "PYTHONUTF8": "1",
        "PYSPARK_SUBMIT_ARGS": " ".join(options),
    }
    folder = tmp_path_factory.mktemp("spark-3")

    def run(program: Path) -> str:
        command: harness.Command = [sys.executable, "-c", RUN_AND_STOP, program]
        return subprocess.check_output(command, env=settings, cwd=folder, encoding="utf-8")

    start = [sys.executable, "-c", HOLD_JAVA]
    with subprocess.Popen(start, env=settings, cwd=folder, stdin=PIPE, stdout=PIPE, text=True) as java:
        assert java.stdout
        settings["PYSPARK_GATEWAY_PORT"], settings["PYSPARK_GATEWAY_SECRET"] = java.stdout.readline().split()
        yield run


def printed_by_starfold(program: Path, graph: Path) -> str:
    command: harness.Command = ["node", harness.STARFOLD, "check", graph, "--job", program, "--json"]
    job = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)["job"]
    assert job["errors"] == []
    return str(job["printed"])


@pytest.fixture
def assert_prints_the_same(printed_by_spark: Runner, tmp_path: Path) -> Comparer:
    def compare(source: str, least_lines: int) -> None:
        program = tmp_path / "program.py"
        program.write_text(source, encoding="utf-8")
        printed = printed_by_starfold(program, tmp_path / "graph.txt").splitlines()
        assert len(printed) >= least_lines
        assert printed == printed_by_spark(program).splitlines()

    return compare


@pytest.fixture
def graph(tmp_path: Path) -> str:
    path = tmp_path / "graph.txt"
    path.write_text("".join(f"{n * n % 13} {n % 10}\n" for n in range(19)))
    return str(path)


def test_random_chains_give_the_same_partitions_and_accumulators(
    assert_prints_the_same: Comparer, tmp_path: Path, graph: str
) -> None:
    assert_prints_the_same(chains.program(SEEDS, graph, str(tmp_path / "checkpoints")), len(SEEDS))


def test_random_chains_of_dataframes_give_the_same_rows_and_errors(
    assert_prints_the_same: Comparer, graph: str
) -> None:
    assert_prints_the_same(frame_chains.program(SEEDS, graph), 20 * len(SEEDS))


@pytest.mark.usefixtures("graph")
def test_usual_mistakes_files_and_udfs_behave_the_same(
    assert_prints_the_same: Comparer, tmp_path: Path
) -> None:
    source = frame_cases.program(str(tmp_path / "saved"))
    assert_prints_the_same(source, len(frame_cases.CASES.split("\n")))


@pytest.mark.usefixtures("graph")
def test_each_of_sparks_names_is_there_or_is_named_as_a_gap(printed_by_spark: Runner, tmp_path: Path) -> None:
    program = Path(__file__).with_name("names.py")
    ours = json.loads(printed_by_starfold(program, tmp_path / "graph.txt"))
    lacked = runpy.run_path(str(harness.ROOT / "src/program/python/pyspark/_in_spark.py"))["LACKED"]
    for owner, members in json.loads(printed_by_spark(program)).items():
        for name, keywords in members.items():
            if name in ours[owner]:
                taken = ours[owner][name]
                assert taken is None or set(keywords or ()) <= {"self", *taken}, f"{owner}.{name}"
            elif name not in UNLISTED.split():
                gaps = lacked.get(owner, "").split()
                inherited = lacked["DataType"].split() if owner.endswith(("Type", "Field")) else []
                assert name in gaps + inherited, f"{owner}.{name}"
