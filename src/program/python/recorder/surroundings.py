"""What a program finds around it. Nothing is put back afterwards, since each program has its own Python."""

import builtins
import gzip
import io
import os
import shutil
import sys
import time
from collections.abc import Callable
from itertools import count
from types import ModuleType
from typing import Any, NoReturn

from engine.absent import Absent, left_out
from engine.errors import UnsupportedError
from engine.journal import Journal
from pyspark import SparkContext
from pyspark.sql import SparkSession
from recorder.disk import Disk
from recorder.imports import OwnModules


class NamedWhenUsed(Absent):
    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return left_out(self._name)(*args)


def no_input(prompt: object = "") -> NoReturn:
    raise UnsupportedError("input() is not available here. Write the value into the program.")


def advancing(clock: Callable[[], float]) -> Callable[[], float]:
    """A browser's clock is coarse, and programs divide by the time that a step took."""
    looks = count()
    return lambda: clock() + next(looks) / 1e6


def change_python(journal: Journal, disk: Disk, arguments: list[str]) -> None:
    def forget(path: object, *args: Any, **kwargs: Any) -> None:
        disk.remove(path)

    def run_command(command: str) -> int:
        journal.skip(f"The command {command} was left out.")
        return 0

    changes = [
        (sys, "argv", arguments),
        # Programs start their search for the least id from this, and Python here has only 32 bits.
        (sys, "maxsize", 2**63 - 1),
        (io, "open", disk.open),
        (gzip, "open", disk.open),
        (os, "system", run_command),
        # Programs sleep to keep Spark's web page open, and there is none.
        (time, "sleep", lambda seconds: None),
        *((time, each, advancing(getattr(time, each))) for each in ("time", "perf_counter")),
        (os, "remove", forget),
        (shutil, "rmtree", forget),
        *((os, each, lambda *args, **kwargs: None) for each in ("makedirs", "mkdir", "chdir")),
        *((os.path, each, lambda path: True) for each in ("exists", "isfile")),
        (os.path, "isdir", disk.is_folder),
        (os.path, "getsize", lambda path: len("".join(disk.parts(path)).encode())),
    ]
    for change in changes:
        setattr(*change)


def surround(journal: Journal, disk: Disk, order: dict[str, Any], hooks: dict[str, Any]) -> dict[str, Any]:
    """Gives the globals of the program's main module."""
    context = SparkContext()
    # A program that asks for its own context gets one with its own settings.
    journal.context = None
    session = SparkSession(context)
    ready = {
        **vars(builtins),
        **hooks,
        **{each: NamedWhenUsed(each) for each in ("dbutils", "display", "displayHTML", "get_ipython")},
        "open": disk.open,
        "input": no_input,
        "exit": sys.exit,
        "quit": sys.exit,
    }
    change_python(journal, disk, [order["name"], *order["args"]])
    sys.meta_path.insert(0, OwnModules(journal, order["modules"], ready))
    module = sys.modules["__main__"] = ModuleType("__main__")
    scope = vars(module)
    scope.update(__builtins__=ready, __file__=order["name"], sc=context, spark=session, sqlContext=session)
    return scope
