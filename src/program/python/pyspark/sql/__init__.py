"""As much of DataFrames as it takes to read a graph into an RDD, and to show a result."""

from pyspark.sql.column import Column
from pyspark.sql.dataframe import DataFrame
from pyspark.sql.session import SparkSession, SQLContext
from pyspark.sql.types import Row

__all__ = ["Column", "DataFrame", "Row", "SQLContext", "SparkSession"]
