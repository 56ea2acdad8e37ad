"""On a Spark that cannot run it, the job says what it needs. Each case alters PySpark in its own process."""

import subprocess
import sys
from pathlib import Path

import pytest

from harness import JOB

NO_SESSION = (
    "from pyspark.sql import SparkSession as S; S.Builder.getOrCreate = lambda _: sys.exit('Started')"
)
CONNECT_SESSION = (
    "from pyspark.sql import SparkSession as S;"
    "S.Builder.getOrCreate = lambda _: type('S', (), {'__module__': 'pyspark.sql.connect.session'})()"
)
NEEDS_CLASSIC = "needs classic Spark. Spark Connect and Databricks serverless"


def launch(change: str, folder: Path, *flags: str) -> subprocess.CompletedProcess[str]:
    program = f"import os, runpy, sys\n{change}\nrunpy.run_path({str(JOB)!r}, run_name='__main__')"
    command = [sys.executable, *flags, "-c", program, "graph.txt", "out"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("import pyspark; pyspark.__version__ = '3.4.4'", "needs PySpark 3.5 or later, but this is 3.4.4"),
        ("import pyspark; pyspark.__version__ = '2.4.8'; del pyspark.RDD", "but this is 2.4.8"),
        ("import pyspark; del pyspark.RDD", NEEDS_CLASSIC),
        (f"{NO_SESSION}; os.environ['SPARK_REMOTE'] = 'local'", NEEDS_CLASSIC),
        (f"{NO_SESSION}; os.environ['SPARK_CONNECT_MODE_ENABLED'] = '1'", NEEDS_CLASSIC),
        (CONNECT_SESSION, NEEDS_CLASSIC),
    ],
)
def test_an_unfit_spark_is_named(change: str, message: str, tmp_path: Path) -> None:
    done = launch(change, tmp_path)
    assert done.returncode == 2
    assert message in done.stderr
    assert "Traceback" not in done.stderr


def test_a_python_without_pyspark_is_told_how_to_get_it(tmp_path: Path) -> None:
    done = launch("", tmp_path, "-I", "-S")
    assert done.returncode == 2
    assert "pip install pyspark" in done.stderr


@pytest.mark.parametrize("version", ["3.5.0", "3.10.1", "4.0.0.dev2"])
def test_a_recent_version_goes_on_to_start_spark(version: str, tmp_path: Path) -> None:
    done = launch(f"import pyspark; pyspark.__version__ = {version!r}; {NO_SESSION}", tmp_path)
    assert done.stderr.endswith("Started\n")
