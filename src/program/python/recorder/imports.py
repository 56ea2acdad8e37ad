"""What a program's `import` gives: its own modules, Python's, or a stand-in for what is missing."""

import builtins
import sys
from collections.abc import Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType, SimpleNamespace
from typing import Any

from engine.absent import Absent, left_out
from engine.journal import Journal
from recorder.cells import cell_at, compiled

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


class OwnModules(MetaPathFinder, Loader):
    """The files that came with the program. Their lines follow its own, so they are recorded as it is."""

    def __init__(self, journal: Journal, files: list[dict[str, Any]], ready: dict[str, Any]) -> None:
        self.journal = journal
        self.ready = ready
        self.files = {
            file["name"].removesuffix(".py").removesuffix("/__init__").replace("/", "."): file
            for file in files
        }

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        is_package = any(each.startswith(f"{name}.") for each in self.files)
        return ModuleSpec(name, self, is_package=is_package) if is_package or name in self.files else None

    def exec_module(self, module: ModuleType) -> None:
        file = self.files.get(module.__name__)
        if file:
            vars(module).update(__builtins__=self.ready, __file__=file["name"])
            exec(compiled(cell_at(file, self.journal), self.journal), vars(module))


class Imports:
    def __init__(self) -> None:
        # The missing modules of which it asked for every name.
        self.starred: list[str] = []

    def absent(self, name: str) -> AbsentModule:
        if name.partition(".")[0] not in NEEDLESS:
            left_out(name)
        return AbsentModule(name)

    def __call__(
        self, name: str, scope: Any = None, local: Any = None, fromlist: Any = (), level: int = 0
    ) -> Any:
        if name in KEPT_OUT:
            return self.absent(name)
        try:
            module = builtins.__import__(name, scope, local, fromlist, level)
        except ModuleNotFoundError:
            is_part = name.startswith("pyspark.")
            self.starred += [name] if "*" in (fromlist or ()) else []
            stand_in = self.absent(name if is_part else name.partition(".")[0])
            return sys.modules["pyspark"] if is_part and not fromlist else stand_in
        lacking = [each for each in fromlist or () if each != "*" and not hasattr(module, each)]
        if not lacking or not name.startswith("pyspark"):
            return module
        present = {each: getattr(module, each) for each in fromlist if each not in lacking}
        return SimpleNamespace(**present, **{each: self.absent(f"{name}.{each}") for each in lacking})
