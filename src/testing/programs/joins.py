from pyspark import SparkContext

sc = SparkContext.getOrCreate()
raw = sc.textFile("graph.txt")
pairs = raw.filter(lambda l: l[0] != "#").map(lambda l: [int(x) for x in l.split()]).map(tuple)
done = False
while not done:
    both = pairs.union(pairs.map(lambda p: (p[1], p[0]))).coalesce(2)
    least = both.reduceByKey(min).filter(lambda kv: kv[1] < kv[0])
    moved = both.join(least, 2).values().filter(lambda vm: vm[0] != vm[1])
    count = moved.count()
    pairs = least.union(moved).map(lambda p: (f"{p[0]},{p[1]}", 1)).reduceByKey(lambda a, b: a, 2)
    pairs = pairs.map(lambda kv: tuple(int(x) for x in kv[0].split(",")))
    print("NewPair =", count)
    done = count == 0
print(sorted(pairs.countByKey().items()), pairs.top(2), pairs.max())
