"""What a program finds around it: ready names, imports that may be missing, and files."""

import builtins
import gzip
import io
import logging
import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from types import ModuleType, SimpleNamespace
from typing import Any, NoReturn

from engine.absent import Absent
from engine.errors import UnsupportedError
from engine.files import Files
from engine.journal import Journal
from pyspark import SparkContext
from pyspark.sql import SparkSession

# Python has these, but they would start programs or reach the network.
KEPT_OUT = {"subprocess", "urllib.request", "webbrowser"}
# Leaving these out changes nothing, so it needs no mention.
NEEDLESS = {"findspark", "tqdm"}


def progress_bar(items: Any = None, *args: Any, **kwargs: Any) -> Any:
    return Absent("tqdm") if items is None else items


class AbsentModule(Absent):
    __all__ = ()

    def __getattr__(self, name: str) -> Any:
        return progress_bar if name == "tqdm" else Absent(self._name).__getattr__(name)


class NamedWhenUsed(Absent):
    def __init__(self, name: str, journal: Journal) -> None:
        self.__dict__.update(_name=name, _journal=journal)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        self._journal.skip(f"{self._name} is not available here, so its calls do nothing.")
        return Absent(self._name)


def forgiving_import(journal: Journal) -> Any:
    def absent(name: str) -> AbsentModule:
        if name.partition(".")[0] not in NEEDLESS:
            journal.skip(f"{name} is not available here, so its calls do nothing.")
        return AbsentModule(name)

    def load(name: str, scope: Any = None, local: Any = None, fromlist: Any = (), level: int = 0) -> Any:
        if name in KEPT_OUT:
            return absent(name)
        try:
            module = builtins.__import__(name, scope, local, fromlist, level)
        except ModuleNotFoundError:
            is_part = name.startswith("pyspark.")
            stand_in = absent(name if is_part else name.partition(".")[0])
            return sys.modules["pyspark"] if is_part and not fromlist else stand_in
        lacking = [each for each in fromlist or () if each != "*" and not hasattr(module, each)]
        if not lacking or not name.startswith("pyspark"):
            return module
        return SimpleNamespace(
            **{
                each: absent(f"{name}.{each}") if each in lacking else getattr(module, each)
                for each in fromlist
            }
        )

    return load


class WrittenFile(io.StringIO):
    def __init__(self, files: Files, path: object, start: str) -> None:
        super().__init__(start)
        self.seek(0, io.SEEK_END)
        self.files = files
        self.name = str(path)
        self.flush()

    def write(self, text: str | bytes) -> int:
        return super().write(text if isinstance(text, str) else text.decode("latin-1"))

    def flush(self) -> None:
        self.files.save(self.name, [self.getvalue()])

    def close(self) -> None:
        if not self.closed:
            self.flush()
        super().close()


def opener(files: Files) -> Any:
    def open_file(file: object, mode: str = "r", *args: Any, **kwargs: Any) -> Any:
        if "r" not in mode:
            appends = "a" in mode and files.saved_path(file)
            return WrittenFile(files, file, "".join(files.parts(file)) if appends else "")
        text = "".join(files.parts(file))
        return io.BytesIO(text.encode()) if "b" in mode else io.StringIO(text, None)

    return open_file


@contextmanager
def replaced(owner: Any, name: str, value: Any) -> Iterator[None]:
    before = getattr(owner, name)
    setattr(owner, name, value)
    try:
        yield
    finally:
        setattr(owner, name, before)


def no_input(prompt: object = "") -> NoReturn:
    raise UnsupportedError("input() is not available here. Write the value into the program.")


def main_module(journal: Journal, name: str, hooks: dict[str, Any]) -> ModuleType:
    context = SparkContext()
    # A program that asks for its own context gets one with its own settings.
    journal.context = None
    session = SparkSession(context)
    module = ModuleType("__main__")
    ready = {
        **vars(builtins),
        **hooks,
        **{
            each: NamedWhenUsed(each, journal)
            for each in ("dbutils", "display", "displayHTML", "get_ipython")
        },
        "__import__": forgiving_import(journal),
        "open": opener(journal.files),
        "input": no_input,
        "exit": sys.exit,
        "quit": sys.exit,
    }
    vars(module).update(__builtins__=ready, __file__=name, sc=context, spark=session, sqlContext=session)
    return module


@contextmanager
def surroundings(journal: Journal, module: ModuleType, arguments: list[str]) -> Iterator[None]:
    """Changes Python for one program, and puts it back for the next."""
    files = journal.files

    def forget(path: object, *args: Any, **kwargs: Any) -> None:
        files.remove(path)

    def run_command(command: str) -> int:
        journal.skip(f"The command {command} was left out.")
        return 0

    changes = [
        (sys, "argv", arguments),
        (sys, "path", list(sys.path)),
        (io, "open", opener(files)),
        (gzip, "open", opener(files)),
        (os, "environ", dict(os.environ)),
        (os, "system", run_command),
        # Programs sleep to keep Spark's web page open, and there is none.
        (time, "sleep", lambda seconds: None),
        (os, "remove", forget),
        (shutil, "rmtree", forget),
        *((os, each, lambda *args, **kwargs: None) for each in ("makedirs", "mkdir", "chdir")),
        *((os.path, each, lambda path: True) for each in ("exists", "isfile")),
        (os.path, "getsize", lambda path: len("".join(files.parts(path)).encode())),
        (logging.root, "handlers", []),
        (logging.root, "level", logging.WARNING),
        (logging.Logger.manager, "loggerDict", {}),
    ]
    outer_main, sys.modules["__main__"] = sys.modules["__main__"], module
    try:
        with ExitStack() as stack:
            for change in changes:
                stack.enter_context(replaced(*change))
            yield
    finally:
        sys.modules["__main__"] = outer_main
