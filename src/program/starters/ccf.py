from pyspark import SparkContext

sc = SparkContext.getOrCreate()
new_pairs = sc.accumulator(0)


def parse(line):
    a, b = line.replace(",", " ").split()[:2]
    return (int(a), int(b))


def reducer(group):
    key, values = group
    smallest = min(values)
    if smallest < key:
        yield (key, smallest)
        for value in values:
            if value != smallest:
                new_pairs.add(1)
                yield (value, smallest)


lines = sc.textFile("edges.txt")
pairs = lines.filter(lambda line: line and line[0] != "#").map(parse)

while True:
    new_pairs.value = 0
    both_ways = pairs.flatMap(lambda pair: [pair, pair[::-1]])
    linked = both_ways.groupByKey().flatMap(reducer)
    pairs = linked.distinct().cache()
    pairs.count()
    print("new pairs:", new_pairs.value)
    if new_pairs.value == 0:
        break

print("node and label:", sorted(pairs.collect())[:20])
