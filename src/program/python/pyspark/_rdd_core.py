"""When an RDD's functions are sent to Spark, and what is kept of it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, NoReturn, Self

from engine.calls import Traced
from engine.datasets import Dataset, PartitionFunction, Plan, Transform
from engine.hashing import Partitioner
from engine.layouts import Shuffled
from engine.parcels import Parcel
from pyspark._lacking import Lacking
from pyspark.errors import Py4JJavaError
from pyspark.storagelevel import LEVELS, StorageLevel

if TYPE_CHECKING:
    from pyspark.context import SparkContext


class Core(Traced, Lacking):
    _plan: Plan

    def __init__(self, context: SparkContext, plan: Plan, partitioner: Partitioner | None = None) -> None:
        self.context = self.ctx = context
        self.partitioner = partitioner
        self.is_cached = False
        self.is_checkpointed = False
        self._plan = plan
        self._built: Dataset | None = None
        self._level = LEVELS["NONE"]
        self._name: str | None = None

    def _dataset(self) -> Dataset:
        """Fixes the variables that its functions refer to, as they stand at the first call."""
        self._built = self._built or self._plan.build(self.partitioner)
        return self._built

    def _like(self, dataset: Dataset, partitioner: Partitioner | None = None) -> Self:
        return type(self)(self.context, Plan(dataset), partitioner)

    def _pipe(self, function: PartitionFunction, keeps_keys: bool = False) -> Self:
        # Unless it is cached by now, the new RDD runs this one's functions itself.
        base, transforms = Plan(self._dataset()) if self.is_cached or self.is_checkpointed else self._plan
        plan = Plan(base, (*transforms, Transform(base.journal, function)))
        return type(self)(self.context, plan, self.partitioner if keeps_keys else None)

    def _shuffle(
        self,
        dealer: Callable[[int, Iterator[Any]], dict[int, list[Any]]],
        count: int,
        partitioner: Partitioner | None = None,
    ) -> Self:
        sent = self._pipe(
            lambda split, records: [(target, Parcel(hand)) for target, hand in dealer(split, records).items()]
        )
        return self._like(Shuffled(sent._dataset(), count, partitioner), partitioner)

    def getNumPartitions(self) -> int:
        return self._plan.base.partitions

    def persist(self, storageLevel: StorageLevel = LEVELS["MEMORY_ONLY"]) -> Self:
        if self._level not in (LEVELS["NONE"], storageLevel):
            raise Py4JJavaError(
                "SparkUnsupportedOperationException: "
                "Cannot change storage level of an RDD after it was already assigned a level.",
                "This RDD is kept already, at another level, so call unpersist() first.",
            )
        self._level = storageLevel
        self.is_cached = self._dataset().persisted = True
        return self

    def cache(self) -> Self:
        return self.persist()

    def unpersist(self, blocking: bool = False) -> Self:
        self.is_cached = False
        self._level = LEVELS["NONE"]
        self._dataset().release()
        return self

    def getStorageLevel(self) -> StorageLevel:
        return self._level

    def checkpoint(self) -> None:
        self.context._require_checkpoint_folder()
        self.is_checkpointed = True
        self._plan.base.journal.checkpoints.append(self._dataset())

    def localCheckpoint(self) -> None:
        """PySpark tells only the JVM, so later Python steps still run this RDD's functions again."""
        self._dataset().persisted = True
        self._plan.base.journal.checkpoints.append(self._dataset())

    def isCheckpointed(self) -> bool:
        return self._dataset().is_checkpointed

    def setName(self, name: str) -> Self:
        self._name = name
        return self

    def name(self) -> str | None:
        return self._name

    def id(self) -> int:
        return self._step.tick if self._step else 0

    def __repr__(self) -> str:
        return f"PythonRDD[{self.id()}] at RDD at PythonRDD.scala:53"

    def __reduce__(self) -> NoReturn:
        raise RuntimeError(
            "A function given to Spark refers to an RDD. Only the driver can use one (SPARK-5063)."
        )
