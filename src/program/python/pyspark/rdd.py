"""The RDD. Its methods lie in four files, by kind, and each builds on those before it."""

from typing import Generic, TypeVar

from engine.hashing import portable_hash
from pyspark._rdd_shuffles import Shuffles

__all__ = ["RDD", "PipelinedRDD", "portable_hash"]

T = TypeVar("T")


class RDD(Shuffles, Generic[T]):
    pass


PipelinedRDD = RDD
