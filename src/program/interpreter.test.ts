import { describe, expect, test } from 'vitest';
import { listPairs } from '../engine/common/pairs';
import { PAPER, sample, slipped, startPython } from '../testing/programs';

const { check } = await startPython();
const GRAPH = sample('graph.txt');

describe('programs as students write them', () => {
  // Each .out file is what PySpark 3.5.3 printed under local[2].
  test.each([
    ['right', 'ccf', [5]],
    ['french-functions', 'ccf', [5]],
    ['secondary-sort', 'ccf-secondary-sort', [5]],
    ['class-with-count', 'ccf', [5]],
    ['joins', 'ccf', [5]],
    ['recursive', 'ccf', [5]],
    ['through-files', 'ccf', [5]],
    ['collected', 'ccf', [4]],
    ['several-runs', 'ccf', [4, 4, 5, 5]],
    ['labels', 'hash-min', [7]],
    ['broadcast-labels', 'hash-min', [7]],
    ['star-by-star', 'alternating', [4]],
  ])('%s prints what Spark does, and is %s', async (name, algorithm, rounds) => {
    const { printed, errors, runs, judgements } = await check(sample(`${name}.py`), GRAPH);
    expect(errors).toEqual([]);
    expect(printed).toBe(sample(`${name}.out`));
    expect(runs.map((run) => run.rounds.length)).toEqual(rounds);
    for (const { right, findings, matches } of judgements) {
      expect([right, findings, matches[0].settings.algorithm]).toEqual([true, [], algorithm]);
    }
    expect(runs.flatMap(({ strays }) => strays)).toEqual([]);
  });

  test('a graph of its own is the one judged, unless it is the given one', async () => {
    const { run } = await check(sample('several-runs.py'), GRAPH);
    expect([run.ownGraph, run.graph.ids.join('')]).toEqual([true, 'ABCDEFGH']);
    expect((await check(sample('collected.py'), PAPER)).run.ownGraph).toBe(false);
  });

  test('pairs that pass through the driver between rounds stay in their own run', async () => {
    const [start, loop] = slipped(['pairs.count()', 'pairs = sc.parallelize(pairs.collect())']).split(
      'while',
    );
    const twice = `for pairs in [pairs, sc.parallelize([(1, 2), (2, 3)])]:\n${`while${loop}`.replace(/^/gm, '    ')}`;
    const { runs, judgements } = await check(start + twice);
    expect(runs.map(({ rounds }) => rounds.length)).toEqual([4, 3]);
    expect(judgements.map(({ right }) => right)).toEqual([true, true]);
  });

  test('ids that stay text are traced to the line that splits them', async () => {
    const { findings } = await check(slipped(['int(field)', 'field']), '2\t10\n10\t9\n');
    expect(findings).toMatchObject([{ kind: 'text-ids', line: 5 }]);
  });

  test('a reducer that takes the first value for the least is told that values come unsorted', async () => {
    const { findings } = await check(slipped(['min(values)', 'list(values)[0]']), '3\t2\n2\t1\n');
    expect(findings[0].message).toContain('The first value to arrive was 3');
  });

  test('rounds that are written out are found, and the listing after them is not one', async () => {
    const round =
      'pairs = pairs.flatMap(lambda p: [p, p[::-1]]).groupByKey().flatMap(introduce).distinct()\n';
    const listing = 'print(pairs.map(lambda p: p[::-1]).groupByKey().mapValues(len).collect())';
    const { run, right } = await check(sample('right.py').split('while')[0] + round.repeat(4) + listing);
    expect([run.rounds.length, right]).toEqual([4, true]);
  });

  test('ids that are text between rounds and numbers within them are the same nodes', async () => {
    const source = slipped(
      ['int(field)', 'field'],
      ['[pair, pair[::-1]]', '[map(int, pair), map(int, pair[::-1])]).map(tuple'],
      ['.distinct()', '.map(lambda p: "%d %d" % p).distinct().map(str.split)'],
    );
    const { run, matches } = await check(source);
    expect([run.rounds[0].jobs[0].calls.keys.length, matches[0].title]).toEqual([8, 'CCF']);
  });

  test('a second loop that goes on from the first gives the result', async () => {
    const { runs, right, matches } = await check(sample('cracker.py'));
    expect([runs.length, right, matches[0].title]).toEqual([1, true, 'CRACKER']);
  });

  test('a CSV file comes with its header, and ids keep their zeros', async () => {
    const { printed, right, run } = await check(sample('csv-header.py'), 'src,dst\n01,02\n02,03\n07,10\n');
    expect([printed, right, run.graph.ids]).toEqual(['2 components\n', true, ['01', '02', '03', '07', '10']]);
  });

  test('a notebook goes on past what is missing and past a cell that fails', async () => {
    const { printed, errors, skipped, right } = await check(
      { name: 'a.ipynb', source: sample('colab.cells.txt') },
      GRAPH,
    );
    expect(printed).toBe('[(12, [3])]\nbefore the slip\n[6, 6, 10, 6, 0] <numpy is not available>\n');
    expect(errors).toMatchObject([
      { cell: 5, message: expect.stringContaining('grpah') },
      { cell: 7, message: expect.stringContaining('networkx') },
    ]);
    expect(skipped.map(({ why }) => why).join()).toMatch(/apt-get.*matplotlib.*pandas.*%%bash/);
    expect(right).toBe(true);
  });

  test('a Databricks export is a notebook, and what it saves is kept', async () => {
    const { errors, findings, saved } = await check(sample('databricks.py'), GRAPH);
    expect(errors).toEqual([]);
    expect(findings.map(({ kind }) => kind)).toEqual(['text-ids', 'recomputed']);
    expect(saved).toMatchObject([{ path: '/FileStore/out', lines: 10 }]);
  });
});

