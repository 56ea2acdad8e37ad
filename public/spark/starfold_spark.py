"""Find a graph's connected components on Spark, with the same counters as Starfold.

    spark-submit starfold_spark.py INPUT OUTPUT [options]
    python starfold_spark.py INPUT OUTPUT [options]

Writes OUTPUT/components/part-* (node, tab, component) and OUTPUT/report.json.
It needs PySpark 3.5 or later, and classic Spark rather than Spark Connect.
"""

import argparse
import csv
import importlib.util
import json
import os
import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, groupby
from operator import add
from typing import Any, Generic, NoReturn, TypeVar

OLDEST_PYSPARK = (3, 5)
NEEDS_CLASSIC = (
    "This job needs classic Spark. Spark Connect and Databricks serverless have no RDDs, which it uses. "
    "Run it with spark-submit, or on Databricks on a cluster with dedicated access."
)


def stop(message: str) -> NoReturn:
    print(f"starfold_spark: {message}", file=sys.stderr)
    sys.exit(2)


def require_pyspark() -> None:
    """Stop unless PySpark can run the job. This comes first, since the imports below would fail obscurely."""
    needs = "This job needs PySpark {}.{} or later".format(*OLDEST_PYSPARK)
    if not importlib.util.find_spec("pyspark"):
        stop(f"{needs}, and this Python has none. Install it with: pip install pyspark")
    import pyspark

    version = tuple(int(number) for number in re.findall(r"\d+", pyspark.__version__)[:2])
    if version < OLDEST_PYSPARK:
        stop(f"{needs}, but this is {pyspark.__version__}. Upgrade it with: pip install --upgrade pyspark")
    if not hasattr(pyspark, "RDD"):
        stop(f"This PySpark is only a client for Spark Connect. {NEEDS_CLASSIC}")


require_pyspark()

from py4j.protocol import Py4JJavaError  # noqa: E402
from pyspark import RDD, StorageLevel  # noqa: E402
from pyspark.rdd import portable_hash  # type: ignore[import-not-found]  # noqa: E402
from pyspark.sql import DataFrame, SparkSession, Window  # noqa: E402
from pyspark.sql import functions as sql  # noqa: E402

# Nodes are strings whose plain order is the id order (see numeric_key), so jobs use < and min.
Pair = tuple[str, str]
# A job's output: the two nodes, and whether this pair adds one to the job's counter.
Emitted = tuple[str, str, bool]
Reducer = Callable[[str, Iterable[str]], Iterator[Emitted]]
Pairs = TypeVar("Pairs")


class RefusedError(Exception):
    """The call or the input cannot be used; the message says why."""


# ---- Reducers


def ccf_reduce(key: str, values: Iterable[str]) -> Iterator[Emitted]:
    held = list(values)
    least = min(held)
    if least < key:
        yield key, least, False
        for value in held:
            if value != least:
                yield value, least, True


def ccf_reduce_sorted(key: str, values: Iterable[str]) -> Iterator[Emitted]:
    ascending = iter(values)
    least = next(ascending)
    if least < key:
        yield key, least, False
        for value in ascending:
            yield value, least, True


def large_star_reduce(node: str, values: Iterable[str]) -> Iterator[Emitted]:
    neighbours = set(values)
    least = min(node, min(neighbours))
    for neighbour in neighbours:
        if neighbour > node:
            yield neighbour, least, least != node


def small_star_reduce(node: str, values: Iterable[str]) -> Iterator[Emitted]:
    neighbours = set(values)
    least = min(neighbours)
    yield node, least, False
    for neighbour in neighbours:
        if neighbour != least:
            yield neighbour, least, True


# ---- Jobs


def both_ways(pair: Emitted) -> tuple[Pair, Pair]:
    return (pair[0], pair[1]), (pair[1], pair[0])


def larger_first(pair: Pair | Emitted) -> Pair:
    return (pair[0], pair[1]) if pair[0] > pair[1] else (pair[1], pair[0])


def uncounted(pair: Pair) -> Emitted:
    return pair[0], pair[1], False


def reduce_groups(mapped: RDD[Pair], reducer: Reducer, partitions: int) -> RDD[Emitted]:
    return mapped.groupByKey(partitions).flatMap(lambda group: reducer(*group))


def ccf_iterate(pairs: RDD[Emitted], partitions: int) -> RDD[Emitted]:
    return reduce_groups(pairs.flatMap(both_ways), ccf_reduce, partitions)


