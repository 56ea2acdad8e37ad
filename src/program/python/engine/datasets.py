"""What Spark's JVM holds: partitioned data, and the way to compute each partition again."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from itertools import tee
from operator import length_hint
from typing import Any, NamedTuple

from engine.counting import Accumulator, Addition, Tally
from engine.errors import Stop, explain_stop_iteration
from engine.hashing import Partitioner
from engine.journal import Journal, program_line
from engine.parcels import Parcel, Unchanging
from engine.records import is_frozen

MOST_PARTITIONS = 20_000
MOST_WITNESSED = 200_000
# The calls that give a program's function a whole partition, even an empty one.
BY_PARTITION = {"mapPartitions", "mapPartitionsWithIndex", "foreachPartition", "runJob"}

PartitionFunction = Callable[[int, Iterator[Any]], Iterable[Any]]


class Transform:
    """A function from one partition's records to the next step's."""

    def __init__(self, journal: Journal, function: PartitionFunction) -> None:
        self.function = function
        self.line = journal.call.line if journal.call else 0
        self.sees_partitions = not journal.call or journal.call.operation in BY_PARTITION
        self.additions: list[Addition] = []
        # The partitions that it has run on to their end.
        self.finished: set[int] = set()
        self.first_parcel: Parcel | None = None
        # What it first made of each partition of a source, so that looking back need not parse that again.
        self.witnessed: dict[int, list[Any]] = {}
        # Set while an action has no use for its results, so that Spark would not have run it.
        self.is_pruned = False
        if journal.call:
            journal.call.transforms.append(self)

    def pack(self, quiet: bool) -> Parcel:
        """The function with its variables as they stand now, or to look back, as they stood at first."""
        if quiet:
            return self.first_parcel or Parcel(self.function)
        parcel = Parcel(self.function)
        self.first_parcel = self.first_parcel or parcel
        return parcel


class Worker:
    """One task's copy of a transform."""

    def __init__(self, transform: Transform, parcel: Parcel | None = None) -> None:
        """Without a parcel, it gets the function as it stood at first."""
        self.transform = transform
        self.tallies: dict[Accumulator[Any], Tally] = {}
        self.function: PartitionFunction = (parcel or transform.pack(quiet=True)).open(
            lambda kept: self.tally(kept) if isinstance(kept, Accumulator) else kept
        )

    def tally(self, accumulator: Accumulator[Any]) -> Tally:
        if accumulator not in self.tallies:
            self.tallies[accumulator] = Tally(accumulator)
        return self.tallies[accumulator]


@contextmanager
def as_task(journal: Journal, workers: list[Worker]) -> Iterator[None]:
    outer, journal.task = journal.task, workers
    try:
        yield
    finally:
        journal.task = outer


def may_count(kept: Any) -> bool:
    """Tasks share classes with the driver, so an accumulator in one is not packed by itself."""
    if isinstance(kept, type):
        return any(isinstance(each, Accumulator) for each in vars(kept).values())
    return isinstance(kept, Accumulator)


def run_through(
    workers: list[Worker], split: int, records: Iterable[Any], is_witnessed: bool = False
) -> list[Any]:
    copies = {}
    for worker in workers:
        records = worker.function(split, iter(records))
        if is_witnessed and split not in worker.transform.finished:
            records, copies[worker.transform] = tee(records)
    made = list(records)
    for transform, passed in copies.items():
        if is_frozen(seen := list(passed)):
            transform.witnessed[split] = seen
    return made


class Dataset:
    is_source = False

    def __init__(
        self,
        journal: Journal,
        partitions: int,
        parents: Sequence[Dataset] = (),
        partitioner: Partitioner | None = None,
    ) -> None:
        if partitions > MOST_PARTITIONS:
            raise Stop(
                "memory",
                f"An RDD has grown to {partitions:,} partitions. A union or a join adds up "
                "those of both sides, round after round. Give the shuffle a number, as in groupByKey(2).",
                program_line(),
            )
        self.journal = journal
        self.partitions = partitions
        self.parents = parents
        self.partitioner = partitioner
        # Whether computing it again would add to an accumulator.
        self.counts: bool = any(parent.counts for parent in parents)
        self.persisted = False
        self.is_checkpointed = False
        self.cached: set[int] = set()
        # They outlast unpersist(), to be looked at afterwards.
        self.parcels: dict[int, Parcel | Unchanging] = {}
        self.pack: type[Parcel | Unchanging] = Parcel

    def compute(self, split: int) -> list[Any]:
        raise NotImplementedError

    def read(self, split: int) -> list[Any]:
        if split in (self.parcels if self.journal.quiet else self.cached):
            return list(self.parcels[split].open())
        records = self.compute(split)
        if self.persisted:
            self.parcels[split] = self.pack(records)
            if not self.journal.quiet:
                self.cached.add(split)
        return records

    def release(self) -> None:
        if not self.is_checkpointed:
            self.persisted = False
            self.cached.clear()

    def is_at_hand(self) -> bool:
        return len(self.parcels if self.journal.quiet else self.cached) == self.partitions

    def prepare(self) -> None:
        """Does what must be done before any partition is read, once the parents have."""


