"""The calls that make Spark run."""

import heapq
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import accumulate, islice
from typing import Any, Self

from engine.calls import all_recorded
from engine.records import unchanged
from engine.scheduler import run_job
from pyspark._rdd_narrow import Function, Narrow
from pyspark.errors import Py4JJavaError

# How many times more partitions `take` tries, at most, each time that it has too few records.
TAKE_GROWTH = 4


def combine(records: Iterator[Any], start: Function, merge: Function) -> Iterable[Any]:
    combined: dict[Any, Any] = {}
    for key, value in records:
        combined[key] = merge(combined[key], value) if key in combined else start(value)
    return combined.items()


@all_recorded(but="treeReduce treeAggregate toDF")
class Actions(Narrow):
    def collect(self) -> list[Any]:
        self.context._require_running()
        records = run_job(self._dataset())
        if self._step:
            self.context._journal.collected = self._step, records.copy()
        return records

    def _each_partition(self, summary: Function) -> list[Any]:
        return self._pipe(lambda _, records: [summary(records)]).collect()

    def _sizes(self) -> list[int]:
        return self._each_partition(lambda records: len(list(records)))

    def count(self) -> int:
        return sum(self._sizes())

    def sum(self) -> Any:
        return sum(self._each_partition(sum))

    def reduce(self, f: Function) -> Any:
        def reduce_partition(records: Iterator[Any]) -> Iterable[Any]:
            return [reduce(f, records, first) for first in islice(records, 1)]

        results = self.mapPartitions(reduce_partition).collect()
        if not results:
            raise ValueError("Can not reduce() empty RDD")
        return reduce(f, results)

    def aggregate(self, zeroValue: Any, seqOp: Function, combOp: Function) -> Any:
        return reduce(
            combOp, self._each_partition(lambda records: reduce(seqOp, records, zeroValue)), zeroValue
        )

    def fold(self, zeroValue: Any, op: Function) -> Any:
        return self.aggregate(zeroValue, op, op)

    def treeReduce(self, f: Function, depth: int = 2) -> Any:
        return self.reduce(f)

    def treeAggregate(self, zeroValue: Any, seqOp: Function, combOp: Function, depth: int = 2) -> Any:
        return self.aggregate(zeroValue, seqOp, combOp)

    def max(self, key: Function | None = None) -> Any:
        return self.reduce(lambda a, b: max(a, b, key=key))

    def min(self, key: Function | None = None) -> Any:
        return self.reduce(lambda a, b: min(a, b, key=key))

    def mean(self) -> float:
        values = self.collect()
        return float(sum(values) / len(values)) if values else 0.0

    def variance(self) -> float:
        values = self.collect()
        mean = sum(values) / len(values)
        return float(sum((value - mean) ** 2 for value in values) / len(values))

    def stdev(self) -> float:
        return float(self.variance() ** 0.5)

    def foreach(self, f: Function) -> None:
        self.map(f).count()

    def foreachPartition(self, f: Function) -> None:
        def run(records: Iterator[Any]) -> Iterable[Any]:
            result = f(records)
            return result if isinstance(result, Iterable) else []

        self.mapPartitions(run).count()

    def take(self, num: int) -> list[Any]:
        """Runs no more partitions, and no further into each, than it must."""
        taken: list[Any] = []
        tried, total = 0, self.getNumPartitions()
        while len(taken) < num and tried < total:
            likely = int(1.5 * num * tried / len(taken)) - tried if taken else TAKE_GROWTH * tried
            more = max(1, min(likely, TAKE_GROWTH * tried))
            taken += self._heads(num - len(taken), range(tried, min(tried + more, total)))
            tried += more
        return taken[:num]

    def _heads(self, count: int, splits: range) -> list[Any]:
        rdd: Any = self
        return self.context.runJob(rdd, lambda records: islice(records, count), splits)

    def first(self) -> Any:
        for record in self.take(1):
            return record
        raise ValueError("RDD is empty")

    def isEmpty(self) -> bool:
        return not self.take(1)

    def _best(self, pick: Function, num: int, key: Function | None) -> list[Any]:
        return list(pick(num, self.mapPartitions(lambda records: pick(num, records, key)).collect(), key))

    def top(self, num: int, key: Function | None = None) -> list[Any]:
        return self._best(heapq.nlargest, num, key)

    def takeOrdered(self, num: int, key: Function | None = None) -> list[Any]:
        return self._best(heapq.nsmallest, num, key)

    def takeSample(self, withReplacement: bool, num: int, seed: int | None = None) -> list[Any]:
        if not num or not self.count():
            return []
        records, dice = self.collect(), random.Random(seed)
        return (
            dice.choices(records, k=num) if withReplacement else dice.sample(records, min(num, len(records)))
        )

    def collectAsMap(self) -> dict[Any, Any]:
        return dict(self.collect())

    def toLocalIterator(self, prefetchPartitions: bool = False) -> Iterator[Any]:
        return iter(self.collect())

    def countByValue(self) -> dict[Any, int]:
        return defaultdict(int, Counter(self.mapPartitions(iter).collect()))

    def countByKey(self) -> dict[Any, int]:
        return self.keys().countByValue()

    def reduceByKeyLocally(self, func: Function) -> dict[Any, Any]:
        return dict(combine(iter(self.mapPartitions(iter).collect()), unchanged, func))

    def lookup(self, key: Any) -> list[Any]:
        values = self.filter(lambda record: record[0] == key).values()
        if self.partitioner is None:
            return values.collect()
        return run_job(values._dataset(), [self.partitioner.function(key) % self.partitioner.partitions])

    def zipWithIndex(self) -> Self:
        starts = list(accumulate(self._sizes() if self.getNumPartitions() > 1 else [], initial=0))
        return self._pipe(
            lambda split, records: ((record, i) for i, record in enumerate(records, starts[split]))
        )

    def saveAsTextFile(self, path: str, compressionCodecClass: str | None = None) -> None:
        setting = self.context._conf.get("spark.hadoop.validateOutputSpecs")
        if str(setting).lower() != "false" and self.context._journal.files.surely_exists(path):
            raise Py4JJavaError(
                f"FileAlreadyExistsException: Output directory {path} already exists",
                "Spark does not save twice to one path, so give each save a path of its own.",
            )
        parts = self._each_partition(lambda records: "".join(f"{record}\n" for record in records))
        self.context._journal.files.save(path, parts, self._step)

    def toDF(self, schema: Any = None, sampleRatio: float | None = None) -> Any:
        from pyspark.sql import SparkSession

        return SparkSession(self.context).createDataFrame(self, schema, sampleRatio)