def ccf_iterate_sorted(pairs: RDD[Emitted], partitions: int) -> RDD[Emitted]:
    """Partition by key but sort by (key, value), so a key's values stream past in order."""

    def reduce_partition(records: Iterable[tuple[Pair, None]]) -> Iterator[Emitted]:
        for key, group in groupby(records, key=lambda record: record[0][0]):
            yield from ccf_reduce_sorted(key, (value for (_, value), _ in group))

    return (
        pairs.flatMap(both_ways)
        .map(lambda pair: (pair, None))
        .repartitionAndSortWithinPartitions(partitions, lambda pair: portable_hash(pair[0]))
        .mapPartitions(reduce_partition)
    )


def ccf_dedup(pairs: RDD[Emitted], partitions: int) -> RDD[Emitted]:
    return pairs.map(lambda pair: pair[:2]).distinct(partitions).map(uncounted)


def large_star(pairs: RDD[Emitted], partitions: int) -> RDD[Emitted]:
    return reduce_groups(pairs.flatMap(both_ways), large_star_reduce, partitions)


def small_star(pairs: RDD[Emitted], partitions: int) -> RDD[Emitted]:
    return reduce_groups(pairs.map(larger_first), small_star_reduce, partitions)


def ccf_iterate_frame(pairs: DataFrame, partitions: int) -> DataFrame:
    """The basic reducer as a window: a key's first row emits (key, least), the rest (value, least)."""
    key, value, least, first = (sql.col(name) for name in ("key", "value", "least", "first"))
    ascending = Window.partitionBy(key).orderBy(value).rowsBetween(Window.unboundedPreceding, 0)
    return (
        pairs.selectExpr("stack(2, a, b, b, a) AS (key, value)")
        .repartition(partitions, key)
        .withColumn("least", sql.min(value).over(ascending))
        .withColumn("first", sql.row_number().over(ascending) == 1)
        .where((least < key) & (first | (value != least)))
        .select(sql.when(first, key).otherwise(value), least, ~first)
        .toDF("a", "b", "counted")
    )


def ccf_dedup_frame(pairs: DataFrame, partitions: int) -> DataFrame:
    distinct = pairs.select("a", "b").repartition(partitions, "a", "b").distinct()
    return distinct.withColumn("counted", sql.lit(False))


@dataclass(frozen=True)
class Job(Generic[Pairs]):
    name: str
    counter: str
    run: Callable[[Pairs, int], Pairs]


DEDUP = Job("ccf-dedup", "removed", ccf_dedup)
ALGORITHMS: dict[str, list[Job[Any]]] = {
    "ccf": [Job("ccf-iterate", "newPair", ccf_iterate), DEDUP],
    "ccf-secondary-sort": [Job("ccf-iterate", "newPair", ccf_iterate_sorted), DEDUP],
    "ccf-dataframe": [
        Job("ccf-iterate", "newPair", ccf_iterate_frame),
        Job("ccf-dedup", "removed", ccf_dedup_frame),
    ],
    "alternating": [Job("large-star", "changes", large_star), Job("small-star", "changes", small_star)],
}


# ---- The loop


class Location:
    """A path on any file system that Spark can reach, through Hadoop's FileSystem."""

    def __init__(self, spark: SparkSession, name: str) -> None:
        context: Any = spark.sparkContext
        path = context._jvm.org.apache.hadoop.fs.Path(name)
        self.spark = spark
        self.system = path.getFileSystem(context._jsc.hadoopConfiguration())
        self.path = self.system.makeQualified(path)
        self.name: str = self.path.toString()
        # Spark's readers take patterns and comma-separated lists; this one matches only the path.
        self.pattern = re.sub(r"([*?\[\]{}])", r"\\\1", self.name).replace(",", r"{\,}")

    def __truediv__(self, child: str) -> "Location":
        return Location(self.spark, f"{self.name}/{child}")

    def exists(self) -> bool:
        return bool(self.system.exists(self.path))

    def delete(self) -> None:
        self.system.delete(self.path, True)

    def write(self, text: str) -> None:
        stream = self.system.create(self.path, False)
        stream.write(text.encode())
        stream.close()

    def file_sizes(self) -> dict[str, int]:
        """The files that this path, folder or pattern stands for, less markers such as _SUCCESS."""
        matches = (
            [self.path] if self.exists() else [m.getPath() for m in self.system.globStatus(self.path) or []]
        )
        return {
            entry.getPath().toString(): entry.getLen()
            for match in matches
            for entry in self.system.listStatus(match)
            if not entry.getPath().getName().startswith(("_", "."))
        }


