"""Writes a program of seeded random chains of RDD operations, which prints all that each gives and counts."""

import random
import re

PRELUDE = """
from pyspark import SparkContext
from pyspark.rdd import portable_hash

sc = SparkContext.getOrCreate()


def counting(counter):
    def count(pair):
        counter.add(1)
        return pair

    return count


def fold(pair):
    return pair[0], sum(value or 0 for value in pair[1]) % 23


def show(*results):
    print(chain, *results, [counter.value for counter in counters])
"""

# Each takes an RDD of (key, number) to another. OTHER is an earlier RDD of the chain, and N is from 1 to 3.
NARROW = [
    "map(lambda p: (p[0], p[1] * N % 7))",
    "flatMap(lambda p: [p] * (p[1] % 3))",
    "filter(lambda p: p[1] % 4 != N)",
    "mapValues(lambda v: v + N)",
    "flatMapValues(lambda v: range(v % 3))",
    "mapPartitions(lambda part: list(part)[::-1])",
    "mapPartitionsWithIndex(lambda i, part: ((k, v + i) for k, v in part))",
    "keyBy(lambda p: p[0]).mapValues(lambda p: p[1])",
    "sample(False, 0.7, N)",
    "union(OTHER)",
    "zipWithIndex().map(lambda r: (r[0][0], r[1]))",
    "zipWithUniqueId().map(lambda r: (r[0][0], r[1]))",
]
WIDE = [
    "groupByKey().flatMapValues(list)",
    "groupByKey(N).map(fold)",
    "groupBy(lambda p: p[1] % 3).flatMap(lambda g: g[1])",
    "reduceByKey(lambda a, b: a - b)",
    "aggregateByKey(1, lambda a, b: a * 2 + b, max, N)",
    "foldByKey(0, max)",
    "distinct()",
    "distinct(N)",
    "subtract(OTHER, N)",
    "subtractByKey(OTHER.filter(lambda p: p[1] > 6))",
    "intersection(OTHER)",
    "join(OTHER, N).map(fold)",
    "leftOuterJoin(OTHER).map(fold)",
    "fullOuterJoin(OTHER, N).map(fold)",
    "cogroup(OTHER).mapValues(lambda sides: 3 * len(sides[0]) + len(sides[1]))",
    "partitionBy(N)",
    "repartition(N)",
    "coalesce(1)",
    "repartitionAndSortWithinPartitions(N, lambda k: portable_hash((k, N)), False)",
    "sortByKey()",
    "sortBy(lambda p: p[1], False, N)",
]
KEEPING = ["cache()", "cache()", "localCheckpoint()", "checkpoint()"]
ACTIONS = [
    "count()",
    "collect()",
    "take(N)",
    "isEmpty()",
    "values().sum()",
    "top(N)",
    "countByKey()",
    "foreach(counting(counters[0]))",
]
KEYS = ["n", "n * 10**18 - 7 * 10**18", "str(n * 7)", "'é中'[n % 2] + str(n)", "(n % 3, str(n))", "n / 4"]


def chain(seed: int) -> list[str]:
    dice = random.Random(seed)
    key = dice.choice(KEYS)
    numbers = [(dice.randrange(12), dice.randrange(10)) for _ in range(dice.choice([0, 3, 11, 25, 60]))]
    source = dice.choice(
        [
            f"parallelize({numbers}, {dice.randint(1, 3)})",
            f"parallelize({numbers})",
            "textFile(GRAPH).map(str.split)",
        ]
    )
    lines = [
        f"chain, counters = {seed}, [sc.accumulator(0) for _ in range(6)]",
        f"r0 = sc.{source}.map(lambda p: ((lambda n: {key})(int(p[0])), int(p[1])))",
    ]

    def filled(template: str, step: int) -> str:
        return re.sub(
            r"\bN\b", str(dice.randint(1, 3)), template.replace("OTHER", f"r{dice.randrange(step)}")
        )

    for step in range(1, 6):
        operation = filled(dice.choice(WIDE if dice.random() < 0.5 else NARROW), step)
        counted = f".map(counting(counters[{step}]), {dice.random() < 0.5})" if dice.random() < 0.7 else ""
        lines.append(f"r{step} = r{step - 1}.{operation}{counted}")
        if dice.random() < 0.3:
            lines.append(f"r{step}.{dice.choice(KEEPING)}")
        if dice.random() < 0.4:
            lines.append(f"show(r{dice.randint(1, step)}.{filled(dice.choice(ACTIONS), step)})")
        if dice.random() < 0.15:
            earlier = f"r{dice.randint(1, step)}"
            lines.append(f"if {earlier}.is_cached: {earlier}.unpersist(True)")
    return [*lines, "show(r5.glom().collect())"]


def program(seeds: range, graph: str, checkpoints: str) -> str:
    settings = [f"GRAPH = {graph!r}", f"sc.setCheckpointDir({checkpoints!r})"]
    return "\n".join([PRELUDE, *settings, *(line for seed in seeds for line in chain(seed)), ""])
