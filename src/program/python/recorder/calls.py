"""Gives each key's records alone to the steps after a shuffle, to see what they make of it."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial, reduce
from itertools import chain, pairwise
from typing import Any

from engine.datasets import Worker
from engine.journal import Journal, Step
from engine.records import joined
from recorder.pairs import SEQUENCES, Nodes, is_id
from recorder.replay import running_steps, with_lists
from recorder.spans import ORDERING
from recorder.traces import trace

Way = Callable[[list[Any]], Iterable[Any]]


def by_key(head: Step, records: list[Any], nodes: Nodes) -> dict[Any, list[Any]] | None:
    groups = defaultdict(list)
    for record in records:
        if not isinstance(record, SEQUENCES) or not record:
            return None
        key = record[0]
        # A secondary sort has (key, value) as its key.
        if head.operation in ORDERING and isinstance(key, tuple) and key:
            key = key[0]
        if not is_id(key) or not nodes.knows(key):
            return None
        groups[key].append(record)
    return groups


def counted_by(workers: list[Worker]) -> float:
    """What they have added to the first counter that they use."""
    for worker in workers:
        for tally in worker.tallies.values():
            if tally.line and tally.accumulator.is_counter:
                amount: float = tally.amount
                return amount
    return 0


def described(
    keys: Iterable[Any], given: list[list[Any]], totals: list[float], nodes: Nodes, last: Step
) -> dict[str, Any]:
    """`given` has each key's records, and `totals` what had been counted once that key was done."""
    emitted, ends = nodes.known_cells_of_each(given, partial(with_lists, last))
    return {
        "keys": array("i", map(nodes.__getitem__, keys)),
        "emitted": emitted,
        "ends": ends,
        "counted": [after - before for before, after in pairwise([0, *totals])],
    }


def followed_by(way: Way, worker: Worker) -> Way:
    function = worker.function
    return lambda records: function(0, iter(way(records)))


class Reducer:
    """A shuffle, then the steps that depend on nothing else."""

    def __init__(self, journal: Journal, steps: list[Step]) -> None:
        self.journal = journal
        self.steps = steps
        self.workers = {step: list(map(Worker, step.transforms)) for step in steps[1:]}
        self.all_workers = joined(self.workers.values())

    def through(self, step: Step) -> Way:
        """The way from the shuffle to a step, as one function. It is built once and called for each key."""
        if step is self.steps[0]:
            return iter
        ways = list(map(self.through, step.parents))
        way = ways[0] if len(ways) == 1 else lambda records: chain(*[each(records) for each in ways])
        return reduce(followed_by, self.workers[step], way)

    def calls(
        self, groups: dict[Any, list[Any]], nodes: Nodes, is_traced: bool
    ) -> tuple[dict[str, Any], list[Any]]:
        """What each key gave, and all the records that they gave."""
        given: list[list[Any]] = []
        totals, traces = [], []
        way, count = self.through(self.steps[-1]), partial(counted_by, self.all_workers)
        with running_steps(self.journal, self.all_workers):
            for records in groups.values():
                if is_traced:
                    made, lines = trace(partial(way, records), count)
                    traces.append({"lines": lines})
                    given.append(made)
                else:
                    given.append([*way(records)])
                totals.append(count())
        return {**described(groups, given, totals, nodes, self.steps[-1]), "traces": traces or None}, joined(
            given
        )
