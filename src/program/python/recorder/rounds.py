"""Finds a program's runs and their rounds in the journal."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from engine.journal import Journal, Step
from recorder.pairs import holds_pairs, is_plain
from recorder.replay import Replay, StepError
from recorder.spans import Loop, Span, ancestors, descendants, gathers, groups, shuffles, site_of

COMPARING = {"subtract", "subtractByKey", "intersection", "exceptAll", "intersect", "agg"}


class Round(NamedTuple):
    span: Span
    output: Step

    @property
    def spine(self) -> list[Step]:
        """The round's steps that lead to its output."""
        return ancestors([self.output], self.span.start)

    @property
    def inputs(self) -> list[Step]:
        """The earlier steps that it reads, or the sources that it makes."""
        spine = self.spine
        earlier = {parent: None for step in spine for parent in step.parents if parent.tick < self.span.start}
        return [*earlier, *(step for step in spine if not step.parents)]


@dataclass
class Run:
    rounds: list[Round]
    loop: Loop | None = None
    # The outputs of later loops that go on from this one.
    sequels: list[Step] = field(default_factory=list)

    @property
    def start(self) -> int:
        return self.rounds[0].span.start - 1

    @property
    def end(self) -> int:
        return self.rounds[-1].span.end


def loops_with_rounds(loops: list[Loop], needs_test: bool) -> Iterator[Loop]:
    """A `for` that neither builds on its last turn nor tests when to stop most likely prints a report."""
    for loop in loops:
        inner = [each for turn in loop.turns for each in loops_with_rounds(turn.loops, needs_test)]
        has_test = loop.is_while or loop.exit_line or loop.cut_short
        if loop.carries() or (not inner and (has_test or not needs_test)):
            yield loop
        else:
            yield from inner


class Finder:
    def __init__(self, journal: Journal, replay: Replay) -> None:
        self.journal = journal
        self.replay = replay

    def runs(self, outermost: list[Loop], ended_early: bool) -> list[Run]:
        runs = self.runs_in(loops_with_rounds(outermost, needs_test=True))
        if runs or ended_early:
            return runs
        unlooped = self.runs_without_loop()
        longer = [run for run in unlooped if len(run.rounds) > 1]
        return longer or self.runs_in(loops_with_rounds(outermost, needs_test=False)) or unlooped[-1:]

    def runs_in(self, loops: Iterator[Loop]) -> list[Run]:
        runs: list[Run] = []
        for loop in loops:
            rounds = self.rounds_of(loop) if loop.turns else []
            if not rounds:
                continue
            built_on = set(ancestors([rounds[0].output]))
            earlier = next((run for run in runs if any(each.output in built_on for each in run.rounds)), None)
            if earlier:
                earlier.sequels.append(rounds[-1].output)
                continue
            while first := self.round_before(rounds[0]):
                rounds.insert(0, first)
            runs.append(Run(rounds, loop))
        return runs

    def last_with_pairs(self, steps: list[Step]) -> Step | None:
        with suppress(StepError):
            for step in reversed(steps):
                if len(steps) == 1 or holds_pairs(self.replay.records(step)):
                    return step
        return None

    def rounds_of(self, loop: Loop) -> list[Round]:
        rounds: list[Round] = []
        for turn, later in zip(loop.turns, [*loop.turns[1:], None], strict=True):
            made = descendants(filter(gathers, turn.steps), turn.steps)
            handed = [step for step in turn.handed_to(later) if step in made] if later else []
            alike = [step for step in made if rounds and site_of(step) == site_of(rounds[-1].output)]
            output = self.last_with_pairs(handed or alike[-1:] or self.likely_outputs(turn, made))
            if not output:
                break
            rounds.append(Round(turn, output))
        return rounds

    def likely_outputs(self, turn: Span, made: list[Step]) -> list[Step]:
        """For a round that no other builds on."""
        made = [step for step in made if step.plan]
        used_later = [step for step in made if step.last_used > turn.end]
        # A comparison with the round before, or a filter that is counted, is the test and not the result.
        counted = {
            step.parents[0]
            for step in turn.steps
            if step.operation in ("count", "isEmpty", "sum") and step.parents
        }
        tests = descendants((step for step in made if step.operation in COMPARING), made)
        tests += [step for step in made if step in counted and step.operation == "filter"]
        return used_later or [step for step in made if step not in tests] or made

    def round_before(self, first: Round) -> Round | None:
        """A round that the program runs before its loop, to have a count to test."""
        spine, inputs = first.spine, first.inputs
        if len(inputs) != 1:
            return None
        before = ancestors(inputs)[-len(spine) - 1 :]
        if [step.operation for step in before[1:]] != [step.operation for step in spine]:
            return None
        start, end = before[1], first.span
        with suppress(StepError):
            if is_plain(self.replay.records(inputs[0])):
                return Round(
                    Span(self.journal, start.tick, start.printed, end.start, end.printed_before), inputs[0]
                )
        return None

    def runs_without_loop(self) -> list[Run]:
        """Rounds made by recursion, or written out one after another."""
        taken: set[Step] = set()
        found = []
        for last in reversed([step for step in self.journal.steps if groups(step)]):
            if last in taken:
                continue
            chain = ancestors([last])
            heads = [step for step in chain if groups(step)]
            if taken.isdisjoint(heads):
                found.append(
                    Run(self.rounds_along(heads, chain + descendants([last], self.journal.steps)[1:]))
                )
            taken.update(heads)
        return [run for run in reversed(found) if run.rounds]

    def rounds_along(self, heads: list[Step], chain: list[Step]) -> list[Round]:
        sites = [site_of(head) for head in heads]
        repeated = next((site for site in sites if sites.count(site) > 1), None)
        heads = [
            head
            for head in heads
            if (site_of(head) == repeated if repeated else head.operation == heads[0].operation)
        ]
        end = Span(self.journal, 0, 0)
        end.close()
        rounds: list[Round] = []
        shape: list[str] = []
        start = next((step for step in reversed(ancestors(heads[0].parents)) if step.parents), heads[0])
        for head, following in zip(heads, [*heads[1:], None], strict=True):
            steps = [
                step
                for step in chain
                if step.plan and head.tick <= step.tick < (following.tick if following else end.end)
            ]
            output = self.output_among(steps[: len(shape) or None])
            if not output:
                break
            operations = [step.operation for step in steps if step.tick <= output.tick]
            # What comes last and is built otherwise lists the components.
            if shape and not following and not repeated and operations != shape:
                break
            shape = operations
            after = next((step for step in chain if step.plan and step.tick > output.tick), None)
            closing = (after.tick, after.printed) if after else (end.end, end.printed)
            rounds.append(Round(Span(self.journal, start.tick, start.printed, *closing), output))
            start = after or start
        return rounds

    def output_among(self, steps: list[Step]) -> Step | None:
        """The first step with plain pairs again, or the first such after the shuffle that drops repeats."""
        output, is_wanted = None, True
        with suppress(StepError):
            for step in steps:
                records = self.replay.records(step)
                if output and not holds_pairs(records):
                    break
                is_wanted |= shuffles(step)
                if is_wanted and is_plain(records):
                    output, is_wanted = step, False
        return output
