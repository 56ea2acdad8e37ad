"""What a program saved or collected, and how each came of a run. Which are labels is judged later."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from engine.journal import Journal, Step
from recorder.pairs import Nodes, is_id
from recorder.replay import Replay, StepError
from recorder.rounds import Run
from recorder.spans import COLLECTING, SAMPLING, aggregates, ancestors
from recorder.tables import readings_of, records_in

MOST_COLLECTED_OF_RUN = 12


class Output(NamedTuple):
    how: str
    # A path, a method or a variable.
    name: str
    tick: int
    line: int
    step: Step | None


class Outputs:
    def __init__(self, journal: Journal, replay: Replay, runs: list[Run]) -> None:
        self.journal = journal
        self.disk = journal.files
        self.replay = replay
        self.runs = runs
        self.nodes = Nodes()

    def sources_of(self, output: Output) -> list[int]:
        """The runs that it is made of."""
        ticks = [step.tick for step in ancestors([output.step])] if output.step else []
        return [
            place for place, run in enumerate(self.runs) if any(run.start < tick < run.end for tick in ticks)
        ]

    def run_of(self, output: Output) -> int | None:
        begun = [place for place, run in enumerate(self.runs) if run.start < output.tick]
        return max(self.sources_of(output) or begun, default=None)

    def candidates(self) -> Iterator[Output]:
        for path, (tick, line, step) in self.disk.savings.items():
            yield Output("saved", path, tick, line, step)
        for step in self.journal.steps:
            if step.operation in COLLECTING and step.parents:
                yield Output("collected", step.operation, step.tick, step.line, step.parents[0])

    def chosen(self) -> dict[int | None, list[Output]]:
        """Of what one line puts out round after round, only the last can be the answer."""
        last: dict[int | None, dict[object, Output]] = {}
        for output in sorted(self.candidates(), key=lambda each: each.tick):
            place = self.run_of(output)
            is_in_loop = place is not None and output.tick < self.runs[place].end
            if place is not None or not self.runs:
                last.setdefault(place, {})[(output.how, output.line) if is_in_loop else output.tick] = output
        return {
            place: [each for each in found.values() if each.how == "saved"]
            + [each for each in found.values() if each.how != "saved"][-MOST_COLLECTED_OF_RUN:]
            for place, found in last.items()
        }

    def records_of(self, output: Output) -> list[Any]:
        # A DataFrame's rows say more than their text, unless the file holds earlier rows too.
        is_frame = output.step and output.step.columns and len(self.disk.saved.get(output.name, ())) == 1
        if not output.step or (output.how == "saved" and not is_frame):
            return records_in("".join(self.disk.saved[output.name]))
        records = self.replay.records(output.step)
        return list(dict(records).items()) if output.name == "collectAsMap" else records

    def describe(
        self, output: Output, place: int | None, records: list[Any], known: Collection[str]
    ) -> dict[str, Any]:
        run = None if place is None else self.runs[place]
        sources = self.sources_of(output)
        since = run.rounds[-1].span.start if run and sources else 0
        spine = set(run.rounds[-1].spine) if run else set()
        after = [each for each in ancestors([output.step] if output.step else [], since) if each not in spine]
        return {
            "how": output.how,
            "name": output.name,
            "line": output.line,
            "run": place,
            "isInLoop": bool(run and output.tick < run.end),
            "isOfLoop": bool(sources),
            "isReworked": bool(run) and any(each.plan and run and each.tick > run.end for each in after),
            "isAggregated": any(map(aggregates, after)),
            "isSample": len(sources) > 1 or any(each.operation in SAMPLING for each in after),
            "isReadBack": output.name in self.disk.read_back,
            "rows": len(records),
            "readings": readings_of(records, self.nodes, known),
        }

    def held(self, scope: dict[str, Any]) -> Iterator[tuple[Output, list[Any]]]:
        """The driver's own dictionaries, where a program may finish what its loop began."""
        for name, value in scope.items():
            if isinstance(value, dict) and value and not name.startswith("__") and all(map(is_id, value)):
                yield Output("held", name, self.journal.tick(), 0, None), list(value.items())

    def all(self, scope: dict[str, Any], known: Collection[str]) -> list[dict[str, Any]]:
        described = []
        for place, outputs in self.chosen().items():
            for output in outputs:
                try:
                    records = self.records_of(output)
                except StepError:
                    # It ran once, and fails only when run again. So nothing can be said of it.
                    continue
                described.append(self.describe(output, place, records, known))
        last = len(self.runs) - 1
        if any(
            each["how"] == "collected" and each["run"] == last and not each["isInLoop"] for each in described
        ):
            described += [self.describe(output, last, records, known) for output, records in self.held(scope)]
        return described
