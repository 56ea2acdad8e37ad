from typing import Generic, TypeVar

from engine.journal import JOURNAL
from engine.parcels import Parcel, Shared

T = TypeVar("T")


class Broadcast(Shared, Generic[T]):
    def __init__(self, value: T) -> None:
        parcel = Parcel(value)
        self._in_driver: T = parcel.open()
        self._in_tasks: T = parcel.open()

    @property
    def value(self) -> T:
        return self._in_tasks if JOURNAL.get().task else self._in_driver

    def unpersist(self, blocking: bool = False) -> None:
        """The value stays, since the rounds are looked at afterwards."""

    destroy = unpersist
