import { describe, expect, test } from 'vitest';
import { PAPER, sample, slipped, startPython } from '../testing/programs';
import { rankGraph } from '../engine/graph/ranked';
import { claimIn } from './judge/claim';
import { programsAmong } from './modules';
import { SLIPS } from './starters';

const { verdictOn } = await startPython();
const RIGHT = sample('right.py');
const LOOP = RIGHT.replace('print(sorted(pairs.collect()))', '');
const LETTERS = 'A B\nB C\nD E\n';

/** "right: yes yes unknown" */
const brief = ({ verdict, checks }) =>
  `${verdict}: ${checks.finished.holds} ${checks.loop.holds} ${checks.answer.holds}`;
const notebook = (...cells: string[]) => ({
  name: 'a.ipynb',
  source: cells.map((cell) => `# %%\n${cell}\n`).join(''),
});
const writes = (body: string) => `with open("out.txt", "w") as f:\n    ${body}`;
const GROUPS = 'pairs.map(lambda p: p[::-1]).groupByKey()';

describe('after a right loop', () => {
  test.each([
    'pairs.saveAsTextFile("out")',
    'pairs.map(lambda p: f"node {p[0]} -> component {p[1]}").saveAsTextFile("out")',
    'pairs.toDF(["node", "label"]).write.csv("out", header=True)',
    'pairs.toDF(["node", "label"]).write.parquet("out")',
    `${GROUPS}.mapValues(list).saveAsTextFile("out")`,
    `${GROUPS}.map(lambda g: " ".join(map(str, [g[0], *g[1]]))).saveAsTextFile("out")`,
    `${GROUPS}.zipWithIndex().flatMap(lambda g: [(n, g[1]) for n in [g[0][0], *g[0][1]]]).saveAsTextFile("out")`,
    'labels = pairs.collectAsMap()',
    writes('f.write("node,label\\n" + "".join(f"{n},{l}\\n" for n, l in pairs.collect()))'),
    `import json\n${writes('json.dump(pairs.collectAsMap(), f, indent=2)')}`,
    'pairs.saveAsTextFile("out")\npairs.filter(lambda p: p[1] == 1).saveAsTextFile("largest")',
    `pairs.collect()\n${writes('f.write("round,new\\n1,4\\n2,9\\n3,4\\n4,0\\n")')}`,
  ])('this is its answer: %s', async (ending) => {
    expect(brief(await verdictOn(LOOP + ending))).toBe('right: yes yes yes');
  });

  test.each([
    'print(pairs.values().distinct().count(), pairs.take(2))',
    `${GROUPS}.mapValues(len).saveAsTextFile("sizes")`,
    `${GROUPS}.map(lambda g: (len(g[1]) + 1, 1)).reduceByKey(lambda a, b: a + b).saveAsTextFile("histogram")`,
    'pairs.values().distinct().saveAsTextFile("names")',
    'pairs.toDF().limit(2).write.csv("sample")',
    'sc.parallelize(pairs.take(2)).saveAsTextFile("sample")',
    'print(pairs.filter(lambda p: p[1] == 1).collect())',
    'print(pairs.map(lambda p: (p[1], 1)).collect())',
    'lines.flatMap(str.split).map(lambda n: (n, 1)).reduceByKey(lambda a, b: a + b).saveAsTextFile("degrees")',
    writes('f.write("nodes 8\\nedges 6\\nrounds 4\\ncomponents 2\\n1 5\\n6 3\\n")'),
    writes('f.write("It took 4 rounds and 0.3 seconds, and found 2 components")'),
  ])('this is no answer, and contradicts nothing: %s', async (ending) => {
    expect(brief(await verdictOn(LOOP + ending))).toBe('right: yes yes unknown');
  });

  test.each([
    [
      'pairs.map(lambda p: (p[0], p[0])).saveAsTextFile("out")',
      /gives node \d the label \d, where its component is 1/,
    ],
    [
      'lines.flatMap(str.split).distinct().map(lambda n: (n, n)).saveAsTextFile("out")',
      /gives node 2 the label 2/,
    ],
    ['pairs.filter(lambda p: p[0] != 5).saveAsTextFile("out")', /no label for 1 node: 5/],
    ['lines.saveAsTextFile("out")', /the graph’s own edges/],
    ['print(pairs.mapValues(lambda l: l + 1).collect())', /collects gives node/],
    [writes('f.writelines(f"{n},{l + 1}\\n" for n, l in pairs.collect())'), /saves to out.txt gives node/],
    [
      'pairs.saveAsTextFile("a")\npairs.mapValues(lambda l: 1).saveAsTextFile("b")',
      /saves to b gives node 7/,
    ],
  ])('this is a wrong answer: %s', async (ending, message) => {
    const check = await verdictOn(LOOP + ending);
    expect([brief(check), check.findings]).toMatchObject([
      'wrong: yes yes no',
      [{ kind: 'wrong-answer', message: expect.stringMatching(message) }],
    ]);
  });

  test.each([
    [`${RIGHT}int("done")`, 'failed: no yes yes'],
    [`${RIGHT}pairs.pipe("cat")`, 'right: unknown yes yes'],
    [`${LOOP}pairs.pipe("cat").saveAsTextFile("out")`, 'unknown: unknown yes unknown'],
    [`${LOOP}pairs.filter(lambda p: p[1] == 1).saveAsTextFile("out")`, 'unknown: yes yes unknown'],
    [`${LOOP}${GROUPS}.mapValues(min).saveAsTextFile("out")`, 'unknown: yes yes unknown'],
    [
      `${LOOP}lines.map(lambda l: tuple(map(int, l.split()))[::-1]).join(pairs).filter(lambda r: r[0] != 5).saveAsTextFile("out")`,
      'unknown: yes yes unknown',
    ],
  ])('ending %#', async (source, outcome) => expect(brief(await verdictOn(source))).toBe(outcome));

  test('the number of components that it prints is set beside the true one', async () => {
    const { components, claim } = await verdictOn(`${LOOP}print("Number of components:", pairs.count())`);
    expect([components, claim]).toEqual([2, { text: 'Number of components: 6', isTrue: false }]);
    const graph = rankGraph({ ids: ['1', '2', '3'], edges: Int32Array.of(0, 1) }, 'auto');
    expect(claimIn('components: 1', 2, graph)).toMatchObject({ isTrue: true, leavesOut: 1 });
  });
});

