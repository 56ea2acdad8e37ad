"""What each accumulator truly counts in a round, and what the program read from it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from engine.counting import Accumulator
from engine.datasets import Transform, Worker, run_through
from engine.journal import Journal, Read, Step
from recorder.replay import partitions_of, running_steps
from recorder.spans import Span


def counted_by(transform: Transform, before: int | None = None) -> dict[str, float]:
    """What its partitions have added, each taken once."""
    most: dict[tuple[str, int], float] = {}
    for addition in transform.additions:
        if before is None or addition.tick < before:
            place = addition.accumulator.name, addition.split
            most[place] = max(most.get(place, addition.amount), addition.amount)
    totals: dict[str, float] = defaultdict(int)
    for (name, _), amount in most.items():
        totals[name] += amount
    return totals


def is_unfinished(step: Step, transform: Transform) -> bool:
    plan = step.plan
    return bool(plan and transform in plan.transforms[-1:] and len(transform.finished) < plan.base.partitions)


def holds_counter(transform: Transform) -> bool:
    return any(isinstance(each, Accumulator) and each.is_counter for each in transform.pack(quiet=True).kept)


class Counters:
    def __init__(self, journal: Journal) -> None:
        self.journal = journal
        self.lines: dict[str, int] = {}
        self.known: dict[Step, Mapping[str, float]] = {}
        self.last_reads: dict[str, Read] = {}

    def once(self, steps: Iterable[Step]) -> Mapping[str, float]:
        totals: Counter[str] = Counter()
        for step in steps:
            if step not in self.known:
                self.known[step] = self.of_step(step)
            totals.update(self.known[step])
        return totals

    def of_step(self, step: Step) -> Mapping[str, float]:
        totals: Counter[str] = Counter()
        for transform in step.transforms:
            for addition in transform.additions:
                self.lines[addition.accumulator.name] = addition.line
            if is_unfinished(step, transform) and holds_counter(transform):
                return self.by_running(step)
            totals.update(counted_by(transform))
        return totals

    def by_running(self, step: Step) -> dict[str, float]:
        """For a step that the program never ran to its end."""
        totals: dict[str, float] = defaultdict(int)
        workers = [Worker(step.transforms[-1])]
        parts = partitions_of(step.parents[0]) if len(step.transforms) == 1 else []
        with running_steps(self.journal, workers):
            for split, records in enumerate(parts):
                run_through(workers, split, records)
        for accumulator, tally in workers[0].tallies.items():
            if accumulator.is_counter and tally.line:
                totals[accumulator.name] += tally.amount
                self.lines[accumulator.name] = tally.line
        return totals

    def uses(self, span: Span) -> dict[str, dict[str, Any]]:
        steps = span.steps
        once = self.once(steps)
        reads = {
            read.accumulator.name: read for read in self.journal.reads if span.start <= read.tick < span.end
        }
        uses: dict[str, dict[str, Any]] = {}
        for name in {**once, **reads}:
            uses[name] = {"once": once[name], "line": self.lines.get(name, 0)}
            if name in reads:
                uses[name]["read"] = self.describe(reads[name], steps)
        self.last_reads.update(reads)
        return uses

    def describe(self, read: Read, steps: list[Step]) -> dict[str, Any]:
        name = read.accumulator.name
        earlier = self.last_reads.get(name)
        if earlier and (earlier.accumulator, earlier.resets) != (read.accumulator, read.resets):
            earlier = None
        steps = [step for step in steps if step.tick < read.tick]
        run = sum(counted_by(transform, read.tick)[name] for step in steps for transform in step.transforms)
        calls = read.repeated_by[len(earlier.repeated_by) if earlier else 0 :]
        return {
            "line": read.line,
            "value": read.value,
            "carried": earlier.value if earlier else 0,
            "repeated": read.repeated - (earlier.repeated if earlier else 0),
            "repeatedBy": [{"operation": call.operation, "line": call.line} for call in calls],
            "pending": max(self.once(steps)[name] - run, 0),
        }
