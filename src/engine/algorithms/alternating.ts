import { joinPairs } from '../common/pairs';
import { counted, formatNumber } from '../common/wording';
import { defineJob, type Counter } from '../mapreduce/job';
import { list, say } from '../mapreduce/sentence';
import type { Algorithm, Picture } from './algorithm';
import { check, initialization, termination } from './alternating-phases';
import { BOTH_WAYS, ownLabels, relabelled, selfPairs, sendsOne, sendToLarger, TELL } from './parts';

const CHANGES: Counter = {
  name: 'changes',
  label: 'Changes',
  meaning: 'Pairs that were moved to a smaller node.',
};

const largeStar = defineJob({
  ...BOTH_WAYS,
  name: 'large-star',
  title: 'Large-Star',
  counters: [CHANGES],
  shuffle: 'ascending',
  minimum: 'the least of the key and its values',
  reduceCode: {
    reduce: { text: 'reduce(key, sorted values)', say: TELL.hears },
    least: { text: '  min ← least(key, first value)', role: 'minimum', say: TELL.least },
    each: { text: '  for each distinct value' },
    test: {
      text: '    if value > key',
      role: 'test',
      say: ({ key, value }) =>
        value > key
          ? say`${value} is larger than ${key}, so this reducer handles it.`
          : say`${value} is smaller than ${key}. That edge is left to the reducer of ${value}.`,
    },
    link: { text: '      emit(value, min)', role: 'emit', say: TELL.linked },
    count: {
      text: '      if min ≠ key: Changes += 1',
      say: ({ key, value, min }) =>
        min === key
          ? say`${value} was linked to ${key} already: no change.`
          : say`${value} moved from ${key} to ${min}: a change.`,
    },
  },
  reduce(key, values, task) {
    task.at('reduce');
    const min = Math.min(key, values.get(0));
    task.at('least', min);
    for (let i = 0; i < values.length; i++) {
      const value = values.get(i);
      if (i > 0 && value === values.get(i - 1)) continue;
      task.at('test', min, value);
      if (value <= key) continue;
      task.emit(value, min);
      task.at('link', min, value);
      if (min !== key) task.count(1);
      task.at('count', min, value);
    }
  },
  tellReduce({ key, values, min, others, count }) {
    const hears = TELL.hears({ key, values });
    if (others.length === 0) return say`${hears} No neighbour is larger than ${key}, so it emits nothing.`;
    if (min === key)
      return say`${hears} ${key} is the minimum itself, so it keeps ${list(others)}: no change.`;
    return say`${hears} It moves what is larger than itself, ${list(others)}, to the minimum ${min}: ${counted(count, 'change')}.`;
  },
  tellJob: ({ counts }) =>
    say`Large-Star linked every node’s larger neighbours to its minimum, with ${counted(counts[0], 'change')}.`,
});