describe('the recording', () => {
  test('holds what each key got and gave, line by line', async () => {
    const { run, printed } = await check(sample('right.py'));
    const [round] = run.rounds;
    const [{ calls, lines, counts }, dedup] = round.jobs;
    const named = (nodes) => Array.from(nodes, (node) => run.graph.ids[node]).join(' ');
    expect([lines, counts, dedup.operation, dedup.calls]).toEqual([
      { map: 22, shuffle: 23, reduce: 9 },
      [4],
      'distinct',
      undefined,
    ]);
    expect(named(calls.keys)).toBe('1 2 3 4 5 6 7 8');
    expect(named(calls.values.subarray(calls.valueStarts[1], calls.valueStarts[2]))).toBe('1 3 4');
    expect(listPairs(calls.emitted).slice(0, calls.emittedStarts[2]).map(named)).toEqual([
      '2 1',
      '3 1',
      '4 1',
    ]);
    expect([...calls.counted]).toEqual([0, 2, 0, 1, 0, 0, 1, 0]);
    const trace = calls.traces[1];
    expect(trace.lines.map(({ line, emitted, counted }) => `${line}:${emitted}:${counted}`).join(' ')).toBe(
      '10:0:0 11:0:0 12:0:0 13:1:0 14:1:0 15:1:0 14:1:0 15:1:0 16:1:1 17:2:1 14:2:1 15:2:1 16:2:2 17:3:2 14:3:2',
    );
    expect(trace.lines[1].variables).toContainEqual(['least', '1']);
    expect(printed.slice(run.printed, round.printed)).toBe('new pairs: 4\n');
  });

  test('has the values of a secondary sort in the order that the function got them', async () => {
    const { values, valueStarts } = (await check(sample('secondary-sort.py'), '2\t4\n2\t3\n1\t2\n')).run
      .rounds[0].jobs[0].calls;
    expect([...values.subarray(valueStarts[1], valueStarts[2])]).toEqual([0, 2, 3]);
  });

  test('shows a returned list growing', async () => {
    const source = sample('french-functions.py');
    const { lines } = (await check(source)).run.rounds[0].jobs[0].calls.traces[1];
    const emitting = lines.filter(({ emitted }, at) => emitted > (lines[at - 1]?.emitted ?? 0));
    expect(emitting.map(({ line }) => source.split('\n')[line - 1].trim().slice(0, 13))).toEqual(
      Array(3).fill('sortie.append'),
    );
  });

  test('sends what tasks print to the log, once', async () => {
    const { printed, logged } = await check(slipped(['    least =', '    print("key", key)\n    least =']));
    expect(printed).not.toContain('key');
    expect(logged.match(/key 2/g)).toHaveLength(4);
  });

  test('leaves nothing behind for the next program', async () => {
    await check(`import os, logging, pyspark, random, builtins, decimal
os.environ["A"] = "1"
left = builtins.left = decimal.left = random.random()
open("g", "w").write("x")
os.close(os.open("/tmp/left", os.O_CREAT))
pyspark.RDD.count = lambda self: 0
logging.basicConfig()
sc.stop()`);
    const next = `import os, logging, builtins, decimal, random
logging.warning("w")
print("A" in os.environ, "left" in {**globals(), **vars(builtins), **vars(decimal)}, os.listdir("/tmp"), sc.textFile("g").count())
print(random.random())`;
    const { printed, logged } = await check(next);
    expect([printed.split('\n')[0], logged]).toEqual(['False False [] 6', 'WARNING:root:w\n']);
    expect((await check(next)).printed).toBe(printed);
  });

  test('holds the rows that each key of a DataFrame got and gave, under their columns', async () => {
    const { run } = await check(sample('frame-joins.py'));
    const [grouping, join] = run.rounds[0].jobs.map(({ calls }) => calls?.tables);
    expect(grouping.columns).toEqual([
      ['a', 'b'],
      ['a', 'least'],
    ]);
    expect(grouping.byKey[1].map(({ rows }) => rows.map(String).sort())).toEqual([
      ['2,1', '2,3', '2,4'],
      ['2,1'],
    ]);
    expect(join.columns.at(-1)).toEqual(['b', 'least']);
    expect(join.byKey[1].map(({ count }) => count)).toEqual([3, 1, 2]);
  });

  test('keeps ids exact, in pairs and in rows, where small ones stand beside very large ones', async () => {
    const large = '9007199254740993';
    const { verdict, run } = await check(sample('frame-joins.py'), `1\t2\n2\t${large}\n`);
    expect([verdict, run.graph.ids]).toEqual(['right', ['1', '2', large]]);
    expect(run.rounds[0].jobs[0].calls.tables.byKey[2][0].rows).toEqual([[large, '2']]);
  });
});

