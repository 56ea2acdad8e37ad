"""Runs steps again, unseen by the program, to look at their records."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from engine.datasets import Worker, as_task, quietly
from engine.journal import Journal, Step
from engine.records import is_frozen, joined
from engine.scheduler import compute
from pyspark.resultiterable import ResultIterable


class StepError(Exception):
    """One of the program's steps fails when it is run again. Any other error is the recorder's own."""


@contextmanager
def running_steps(journal: Journal, workers: list[Worker] | None = None) -> Iterator[None]:
    """With `workers`, they stand for the running task."""
    try:
        with quietly(journal), as_task(journal, workers or journal.task):
            yield
    except MemoryError:
        raise
    except Exception as error:
        raise StepError from error


def partitions_of(step: Step) -> list[list[Any]]:
    if not step.plan:
        return []
    with running_steps(step.plan.base.journal):
        return compute(step.plan.build())


def records_of(step: Step) -> list[Any]:
    return joined(partitions_of(step))


def with_lists(step: Step, rows: list[Any]) -> list[Any]:
    """A DataFrame holds its arrays as tuples, which would pass for further columns."""
    arrays = [kind.startswith("array") for kind in step.types or ()]
    if not any(arrays):
        return rows
    return [
        tuple(list(cell or ()) if is_array else cell for cell, is_array in zip(row, arrays, strict=True))
        for row in rows
    ]


def hashable(value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(hashable, value))
    if isinstance(value, dict):
        return hashable(list(value.items()))
    return frozenset(map(hashable, value)) if isinstance(value, list | set | ResultIterable) else value


def distinct_records(step: Step) -> frozenset[Any]:
    records = records_of(step)
    return frozenset(records if is_frozen(records) else map(hashable, records))


def fingerprint(steps: Iterable[Step]) -> int | None:
    try:
        return hash(tuple(map(distinct_records, steps)))
    except (StepError, TypeError):
        # The program will meet a step's error itself, and records of its own classes may have no hash.
        return None


class Replay:
    """Remembers the last few steps' records, since one round's output is the next one's input."""

    MOST_KEPT = 8

    def __init__(self) -> None:
        self.kept: dict[Step, list[Any]] = {}

    def records(self, step: Step) -> list[Any]:
        if step not in self.kept:
            self.keep(step, with_lists(step, records_of(step)))
        return self.kept[step]

    def keep(self, step: Step, records: list[Any]) -> None:
        self.kept[step] = records
        if len(self.kept) > self.MOST_KEPT:
            del self.kept[next(iter(self.kept))]
