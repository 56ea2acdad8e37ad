from pyspark import SparkContext

sc = SparkContext.getOrCreate()
E = sc.textFile("g").filter(lambda l: l[0] != "#").map(lambda l: tuple(map(int, l.split())))
both = lambda p: [p, (p[1], p[0])]
G = E.flatMap(both).distinct()
T = sc.emptyRDD()
while not G.isEmpty():
    H = (
        G.groupByKey()
        .flatMap(lambda x: [(v, min(x[0], *x[1])) for v in [x[0], *x[1]]])
        .distinct()
        .groupByKey()
        .mapValues(set)
        .cache()
    )
    T = T.union(H.filter(lambda x: x[0] not in x[1]).mapValues(min))
    G = (
        H.flatMap(lambda x: [p for v in x[1] if v != min(x[1]) for p in both((v, min(x[1])))])
        .distinct()
        .cache()
    )
L = T.values().distinct().subtract(T.keys()).map(lambda s: (s, s))
F = L
while not F.isEmpty():
    F = T.map(lambda p: p[::-1]).join(F, 2).values().cache()
    L = L.union(F)
print(sorted(L.collect()))