# A job's output goes to storage and is read back, as in Hadoop. That cuts the lineage, and the
# counter is a sum over committed files, which no retried task or recomputed stage can inflate.
def commit_rdd(pairs: RDD[Emitted], to: Location) -> tuple[RDD[Emitted], int, int]:
    pairs.saveAsPickleFile(to.name, batchSize=4096)
    stored: RDD[Emitted] = pairs.context.pickleFile(to.pattern, minPartitions=1)
    counts = stored.map(lambda pair: pair[2]).countByValue()
    return stored, counts[True] + counts[False], counts[True]


def commit_frame(pairs: DataFrame, to: Location) -> tuple[DataFrame, int, int]:
    pairs.write.parquet(to.name)
    stored = pairs.sparkSession.read.schema(pairs.schema).parquet(to.pattern)
    total, counted = stored.agg(sql.count("*"), sql.count_if("counted")).head(1)[0]
    return stored, total, counted


def iterate(
    pairs: Pairs,
    pairs_in: int,
    jobs: Sequence[Job[Pairs]],
    commit: Callable[[Pairs, Location], tuple[Pairs, int, int]],
    scratch: Location,
    partitions: int,
) -> tuple[Pairs, list[dict[str, Any]]]:
    """Run the jobs in turn until an iteration changes nothing."""
    iterations: list[dict[str, Any]] = []
    changes = None
    while changes != 0:
        number, started, changes = len(iterations) + 1, time.monotonic(), 0
        records, shown = [], []
        for job in jobs:
            pairs, pairs_out, counted = commit(job.run(pairs, partitions), scratch / f"{number}/{job.name}")
            value = pairs_in - pairs_out if job.name == DEDUP.name else counted
            counters = {job.counter: value}
            records.append(
                {"name": job.name, "counters": counters, "pairsIn": pairs_in, "pairsOut": pairs_out}
            )
            shown.append(f"{job.name} {job.counter} {value}")
            changes += counted
            pairs_in = pairs_out
        (scratch / str(number - 1)).delete()
        iterations.append({"seconds": seconds_since(started), "jobs": records})
        print(f"Iteration {number}: {', '.join(shown)}", flush=True)
    return pairs, iterations


def seconds_since(started: float) -> float:
    return round(time.monotonic() - started, 3)


# ---- Ids

INTEGER = re.compile(r"[+-]?[0-9]{1,4000}")
NINES_COMPLEMENT = str.maketrans("0123456789", "9876543210")


def numeric_key(node: str) -> str:
    """Prefix an integer's text with its length and digits, so that text order is numeric order."""
    digits = node.lstrip("+-0")
    if node.startswith("-"):
        return f"{5000 - len(digits)}{digits.translate(NINES_COMPLEMENT)} {node}"
    return f"{5000 + len(digits)}{digits} {node}"


def id_of_numeric_key(key: str) -> str:
    return key.partition(" ")[2]


# ---- Reading

Line = tuple[str, int, str]  # file, line number, text
Row = tuple[list[str], bool, tuple[Line, str] | None]  # ids, has unused fields, what is wrong

END_NAMES = [
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("node1", "node2"),
    ("fromnodeid", "tonodeid"),
]
QUOTED_OR_COMMENT = re.compile(r'("[^"]*")|\s#(?:\s.*)?$')
QUOTED_OR_BRACED = re.compile(r'"[^"]*"|\{.*\}')
ADJACENCY_HEAD = re.compile(r"([^\t]+?):?\t|(\S+):(?: |$)|([0-9]+)[: ](?=[0-9, ]*$)")
NOT_TEXT = re.compile(r"[\x00-\x08\ufffd]")
ARROWS = ["->"], ["--"]  # the app writes these in an edge list
# "1-2", "3,4" among spaces, "A -> B -> C" and "(2, 1)" would otherwise pass for odd ids.
OTHER_NOTATION = re.compile(r"[0-9]+([-,; ]+[0-9]+)+|[^\n]*\n(->|--|-)|\([^)\n]*\n[^(\n]*\)")
SAMPLE_LINES = 100
BAD_LINES_SHOWN = 10
BYTES_PER_PARTITION = 8 << 20


def has_data(line: Line) -> bool:
    return bool(line[2].strip()) and not line[2].lstrip().startswith(("#", "%", "//"))


def without_comment(text: str) -> str:
    return QUOTED_OR_COMMENT.sub(r"\1", text) if "#" in text else text


