"""Copies what Spark would send to another process, so that a task cannot change the driver's variables."""

from __future__ import annotations

import contextlib
import dis
import io
import pickle
from collections.abc import Callable, Iterator
from functools import lru_cache
from types import CellType, CodeType, FunctionType, MethodType, ModuleType
from typing import Any

from engine.journal import PROGRAM_FILE


class Shared:
    """An object that a task gets as it is, not as a copy."""


def instructions(code: CodeType) -> Iterator[dis.Instruction]:
    """Those of a function, and of the functions inside it."""
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from instructions(constant)


@lru_cache(maxsize=256)
def global_names(code: CodeType) -> frozenset[str]:
    return frozenset(
        each.argval for each in instructions(code) if each.opname in ("LOAD_GLOBAL", "LOAD_NAME")
    )


def shared(index: int) -> Any:
    """Stands in the pickle for an object that is kept beside it. `Unpacker` puts its own in its place."""
    raise NotImplementedError


def new_function(code: CodeType, scope: dict[str, Any]) -> FunctionType:
    return FunctionType(code, scope, closure=tuple(CellType() for _ in code.co_freevars))


def fill_function(function: FunctionType, state: tuple[Any, ...]) -> None:
    used, cells, function.__defaults__, function.__kwdefaults__, function.__dict__ = state
    function.__globals__.update(used)
    for place, value in cells.items():
        (function.__closure__ or ())[place].cell_contents = value


VIEWS: dict[type, str] = {type(getattr({}, name)()): name for name in ("keys", "values", "items")}


def view(name: str, members: list[Any]) -> Any:
    """Plain pickle refuses a dictionary's keys, values and items. Spark's does not."""
    whole = dict.fromkeys(members) if name == "keys" else dict(enumerate(members))
    return dict(members).items() if name == "items" else getattr(whole, name)()


class Scope(Shared):
    """A library's own globals."""

    def __init__(self, names: dict[str, Any]) -> None:
        self.names = names


class Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self.kept: list[Any] = []
        # A copy of the globals of each of the program's modules.
        self.scopes: dict[int, dict[str, Any]] = {}

    def reducer_override(self, value: Any) -> Any:
        if value is shared:
            return NotImplemented
        if isinstance(value, FunctionType):
            if value.__code__.co_filename == PROGRAM_FILE or value.__closure__:
                return self.reduce_function(value)
        elif isinstance(value, MethodType):
            return MethodType, (value.__func__, value.__self__)
        elif type(value) in VIEWS:
            return view, (VIEWS[type(value)], list(value))
        elif not isinstance(value, Shared | type | ModuleType | CodeType):
            return NotImplemented
        self.kept.append(value.names if isinstance(value, Scope) else value)
        return shared, (len(self.kept) - 1,)

    def reduce_function(self, function: FunctionType) -> Any:
        code = function.__code__
        cells = {}
        for place, cell in enumerate(function.__closure__ or ()):
            with contextlib.suppress(ValueError):
                cells[place] = cell.cell_contents
        own = code.co_filename == PROGRAM_FILE
        home = id(function.__globals__)
        if own and home not in self.scopes:
            self.scopes[home] = {"__builtins__": Scope(function.__globals__["__builtins__"])}
        names = global_names(code) & function.__globals__.keys() if own else ()
        used = {name: function.__globals__[name] for name in names}
        state = used, cells, function.__defaults__, function.__kwdefaults__, function.__dict__
        scope = self.scopes[home] if own else Scope(function.__globals__)
        return new_function, (code, scope), state, None, None, fill_function


class Unpacker(pickle.Unpickler):
    def __init__(self, content: bytes, fetch: Callable[[int], Any]) -> None:
        super().__init__(io.BytesIO(content))
        self.fetch = fetch

    def find_class(self, module: str, name: str) -> Any:
        return self.fetch if (module, name) == (__name__, "shared") else super().find_class(module, name)


class Parcel(Shared):
    """A value as it stood when it was packed. Each opening gives a fresh copy."""

    def __init__(self, value: Any) -> None:
        file = io.BytesIO()
        packer = Packer(file)
        packer.dump(value)
        self.content = file.getvalue()
        self.kept = packer.kept

    def open(self, swap: Callable[[Any], Any] = lambda kept: kept) -> Any:
        if not self.kept:
            return pickle.loads(self.content)
        return Unpacker(self.content, lambda index: swap(self.kept[index])).load()


class Unchanging:
    """Stands for a parcel where nothing can change the records, so that they need no copying."""

    def __init__(self, records: list[Any]) -> None:
        self.records = records

    def open(self) -> list[Any]:
        return self.records
