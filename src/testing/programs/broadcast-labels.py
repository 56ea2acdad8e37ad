from pyspark import SparkContext

sc = SparkContext.getOrCreate()
with open("edges.txt") as file:
    edge_list = [tuple(map(int, line.split())) for line in file if line[0].isdigit()]
edges = sc.parallelize(edge_list).flatMap(lambda e: [e, e[::-1], (e[0], e[0]), (e[1], e[1])])
labels = {node: node for edge in edge_list for node in edge}
for step in range(100):
    known = sc.broadcast(labels)
    fresh = edges.mapValues(lambda other: known.value[other]).reduceByKey(min).collectAsMap()
    if fresh == labels:
        break
    labels = fresh
print(step, len(set(labels.values())))
