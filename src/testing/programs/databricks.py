# Databricks notebook source
# MAGIC %md
# MAGIC # Connected components

# COMMAND ----------

display(dbutils.fs.ls("/FileStore/tables"))
data = sc.textFile("dbfs:/FileStore/tables/web_Google.txt").filter(lambda x: "#" not in x)
edges = data.map(lambda x: x.split("\t"))

# COMMAND ----------

frame = spark.createDataFrame(edges, ["k", "v"])
print("as a DataFrame")
frame.groupBy("k").count().show()

# COMMAND ----------

import time


def count_and_emit(x):
    key, values = x
    least = min(values)
    if least < key:
        yield key, least
        for value in values:
            if value != least:
                accum.add(1)
                yield value, least


accum = sc.accumulator(1)
start = time.time()
while accum.value > 0:
    accum.value = 0
    reduced = edges.flatMap(lambda x: [(x[0], x[1]), (x[1], x[0])]).groupByKey().flatMap(count_and_emit)
    edges = reduced.sortByKey().distinct()
    print("Number of new pairs:", accum.value)

# COMMAND ----------

dbutils.fs.rm("/FileStore/out", True)
edges.saveAsTextFile("/FileStore/out")
