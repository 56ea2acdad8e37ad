"""Stands for what is not here, such as a plotting library, so that the lines around its use can still run."""

import dis
import sys
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any, NoReturn

from engine.errors import UnsupportedError
from engine.journal import JOURNAL
from engine.parcels import Shared


class Absent(Shared):
    """Calls on it do nothing. It has no value: where the program needs one, it fails and says why."""

    def __init__(self, name: str) -> None:
        self.__dict__["_name"] = name

    def _itself(self, *args: Any, **kwargs: Any) -> Any:
        return self

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        for given in args:
            for each in given if isinstance(given, list) else [given]:
                if isinstance(each, str | PurePath):
                    JOURNAL.get().files.mention(str(each))
        return self

    def _ignore(self, *args: Any) -> None:
        pass

    def _refuse(self, *args: Any) -> NoReturn:
        raise UnsupportedError(f"This line needs a result from {self._name}, which is not available here.")

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__") and name != "__version__":
            raise AttributeError(name)
        return self

    def __iter__(self) -> Iterator[Any]:
        # `figure, axes = plt.subplots()` asks for no value.
        caller = sys._getframe(1)
        operation, count = caller.f_code.co_code[caller.f_lasti : caller.f_lasti + 2]
        return iter([self] * count) if dis.opname[operation] == "UNPACK_SEQUENCE" else self._refuse()

    def __repr__(self) -> str:
        return f"<{self._name} is not available>"

    def __format__(self, specification: str) -> str:
        return repr(self)

    def __mro_entries__(self, bases: tuple[Any, ...]) -> tuple[()]:
        return ()

    def __hash__(self) -> int:
        return id(self)

    __getitem__ = __enter__ = __round__ = __abs__ = __neg__ = __invert__ = _itself
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _itself
    __pow__ = __rpow__ = __floordiv__ = __and__ = __or__ = __ror__ = _itself
    __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = _itself
    __setattr__ = __setitem__ = __exit__ = _ignore
    __bool__ = __len__ = __int__ = __float__ = __index__ = __contains__ = _refuse


def left_out(name: str) -> Absent:
    """Tells the user that it is missing, and stands in for it."""
    JOURNAL.get().skip(f"{name} is not available here, so its calls do nothing.")
    return Absent(name)
