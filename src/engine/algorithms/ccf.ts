import { counted, formatNumber } from '../common/wording';
import {
  defineJob,
  type Counter,
  type FinishedReduce,
  type Job,
  type JobTotals,
  type Moment,
} from '../mapreduce/job';
import { list, say, type Sentence } from '../mapreduce/sentence';
import type { Algorithm } from './algorithm';
import { BOTH_WAYS, ownLabels, relabelled, sendAsItIs, sendsOne, TELL } from './parts';

const NEW_PAIR: Counter = {
  name: 'newPair',
  label: 'NewPair',
  meaning:
    'Counts each time that a key passes its minimum on to a neighbour, even if the two are linked already.',
};

function tellReduce({ key, values, min, others, count }: FinishedReduce): Sentence {
  const hears = TELL.hears({ key, values });
  if (min >= key) return say`${hears} Nothing there is smaller than ${key}, so it emits nothing.`;
  if (count === 0) {
    return say`${hears} ${min} is smaller, so ${key} keeps its link to ${min}. It has no other neighbour to link.`;
  }
  // With the edges as given, a self-loop makes the key its own neighbour.
  const told =
    count === others.length ? others : [...others, ...Array<number>(count - others.length).fill(key)];
  return say`${hears} It links itself to the smallest, ${min}, and passes ${min} on to ${list(told)}, which adds ${formatNumber(count)} to NewPair.`;
}

function tellJob({ pairsOut, counts }: JobTotals): Sentence {
  return say`CCF-Iterate emitted ${counted(pairsOut, 'pair')}. NewPair counts the ${formatNumber(counts[0])} in which a key passed its minimum on to a neighbour.`;
}

const ITERATE = {
  ...BOTH_WAYS,
  name: 'ccf-iterate',
  title: 'CCF-Iterate',
  counters: [NEW_PAIR],
  tellReduce,
  tellJob,
};

const SHARED_LINES = {
  test: {
    text: '  if min < key',
    role: 'test',
    say: ({ key, min }: Moment) =>
      min < key
        ? say`${min} is smaller than ${key}, so ${key} has something to pass on.`
        : say`${min} is not smaller than the key ${key}, so this reducer emits nothing.`,
  },
  keep: { text: '    emit(key, min)', say: ({ key, min }: Moment) => say`${key} links itself to ${min}.` },
  link: { role: 'emit', say: ({ value, min }: Moment) => say`${value} is linked straight to ${min}.` },
  count: { say: ({ value, min }: Moment) => say`The pair (${value}, ${min}) adds one to NewPair.` },
} as const;

const iterate = defineJob({
  ...ITERATE,
  shuffle: 'as-sent',
  minimum: 'the least of the key and its values',
  reduceCode: {
    reduce: { text: 'reduce(key, values)', say: TELL.hears },
    start: { text: '  min ← key', say: ({ key }) => say`The minimum starts as the key itself, ${key}.` },
    scan: { text: '  for value in values' },
    store: {
      text: '    list.add(value)',
      say: ({ value }) =>
        say`Values can be read only once, so ${value} is kept in memory for the second pass.`,
    },
    least: {
      text: '    min ← least(min, value)',
      role: 'minimum',
      say: ({ value, min }) =>
        value === min
          ? say`${value} is the smallest so far.`
          : say`${value} is larger than ${min}, which stays the minimum.`,
    },
    test: SHARED_LINES.test,
    keep: SHARED_LINES.keep,
    again: { text: '    for value in list' },
    other: {
      text: '      if value ≠ min',
      say: ({ value, min }) =>
        value === min
          ? say`${value} is the minimum itself, so it is passed over.`
          : say`${value} is not the minimum, ${min}.`,
    },
    link: { ...SHARED_LINES.link, text: '        emit(value, min)' },
    count: { ...SHARED_LINES.count, text: '        NewPair += 1' },
  },
  reduce(key, values, task) {
    task.at('reduce');
    let min = key;
    task.at('start', min);
    for (let i = 0; i < values.length; i++) {
      const value = values.get(i);
      task.hold(i + 1);
      task.at('store', min, value);
      if (value < min) min = value;
      task.at('least', min, value);
    }
    task.at('test', min);
    if (min >= key) return;
    task.emit(key, min);
    task.at('keep', min);
    for (let i = 0; i < values.length; i++) {
      const value = values.get(i);
      task.at('other', min, value);
      if (value === min) continue;
      task.emit(value, min);
      task.at('link', min, value);
      task.count(1);
      task.at('count', min, value);
    }
  },
});

