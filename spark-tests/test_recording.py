"""Holds the recording `pyspark` module, as `starfold check --job` runs it, against real PySpark 3.5."""

import json
import os
import subprocess
import sys
from pathlib import Path

import chains
import harness

# More can be tried with, say, CHAIN_SEEDS=100,300.
SEEDS = range(*map(int, os.environ.get("CHAIN_SEEDS", "0,20").split(",")))
PYSPARK_3 = harness.ROOT / ".venv-spark/pyspark-3"


def printed_by_spark(program: Path) -> str:
    options = ["--master", "local[2]", *harness.LOOPBACK_FLAGS, "pyspark-shell"]
    settings = {
        "PYTHONPATH": str(PYSPARK_3),
        "PYTHONHASHSEED": "0",
        "PYTHONUTF8": "1",
        "PYSPARK_SUBMIT_ARGS": " ".join(options),
    }
    command: harness.Command = [sys.executable, program]
    return subprocess.check_output(command, env=os.environ | settings, cwd=program.parent, encoding="utf-8")


def printed_by_starfold(program: Path, graph: Path) -> str:
    command: harness.Command = ["node", harness.STARFOLD, "check", graph, "--job", program, "--json"]
    job = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)["job"]
    assert job["errors"] == []
    return str(job["printed"])


def test_random_chains_give_the_same_partitions_and_accumulators(tmp_path: Path) -> None:
    graph, program = tmp_path / "graph.txt", tmp_path / "chains.py"
    graph.write_text("".join(f"{n * n % 13} {n % 10}\n" for n in range(19)))
    program.write_text(chains.program(SEEDS, str(graph), str(tmp_path / "checkpoints")), encoding="utf-8")
    expected = printed_by_spark(program).splitlines()
    assert len(expected) >= len(SEEDS)
    assert printed_by_starfold(program, graph).splitlines() == expected
