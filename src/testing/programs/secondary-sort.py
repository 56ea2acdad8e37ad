import sys
from itertools import groupby

from pyspark.rdd import portable_hash
from pyspark.sql import SparkSession

spark = SparkSession.builder.appName("ccf").config("spark.ui.enabled", "false").getOrCreate()
sc = spark.sparkContext
log = sc._jvm.org.apache.log4j.LogManager.getLogger("ccf")


def iterate(pairs, counter):
    def reduce_partition(records):
        for key, group in groupby(records, key=lambda record: record[0][0]):
            values = (record[0][1] for record in group)
            least = next(values)
            if least < key:
                yield key, least
                for value in values:
                    counter.add(1)
                    yield value, least

    keyed = pairs.flatMap(lambda p: [((p[0], p[1]), None), ((p[1], p[0]), None)])
    return keyed.repartitionAndSortWithinPartitions(3, lambda k: portable_hash(k[0])).mapPartitions(
        reduce_partition
    )


def main(source, target):
    rows = spark.read.option("sep", "\t").option("comment", "#").csv(source, inferSchema=True)
    pairs = rows.rdd.map(lambda row: (max(row._c0, row[1]), min(row["_c0"], row[1]))).distinct()
    for i in range(1, 31):
        counter = sc.accumulator(0)
        pairs = iterate(pairs, counter).distinct().cache()
        pairs.foreach(lambda _: None)
        log.warn(f"round {i}")
        print("round", i, "->", counter.value)
        if counter.value == 0:
            break
    pairs.map(lambda p: "%d\t%d" % p).coalesce(1).saveAsTextFile(target)
    print(sorted(sc.textFile(target).collect()))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
