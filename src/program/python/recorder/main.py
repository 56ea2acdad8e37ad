"""Runs one program. `interpreter.ts` calls `record` once, and then puts Python's memory back as it was."""

import gc
import json
import random
import signal
import sys
import traceback
from array import array
from collections.abc import Callable
from functools import partial
from types import FrameType
from typing import Any, NamedTuple

from engine.errors import Stop
from engine.journal import JOURNAL, Journal
from recorder.cells import Cell, cell_at, compiled
from recorder.disk import Disk
from recorder.failures import Failures, line_of
from recorder.imports import Imports
from recorder.loops import Loops
from recorder.marks import HOOK
from recorder.outputs import Outputs
from recorder.replay import Replay
from recorder.report import Reporter, stand_ins
from recorder.rounds import Finder
from recorder.surroundings import surround
from recorder.watch import Limits, Output, Watch

LINES_SHOWN_OF_SAVED = 20
# Through these a program can change what lies outside Python's memory.
BRIDGES = ("js", "pyodide_js")


class Host(NamedTuple):
    """JavaScript's functions. Pyodide remembers each, so they are looked up before memory is copied."""

    heapSize: Callable[[], int]
    onBeat: Callable[[str], None]
    onRound: Callable[[int], None]
    # The JSON, the address and the number of its cells, and whether the program imported a bridge.
    deliver: Callable[[str, int, int, bool], None]


class Recorder:
    def __init__(self, order: dict[str, Any], host: Host) -> None:
        self.order = order
        limits = Limits(**order["limits"])
        self.disk = Disk(order["text"])
        self.journal = journal = Journal(self.disk, order["source"])
        JOURNAL.set(journal)
        self.watch = Watch(journal, limits, host.heapSize, host.onBeat)
        self.loops = Loops(journal, limits.rounds, host.onRound)
        imports = Imports()
        self.cells = [cell_at(span, journal) for span in order["cells"]]
        self.failures = Failures(journal, self.cells, imports.starred)
        self.scope = surround(journal, self.disk, order, {HOOK: self.loops, "__import__": imports})

    def run_cell(self, cell: Cell) -> None:
        try:
            exec(compiled(cell, self.journal), self.scope)
        except MemoryError as error:
            self.watch.halt_for_memory(line_of(error))
        except Stop:
            raise
        except BaseException as error:
            if not isinstance(error, SystemExit) or error.code:
                self.failures.add(error, cell)

    def run(self) -> dict[str, Any]:
        watch = self.watch
        sys.stdout, sys.stderr = Output(watch, is_error=False), Output(watch, is_error=True)
        try:
            for cell in self.cells:
                self.run_cell(cell)
        except Stop as stop:
            watch.stop = watch.stop or stop
        self.disk.close_all()
        watch.pass_on()
        lines = {path: "".join(parts).splitlines() for path, parts in self.disk.saved.items()}
        ending = watch.stop
        return {
            "printed": watch.text_of(watch.printed),
            "logged": watch.text_of(watch.logged),
            "saved": [
                {"path": path, "lines": len(each), "head": each[:LINES_SHOWN_OF_SAVED]}
                for path, each in lines.items()
            ],
            "skipped": [{"why": why, "line": line} for why, line in self.journal.skipped.items()],
            "errors": self.failures.described,
            "caughtGaps": self.loops.caught_gaps,
            "wantsArguments": self.failures.wants_arguments(self.order["args"]),
            "readsGraph": self.disk.graph_read_at > 0,
            "shuffles": self.journal.new_work,
            "stop": ending and {"limit": ending.limit, "message": ending.message, "line": ending.line},
        }

    def look_back(self) -> dict[str, Any]:
        journal, loops, stop = self.journal, self.loops, self.watch.stop
        self.watch.start_afresh()
        journal.quiet = True
        if stop and stop.limit in ("time", "memory"):
            loops.forget_last_round()
        crashed = self.failures.described and not self.order["isNotebook"]
        ended_early = bool(stop or crashed) or any(loop.cut_short for loop in loops.outermost)
        replay = Replay()
        runs, described = [], []
        for run in Finder(journal, replay).runs(loops.outermost, ended_early):
            if found := Reporter(journal, replay, run, self.order["traced"]).describe():
                runs.append(run)
                loops.caught_gaps += [] if loops.caught_gaps else stand_ins(run)
                described.append({**found, "followsReading": 0 < self.disk.graph_read_at < run.end})
        outputs = Outputs(journal, replay, runs)
        known = {each for run in described for each in run["ids"]}
        found_outputs = [] if stop else outputs.all(self.scope, known)
        return {"runs": described, "outputs": found_outputs, "outputIds": outputs.nodes.ids()}

    def record(self) -> dict[str, Any]:
        recording = {**self.run(), "runs": [], "outputs": [], "outputIds": []}
        try:
            return {**recording, **self.look_back()}
        except (Stop, MemoryError):
            # A step that the program never ran may hang here.
            return {**recording, "fault": "looking back at its steps took too long, or too much memory"}
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            return {**recording, "fault": f"{error!r} in {place.name}, line {place.lineno}"}


def ignore(signal: int, frame: FrameType | None) -> None:
    pass


def record(host: Host, request: str) -> None:
    """Hands over JSON, in which each array of cells is its place in one long array."""
    cells = array("i")
    places: dict[int, list[int]] = {}

    def place(part: "array[int]") -> list[int]:
        if id(part) not in places:
            places[id(part)] = [len(cells), len(cells) + len(part)]
            cells.extend(part)
        return places[id(part)]

    encode = json.JSONEncoder(default=place).encode
    recorder = Recorder(json.loads(request), host)
    signal.signal(signal.SIGINT, recorder.watch.beat)
    recording = recorder.record()
    signal.signal(signal.SIGINT, ignore)
    text = encode(recording)
    host.deliver(text, *cells.buffer_info(), any(name in sys.modules for name in BRIDGES))


def prepare(functions: object) -> Callable[[str], None]:
    """Sets the state from which every program starts, and gives the function that runs one."""
    host = Host(*(getattr(functions, name) for name in Host._fields))
    # The host's signal may come just before or after a program, when it must not interrupt anything.
    signal.signal(signal.SIGINT, ignore)
    # The page and the command must agree on a program that draws lots.
    random.seed(0)
    for name in BRIDGES:
        sys.modules.pop(name, None)
    # Records are millions of small tuples, which the collector would go through again and again.
    gc.collect()
    gc.freeze()
    gc.disable()
    return partial(record, host)