describe('errors', () => {
  test.each([
    [
      'a misspelt name',
      slipped(['min(values)', 'min(valeus)']),
      11,
      /NameError.*valeus[^]*record \(2, \[1, 3, 4\]\)/,
    ],
    ['a syntax error', slipped(['least < key:', 'least < key']), 12, /^SyntaxError: expected ':'$/],
    ['another separator', slipped(['"\\t"', '","']), 5, /ValueError[^]*record '1\\t2'/],
    [
      'indexing the values',
      slipped(['min(values)', 'values[0]']),
      11,
      /'ResultIterable' object is not subscriptable/,
    ],
    [
      'reading a counter in a task',
      slipped(['new_pairs.add(1)', 'new_pairs.value += 1']),
      16,
      /inside tasks/,
    ],
    ['lists as keys', slipped(['yield key, least', 'yield [key, least]']), 23, /unhashable/],
    ['an RDD in a task', 'a = sc.range(3)\nb = a.map(lambda x: a.count())\nb.collect()', 3, /SPARK-5063/],
    ['a method that is lacking', 'sc.range(3).pipe("cat")', 1, /^RDD.pipe is not available/],
    ['a method that is misspelt', 'sc.range(3).flatmap(str)', 1, /AttributeError.*flatMap/],
    ['Python 2', 'print "a"', 1, /SyntaxError[^]*This is Python 2/],
    ['endless recursion', 'def f(): f()\nf()', 1, /RecursionError/],
  ])('%s is named with its line', async (_, source, line, message) => {
    const { errors, runs } = await check(source);
    expect(errors).toMatchObject([{ line, message: expect.stringMatching(message) }]);
    expect(runs).toEqual([]);
  });

  test('the rounds before an error are kept', async () => {
    const { run, summary } = await check(
      slipped(['    least =', '    assert key != 5 or 1 not in values\n    least =']),
    );
    expect([run.cutShort, run.rounds.length]).toEqual([true, 2]);
    expect(summary).toMatch(/did not finish/);
  });
});

