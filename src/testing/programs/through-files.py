import argparse
import os
import shutil

from pyspark import SparkContext

parser = argparse.ArgumentParser()
parser.add_argument("input")
parser.add_argument("output")
options = parser.parse_args()
if not os.path.exists(options.input):
    raise SystemExit("no input")
if os.path.exists(options.output):
    shutil.rmtree(options.output)

sc = SparkContext(appName="like Hadoop")
counter = sc.accumulator(0)


def reduce(item):
    key, values = item
    least = min(values)
    if least < key:
        yield key, least
        for value in values:
            if value != least:
                counter.add(1)
                yield value, least


path, i = options.input, 0
while True:
    counter.value = 0
    pairs = sc.textFile(path).filter(lambda l: l[0] != "#").map(lambda l: tuple(map(int, l.split())))
    out = pairs.flatMap(lambda p: [p, p[::-1]]).groupByKey(2).flatMap(reduce).distinct()
    i += 1
    path = os.path.join(options.output, f"round{i}")
    out.map(lambda p: f"{p[0]} {p[1]}").saveAsTextFile(path)
    print(i, counter.value)
    if not counter.value:
        break
