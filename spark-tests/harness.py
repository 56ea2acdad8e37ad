"""What the tests and the benchmark share: Spark on loopback, and `starfold run` as the reference."""

import json
import os
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
JOB = ROOT / "public/spark/starfold_spark.py"
STARFOLD = Path(os.environ.get("STARFOLD_COMMAND", ROOT / "dist/cli/starfold.js"))
SPARK_SUBMIT = Path(sys.executable).parent / "spark-submit"
MODES = ["ccf", "ccf-secondary-sort", "ccf-dataframe", "alternating"]

LOOPBACK = "127.0.0.1"
LOOPBACK_SETTINGS = {
    "spark.driver.host": LOOPBACK,
    "spark.driver.bindAddress": LOOPBACK,
    "spark.ui.enabled": "false",
}
LOOPBACK_FLAGS = [part for key, value in LOOPBACK_SETTINGS.items() for part in ("--conf", f"{key}={value}")]

Report = dict[str, Any]
Command = list[str | Path]


def use_own_spark_on_loopback() -> None:
    """Set the environment so that no Spark installed elsewhere, nor its cluster, is used."""
    for name in "SPARK_HOME", "SPARK_CONF_DIR", "SPARK_REMOTE", "HADOOP_CONF_DIR", "MASTER":
        os.environ.pop(name, None)
    os.environ.update(
        SPARK_LOCAL_IP=LOOPBACK,
        PYSPARK_PYTHON=sys.executable,
        PYSPARK_DRIVER_PYTHON=sys.executable,
        PYTHONDONTWRITEBYTECODE="1",
    )


def starfold_run(graph: Path, mode: str, *flags: str) -> Report:
    algorithm = mode.removesuffix("-dataframe")
    command: Command = ["node", STARFOLD, "run", graph, "--json", "--algorithm", algorithm, *flags]
    report: Report = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    return report


def read_report(output: Path) -> Report:
    report: Report = json.loads((output / "report.json").read_text())
    return report


def read_components(output: Path) -> dict[str, list[str]]:
    members = defaultdict(list)
    for part in (output / "components").glob("part-*"):
        for line in part.read_text(encoding="utf-8").split("\n")[:-1]:
            node, component = line.split("\t")
            members[component].append(node)
    return {component: sorted(nodes) for component, nodes in members.items()}


def figures(report: Report) -> Report:
    """The part of a report on which every engine must agree."""
    job_fields = "name", "counters", "pairsIn", "pairsOut"
    return {
        **{field: report[field] for field in ("format", "version", "algorithm", "options", "sizes")},
        "graph": {field: report["graph"][field] for field in ("nodes", "edges")},
        "iterations": [
            [{field: job[field] for field in job_fields} for job in iteration["jobs"]]
            for iteration in report["iterations"]
        ],
    }


def assert_same_result(output: Path, reference: Report) -> None:
    assert figures(read_report(output)) == figures(reference)
    assert read_components(output) == {members[0]: sorted(members) for members in reference["components"]}
