"""Hears from the marks in the program's loops, and stops one that will never end."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from engine.errors import Stop, UnsupportedError
from engine.journal import Journal
from recorder.failures import line_of
from recorder.replay import fingerprint
from recorder.spans import Loop, Span, gathers, site_of

STILL_ROUNDS = 10


@dataclass
class Running:
    loop: Loop
    turn: Span | None = None
    fingerprints: set[int] = field(default_factory=set)
    looked_at: int = 0
    still: int = 0


class Loops:
    def __init__(self, journal: Journal, most_rounds: int, on_round: Callable[[int], None]) -> None:
        self.journal = journal
        self.most_rounds = most_rounds
        self.on_round = on_round
        self.outermost: list[Loop] = []
        self.running: list[Running] = []
        self.caught_gaps: list[dict[str, Any]] = []

    @contextmanager
    def enter(self, line: int, is_while: bool) -> Iterator[None]:
        if self.journal.task:
            yield
            return
        loop = Loop(line, is_while)
        self.running.append(Running(loop))
        steps = len(self.journal.steps)
        try:
            yield
        except BaseException as error:
            loop.cut_short = not isinstance(error, SystemExit)
            if len(self.journal.steps) > steps and (
                is_while or any(map(gathers, self.journal.steps[steps:]))
            ):
                vars(error)["cuts_loop"] = True
            raise
        finally:
            self.close_turn(self.running.pop())
            outer = self.running[-1].turn if self.running else None
            if loop.turns:
                (outer.loops if outer else self.outermost).append(loop)

    def turn(self) -> None:
        if self.journal.task:
            return
        running = self.running[-1]
        if self.close_turn(running):
            self.check(running)
        running.turn = Span(self.journal, self.journal.tick(), self.journal.printed)

    def leave(self, line: int) -> None:
        if not self.journal.task:
            self.running[-1].loop.exit_line = line

    def caught(self) -> None:
        error = sys.exception()
        if isinstance(error, Stop):
            raise error
        if isinstance(error, UnsupportedError) and not self.caught_gaps and not self.journal.quiet:
            self.caught_gaps.append({"message": str(error), "line": line_of(error)})

    def forget_last_round(self) -> None:
        """To look at a round that hung would hang again."""
        loops = self.outermost
        while loops and loops[-1].cut_short and loops[-1].turns[-1].loops:
            loops = loops[-1].turns[-1].loops
        if loops and loops[-1].cut_short:
            loops[-1].turns.pop()

    def close_turn(self, running: Running) -> bool:
        """Says whether the turn was a round."""
        turn, running.turn = running.turn, None
        if not turn or not self.journal.steps or self.journal.steps[-1].tick < turn.start:
            return False
        turn.close()
        if not turn.gathers():
            return False
        running.loop.turns.append(turn)
        if not turn.loops:
            self.on_round(len(running.loop.turns))
        return True

    def check(self, running: Running) -> None:
        loop, turns = running.loop, running.loop.turns
        if len(turns) >= self.most_rounds:
            raise Stop("rounds", f"It took {self.most_rounds:,} rounds, which is the limit.", loop.line)
        # Looking costs a pass over the pairs, and most loops end before they could have stood still so long.
        if len(turns) <= STILL_ROUNDS:
            return
        for place in range(running.looked_at, len(turns)):
            found = self.pairs_of_turn(loop, place)
            running.still = running.still + 1 if found in running.fingerprints else 0
            if found is not None:
                running.fingerprints.add(found)
        running.looked_at = len(turns)
        if running.still >= STILL_ROUNDS:
            raise Stop(
                "standing-still",
                f"Its pairs stood still for {STILL_ROUNDS} rounds, yet the loop went on.",
                loop.line,
            )

    def pairs_of_turn(self, loop: Loop, place: int) -> int | None:
        turn = loop.turns[place]
        earlier = max(place - 1, 0)
        if handed := set(map(site_of, loop.turns[earlier].handed_to(loop.turns[earlier + 1]))):
            return fingerprint(step for step in turn.steps if site_of(step) in handed)
        # A loop that starts afresh each time may be repeating a run in order to time it.
        return fingerprint(turn.steps) if loop.is_while and not turn.loops else None
