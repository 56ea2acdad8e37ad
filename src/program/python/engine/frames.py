"""The datasets under a DataFrame. Rows are tuples that nothing changes, so they are shared, not copied."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

from engine.datasets import Dataset, Pipeline, Transform
from engine.journal import Journal
from engine.records import grouped, joined
from engine.scheduler import lineage

Rows = list[tuple[Any, ...]]

MOST_RECENT_ROWS = 3_000_000


class Held(Dataset):
    """Rows that are already there. `counts` stays false, since nothing runs again to give them."""

    def __init__(self, journal: Journal, parts: Sequence[Rows]) -> None:
        super().__init__(journal, len(parts))
        self.parts = parts

    def compute(self, split: int) -> Rows:
        return self.parts[split]


class Derived(Pipeline):
    """One step on rows. Unless an accumulator would show the difference, its latest results are reused."""

    def __init__(self, parent: Dataset, transform: Transform) -> None:
        super().__init__(parent, [transform], None)

    def compute(self, split: int) -> Rows:
        if self.counts:
            return super().compute(split)
        recent = self.journal.recent
        if (self, split) not in recent:
            rows = super().compute(split)
            recent[self, split] = rows
            self.journal.recent_rows += len(rows)
            while self.journal.recent_rows > MOST_RECENT_ROWS and len(recent) > 1:
                self.journal.recent_rows -= len(recent.pop(next(iter(recent))))
        return recent[self, split]


class Exchange(Dataset):
    """A shuffle into one partition, as Spark makes it for little data. Each record is one parent's rows."""

    def __init__(self, parents: Sequence[Dataset]) -> None:
        super().__init__(parents[0].journal, 1, parents)
        self.sides: list[Rows] | None = None
        self.has_run = False

    def is_at_hand(self) -> bool:
        return self.has_run or (self.sides is not None and (self.journal.quiet or not self.counts))

    def prepare(self) -> None:
        self.sides = [joined(map(each.read, range(each.partitions))) for each in self.parents]
        self.journal.new_work += 1
        self.has_run = not self.journal.quiet

    def compute(self, split: int) -> list[Rows]:
        assert self.sides is not None
        return self.sides


class Dealt(Dataset):
    """An exchange's rows over several partitions: by a hash, or else in turn."""

    def __init__(self, parent: Exchange, partitions: int, hash_of: Callable[[Any], int] | None) -> None:
        super().__init__(parent.journal, partitions, [parent])
        self.hash_of = hash_of
        self.source: Rows | None = None
        self.hands: dict[int, Rows] = {}

    def compute(self, split: int) -> Rows:
        [rows] = self.parents[0].read(0)
        if not self.hash_of:
            return list(rows[split :: self.partitions])
        if rows is not self.source:
            self.source, self.hands = (
                rows,
                grouped([self.hash_of(row) % self.partitions for row in rows], rows),
            )
        return self.hands[split]


def plan_afresh(dataset: Dataset) -> None:
    """Spark plans each action anew, and so runs a DataFrame's shuffles again. Only a counter can tell."""
    for each in lineage(dataset, lambda each: each.counts and len(each.cached) < each.partitions):
        if isinstance(each, Exchange):
            each.has_run = False


class Side(NamedTuple):
    columns: list[str]
    keys: list[str]
    key: Callable[[Any], Any]


ShuffleKind = Literal["group", "join", "window", "distinct", "compare"]


class Shuffle(NamedTuple):
    """How a step brings rows together by key."""

    kind: ShuffleKind
    sides: list[Side]
    exchange: Exchange
