from pyspark.sql import SparkSession

spark = SparkSession.builder.master("local[*]").getOrCreate()
sc = spark.sparkContext
rows = spark.createDataFrame([(1, 2), (2, 3), (2, 4), (4, 5), (6, 7), (7, 8)], ["key", "value"])
current = set(rows.rdd.map(tuple).collect())
previous = None
while current != previous:
    previous = current
    near = (
        sc.parallelize(sorted(current))
        .flatMap(lambda e: [(e[0], [e[1]]), (e[1], [e[0]])])
        .reduceByKey(lambda a, b: a + b)
    )
    active = near.map(lambda kv: (kv[0], min(kv[1]), kv[1])).filter(lambda t: t[1] < t[0])
    keep = active.map(lambda t: (t[0], t[1]))
    link = active.flatMap(lambda t: [(v, t[1]) for v in t[2] if v != t[1]])
    current = set((keep + link).collect())
    print(len(current), "pairs")
print(sorted(current))
