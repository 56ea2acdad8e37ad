from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NoReturn, Self

from engine.calls import recorded, steps_among
from engine.counting import Accumulator, AccumulatorParam
from engine.datasets import Plan
from engine.journal import JOURNAL
from engine.layouts import Source, even_ranges, united
from engine.scheduler import run_job
from pyspark._jvm import Jvm, no_java
from pyspark._lacking import lacking
from pyspark.broadcast import Broadcast
from pyspark.conf import SparkConf
from pyspark.errors import Py4JJavaError, explained
from pyspark.rdd import RDD

VERSION = "3.5.3"
CORES = 2
LARGEST_BATCH = 1024


def sliced(items: Sequence[Any], slices: int) -> list[Sequence[Any]]:
    # PySpark hands a list to the JVM in batches, and it is the batches that are shared out.
    batch = 1 if isinstance(items, range) else max(1, min(len(items) // slices, LARGEST_BATCH))
    ranges = even_ranges(-(-len(items) // batch), slices)
    return [items[batches.start * batch : batches.stop * batch] for batches in ranges]


class ActiveContext:
    def __get__(self, context: object, kind: type) -> Any:
        return JOURNAL.get().context


class SparkContext:
    _active_spark_context = ActiveContext()
    version = VERSION
    applicationId = "local-starfold"
    uiWebUrl = None
    _jvm = Jvm()

    def __init__(
        self,
        master: str | None = None,
        appName: str | None = None,
        *others: Any,
        conf: SparkConf | None = None,
        **options: Any,
    ) -> None:
        self._journal = JOURNAL.get()
        if running := self._journal.context:
            raise explained(
                ValueError(
                    "Cannot run multiple SparkContexts at once; "
                    f"existing SparkContext(app={running.appName}, master={running.master})"
                ),
                "One is running already, so use SparkContext.getOrCreate(), or stop the first.",
            )
        self._conf = SparkConf().setAll(conf.getAll() if conf else [])
        self.master = master or self._conf.get("spark.master") or f"local[{CORES}]"
        self.appName = appName or self._conf.get("spark.app.name") or "pyspark-shell"
        self._conf.setMaster(self.master).setAppName(self.appName)
        threads = re.match(r"local(?:$|\[(\d+))", self.master)
        cores = int(threads[1] or 1) if threads else CORES
        self.defaultParallelism = int(self._conf.get("spark.default.parallelism") or cores)
        self.defaultMinPartitions = min(self.defaultParallelism, 2)
        self._stopped = False
        self._journal.context = self

    @classmethod
    def getOrCreate(cls, conf: SparkConf | None = None) -> SparkContext:
        return cls._active_spark_context or cls(conf=conf)

    def stop(self) -> None:
        self._stopped = True
        if self._journal.context is self:
            self._journal.context = self._journal.session = self._journal.checkpoint_folder = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.stop()

    def __repr__(self) -> str:
        return f"<SparkContext master={self.master} appName={self.appName}>"

    def __reduce__(self) -> NoReturn:
        raise RuntimeError(
            "A function given to Spark refers to the SparkContext, perhaps through self. "
            "Only the driver can use it (SPARK-5063)."
        )

    def __getattr__(self, name: str) -> Any:
        return no_java() if name in ("_jsc", "_gateway") else lacking(SparkContext, name)

    def _require_running(self) -> None:
        if self._stopped:
            raise RuntimeError("This SparkContext has been stopped.")

    def _require_checkpoint_folder(self) -> None:
        if self._journal.checkpoint_folder is None:
            raise Py4JJavaError(
                "SparkException: Checkpoint directory has not been set in the SparkContext",
                "Call sc.setCheckpointDir(path) first, or use localCheckpoint().",
            )

    def setCheckpointDir(self, dirName: str) -> None:
        self._journal.checkpoint_folder = dirName

    def getCheckpointDir(self) -> str | None:
        return self._journal.checkpoint_folder

    def _source(self, parts: Sequence[Sequence[Any]]) -> RDD[Any]:
        self._require_running()
        return RDD(self, Plan(Source(self._journal, parts)))

    @recorded
    def parallelize(self, c: Iterable[Any], numSlices: int | None = None) -> RDD[Any]:
        items = c if isinstance(c, range) else list(c)
        self._journal.build_on_collected(items)
        return self._source(sliced(items, int(numSlices or self.defaultParallelism)))

    @recorded
    def range(
        self, start: int, end: int | None = None, step: int = 1, numSlices: int | None = None
    ) -> RDD[int]:
        return self.parallelize(range(0, start, step) if end is None else range(start, end, step), numSlices)

    @recorded
    def emptyRDD(self) -> RDD[Any]:
        return self._source([])

    def _lines(self, name: str, at_least: int) -> list[list[str]]:
        files, call = self._journal.files, self._journal.call
        saved = files.saved_path(name)
        if call:
            call.reads_graph = saved is None
            call.parents += filter(None, [files.savings[saved].step] if saved else [])
        return files.splits(name, at_least)

    @recorded
    def textFile(self, name: str, minPartitions: int | None = None, use_unicode: bool = True) -> RDD[Any]:
        parts = self._lines(name, minPartitions or self.defaultMinPartitions)
        return self._source(parts if use_unicode else [list(map(str.encode, part)) for part in parts])

    @recorded
    def wholeTextFiles(
        self, path: str, minPartitions: int | None = None, use_unicode: bool = True
    ) -> RDD[tuple[str, str]]:
        return self._source([[(path, text) for text in self._journal.files.parts(path)]])

    @recorded
    def union(self, rdds: Sequence[RDD[Any]]) -> RDD[Any]:
        self._journal.build_on(steps_among(rdds))
        return RDD(self, Plan(united([rdd._dataset() for rdd in rdds])))

    @recorded
    def runJob(
        self,
        rdd: RDD[Any],
        partitionFunc: Callable[[Iterator[Any]], Iterable[Any]],
        partitions: Iterable[int] | None = None,
        allowLocal: bool = False,
    ) -> list[Any]:
        self._require_running()
        return run_job(rdd.mapPartitions(partitionFunc)._plan.build(partial=True), partitions)

    def accumulator(self, value: Any, accum_param: AccumulatorParam[Any] | None = None) -> Accumulator[Any]:
        return Accumulator(self._journal, value, accum_param)

    def broadcast(self, value: Any) -> Broadcast[Any]:
        return Broadcast(value)

    def getConf(self) -> SparkConf:
        return SparkConf().setAll(self._conf.getAll())

    @staticmethod
    def setSystemProperty(*args: Any, **kwargs: Any) -> None:
        """This and the others change nothing that a program can see."""

    setLogLevel = setJobGroup = setJobDescription = setLocalProperty = setSystemProperty
    addFile = addPyFile = setSystemProperty