describe('limits', () => {
  const SOON = { idleSeconds: 1 };

  test.each([
    ['in the driver', 'print("a")\nwhile True: pass', 2],
    ['under a bare except', 'print("a")\nwhile True:\n try:\n  while True: pass\n except: pass', 4],
    ['of actions', 'print("a")\nr = sc.range(3)\nwhile True: r.count()', 3],
    ['in a task', `print("a")\n${slipped(['    least =', '    while True: pass\n    least ='])}`, 12],
  ])('an endless loop %s is stopped', async (_, source, line) => {
    expect(await check(source, PAPER, SOON)).toMatchObject({ printed: 'a\n', stop: { limit: 'time', line } });
  });

  test('endless printing is stopped, and its start kept', async () => {
    const { stop, printed } = await check('while True: print("a")', PAPER, { printedLines: 5000 });
    expect([stop.limit, printed]).toEqual(['printing', 'a\n'.repeat(1000)]);
  });

  test.each([
    ['bit by bit', 'kept = []\nwhile True: kept.append(bytes(10**4) + b"1")'],
    ['at once', 'n = 10**9\nkept = [0] * n'],
  ])('memory that is used up %s stops it', async (_, source) => {
    expect((await check(source, PAPER, { bytes: 2 ** 26 })).stop).toMatchObject({ limit: 'memory', line: 2 });
  });

  test('pairs that stand still for 10 rounds stop it, and the cause is found', async () => {
    const { stop, run, findings } = await check(slipped(['    new_pairs.value = 0\n', '']));
    expect([stop.limit, stop.line, run.rounds.length, findings[0].kind]).toEqual([
      'standing-still',
      20,
      13,
      'never-reset',
    ]);
  });

  test('a counter that never reaches 0 is named', async () => {
    const { stop, summary } = await check(
      slipped(['        yield key', '        new_pairs.add(1)\n        yield key']),
    );
    expect([stop.limit, summary]).toEqual([
      'standing-still',
      expect.stringMatching(/still adds 6 to new_pairs/),
    ]);
  });

  test('a loop that never takes up its new pairs stands still too', async () => {
    const { stop, findings } = await check(
      slipped(['    pairs = both', '    out = both'], ['pairs.count()', 'out.count()']),
    );
    expect(stop.limit).toBe('standing-still');
    expect(findings[0]).toMatchObject({
      kind: 'wrong-pairs',
      round: 2,
      message: expect.stringMatching(/input again/),
    });
  });

  test('a long run that keeps changing is stopped only by the limit of rounds', async () => {
    const path = Array.from({ length: 15 }, (_, at) => `${at + 1}\t${at + 2}\n`).join('');
    expect(await check(sample('labels.py'), path)).toMatchObject({ stop: undefined, right: true });
    expect((await check(sample('labels.py'), path, { rounds: 3 })).stop.limit).toBe('rounds');
  });

  test('a run that is repeated to time it does not stand still', async () => {
    const [head, loop] = sample('right.py').split('while True:');
    const source = `${head}edges, trial = pairs, 0\nwhile trial < 12:\n    pairs, trial = edges, trial + 1\n    while True:${loop.replaceAll('\n', '\n    ')}`;
    const { stop, runs } = await check(source, '1\t2\n');
    expect([stop, runs.length]).toEqual([undefined, 12]);
  });
});
