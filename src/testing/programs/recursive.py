from pyspark.sql import SparkSession
from pyspark.sql.functions import col, split

spark = SparkSession.builder.getOrCreate()
sc = spark.sparkContext


def emit(key, values, counter):
    least = min(values)
    if least < key:
        yield key, least
        for value in set(values) - {least}:
            counter.add(1)
            yield value, least


def settle(pairs, depth=1):
    counter = sc.accumulator(0)
    grouped = pairs.flatMap(lambda p: [(p[0], p[1]), (p[1], p[0])]).groupBy(lambda p: p[0])
    out = grouped.flatMap(lambda g: emit(g[0], [p[1] for p in g[1]], counter)).distinct()
    print(depth, out.count(), counter.value)
    return settle(out, depth + 1) if counter.value else out


text = spark.read.text("graph.txt").filter(~col("value").startswith("#"))
ends = split(text.value, "\t")
frame = text.select(ends.getItem(0).cast("int").alias("src"), ends[1].cast("int").alias("dst"))
frame.show(3)
result = settle(frame.rdd)
result.toDF(["node", "component"]).orderBy("node").show()
