"""The part of PySpark that homework uses. It behaves as Spark does under local[2], and is recorded."""

from functools import partial

from pyspark._lacking import exported, stand_in
from pyspark.accumulators import Accumulator, AccumulatorParam
from pyspark.broadcast import Broadcast
from pyspark.conf import SparkConf
from pyspark.context import VERSION, SparkContext
from pyspark.rdd import RDD
from pyspark.sql import Row, SQLContext
from pyspark.storagelevel import StorageLevel

__version__ = VERSION
__all__ = [
    "RDD",
    "Accumulator",
    "AccumulatorParam",
    "Broadcast",
    "Row",
    "SQLContext",
    "SparkConf",
    "SparkContext",
    "StorageLevel",
]
__all__ += exported(__name__)
__getattr__ = partial(stand_in, __name__)