const iterateSorted = defineJob({
  ...ITERATE,
  shuffle: 'ascending',
  minimum: 'the least of the values',
  reduceCode: {
    reduce: {
      text: 'reduce(key, sorted values)',
      say: ({ key, values }) => say`${key} hears from ${list(values)}, in ascending order.`,
    },
    first: {
      text: '  min ← first value',
      role: 'minimum',
      say: ({ min }) => say`The first value, ${min}, must be the least. No list is needed to find it.`,
    },
    test: SHARED_LINES.test,
    keep: SHARED_LINES.keep,
    rest: { text: '    for each later value' },
    link: { ...SHARED_LINES.link, text: '      emit(value, min)' },
    count: { ...SHARED_LINES.count, text: '      NewPair += 1' },
  },
  reduce(key, values, task) {
    task.at('reduce');
    const min = values.get(0);
    task.at('first', min);
    task.at('test', min);
    if (min >= key) return;
    task.emit(key, min);
    task.at('keep', min);
    for (let i = 1; i < values.length; i++) {
      const value = values.get(i);
      task.emit(value, min);
      task.at('link', min, value);
      task.count(1);
      task.at('count', min, value);
    }
  },
});

const dedup = defineJob({
  name: 'ccf-dedup',
  title: 'CCF-Dedup',
  counters: [
    {
      name: 'removed',
      label: 'Removed',
      meaning: 'The repeated pairs that this job dropped: its pairs in, less its pairs out.',
    },
  ],
  shuffle: 'by-pair',
  mapStory: 'Map makes each whole pair a key, so that its copies will meet in one reducer.',
  mapCode: sendsOne(
    '(a, b), ∅',
    ({ a, b }) => say`The whole pair (${a}, ${b}) becomes a key, with no value.`,
  ),
  map: sendAsItIs,
  reduceCode: {
    reduce: {
      text: 'reduce((a, b), copies)',
      say: ({ key, values }) => say`(${key}, ${values[0]}) arrives ${counted(values.length, 'time')}.`,
    },
    once: { text: '  emit(a, b)', say: ({ key, values }) => say`(${key}, ${values[0]}) is written once.` },
  },
  reduce(a, copies, task) {
    task.at('reduce');
    task.emit(a, copies.get(0));
    task.count(copies.length - 1);
    task.at('once');
  },
  tellReduce: ({ key, values, count }) =>
    count === 0
      ? say`(${key}, ${values[0]}) arrived once, and passes through.`
      : say`(${key}, ${values[0]}) arrived ${formatNumber(values.length)} times. One copy is kept.`,
  tellJob: ({ pairsOut, counts }) =>
    say`CCF-Dedup removed ${counted(counts[0], 'duplicate')}, which leaves ${counted(pairsOut, 'pair')}.`,
});

function ccfWith(iterateJob: Job): Omit<Algorithm, 'name' | 'title' | 'about'> {
  return {
    idea: 'In CCF, the Connected Component Finder, each node introduces its neighbours to the smallest of them, until every component is a star.',
    source:
      'Kardes, Agrawal, Wang and Sun, “CCF: Fast and Scalable Connected Component Computation in MapReduce”, 2014',
    example: 'ccf-paper',
    directed: false,
    switches: ['asGiven', 'dedup'],
    countsLinks: true,
    fallback: 'alternating',
    logs: [NEW_PAIR],
    loop: { repeat: 'repeat', iterate: '  CCF-Iterate', dedup: '  CCF-Dedup', until: 'until NewPair = 0' },
    skips: (line, { dedup }) => line === 'dedup' && !dedup,
    input: (graph, options) => (options.asGiven ? graph.edges : graph.simple),
    *run(cluster, input, graph, options) {
      let pairs = input;
      let newPair: number;
      do {
        const iterated = yield* cluster.run({
          job: iterateJob,
          input: pairs,
          line: 'iterate',
          passesTo: options.dedup ? 'job' : 'iteration',
        });
        [newPair] = iterated.totals.counts;
        pairs = iterated.output;
        if (options.dedup)
          pairs = (yield* cluster.run({ job: dedup, input: pairs, line: 'dedup', passesTo: 'iteration' }))
            .output;
        yield* cluster.endIteration({
          line: 'until',
          stops: newPair === 0,
          sentence:
            newPair === 0
              ? say`NewPair is 0: no key had a minimum to pass on, so the run stops.`
              : say`NewPair is ${formatNumber(newPair)}, so the run goes on. It counts each minimum passed on, even a repeat.`,
        });
      } while (newPair > 0);
      return relabelled(ownLabels(graph.ids.length), pairs);
    },
  };
}

export const ccf: Algorithm = {
  ...ccfWith(iterate),
  name: 'ccf',
  title: 'CCF',
  sparkMode: 'ccf',
  about:
    'Each reducer finds the smallest of a node’s neighbours and links the node and its other neighbours to it. Paths shorten quickly, but the number of pairs can swell on the way. This reducer reads its values twice, so it holds them all in memory.',
};

export const ccfSecondarySort: Algorithm = {
  ...ccfWith(iterateSorted),
  name: 'ccf-secondary-sort',
  title: 'CCF, secondary sort',
  idea: 'As in CCF, each node introduces its neighbours to the smallest. The shuffle sorts them, so the smallest comes first.',
  sparkMode: 'ccf-secondary-sort',
  about:
    'CCF with each key’s values sorted by the shuffle. The first value is the minimum, so the reducer makes one pass and holds one value, however large the component. On pairs without duplicates it emits the same as the basic reducer.',
  diagnosis: 'Its reducer emits and counts every value after the first, even a repeat.',
};
