from pyspark import SparkContext

sc = SparkContext.getOrCreate()
lines = sc.textFile("edges.csv")
header = lines.first()
pairs = (
    lines.filter(lambda l: l != header)
    .map(lambda l: l.strip().split(","))
    .map(lambda f: (int(f[0]), int(f[1])))
)


def reduce(key, values):
    least = min(values)
    return [(v, least) for v in [key, *values] if v != least] if least < key else []


for i in range(4):
    pairs = pairs.flatMap(lambda p: [p, p[::-1]]).groupByKey().flatMap(lambda g: reduce(*g)).distinct()
print(pairs.values().distinct().count(), "components")
