"""The steps that shuffle. Records come out in the order that Spark gives them on one machine."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import deepcopy
from functools import reduce
from itertools import product
from typing import Any, Self

from engine.calls import all_recorded
from engine.hashing import Partitioner, deal, first_hand, portable_hash
from engine.layouts import coalesced
from engine.records import grouped, unchanged
from pyspark._rdd_actions import Actions, combine
from pyspark._rdd_narrow import Function
from pyspark.resultiterable import ResultIterable

SAMPLES_PER_PARTITION = 20
REPARTITION_BATCH = 10


def gather(records: Iterator[Any]) -> Iterable[Any]:
    groups = defaultdict(list)
    for key, value in records:
        groups[key].append(value)
    return groups.items()


def gather_lists(records: Iterator[Any]) -> Iterable[Any]:
    groups: dict[Any, list[Any]] = defaultdict(list)
    for key, values in records:
        groups[key] += values
    return [(key, ResultIterable(values)) for key, values in groups.items()]


@all_recorded()
class Shuffles(Actions):
    def _or_default(self, partitions: int | None) -> int:
        if partitions is not None:
            return partitions
        is_set = self.context._conf.contains("spark.default.parallelism")
        return self.context.defaultParallelism if is_set else self.getNumPartitions()

    def partitionBy(self, numPartitions: int | None, partitionFunc: Function = portable_hash) -> Self:
        partitioner = Partitioner(self._or_default(numPartitions), partitionFunc)
        if partitioner == self.partitioner:
            return self
        return self._shuffle(
            lambda _, records: deal(records, partitioner), partitioner.partitions, partitioner
        )

    def _by_key(self, before: Function, after: Function, partitions: int | None, function: Function) -> Self:
        return self.mapPartitions(before, True).partitionBy(partitions, function).mapPartitions(after, True)

    def groupByKey(self, numPartitions: int | None = None, partitionFunc: Function = portable_hash) -> Self:
        return self._by_key(gather, gather_lists, numPartitions, partitionFunc)

    def groupBy(
        self, f: Function, numPartitions: int | None = None, partitionFunc: Function = portable_hash
    ) -> Self:
        return self.keyBy(f).groupByKey(numPartitions, partitionFunc)

    def combineByKey(
        self,
        createCombiner: Function,
        mergeValue: Function,
        mergeCombiners: Function,
        numPartitions: int | None = None,
        partitionFunc: Function = portable_hash,
    ) -> Self:
        return self._by_key(
            lambda records: combine(records, createCombiner, mergeValue),
            lambda records: combine(records, unchanged, mergeCombiners),
            numPartitions,
            partitionFunc,
        )

    def reduceByKey(
        self, func: Function, numPartitions: int | None = None, partitionFunc: Function = portable_hash
    ) -> Self:
        return self.combineByKey(unchanged, func, func, numPartitions, partitionFunc)

    def aggregateByKey(
        self,
        zeroValue: Any,
        seqFunc: Function,
        combFunc: Function,
        numPartitions: int | None = None,
        partitionFunc: Function = portable_hash,
    ) -> Self:
        return self.combineByKey(
            lambda value: seqFunc(deepcopy(zeroValue), value), seqFunc, combFunc, numPartitions, partitionFunc
        )

    def foldByKey(
        self,
        zeroValue: Any,
        func: Function,
        numPartitions: int | None = None,
        partitionFunc: Function = portable_hash,
    ) -> Self:
        return self.aggregateByKey(zeroValue, func, func, numPartitions, partitionFunc)

    def distinct(self, numPartitions: int | None = None) -> Self:
        keyed = self.mapPartitions(lambda records: dict.fromkeys(records).items())
        return keyed.partitionBy(numPartitions).mapPartitions(dict)

    def _together(self, others: Iterable[Self], partitions: int | None) -> Self:
        def marked(side: int, rdd: Self) -> Self:
            return rdd.mapValues(lambda value: (side, value))

        def apart(values: Iterable[Any]) -> tuple[Any, ...]:
            return tuple(
                ResultIterable([value for side, value in values if side == wanted]) for wanted in range(count)
            )

        sides = [marked(side, rdd) for side, rdd in enumerate([self, *others])]
        count = len(sides)
        return reduce(lambda a, b: a.union(b), sides).groupByKey(partitions).mapValues(apart)

    def cogroup(self, other: Self, numPartitions: int | None = None) -> Self:
        return self._together([other], numPartitions)

    def groupWith(self, other: Self, *others: Self) -> Self:
        return self._together([other, *others], None)

    def _pair(self, other: Self, partitions: int | None, pairing: Function) -> Self:
        """`pairing` makes a key's new values of those on the left and those on the right."""
        return self.cogroup(other, partitions).flatMapValues(lambda sides: pairing(*sides))

    def join(self, other: Self, numPartitions: int | None = None) -> Self:
        return self._pair(other, numPartitions, product)

    def leftOuterJoin(self, other: Self, numPartitions: int | None = None) -> Self:
        return self._pair(other, numPartitions, lambda left, right: product(left, right or [None]))

    def rightOuterJoin(self, other: Self, numPartitions: int | None = None) -> Self:
        return self._pair(other, numPartitions, lambda left, right: product(left or [None], right))

    def fullOuterJoin(self, other: Self, numPartitions: int | None = None) -> Self:
        return self._pair(other, numPartitions, lambda left, right: product(left or [None], right or [None]))

    def subtractByKey(self, other: Self, numPartitions: int | None = None) -> Self:
        return self._pair(other, numPartitions, lambda left, right: () if right else left)

    def _as_keys(self) -> Self:
        return self.map(lambda record: (record, None))

    def subtract(self, other: Self, numPartitions: int | None = None) -> Self:
        return self._as_keys().subtractByKey(other._as_keys(), numPartitions).keys()

    def intersection(self, other: Self) -> Self:
        return self._as_keys().cogroup(other._as_keys()).filter(lambda group: all(group[1])).keys()

    def coalesce(self, numPartitions: int, shuffle: bool = False) -> Self:
        if numPartitions < 1:
            raise ValueError("Number of partitions must be positive.")
        if not shuffle:
            return self._like(coalesced(self._dataset(), numPartitions))

        def in_turn(split: int, records: Iterator[Any]) -> dict[int, list[Any]]:
            first, deck = first_hand(split, numPartitions), list(records)
            return grouped(((first + i // REPARTITION_BATCH) % numPartitions for i in range(len(deck))), deck)

        return self._shuffle(in_turn, numPartitions)

    def repartition(self, numPartitions: int) -> Self:
        return self.coalesce(numPartitions, shuffle=True)

    def _sort_partitions(self, ascending: bool, keyfunc: Function) -> Self:
        return self.mapPartitions(
            lambda records: sorted(records, key=lambda record: keyfunc(record[0]), reverse=not ascending),
            True,
        )

    def repartitionAndSortWithinPartitions(
        self,
        numPartitions: int | None = None,
        partitionFunc: Function = portable_hash,
        ascending: bool = True,
        keyfunc: Function = unchanged,
    ) -> Self:
        return self.partitionBy(numPartitions, partitionFunc)._sort_partitions(ascending, keyfunc)

    def sortByKey(
        self, ascending: bool = True, numPartitions: int | None = None, keyfunc: Function = unchanged
    ) -> Self:
        count = self._or_default(numPartitions)
        if count == 1:
            whole = self.coalesce(1) if self.getNumPartitions() > 1 else self
            return whole._sort_partitions(ascending, keyfunc)
        # Two jobs run at once, to choose where the partitions part. Each counts an accumulator again.
        size = self.count()
        if not size:
            return self
        share = min(SAMPLES_PER_PARTITION * count / size, 1.0)
        keys = sorted(map(keyfunc, self.sample(False, share, 1).keys().collect()))
        bounds = [keys[len(keys) * place // count] for place in range(1, count)]

        def partition_of(key: Any) -> int:
            place = bisect_left(bounds, keyfunc(key))
            return place if ascending else count - 1 - place

        return self.partitionBy(count, partition_of)._sort_partitions(ascending, keyfunc)

    def sortBy(self, keyfunc: Function, ascending: bool = True, numPartitions: int | None = None) -> Self:
        return self.keyBy(keyfunc).sortByKey(ascending, numPartitions).values()
