"""Stretches of the journal: a loop, and each time round it."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from engine.journal import Journal, Step

AGGREGATING = {"groupByKey", "groupBy", "reduceByKey", "combineByKey", "aggregateByKey", "foldByKey"}
JOINING = {"cogroup", "groupWith", "join", "leftOuterJoin", "rightOuterJoin", "fullOuterJoin"}
# Shuffles that bring a key's values together for a function.
GROUPING = AGGREGATING | JOINING
# Shuffles that do so only for a function that then goes through each partition.
ORDERING = {"partitionBy", "repartitionAndSortWithinPartitions", "sortByKey", "sortBy"}
SIFTING = {"distinct", "subtract", "subtractByKey", "intersection"}
COLLECTING = {"collect", "collectAsMap", "toLocalIterator", "toPandas"}
SAMPLING = {"sample", "limit", "randomSplit"}


def groups(step: Step) -> bool:
    if step.columns is None:
        return step.operation in GROUPING
    return step.shuffle is not None and step.shuffle.kind in ("group", "join", "window")


def gathers(step: Step) -> bool:
    return groups(step) or (step.columns is None and step.operation in ORDERING)


def sifts(step: Step) -> bool:
    return step.shuffle.kind in ("distinct", "compare") if step.shuffle else step.operation in SIFTING


def shuffles(step: Step) -> bool:
    return gathers(step) or sifts(step)


def site_of(step: Step) -> tuple[int, str]:
    return step.line, step.operation


def aggregates(step: Step) -> bool:
    """Whether it may turn labels into counts."""
    if step.shuffle:
        return step.shuffle.kind in ("group", "window")
    return step.operation == "agg" or step.operation in AGGREGATING


def ancestors(last: Iterable[Step], since: int = 0) -> list[Step]:
    """These steps and those that they are made of, back to a tick, oldest first."""
    found = {step for step in last if step.tick >= since}
    waiting = list(found)
    while waiting:
        for parent in waiting.pop().parents:
            if parent.tick >= since and parent not in found:
                found.add(parent)
                waiting.append(parent)
    return sorted(found, key=tick_of)


def descendants(roots: Iterable[Step], among: Iterable[Step]) -> list[Step]:
    reached = set(roots)
    found = []
    for step in among:
        if step in reached or not reached.isdisjoint(step.parents):
            reached.add(step)
            found.append(step)
    return found


def tick_of(step: Step) -> int:
    return step.tick


@dataclass(eq=False)
class Span:
    journal: Journal
    start: int
    printed_before: int
    end: int = 0
    printed: int = 0
    loops: list[Loop] = field(default_factory=list)

    def close(self) -> None:
        self.end, self.printed = self.journal.tick(), self.journal.printed

    @property
    def steps(self) -> list[Step]:
        steps = self.journal.steps
        return steps[bisect_left(steps, self.start, key=tick_of) : bisect_left(steps, self.end, key=tick_of)]

    def gathers(self) -> bool:
        return any(map(gathers, self.steps))

    def handed_to(self, later: Span) -> list[Step]:
        """Its steps that a later span builds on, oldest first."""
        parents = {parent for step in later.steps if step.plan for parent in step.parents}
        return [step for step in self.steps if step in parents]


@dataclass(eq=False)
class Loop:
    line: int
    is_while: bool
    # Only those that gather.
    turns: list[Span] = field(default_factory=list)
    # The test that led to a `break` or `return`.
    exit_line: int = 0
    cut_short: bool = False

    def carries(self) -> bool:
        """Whether each turn builds on the one before."""
        return len(self.turns) > 1 and all(turn.handed_to(later) for turn, later in pairwise(self.turns))
