"""Cuts a round into jobs: one for each shuffle on the way to its output."""

from array import array
from typing import Any

from engine.datasets import BY_PARTITION
from engine.frames import Shuffle
from engine.journal import Journal, Step
from recorder.calls import Reducer, by_key
from recorder.keyed_rows import KeyedRows
from recorder.pairs import Nodes, holds_pairs, ids_in, is_plain
from recorder.replay import Replay, StepError
from recorder.rounds import Round
from recorder.spans import GROUPING, ORDERING, ancestors, gathers, shuffles

MOST_TRACED_RECORDS = 1000
MOST_TRACED_IN_ALL = 10_000
MOST_ROWS_SHOWN_IN_ALL = 50_000
OVER_ALL_KEYS = {"repartition", "coalesce", "agg", "limit", "orderBy"}
EMITTING = {"flatMap", "flatMapValues", *BY_PARTITION}


def region_after(head: Step, spine: list[Step]) -> list[Step]:
    """A shuffle, and the steps that work on its records and no others."""
    region = [head]
    for step in spine:
        is_of_frames = step.columns is not None
        can_follow = (head.shuffle and is_of_frames) or (
            not is_of_frames and (step.transforms or step.operation == "union")
        )
        is_narrow = step.plan and not shuffles(step) and can_follow
        if (
            is_narrow
            and step.operation not in OVER_ALL_KEYS
            and step.parents
            and all(parent in region for parent in step.parents)
        ):
            region.append(step)
    return region


class Jobs:
    def __init__(self, journal: Journal, replay: Replay, nodes: Nodes, traced: bool) -> None:
        self.journal = journal
        self.replay = replay
        self.nodes = nodes
        self.left_to_trace = MOST_TRACED_IN_ALL if traced else 0
        self.left_to_show = MOST_ROWS_SHOWN_IN_ALL if traced else 0
        self.known: dict[Step, array[int]] = {}

    def pairs(self, steps: list[Step], inside_round: bool = False) -> "array[int]":
        cells_of = self.nodes.known if inside_round else self.nodes.numbered
        for step in steps:
            if step not in self.known:
                self.known[step] = cells_of(ids_in(self.replay.records(step)))
        return (
            self.known[steps[0]] if len(steps) == 1 else sum((self.known[step] for step in steps), array("i"))
        )

    def inside(self, steps: list[Step]) -> "array[int]":
        return self.pairs(steps, inside_round=True)

    def first_pairs(self, step: Step, later: list[Step]) -> Step:
        """The step itself, unless it holds lines of text that a later step takes apart."""
        for candidate in [step, *(each for each in later if each.tick > step.tick and not shuffles(each))]:
            records = self.replay.records(candidate)
            if holds_pairs(records) and not (records and isinstance(records[0], str)):
                return candidate
        return step

    def reducing_part(self, region: list[Step], round: Round, spine: list[Step]) -> list[Step]:
        """Leaves out the steps that belong to the next job's map."""
        if round.output in region or not any(gathers(step) and region[-1] in step.parents for step in spine):
            return region
        head = region[0]
        for place, step in enumerate(region):
            rest = region[place:]
            stands_alone = all(parent in rest for later in rest[1:] for parent in later.parents)
            is_filtered = head.shuffle and [each.operation for each in rest[1:2]] == ["filter"]
            if (
                stands_alone
                and not is_filtered
                and (place or step.operation in GROUPING)
                and is_plain(self.replay.records(step))
            ):
                return region[: place + 1]
        return region

    def of(self, round: Round) -> list[tuple[dict[str, Any], list[Step]]]:
        """Each job, with the steps that count as its own."""
        spine = round.spine
        pairs = self.pairs([self.first_pairs(step, spine) for step in round.inputs])
        self.pairs([round.output])
        jobs = []
        done: set[Step] = set()
        for head in filter(shuffles, spine):
            region = region_after(head, spine)
            if head.operation in ORDERING and not any(step.operation in BY_PARTITION for step in region):
                continue
            region = self.reducing_part(region, round, spine)
            own = [step for step in ancestors([region[-1]], round.span.start) if step not in done]
            done.update(own)
            job = self.job(own, ancestors([region[-1]], head.tick))
            sent = job["sent"] or pairs
            is_mapped = job["calls"] and len(head.parents) == 1
            jobs.append(({**job, "input": pairs if is_mapped else sent, "sent": sent}, own))
            pairs = job["output"]
        return jobs

    def job(self, own: list[Step], region: list[Step]) -> dict[str, Any]:
        head = next(filter(shuffles, region))
        mapper = next((step for step in own if step.tick < head.tick and step.function_line), head)
        functions = [step for step in region if step.function_line]
        reducer = max(reversed(functions), key=lambda step: step.operation in EMITTING, default=head)
        if head.shuffle and gathers(head):
            sent, calls = self.of_frames(head.shuffle, region)
            mapper = next((step for step in reversed(own) if step.tick < head.tick), head)
            reducer = next((step for step in reversed(region) if step.transforms), head)
        else:
            sent = self.inside(head.parents)
            calls = self.calls(region, len(sent) // 2) if gathers(head) else None
        lines = {"map": mapper.line, "shuffle": head.line, "reduce": reducer.function_line or reducer.line}
        return {
            "operation": head.operation,
            "lines": lines,
            "sent": sent,
            "output": self.inside(region[-1:]),
            "calls": calls,
        }

    def of_frames(self, shuffle: Shuffle, region: list[Step]) -> tuple["array[int]", dict[str, Any] | None]:
        """The (key, value) pairs that go into a DataFrame's shuffle, and what each key makes of them."""
        try:
            keyed = KeyedRows(shuffle, self.nodes)
            sent = keyed.sent()
            is_shown = len(sent) // 2 <= self.left_to_show
            self.left_to_show -= len(sent) // 2 if is_shown else 0
            if calls := keyed.calls(region[-1], is_shown):
                self.known.setdefault(region[-1], calls["emitted"])
            return sent, calls
        except StepError:
            return array("i"), None

    def calls(self, region: list[Step], size: int) -> dict[str, Any] | None:
        groups = by_key(region[0], self.replay.records(region[0]), self.nodes)
        if groups is None:
            return None
        sorted_records = self.inside(region[:1]) if region[0].operation in ORDERING else None
        is_traced = size <= min(MOST_TRACED_RECORDS, self.left_to_trace)
        self.left_to_trace -= size if is_traced else 0
        try:
            calls, given = Reducer(self.journal, region).calls(groups, self.nodes, is_traced)
        except StepError:
            return None
        calls["sorted"] = sorted_records
        # The functions may have changed the records that they were given.
        self.replay.kept.pop(region[0], None)
        if any(step.operation in BY_PARTITION for step in region):
            # Such a function may treat a key differently when it is alone.
            return calls if sorted(calls["emitted"]) == sorted(self.inside(region[-1:])) else None
        self.known.setdefault(region[-1], calls["emitted"])
        self.replay.keep(region[-1], given)
        return calls
