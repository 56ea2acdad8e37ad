"""The steps that need no shuffle."""

import random
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import Any, Self

from engine.calls import all_recorded
from engine.errors import UnsupportedError
from engine.layouts import Crossed, Zipped, united
from pyspark._rdd_core import Core

Function = Callable[..., Any]


def applied(f: Function, records: Iterator[Any]) -> Iterator[Any]:
    """Python's `map` would take a StopIteration from `f` for the end of the records, and drop the rest."""
    return (f(record) for record in records)


@all_recorded()
class Narrow(Core):
    def map(self, f: Function, preservesPartitioning: bool = False) -> Self:
        return self._pipe(lambda _, records: applied(f, records), preservesPartitioning)

    def flatMap(self, f: Function, preservesPartitioning: bool = False) -> Self:
        return self._pipe(lambda _, records: chain.from_iterable(applied(f, records)), preservesPartitioning)

    def filter(self, f: Function) -> Self:
        return self._pipe(lambda _, records: (record for record in records if f(record)), True)

    def mapPartitions(self, f: Function, preservesPartitioning: bool = False) -> Self:
        return self._pipe(lambda _, records: f(records), preservesPartitioning)

    def mapPartitionsWithIndex(self, f: Function, preservesPartitioning: bool = False) -> Self:
        return self._pipe(f, preservesPartitioning)

    def mapValues(self, f: Function) -> Self:
        return self._pipe(lambda _, records: ((record[0], f(record[1])) for record in records), True)

    def flatMapValues(self, f: Function) -> Self:
        return self._pipe(
            lambda _, records: ((record[0], value) for record in records for value in f(record[1])), True
        )

    def keyBy(self, f: Function) -> Self:
        return self.map(lambda record: (f(record), record))

    def keys(self) -> Self:
        return self.map(lambda record: record[0])

    def values(self) -> Self:
        return self.map(lambda record: record[1])

    def glom(self) -> Self:
        return self._pipe(lambda _, records: [list(records)])

    def sample(self, withReplacement: bool, fraction: float, seed: int | None = None) -> Self:
        if withReplacement:
            raise UnsupportedError("RDD.sample with replacement is not available here.")
        start = random.getrandbits(63) if seed is None else seed

        def draw(split: int, records: Iterator[Any]) -> Iterable[Any]:
            # The same draws as Spark's, on which the partitions of a sorted RDD depend.
            dice = random.Random(start ^ split)
            for _ in range(10):
                dice.randint(0, 1)
            return (record for record in records if dice.random() < fraction)

        return self._pipe(draw, True)

    def union(self, other: Core) -> Self:
        both = united([self._dataset(), other._dataset()])
        alike = self.partitioner == other.partitioner and both.partitions == self.getNumPartitions()
        return self._like(both, self.partitioner if alike else None)

    def __add__(self, other: Core) -> Self:
        return self.union(other)

    def cartesian(self, other: Core) -> Self:
        return self._like(Crossed(self._dataset(), other._dataset()))

    def zip(self, other: Core) -> Self:
        return self._like(Zipped(self._dataset(), other._dataset()))

    def zipWithUniqueId(self) -> Self:
        count = self.getNumPartitions()
        return self._pipe(
            lambda split, records: ((record, i * count + split) for i, record in enumerate(records))
        )
