import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest
from pyspark.sql import SparkSession

sys.dont_write_bytecode = True  # public/ is copied into the site
pytest.register_assert_rewrite("harness")

import harness  # noqa: E402
import starfold_spark  # noqa: E402

harness.use_own_spark_on_loopback()
# The tests' jobs are too short to repay Java's slower compiler, its check of each class, or a growing heap.
os.environ["SPARK_SUBMIT_OPTS"] = (
    "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote "
    "-XX:+UseSerialGC -Xms1g -XX:MetaspaceSize=400m -XX:ReservedCodeCacheSize=240m"
)


@pytest.fixture(scope="session")
def spark(tmp_path_factory: pytest.TempPathFactory) -> Iterator[SparkSession]:
    settings: dict[str, Any] = {
        **harness.LOOPBACK_SETTINGS,
        "spark.local.dir": str(tmp_path_factory.mktemp("spark-local")),
        "spark.python.daemon.module": "quick_daemon",
        "spark.ui.showConsoleProgress": "false",
        # Imported functions are pickled by name, so workers must be able to import them too.
        "spark.executorEnv.PYTHONPATH": os.pathsep.join(
            [str(harness.JOB.parent), str(Path(__file__).parent)]
        ),
    }
    # Two cores, and up to four attempts at a task, as on a cluster.
    with SparkSession.builder.master("local[2,4]").config(map=settings).getOrCreate() as session:
        yield session


@pytest.fixture
def run_job(spark: SparkSession, tmp_path: Path) -> Callable[..., Path]:
    """Run the job in the shared session, and return its output folder."""

    def run(graph: Path | str, *flags: str, output: Path = tmp_path / "output") -> Path:
        starfold_spark.run(spark, starfold_spark.parse_options([str(graph), str(output), *flags]))
        return output

    return run


@pytest.fixture
def write(tmp_path: Path) -> Callable[..., Path]:
    def write_file(content: str | bytes, name: str = "graph.txt") -> Path:
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write_file