class Pipeline(Dataset):
    """Transforms that one Python worker runs together, a record at a time."""

    def __init__(
        self,
        parent: Dataset,
        transforms: Sequence[Transform],
        partitioner: Partitioner | None,
        partial: bool = False,
    ) -> None:
        super().__init__(parent.journal, parent.partitions, [parent], partitioner)
        self.stages = [(transform, transform.pack(parent.journal.quiet)) for transform in transforms]
        self.counts |= any(may_count(kept) for _, parcel in self.stages for kept in parcel.kept)
        self.partial = partial
        self.treats_empties_alike = not any(transform.sees_partitions for transform in transforms)
        self.made_of_nothing: list[Any] | None = None

    def compute(self, split: int) -> list[Any]:
        if self.journal.quiet and split in (witnessed := self.stages[-1][0].witnessed):
            return list(witnessed[split])
        records = self.parents[0].read(split)
        if records or not self.treats_empties_alike:
            made = self.run_task(split, records)
        else:
            # A union in a loop doubles the partitions each round, and soon nearly all of them are empty.
            if self.made_of_nothing is None:
                self.made_of_nothing = self.run_task(split, [])
            made = [copy(record) for record in self.made_of_nothing]
        if not self.journal.quiet and not self.partial:
            for transform, _ in self.stages:
                transform.finished.add(split)
        return made

    def run_task(self, split: int, records: list[Any]) -> list[Any]:
        journal = self.journal
        workers = [Worker(*stage) for stage in self.stages]
        # Only then does each step go through all that the one before gives.
        runs_whole = self.treats_empties_alike and not self.partial and not journal.quiet
        is_witnessed = runs_whole and self.parents[0].is_source and 0 < len(records) <= MOST_WITNESSED
        try:
            with as_task(journal, workers):
                records = run_through(workers, split, records, is_witnessed)
        except Exception as error:
            if isinstance(error.__cause__ or error, StopIteration):
                explain_stop_iteration(error)
            if not journal.quiet and not isinstance(error, MemoryError):
                self.blame(error, split)
            raise
        if journal.quiet:
            return records
        for worker in workers:
            for accumulator, tally in () if worker.transform.is_pruned else worker.tallies.items():
                accumulator.take_in(tally, split, worker.transform.additions)
        return records

    def blame(self, error: Exception, split: int) -> None:
        """Runs the transforms one by one, to tell the error which of them failed, and on which record."""
        with quietly(self.journal):
            records = self.parents[0].read(split)
            for stage in self.stages:
                worker, rest = Worker(*stage), iter(records)
                try:
                    with as_task(self.journal, [worker]):
                        records = list(worker.function(split, rest))
                except Exception:
                    taken = records[: len(records) - length_hint(rest)]
                    vars(error)["culprit"] = Culprit(worker.transform.line, taken[-1:])
                    return


class Culprit(NamedTuple):
    line: int
    # The record in hand, if there was one.
    records: list[Any]


@contextmanager
def quietly(journal: Journal) -> Iterator[None]:
    before, journal.quiet = journal.quiet, True
    try:
        yield
    finally:
        journal.quiet = before


class Plan(NamedTuple):
    """An RDD's recipe: a dataset, and the transforms that have yet to be sent to it."""

    base: Dataset
    transforms: tuple[Transform, ...] = ()

    def build(self, partitioner: Partitioner | None = None, partial: bool = False) -> Dataset:
        return Pipeline(self.base, self.transforms, partitioner, partial) if self.transforms else self.base
