import logging
import time
from dataclasses import dataclass, field

from pyspark import SparkContext

logging.basicConfig(level=logging.INFO)


@dataclass
class Stats:
    counts: list = field(default_factory=list)
    seconds: float = 0.0


class Finder:
    def __init__(self, context):
        self.context = context
        self.stats = Stats()

    @staticmethod
    def reducer(item):
        key, values = item[0], sorted(item[1])
        if values[0] >= key:
            return [], 0
        others = [(v, values[0]) for v in values if v != values[0]]
        return [(key, values[0])] + others, len(others)

    def step(self, pairs):
        reduced = pairs.flatMap(lambda e: (e, e[::-1])).groupByKey().map(Finder.reducer).cache()
        new = reduced.map(lambda r: r[1]).sum()
        out = reduced.flatMap(lambda r: r[0]).distinct()
        reduced.unpersist()
        return out, new

    def run(self, path):
        began = time.perf_counter()
        lines = self.context.textFile(path).zipWithIndex().filter(lambda row: row[1] > 1).keys()
        pairs, new = self.step(lines.map(lambda line: tuple(map(int, line.split()))))
        self.stats.counts.append(new)
        while new > 0:
            pairs, new = self.step(pairs)
            self.stats.counts.append(new)
        self.stats.seconds = time.perf_counter() - began
        logging.info("took %.2f s", self.stats.seconds)
        return pairs


with SparkContext("local", "CCF") as context:
    finder = Finder(context)
    result = finder.run("data/graph.txt")
    print(finder.stats.counts)
    for root, members in result.map(lambda p: p[::-1]).groupByKey().mapValues(sorted).sortByKey().collect():
        print(root, members)