const smallStar = defineJob({
  name: 'small-star',
  title: 'Small-Star',
  counters: [CHANGES],
  shuffle: 'ascending',
  minimum: 'the least of the values',
  mapStory:
    'Map sends each pair to its larger end, so that a node will hear only from its smaller neighbours.',
  mapCode: sendsOne(
    'larger, smaller',
    ({ a, b }) => say`${Math.max(a, b)} is told of its smaller neighbour ${Math.min(a, b)}.`,
  ),
  map: sendToLarger,
  reduceCode: {
    reduce: {
      text: 'reduce(key, sorted values)',
      say: ({ key, values }) => say`${key} hears from what is smaller than itself: ${list(values)}.`,
    },
    first: { text: '  min ← first value', role: 'minimum', say: ({ min }) => say`The least is ${min}.` },
    keep: {
      text: '  emit(key, min)',
      say: ({ key, min }) => say`${key} links itself to ${min}. Without this pair it would be cut off.`,
    },
    each: { text: '  for each distinct value ≠ min' },
    link: { text: '    emit(value, min)', role: 'emit', say: TELL.linked },
    count: {
      text: '    Changes += 1',
      say: ({ key, value, min }) => say`${value} moved from ${key} to ${min}: a change.`,
    },
  },
  reduce(key, values, task) {
    task.at('reduce');
    const min = values.get(0);
    task.at('first', min);
    task.emit(key, min);
    task.at('keep', min);
    for (let i = 1; i < values.length; i++) {
      const value = values.get(i);
      if (value === values.get(i - 1)) continue;
      task.emit(value, min);
      task.at('link', min, value);
      task.count(1);
      task.at('count', min, value);
    }
  },
  tellReduce: ({ key, values, min, others, count }) =>
    count === 0
      ? say`${key} has one smaller neighbour, ${min}, and stays linked to it: no change.`
      : say`${key} hears from its smaller neighbours ${list(values)}. It stays linked to the least, ${min}, and moves ${list(others)} there too: ${counted(count, 'change')}.`,
  tellJob: ({ counts }) =>
    say`Small-Star linked every node and its smaller neighbours to the least of them, with ${counted(counts[0], 'change')}.`,
});

export const alternating: Algorithm = {
  name: 'alternating',
  title: 'Alternating',
  idea: 'Large-Star and Small-Star take turns moving edges to smaller nodes, until every component is a star.',
  about:
    'Large-Star moves each node’s larger neighbours to its minimum, and Small-Star does so for its smaller ones. Neither job ever adds to the number of pairs, which is what sets it apart from CCF on long paths. The phases and counters follow Federico Conte’s Hadoop implementation of 2016.',
  source:
    'Kiveris, Lattanzi, Mirrokni, Rastogi and Vassilvitskii, “Connected Components in MapReduce and Beyond”, 2014',
  example: 'conte',
  directed: false,
  switches: [],
  movesByJob: true,
  sparkMode: 'alternating',
  logs: [CHANGES],
  loop: {
    initialization: 'Initialization',
    repeat: 'repeat',
    large: '  Large-Star',
    small: '  Small-Star',
    until: 'until both Changes = 0',
    termination: 'Termination',
    check: 'Final check',
  },
  input: (graph) => graph.simple,
  *run(cluster, input, graph) {
    const nodeCount = graph.ids.length;
    let { output: pairs } = yield* cluster.runPhase({
      job: initialization(graph.cliques),
      input: joinPairs(graph.edges, selfPairs(nodeCount)),
      line: 'initialization',
      picture: () => ({ edges: input }),
    });
    let stops: boolean;
    do {
      const large = yield* cluster.run({ job: largeStar, input: pairs, line: 'large', passesTo: 'job' });
      const small = yield* cluster.run({ job: smallStar, input: large.output, line: 'small' });
      pairs = small.output;
      const [[largeChanges], [smallChanges]] = [large.totals.counts, small.totals.counts];
      stops = largeChanges === 0 && smallChanges === 0;
      const sentence = stops
        ? say`Neither Large-Star nor Small-Star changed anything: every component is a star, so the loop stops.`
        : say`Large-Star made ${counted(largeChanges, 'change')} and Small-Star ${formatNumber(smallChanges)}. They are not both 0, so the run goes on.`;
      yield* cluster.endIteration({ line: 'until', stops, sentence, loop: { name: 'the loop', stops } });
    } while (!stops);

    const picture = (): Picture => ({ edges: pairs });
    const centres = relabelled(ownLabels(nodeCount), pairs);
    const stars = joinPairs(
      pairs,
      selfPairs(nodeCount, (node) => centres[node] === node),
    );
    const clusters = yield* cluster.runPhase({
      job: termination,
      input: stars,
      line: 'termination',
      picture,
    });
    yield* cluster.runPhase({ job: check(nodeCount), input: clusters.output, line: 'check', picture });
    return relabelled(ownLabels(nodeCount), clusters.output);
  },
};