def detect_separator(sample: Sequence[Line]) -> str:
    bare = [QUOTED_OR_BRACED.sub("_", without_comment(text)).strip() for _, _, text in sample]
    divided = [text for text in bare if re.search(r"[\t;, ]", text)]
    return next((mark for mark in "\t;," if 2 * sum(mark in text for text in divided) > len(divided)), " ")


def split_fields(text: str, separator: str) -> list[str]:
    text = without_comment(text)
    if separator == " ":
        text = text.replace("\t", " ").strip(" ")
    if '"' in text:
        fields = next(csv.reader([text], delimiter=separator, skipinitialspace=True, strict=True))
    else:
        fields = [field for field in text.split(separator) if field or separator != " "]
    return [field.strip(" \t") for field in fields]


def named_ends(text: str, separator: str) -> tuple[int, int] | None:
    names = [
        re.sub(r"[\W_]", "", name).lower() for name in text.split(None if separator == " " else separator)
    ]
    return next(((names.index(a), names.index(b)) for a, b in END_NAMES if a in names and b in names), None)


def adjacency_fields(text: str, separator: str) -> list[str]:
    text = without_comment(text).strip()
    head = ADJACENCY_HEAD.match(text)
    if not head:
        return split_fields(text, separator)
    rest = re.sub(r"^\[(.*)\]$", r"\1", text[head.end() :].strip())
    return ["".join(head.groups("")).strip(), *split_fields(rest, "," if "," in rest else " ")]


def parse_line(line: Line, file_format: str, separator: str, columns: tuple[int, int]) -> Row:
    text = line[2]
    if NOT_TEXT.search(text):
        return [], False, (line, "is not UTF-8 text")
    try:
        fields = (adjacency_fields if file_format == "adjacency" else split_fields)(text, separator)
    except csv.Error:
        return [], False, (line, "has a stray quote")
    if file_format == "edges" and separator == " " and fields[1:-1] in ARROWS:
        del fields[1]
    ids = [field for field in fields if field]
    has_unused = False
    if file_format == "edges":
        if len(fields) <= max(columns) and (len(fields) > 1 or 0 not in columns):
            return [], False, (line, f"has no column {max(columns) + 1}")
        ends = [fields[column] for column in columns if column < len(fields) and fields[column]]
        ids, has_unused = ends, len(ids) > len(ends)
    if OTHER_NOTATION.fullmatch("\n".join(ids)) or "\t" in "".join(ids):
        return [], False, (line, "has an unexpected separator")
    return ids, has_unused, None


def read_rows(lines: RDD[Line], options: argparse.Namespace, partitions: int, notes: list[str]) -> RDD[Row]:
    sample = lines.take(SAMPLE_LINES)
    separator, columns, file_format = detect_separator(sample), options.columns, options.format
    header = sample[0] if options.header and sample else None
    if options.header is not False and file_format == "edges":
        # A spreadsheet may have a title in one cell above its header.
        top = next((line for line in sample if separator in line[2].strip(separator + " ")), None)
        if top and top[2].split()[1:-1] not in ARROWS and (ends := named_ends(top[2], separator)):
            header, columns = top, columns or ends
    if header:
        file, number, text = header
        above = "" if header == sample[0] else " and the lines above it"
        notes.append(f"Skipped the header {text!r} on line {number}{above}.")
        # In a folder, the other files may or may not repeat the header.
        lines = lines.filter(lambda line: line[1] > number or (line[0] != file and line[2] != text))
    if lines.getNumPartitions() < partitions:  # gzip cannot be split
        lines = lines.repartition(partitions)
    return lines.map(lambda line: parse_line(line, file_format, separator, columns or (0, 1)))


def read_lines(file: Location) -> RDD[Line]:
    name = file.name.removeprefix("file:")
    numbered = file.spark.sparkContext.textFile(file.pattern, minPartitions=1).zipWithIndex()
    return numbered.map(lambda entry: (name, entry[1] + 1, entry[0])).filter(has_data)


def edges_of(ids: list[str], file_format: str) -> Iterable[Pair]:
    if file_format == "cliques":
        return combinations(ids, 2)
    return ((ids[0], neighbour) for neighbour in ids[1:])


def tally(row: Row, file_format: str) -> Iterator[str]:
    ids, has_unused, problem = row
    yield from ("loop" if a == b else "edge" for a, b in edges_of(ids, file_format))
    if problem:
        yield "bad"
    if has_unused:
        yield "wide"
    if not all(map(INTEGER.fullmatch, ids)):
        yield "text"


