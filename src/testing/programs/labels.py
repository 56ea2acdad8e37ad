from pyspark import SparkContext

sc = SparkContext.getOrCreate()
edges = sc.textFile("g").filter(lambda l: not l.startswith("#")).map(lambda l: tuple(map(int, l.split())))
edges = edges.flatMap(lambda e: [e, (e[1], e[0])]).distinct().partitionBy(2).cache()
labels = edges.keys().distinct().map(lambda n: (n, n))
while True:
    offers = edges.join(labels).map(lambda x: (x[1][0], x[1][1]))
    updated = labels.union(offers).reduceByKey(min, 2).cache()
    changed = updated.join(labels).filter(lambda x: x[1][0] != x[1][1])
    labels = updated
    if changed.isEmpty():
        break
    print("changed:", changed.count())
print(labels.collectAsMap())
