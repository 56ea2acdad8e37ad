from pyspark import SparkConf, SparkContext

PAPER = [("A", "B"), ("B", "C"), ("B", "D"), ("D", "E"), ("F", "G"), ("G", "H")]


def basic(key, values, counter):
    values = list(values)
    least = min(values + [key])
    if least == key:
        return []
    others = [(v, least) for v in values if v != least]
    counter.add(len(others))
    return [(key, least), *others]


def with_sort(key, values, counter):
    first, *rest = sorted(values)
    if first < key:
        yield key, first
        for v in rest:
            counter += 1
            yield v, first


def ccf(sc, pairs, reducer):
    history = []
    while not history or history[-1]:
        counter = sc.accumulator(0)
        grouped = pairs.flatMap(lambda p: [p, (p[1], p[0])]).groupByKey()
        pairs = grouped.flatMap(lambda kv: reducer(kv[0], kv[1], counter)).distinct()
        pairs.localCheckpoint()
        pairs.count()
        history.append(counter.value)
    return pairs.collect(), history


for name, edges in {"paper": PAPER, "chain": [(i, i + 1) for i in range(8)]}.items():
    for reducer in (basic, with_sort):
        sc = SparkContext(conf=SparkConf().setAppName(name))
        try:
            print(f"{name:>6} {reducer.__name__:<10}", *ccf(sc, sc.parallelize(edges, 3), reducer))
        finally:
            sc.stop()
