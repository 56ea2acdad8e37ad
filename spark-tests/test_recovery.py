"""Counters stay exact when Spark runs work twice, and no job depends on an earlier job's lineage."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import pytest
from pyspark import RDD
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.functions import udf

import starfold_spark
from harness import assert_same_result, read_report, starfold_run

Make = Callable[..., Path]

CCF_PAPER = "A B\nB C\nB D\nD E\nF G\nG H\n"
SECOND_ITERATE = "/2/ccf-iterate"


def new_pairs(output: Path) -> list[int]:
    return [iteration["jobs"][0]["counters"]["newPair"] for iteration in read_report(output)["iterations"]]


def test_a_failed_task_and_a_recomputed_stage_are_counted_once(
    spark: SparkSession, run_job: Make, write: Make, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    local_folder = spark.sparkContext.getConf().get("spark.local.dir")
    assert local_folder
    failed = tmp_path / "failed"
    commit = starfold_spark.commit_rdd

    def fail_after_reducing(pairs: Iterable[Any]) -> Iterator[Any]:
        yield from pairs
        if not failed.exists():
            failed.touch()
            # Without the map output, the retry cannot fetch, and Spark must redo the map stage.
            for block in Path(local_folder).rglob("shuffle_*.data"):
                block.unlink(missing_ok=True)
            raise RuntimeError("injected failure")

    def commit_with_failure(pairs: "RDD[Any]", to: starfold_spark.Location) -> tuple["RDD[Any]", int, int]:
        if to.name.endswith(SECOND_ITERATE):
            pairs = pairs.mapPartitions(fail_after_reducing)
        return commit(pairs, to)

    monkeypatch.setattr(starfold_spark, "commit_rdd", commit_with_failure)
    graph = write(CCF_PAPER)
    spark.sparkContext.setJobGroup("recovery", "A run that loses its shuffle files")
    output = run_job(graph, "--partitions", "1")

    tracker = spark.sparkContext.statusTracker()
    jobs = [tracker.getJobInfo(job) for job in tracker.getJobIdsForGroup("recovery")]
    stages = [tracker.getStageInfo(stage) for job in jobs if job for stage in job.stageIds]
    assert sum(stage.currentAttemptId > 0 for stage in stages if stage) == 2  # the map and the reduce
    assert new_pairs(output) == [4, 9, 4, 0]
    assert_same_result(output, starfold_run(graph, "ccf"))


def test_a_failed_dataframe_task_is_counted_once(
    run_job: Make, write: Make, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    failed = tmp_path / "failed"
    commit = starfold_spark.commit_frame

    def fail_once_on_e(node: str) -> str:
        if node == "E" and not failed.exists():
            failed.touch()
            raise RuntimeError("injected failure")
        return node

    def commit_with_failure(pairs: DataFrame, to: starfold_spark.Location) -> tuple[DataFrame, int, int]:
        if to.name.endswith(SECOND_ITERATE):
            pairs = pairs.withColumn("a", udf(fail_once_on_e, "string", useArrow=False)("a"))
        return commit(pairs, to)

    monkeypatch.setattr(starfold_spark, "commit_frame", commit_with_failure)
    output = run_job(write(CCF_PAPER), "--algorithm", "ccf-dataframe", "--partitions", "1")

    assert failed.exists()
    assert new_pairs(output) == [4, 9, 4, 0]


def test_lineage_and_scratch_files_do_not_pile_up(
    run_job: Make, write: Make, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    shuffles, iterations_on_disk = [], []
    commit = starfold_spark.commit_rdd

    def watched_commit(pairs: "RDD[Any]", to: starfold_spark.Location) -> tuple["RDD[Any]", int, int]:
        shuffles.append((pairs.toDebugString() or b"").count(b"ShuffledRDD"))
        committed = commit(pairs, to)
        iterations_on_disk.append(len(list(tmp_path.glob("output/_scratch/[0-9]*"))))
        return committed

    monkeypatch.setattr(starfold_spark, "commit_rdd", watched_commit)
    output = run_job(write(CCF_PAPER), "--algorithm", "alternating", "--partitions", "1")

    assert shuffles == [1] * 7  # the simple graph, then three iterations of two jobs
    assert max(iterations_on_disk) == 2
    assert sorted(path.name for path in output.glob("[!.]*")) == ["components", "report.json"]