def refuse_bad_lines(rows: RDD[Row], count: int) -> RefusedError:
    first = rows.flatMap(lambda row: [row[2]] if row[2] else []).takeOrdered(BAD_LINES_SHOWN)
    listed = [f"\n  {file}, line {number} {why}: {text[:80]!r}" for (file, number, text), why in first]
    return RefusedError(f"{plural(count, 'line')} cannot be read:{''.join(listed)}")


def choose_id_order(rows: RDD[Row], asked: str, all_integers: bool, notes: list[str]) -> str:
    if asked == "text" or all_integers:
        return "text" if asked == "text" else "numeric"
    example = rows.flatMap(lambda row: row[0]).filter(lambda node: not INTEGER.fullmatch(node)).first()
    if asked == "numeric":
        raise RefusedError(f"--id-order numeric needs integers, but {example!r} is not one.")
    notes.append(f"Ids are compared as text, since {example!r} is not an integer.")
    return "text"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@dataclass(frozen=True)
class Graph:
    nodes: RDD[str]  # with repeats
    pairs: RDD[Emitted]  # what the first job reads
    pair_count: int
    edge_count: int
    id_order: str
    notes: list[str]


def read_graph(lines: RDD[Line], options: argparse.Namespace, scratch: Location, partitions: int) -> Graph:
    notes: list[str] = []
    file_format = options.format
    rows = read_rows(lines, options, partitions, notes).persist(StorageLevel.DISK_ONLY)
    counts = rows.flatMap(lambda row: tally(row, file_format)).countByValue()
    if counts["bad"]:
        raise refuse_bad_lines(rows, counts["bad"])
    if not counts["edge"] and rows.flatMap(lambda row: row[0]).isEmpty():
        raise RefusedError(f"{options.input} has no nodes.")
    id_order = choose_id_order(rows, options.id_order, not counts["text"], notes)

    keyed = rows.map(lambda row: [numeric_key(node) for node in row[0]] if id_order == "numeric" else row[0])
    given = keyed.flatMap(lambda ids: edges_of(ids, file_format))
    simple = given.filter(lambda edge: edge[0] != edge[1]).map(larger_first).distinct(partitions)
    pairs, edge_count, _ = commit_rdd(simple.map(uncounted), scratch / "0")

    if counts["wide"]:
        notes.append(f"Ignored the other columns of {plural(counts['wide'], 'line')}.")
    repeats = counts["edge"] - edge_count
    for count, noun in (repeats, "repeated or reversed edge"), (counts["loop"], "self-loop"):
        if count:
            notes.append(f"{'Kept' if options.as_given else 'Dropped'} {plural(count, noun)}.")
    pair_count = edge_count
    if options.as_given:
        pairs, pair_count = given.map(uncounted), counts["edge"] + counts["loop"]
    return Graph(keyed.flatMap(lambda ids: ids), pairs, pair_count, edge_count, id_order, notes)


# ---- The run


def write_components(graph: Graph, stars: RDD[Pair], to: Location, partitions: int) -> list[tuple[int, int]]:
    """Label every node, and return (size, how many components have it)."""
    id_of: Callable[[str], str] = id_of_numeric_key if graph.id_order == "numeric" else str
    # Centres of stars and lone nodes have no pair of their own: they label themselves.
    labels = graph.nodes.map(lambda node: (node, node)).union(stars).reduceByKey(min, partitions)
    labels.map(lambda pair: f"{id_of(pair[0])}\t{id_of(pair[1])}").saveAsTextFile(to.name)
    sizes = labels.map(lambda pair: (pair[1], 1)).reduceByKey(add, partitions).values()
    return sorted(sizes.countByValue().items())


