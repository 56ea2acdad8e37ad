"""The downloaded file runs on its own, in a process of its own."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import pyspark

from harness import JOB, LOOPBACK_FLAGS, SPARK_SUBMIT, Command, assert_same_result, read_report, starfold_run

Make = Callable[..., Path]


def test_spark_submit_runs_the_line_that_the_app_prints(write: Make, tmp_path: Path) -> None:
    graph = write("1 2\n2 3\n4 5\n")
    shutil.copy(JOB, tmp_path)
    line = "starfold_spark.py graph.txt out --algorithm ccf-secondary-sort --format edges --id-order auto"
    command: Command = [SPARK_SUBMIT, *LOOPBACK_FLAGS, *line.split(), "--partitions", "2"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    assert done.returncode == 0, done.stderr
    assert "Iteration 1: ccf-iterate newPair 1, ccf-dedup removed 0" in done.stdout
    assert "2 components; the largest has 3 nodes." in done.stdout
    assert_same_result(tmp_path / "out", starfold_run(graph, "ccf-secondary-sort"))
    report = read_report(tmp_path / "out")
    assert report["engine"] == f"Spark {pyspark.__version__}, RDDs"
    assert set(report) == {
        *("format", "version", "algorithm", "engine", "options", "graph", "notes"),
        *("iterations", "seconds", "sizes"),
    }
    assert all(set(iteration) == {"seconds", "jobs"} for iteration in report["iterations"])


def test_plain_python_runs_the_job_and_never_overwrites(write: Make, tmp_path: Path) -> None:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYSPARK_")}
    environment["PYSPARK_SUBMIT_ARGS"] = " ".join([*LOOPBACK_FLAGS, "pyspark-shell"])

    def launch(edges: str) -> subprocess.CompletedProcess[str]:
        command: Command = [sys.executable, JOB, write(edges), "out", "--partitions", "1"]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    first = launch("1 2\n")
    assert first.returncode == 0, first.stderr
    second = launch("3 4\n")
    assert second.returncode == 2
    assert "out already exists" in second.stderr
    assert sorted((tmp_path / "out/components/part-00000").read_text().splitlines()) == ["1\t1", "2\t1"]