describe('a verdict', () => {
  test.each([
    [
      'a word count',
      'print(sc.textFile("g").flatMap(str.split).map(lambda w: (w, 1)).reduceByKey(max).collect())',
    ],
    [
      'PageRank',
      `${RIGHT.split('while')[0]}ranks = pairs.mapValues(lambda _: 1.0)\nfor i in range(3):\n    ranks = pairs.join(ranks).values().reduceByKey(max).mapValues(lambda r: 0.85 * r)\nranks.collect()`,
    ],
  ])('%s is another job', async (_, source) => {
    expect(await verdictOn(source)).toMatchObject({
      verdict: 'unknown',
      findings: [{ kind: 'other-job' }],
      runs: [],
    });
  });

  test.each([
    ['a missing library', `import numpy\n${slipped(['min(values)', 'numpy.min(values)'])}`],
    ['a missing module', `from steps import *\n${slipped(['(introduce)', '(reducer)'])}`],
    [
      'a gap that its own handler hides',
      slipped(['    pairs.count()', '    try: pairs.pipe("cat").count()\n    except Exception: pass']),
    ],
    ['a setting of the machine', `import os\nos.environ["SPARK_HOME"]\n${RIGHT}`],
    ['a setting that is None here', `import os\nhome = os.getenv("DATA")\npath = home + "/g"\n${RIGHT}`],
    ['a folder that is empty here', `import glob\npaths = glob.glob("data/*")\npaths[0]\n${RIGHT}`],
    ['a folder that is not here', `import os\nassert os.path.isdir("data")\n${RIGHT}`],
    ['a second file of another form', `sc.textFile("names.csv").first()\n${slipped(['"\\t"', '","'])}`],
    [
      'a path that only seems to exist',
      `import os, sys\nif os.path.exists("out"): sys.exit("out exists")\n${RIGHT}`,
    ],
    [
      'a missing library whose results are only passed on',
      `import numpy\n${slipped(['yield value, least', 'yield value, numpy.int64(least)'], ['while True', 'for _ in range(4)'])}`,
    ],
    [
      'a file that the driver misreads as another graph',
      slipped([
        'sc.textFile("/FileStore/tables/edges.txt")',
        'sc.parallelize([f"1{l[0]}\\t9" for l in open("g")][:3])',
      ]),
    ],
    [
      'a short run beside a whole one',
      slipped(
        ['while True:', 'def ccf(pairs, most):\n  for _ in range(most):'],
        ['print(sorted(pairs.collect()))', 'ccf(pairs, 2), ccf(pairs, 9)'],
      ),
    ],
    [
      'rounds that the driver reduces',
      `${RIGHT.split('while')[0]}found = pairs.collect()
for _ in range(3):
    groups = sc.parallelize([p for a, b in found for p in [(a, b), (b, a)]]).groupByKey().collect()
    found = {pair for group in groups for pair in introduce(group)}`,
    ],
    [
      'a loop that the driver finishes',
      `${slipped(['while True', 'for _ in range(1)'])}found = {2: 1, 3: 1, 4: 1, 5: 1, 7: 6, 8: 6}`,
    ],
  ])('is unknown for %s', async (_, source) => expect((await verdictOn(source)).verdict).toBe('unknown'));

  const savingEachRound = (before: string) =>
    slipped(['    pairs.count()', `    ${before}\n    pairs.saveAsTextFile("out")`]);

  test.each([
    `import os, shutil\n${savingEachRound('if os.path.isdir("out"): shutil.rmtree("out")')}`,
    `import pyspark\npyspark.SparkContext(conf=pyspark.SparkConf().set("spark.hadoop.validateOutputSpecs", False))\n${savingEachRound('')}`,
    `import time\nfor _ in range(99): 1 / (time.time() - time.time())\n${RIGHT}`,
    slipped(['.txt")', '.txt", use_unicode=False)'], ['"#"', 'b"#"'], ['"\\t"', 'b"\\t"']),
    slipped(['min(values)', 'min(values.data[: values.maxindex])']),
  ])('does not fail where Spark would not %#', async (source) =>
    expect((await verdictOn(source)).verdict).toBe('right'),
  );

  test('stays failed for an error that is far from any question about the machine', async () => {
    expect((await verdictOn(`import os\nos.getenv("DATA")\n${RIGHT}None + 1`)).verdict).toBe('failed');
  });

  const BOTH = `${RIGHT.split('while')[0]}both = pairs.flatMap(lambda p: [p, p[::-1]])\n`;
  const SETS = `${BOTH}near = both.groupByKey().map(lambda g: (g[0], {g[0], *g[1]}))
for _ in range(3):
    near = near.flatMap(lambda g: [(n, g[1]) for n in g[1]]).reduceByKey(set.union)\n`;
  const LABELS = `${BOTH}state = both.groupByKey().map(lambda g: (g[0], {"near": list(g[1]), "label": g[0]}))
for _ in range(4):
    heard = state.flatMap(lambda s: [(n, s[1]["label"]) for n in s[1]["near"]]).reduceByKey(min)
    state = state.join(heard, 2).mapValues(lambda v: {**v[0], "label": min(v[0]["label"], v[1])})\n`;
  const repeated = (start: string, step: string) =>
    `${BOTH}found = ${start}\nfor _ in range(2):\n    found = ${step}\nfound.count()`;

  test.each([
    ['sets of nodes', `${SETS}near.count()`, 'unknown'],
    ['sets of nodes, saved', `${SETS}near.saveAsTextFile("out")`, 'right'],
    ['labels in dictionaries', `${LABELS}state.count()`, 'unknown'],
    [
      'all paths',
      repeated('pairs', 'found.union(found.map(lambda p: p[::-1]).join(pairs, 2).values()).distinct()'),
      'unknown',
    ],
    [
      'labels that travel one way only',
      repeated(
        'both.keys().map(lambda n: (n, n))',
        'pairs.map(lambda p: p[::-1]).join(found, 2).values().union(found).reduceByKey(min)',
      ),
      'wrong',
    ],
  ])('calls a loop wrong only if it can read it: %s', async (_, source, verdict) =>
    expect((await verdictOn(source)).verdict).toBe(verdict),
  );

  test('takes a single Large-Star for the start of Alternating', async () => {
    const star = 'lambda g: [(v, min(g[0], *g[1])) for v in g[1] if v > g[0]]';
    const { findings } = await verdictOn(slipped(['(introduce)', `(${star})`]));
    expect(findings).toMatchObject([
      { kind: 'stops-early', message: expect.stringContaining('Alternating') },
    ]);
  });

  test('is right where the labels are taken from the pairs after the loop', async () => {
    const source = `${LOOP.replace('(introduce)', '(introduce).union(pairs)').replace('while True', 'for _ in range(3)')}pairs.flatMap(lambda p: [p, p[::-1]]).reduceByKey(min).filter(lambda p: p[1] < p[0]).count()`;
    expect(brief(await verdictOn(source, '1\t2\n2\t3\n3\t4\n'))).toBe('right: yes yes unknown');
  });

  test('is not swayed by pairing each node with 1 to count it', async () => {
    const source = `${LOOP.replace('[pair, pair[::-1]]', '[pair[::-1]]')}pairs.mapValues(lambda _: 1).count()`;
    expect((await verdictOn(source, '1\t2\n2\t3\n3\t4\n')).verdict).toBe('wrong');
  });

  test('counts the same unlabelled nodes in its loop and in its answer', async () => {
    const { checks } = await verdictOn(SLIPS.find(({ title }) => title === 'Loses nodes'));
    expect(checks.loop.why).toContain('6 nodes have a wrong label or none');
    expect(checks.answer.why).toContain('no label for 6 nodes: 2, 3, 4, 5, 7, 8');
  });

  test('blames Starfold for a fault of the recorder', async () => {
    const { verdict, reason } = await verdictOn(`${RIGHT}import recorder.jobs\nrecorder.jobs.by_key = None`);
    expect([verdict, reason]).toEqual(['unknown', expect.stringMatching(/Starfold’s own fault: TypeError/)]);
  });

  test('is on the given graph where the driver reads the file and drops an edge', async () => {
    const source = slipped([
      'sc.textFile("/FileStore/tables/edges.txt")',
      'sc.parallelize(open("g").read().splitlines()[1:])',
    ]);
    expect(brief(await verdictOn(source))).toBe('wrong: yes no no');
  });

  test('is wrong if one of two versions is', async () => {
    const frames = sample('frame-joins.py');
    expect(await verdictOn(RIGHT + frames)).toMatchObject({ verdict: 'right', apis: ['RDD', 'DataFrame'] });
    expect(
      await verdictOn(RIGHT + frames.replace('least.union(passed)', 'passed.toDF("a", "least")')),
    ).toMatchObject({ verdict: 'wrong', leading: 1 });
  });

  test.each([
    [notebook('print(slip)', RIGHT, 'print(pairs.cuont())'), 'right', 2],
    [notebook(RIGHT, 'pairs.saveAsTextFile(nowhere)'), 'failed', 0],
    [notebook('lines = sc.pickleFile("g")', RIGHT.replace(/^lines =.*/m, '')), 'unknown', 1],
  ])('in a notebook depends only on the cells that the answer does %#', async (program, verdict, notes) => {
    const check = await verdictOn(program);
    expect([check.verdict, check.notes.length]).toEqual([verdict, notes]);
  });
});

