from pyspark import SparkContext

sc = SparkContext.getOrCreate()
changes = sc.accumulator(0)


def large_star(edges):
    def reduce(group):
        u, near = group
        m = min(u, min(near))
        out = [(v, m) for v in near if v > u]
        if m != u:
            changes.add(len(out))
        return out

    return (
        edges.flatMap(lambda e: [e, e[::-1]])
        .aggregateByKey(set(), lambda s, v: s | {v}, set.union)
        .flatMap(reduce)
    )


def small_star(edges):
    def reduce(group):
        u, near = group
        m = min(near)
        changes.add(len(set(near)) - 1)
        return [(v, m) for v in set(near) | {u} if v != m]

    return edges.map(lambda e: (max(e), min(e))).groupByKey().flatMap(reduce)


edges = sc.textFile("in").filter(lambda l: l[:1].isdigit()).map(lambda l: tuple(map(int, l.split())))
while True:
    changes.value = 0
    edges = small_star(large_star(edges)).cache()
    edges.count()
    print("changes", changes.value)
    if changes.value == 0:
        break
print(edges.takeOrdered(4))
