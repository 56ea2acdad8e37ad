"""DataFrames. Each call is checked at once, as in Spark, and lowered onto the engine's datasets."""

from functools import partial

from pyspark._lacking import exported, stand_in
from pyspark.sql.column import Column
from pyspark.sql.dataframe import DataFrame, DataFrameNaFunctions
from pyspark.sql.group import GroupedData
from pyspark.sql.readwriter import DataFrameReader, DataFrameWriter
from pyspark.sql.session import Catalog, SparkSession, SQLContext, UDFRegistration
from pyspark.sql.types import Row
from pyspark.sql.window import Window, WindowSpec

__all__ = [
    "Catalog",
    "Column",
    "DataFrame",
    "DataFrameNaFunctions",
    "DataFrameReader",
    "DataFrameWriter",
    "GroupedData",
    "Row",
    "SQLContext",
    "SparkSession",
    "UDFRegistration",
    "Window",
    "WindowSpec",
]
__all__ += exported(__name__)
__getattr__ = partial(stand_in, __name__)
