"""What the program's driver did, in order: its steps, its loops, and each look at an accumulator."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from types import FrameType
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from engine.datasets import Dataset, Plan, Transform
    from engine.files import Files
    from engine.frames import Rows, Shuffle

PROGRAM_FILE = "<program>"


def program_line(frame: FrameType | None = None) -> int:
    """The line of the program that is running, or 0 if none is."""
    frame = frame or sys._getframe(1)
    while frame and frame.f_code.co_filename != PROGRAM_FILE:
        frame = frame.f_back
    return (frame.f_lineno or 0) if frame else 0


@dataclass(eq=False)
class Step:
    """One call of a Spark method, whether it makes an RDD or is an action."""

    operation: str
    line: int
    tick: int
    printed: int
    parents: list[Step]
    # Where the function that it was given starts.
    function_line: int = 0
    # Absent for an action.
    plan: Plan | None = None
    transforms: list[Transform] = field(default_factory=list)
    last_used: int = 0
    reads_graph: bool = False
    # For a DataFrame: its columns' names and types, and how it shuffles.
    columns: list[str] | None = None
    types: list[str] | None = None
    shuffle: Shuffle | None = None


class Read(NamedTuple):
    tick: int
    line: int
    accumulator: Any
    value: Any
    # How often the driver had set it.
    resets: int
    repeated: float
    repeated_by: tuple[Step, ...]


class Journal:
    def __init__(self, files: Files, source: str) -> None:
        self.files = files
        self.source_lines = source.split("\n")
        self.steps: list[Step] = []
        self.reads: list[Read] = []
        # The outermost Spark call under way. The calls that it makes itself are no steps.
        self.call: Step | None = None
        # The transforms of the running task; empty in the driver.
        self.task: list[Any] = []
        # Set while steps are run again to be looked at, which must leave no trace.
        self.quiet = False
        self.new_work = 0
        self.printed = 0
        self.checkpoints: list[Dataset] = []
        # Kept here, since the ready `sc` and a program's own session stand for one context.
        self.checkpoint_folder: str | None = None
        # The RDD that the driver last fetched whole, and its records.
        self.collected: tuple[Step, list[Any]] | None = None
        # The latest results of DataFrame steps, by dataset and partition.
        self.recent: dict[tuple[Dataset, int], Rows] = {}
        self.recent_rows = 0
        self.context: Any = None
        self.session: Any = None
        # What SQL can name: temporary views and saved tables, and registered udfs.
        self.views: dict[str, Any] = {}
        self.udfs: dict[str, Any] = {}
        self.skipped: dict[str, int] = {}
        self._ticks = 0

    def tick(self) -> int:
        self._ticks += 1
        return self._ticks

    def build_on(self, steps: Iterable[Step]) -> None:
        """Names parents of the call under way that are not among its arguments."""
        if self.call:
            self.call.parents += steps

    def build_on_collected(self, records: Sequence[Any]) -> None:
        """Programs parallelize what they collected, to cut a lineage."""
        if self.collected and records:
            step, fetched = self.collected
            with suppress(TypeError):
                self.build_on([step] if records == fetched or set(records) == set(fetched) else [])

    def skip(self, why: str, line: int = 0) -> None:
        self.files.mention(why)
        self.skipped.setdefault(why, line or program_line())


# A program makes its own SparkContext, which has no other way to find the journal.
JOURNAL: ContextVar[Journal] = ContextVar("journal")
