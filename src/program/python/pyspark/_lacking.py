"""Tells a method that Spark has and this module lacks from one that is misspelt."""

from typing import NoReturn

from engine.errors import UnsupportedError

IN_SPARK = {
    "RDD": "barrier cleanShuffleDependencies countApprox countApproxDistinct histogram meanApprox pipe "
    "randomSplit sampleByKey sampleStdev sampleVariance saveAsHadoopFile saveAsNewAPIHadoopFile "
    "saveAsPickleFile saveAsSequenceFile stats sumApprox toDebugString",
    "SparkContext": "binaryFiles binaryRecords hadoopFile newAPIHadoopFile pickleFile sequenceFile sparkUser "
    "startTime statusTracker",
}


def lacking(kind: str, name: str) -> NoReturn:
    if name in IN_SPARK[kind].split():
        raise UnsupportedError(f"{kind}.{name} is not available here.")
    raise AttributeError(f"'{kind}' object has no attribute '{name}'")