test('in a notebook, a second version that Starfold cannot run is named beside the verdict on the first', async () => {
  const lacking = `from pyspark.sql.types import *\nMapType(LongType(), LongType())\n${sample('frame-joins.py')}`;
  const after = (first: string) => verdictOn(notebook(first, lacking));
  expect(await after(RIGHT)).toMatchObject({
    verdict: 'right',
    apis: ['RDD'],
    checks: { finished: { why: expect.stringContaining('what failed in cell 2') } },
    notes: [{ message: expect.stringContaining('MapType') }],
  });
  expect((await after('import pyspark')).verdict).toBe('unknown');
});

describe('its input', () => {
  const COLUMNS = sample('frame-lists.py').replace(
    /sep=.*"b"\)/,
    'header=True, inferSchema=True).select("src", "dst").toDF("a", "b")',
  );
  const SKIPS_FOUR = slipped([
    'filter(lambda line: not line.startswith("#"))',
    'zipWithIndex().filter(lambda l: l[1] > 3).keys()',
  ]);

  test('a program that dies on its own file has failed, and is offered another', async () => {
    const check = await verdictOn(slipped(['"\\t"', '","']), 'src,dst\n1,2\n2,3\n');
    expect(check).toMatchObject({
      verdict: 'failed',
      adapted: undefined,
      offer: { file: { separator: 'comma', header: [] } },
    });
    expect(check.error.message).toContain("'src,dst'");
  });

  test('a program that takes a line of counts for an edge is told so, and offered the edges alone', async () => {
    const check = await verdictOn(RIGHT, '6\t4\n1\t2\n2\t3\n3\t4\n5\t6\n', { trials: true });
    expect(check).toMatchObject({ verdict: 'wrong', offer: { file: { header: [] } } });
    expect(check.findings[0].message).toMatch(/\(6, 4\).*line of counts/);
    expect(check.trials).toBeUndefined();
  });

  test('no small graph is written under the counts of another', async () => {
    const check = await verdictOn(RIGHT, '5\t3\n1\t2\n3\t4\n4\t5\n', { trials: true });
    expect([check.verdict, check.trials]).toEqual(['right', undefined]);
  });

  test.each([
    [RIGHT, { separator: 'tab', header: [], numbered: true }],
    [sample('csv-header.py'), { separator: 'comma', header: ['source,target'] }],
    [COLUMNS, { separator: 'comma', header: ['src,dst'], numbered: false }],
    [SKIPS_FOUR, { header: Array(4).fill('# source\ttarget') }],
  ])('a file that Starfold makes is the one that the program expects %#', async (source, file) => {
    expect(await verdictOn(source, LETTERS, { input: 'fitted' })).toMatchObject({
      verdict: 'right',
      adapted: { file },
    });
  });

  test('a program is not blamed when no file that Starfold makes will do', async () => {
    const { verdict } = await verdictOn(slipped(['"\\t"', '"::"']), PAPER, { input: 'fitted' });
    expect(verdict).toBe('unknown');
  });

  test('arguments are offered, or given where Starfold makes the input', async () => {
    const source = sample('through-files.py');
    const args = ['edges.txt', 'output'];
    expect(await verdictOn(source, PAPER, { args: [] })).toMatchObject({
      verdict: 'failed',
      reason: expect.stringMatching(/wants arguments/),
      offer: { args },
    });
    expect(await verdictOn(source, PAPER, { args: [], input: 'fitted' })).toMatchObject({
      verdict: 'right',
      adapted: { args },
    });
  });
});

test('a program’s modules are run and recorded, and their lines named', async () => {
  const [head, loop] = slipped(
    ['yield value, least', 'yield value, key'],
    ['while True', 'for _ in range(3)'],
  ).split('\n\n\nfor');
  const programs = programsAmong([
    { name: 'ann/lib/reducer.py', source: head },
    { name: 'ann/lib/__init__.py', source: 'from .reducer import *' },
    { name: 'ann/main.py', source: `from lib import introduce, new_pairs, pairs\nfor${loop}` },
  ]);
  expect(programs).toHaveLength(1);
  const { verdict, findings } = await verdictOn(programs[0]);
  expect([verdict, findings[0].message]).toEqual([
    'wrong',
    expect.stringContaining('lib/reducer.py, line 17'),
  ]);
});