def run(spark: SparkSession, options: argparse.Namespace) -> dict[str, Any]:
    started = time.monotonic()
    output = Location(spark, options.output)
    if output.exists():
        raise RefusedError(f"{options.output} already exists. Name a new folder.")
    files = Location(spark, options.input).file_sizes()
    if not files:
        raise RefusedError(f"There is no file at {options.input}.")
    context = spark.sparkContext
    partitions = options.partitions or max(
        context.defaultParallelism, sum(files.values()) // BYTES_PER_PARTITION
    )
    jobs = [job for job in ALGORITHMS[options.algorithm] if options.dedup or job.name != DEDUP.name]
    on_frames = options.algorithm == "ccf-dataframe"
    scratch = output / "_scratch"
    try:
        lines = context.union([read_lines(Location(spark, file)) for file in sorted(files)])
        graph = read_graph(lines, options, scratch, partitions)
        if on_frames:
            frame = spark.createDataFrame(
                graph.pairs, "a string, b string, counted boolean", verifySchema=False
            )
            frame, iterations = iterate(frame, graph.pair_count, jobs, commit_frame, scratch, partitions)
            stars = frame.rdd.map(lambda row: (row.a, row.b))
        else:
            pairs, iterations = iterate(graph.pairs, graph.pair_count, jobs, commit_rdd, scratch, partitions)
            stars = pairs.map(lambda pair: pair[:2])
        sizes = write_components(graph, stars, output / "components", partitions)
    except Py4JJavaError as error:
        if re.search("Unexpected end of input stream|not a gzip file|ZipException", str(error)):
            raise RefusedError(f"{options.input} is compressed, but damaged or cut short.") from error
        raise
    finally:
        scratch.delete()

    report = {
        "format": "starfold-report",
        "version": 1,
        "algorithm": "ccf" if on_frames else options.algorithm,
        "engine": f"Spark {spark.version}, {'DataFrames' if on_frames else 'RDDs'}",
        "options": {"idOrder": graph.id_order, "asGiven": options.as_given, "dedup": options.dedup},
        "graph": {"nodes": sum(size * count for size, count in sizes), "edges": graph.edge_count},
        "notes": graph.notes,
        "iterations": iterations,
        "seconds": seconds_since(started),
        "sizes": sizes,
    }
    (output / "report.json").write(json.dumps(report, indent=2) + "\n")
    return report


def positive_integer(text: str) -> int:
    if not re.fullmatch("[1-9][0-9]*", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 up")
    return int(text)


def column_pair(text: str) -> tuple[int, int]:
    columns = [positive_integer(part.strip()) - 1 for part in text.split(",")]
    if len(columns) != 2 or columns[0] == columns[1]:
        raise argparse.ArgumentTypeError("name two different columns, such as 1,2")
    return columns[0], columns[1]


def parse_options(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    option = parser.add_argument
    option("input", metavar="INPUT", help="a file, folder or pattern that Spark can read")
    option("output", metavar="OUTPUT", help="a folder that does not exist yet")
    option("--algorithm", choices=list(ALGORITHMS), default="ccf")
    option("--format", choices=["edges", "adjacency", "cliques"], default="edges")
    option("--id-order", choices=["auto", "numeric", "text"], default="auto")
    option("--partitions", type=positive_integer, metavar="N", help="default: one a core, or one per 8 MB")
    option("--as-given", action="store_true", help="CCF: keep repeated edges and self-loops")
    option("--no-dedup", action="store_false", dest="dedup", help="CCF: leave out the ccf-dedup job")
    option("--header", action=argparse.BooleanOptionalAction, help="default: if it names the ends")
    option("--columns", type=column_pair, metavar="1,2", help="an edge's two ends, counted from 1")
    options = parser.parse_args(arguments)
    if options.algorithm == "alternating" and (options.as_given or not options.dedup):
        print("--as-given and --no-dedup have no effect on alternating.", file=sys.stderr)
        options.as_given, options.dedup = False, True
    if options.columns and options.format != "edges":
        parser.error("--columns applies to --format edges only")
    return options


def classic_session() -> SparkSession:
    for setting in "SPARK_REMOTE", "SPARK_CONNECT_MODE_ENABLED":
        if setting in os.environ:
            stop(f"{setting} is set, which selects Spark Connect. {NEEDS_CLASSIC}")
    spark = SparkSession.builder.appName("Starfold").getOrCreate()
    # Spark's own settings, or the platform, can select Connect too. Its sessions are of another class.
    if ".connect." in type(spark).__module__:
        stop(f"This session runs on Spark Connect. {NEEDS_CLASSIC}")
    return spark


def main() -> int:
    options = parse_options(sys.argv[1:])
    # Without spark-submit, workers would start whichever python3 comes first on the PATH.
    os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
    with classic_session() as spark:
        spark.sparkContext.setLogLevel("WARN")
        try:
            report = run(spark, options)
        except RefusedError as error:
            stop(str(error))
    for note in report["notes"]:
        print(note, file=sys.stderr)
    components = plural(sum(count for _, count in report["sizes"]), "component")
    print(f"{components}; the largest has {plural(report['sizes'][-1][0], 'node')}. See {options.output}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
