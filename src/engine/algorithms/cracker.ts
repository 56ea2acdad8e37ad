import { joinPairs, NO_PAIRS, pairCount, type Pairs } from '../common/pairs';
import { counted } from '../common/wording';
import { defineJob, NONE, type Counter, type Job } from '../mapreduce/job';
import { list, say } from '../mapreduce/sentence';
import type { Algorithm, Cluster, Picture, Running } from './algorithm';
import { BOTH_WAYS, holdAndFindLeast, ownLabels, relabelled, sendAsItIs, sendsOne, TELL } from './parts';

const ACTIVE: Counter = { name: 'active', label: 'Active', meaning: 'The nodes that still have an edge.' };
const PRUNED: Counter = {
  name: 'pruned',
  label: 'Pruned',
  meaning: 'The nodes that left the graph for the tree.',
};
const LABELLED: Counter = {
  name: 'labelled',
  label: 'Labelled',
  meaning: 'The nodes that took their parent’s label.',
};

const minSelection = defineJob({
  ...BOTH_WAYS,
  name: 'min-selection',
  title: 'Min-Selection',
  counters: [ACTIVE],
  shuffle: 'as-sent',
  distinct: true,
  minimum: 'the least of the key and its values',
  reduceCode: {
    reduce: { text: 'reduce(key, values)', say: TELL.hears },
    least: { text: '  min ← least(key, values)', role: 'minimum', say: TELL.least },
    own: { text: '  emit(key, min); Active += 1', say: ({ key, min }) => say`${key} gets an arc to ${min}.` },
    each: { text: '  for value in values' },
    link: {
      text: '    emit(value, min)',
      role: 'emit',
      say: ({ value, min }) => say`${value} gets an arc to ${min}.`,
    },
  },
  reduce(key, values, task) {
    task.at('reduce');
    const min = holdAndFindLeast(key, values, task);
    task.at('least', min);
    task.emit(key, min);
    task.count(1);
    task.at('own', min);
    for (let i = 0; i < values.length; i++) {
      task.emit(values.get(i), min);
      task.at('link', min, values.get(i));
    }
  },
  tellReduce: ({ key, values, min }) =>
    say`${key} hears from ${list(values)}. The least of them all is ${min}, so ${key} and each neighbour get an arc to ${min}.`,
  tellJob: ({ counts, pairsOut }) =>
    say`${counted(counts[0], 'active node')} chose a minimum, which gives ${counted(pairsOut, 'distinct arc')}. A loop marks a node that was chosen.`,
});

const pruning = defineJob({
  name: 'pruning',
  title: 'Pruning',
  counters: [PRUNED],
  shuffle: 'as-sent',
  distinct: true,
  minimum: 'the least of the values',
  mapStory: 'Map sends each arc to the node that it leaves, so that a node will see all its targets.',
  mapCode: sendsOne('a, b', ({ a, b }) => say`${a} has an arc to ${b}.`),
  map: sendAsItIs,
  reduceCode: {
    reduce: { text: 'reduce(key, values)', say: ({ key, values }) => say`${key} points at ${list(values)}.` },
    least: {
      text: '  min ← least(values)',
      role: 'minimum',
      say: ({ min }) => say`The least target is ${min}.`,
    },
    each: { text: '  for each value ≠ min' },
    link: { text: '    emit(value, min)', role: 'emit', say: TELL.linked },
    test: {
      text: '  if key not in values',
      role: 'aside',
      say: ({ key, values }) =>
        values.includes(key)
          ? say`Some node chose ${key} as its minimum, so it is not pruned.`
          : say`No node chose ${key} as its minimum.`,
    },
    prune: {
      text: '    parent[key] ← min; Pruned += 1',
      say: ({ key, min }) => say`${key} leaves the graph, and becomes a child of ${min} in the tree.`,
    },
  },
  reduce(key, values, task) {
    task.at('reduce');
    const min = holdAndFindLeast(values.get(0), values, task);
    task.at('least', min);
    let chosen = false;
    for (let i = 0; i < values.length; i++) {
      const value = values.get(i);
      if (value === key) chosen = true;
      if (value === min) continue;
      task.emit(value, min);
      task.at('link', min, value);
    }
    task.at('test', min);
    if (chosen) return;
    task.emitAside(key, min);
    task.count(1);
    task.at('prune', min);
  },
  tellReduce({ key, values, min, count }) {
    const linked = values.filter((value) => value !== min);
    const links = linked.length > 0 ? say`, and links ${list(linked)} to ${min}` : [];
    const fate =
      count > 0
        ? say`No node chose ${key}, so it leaves and becomes a child of ${min}.`
        : say`It was chosen as a minimum, so it is not pruned.`;
    return say`${key} points at ${list(values)}${links}. ${fate}`;
  },
  tellJob: ({ counts, pairsOut }) =>
    say`Pruning moved ${counted(counts[0], 'node')} to the tree, and left ${counted(pairsOut, 'pair')}.`,
});

function seedPropagation(labels: Int32Array): Job {
  return defineJob({
    name: 'seed-propagation',
    title: 'Seed propagation',
    counters: [LABELLED],
    shuffle: 'as-sent',
    mapStory:
      'Map reads the tree as (child, parent), and sends each label down to the children that lack one.',
    mapCode: {
      map: { text: 'map(a, b)' },
      test: {
        text: '  if L[b] and no L[a]',
        say({ a, b }) {
          if (labels[a] !== NONE) return say`${a} has its label already.`;
          return labels[b] === NONE
            ? say`${a} must wait: its parent ${b} has no label yet.`
            : say`${a} lacks a label, and its parent ${b} has one.`;
        },
      },
      send: { text: '    emit(a, L[b])', say: ({ a, b }) => say`The label ${labels[b]} is sent to ${a}.` },
    },
    map(child, parent, task) {
      task.at('test');
      if (labels[parent] === NONE || labels[child] !== NONE) return;
      task.emit(child, labels[parent]);
      task.at('send');
    },
    reduceCode: {
      reduce: {
        text: 'reduce(key, [value])',
        say: ({ key, value }) => say`${key} hears ${value} from its parent.`,
      },
      take: {
        text: '  emit(key, value); Labelled += 1',
        say: ({ key, value }) => say`${key} takes the label ${value}.`,
      },
    },
    reduce(key, values, task) {
      const seed = values.get(0);
      task.at('reduce', NONE, seed);
      task.emit(key, seed);
      task.count(1);
      task.at('take', NONE, seed);
    },
    tellReduce: ({ key, values }) => say`${key} takes its parent’s label, which is the seed ${values[0]}.`,
    tellJob: ({ counts }) =>
      say`The seeds’ ids flowed one level down the tree, to ${counted(counts[0], 'node')}.`,
  });
}

/** Shrinks the graph to nothing, and returns the tree as (child, parent). */
function* crumble(cluster: Cluster, edges: Pairs, nodeCount: number): Running<Pairs> {
  const component = new Int32Array(nodeCount).fill(NONE);
  let tree = NO_PAIRS;
  for (let pairs = edges; pairs.length > 0;) {
    const treeBefore = tree;
    const picture = (_emitted: Pairs, pruned: Pairs): Picture => {
      const grown = joinPairs(treeBefore, pruned);
      const gone = new Uint8Array(nodeCount);
      for (let i = 0; i < grown.length; i += 2) gone[grown[i]] = 1;
      return { tree: grown, gone, component };
    };
    const arcs = yield* cluster.run({ job: minSelection, input: pairs, line: 'select', picture });
    const pruned = yield* cluster.run({
      job: pruning,
      input: arcs.output,
      line: 'prune',
      picture: (emitted, aside) => ({ ...picture(emitted, aside), arrows: true }),
    });
    pairs = pruned.output;
    tree = joinPairs(tree, pruned.aside);
    const left = `Pruning moved ${counted(pairCount(pruned.aside), 'node')} to the tree`;
    const sentence =
      pairs.length > 0
        ? say`${left}. The graph still has ${counted(pairCount(pairs), 'pair')}, so it crumbles further.`
        : say`${left}, and no pair remains. The nodes without a parent are the seeds, whose ids now flow down.`;
    const loop = { name: 'the pruning', stops: pairs.length === 0 };
    yield* cluster.endIteration({ line: 'while', stops: false, sentence, loop });
  }
  return tree;
}

function* propagateSeeds(cluster: Cluster, tree: Pairs, nodeCount: number): Running<Int32Array> {
  let labels = ownLabels(nodeCount);
  for (let i = 0; i < tree.length; i += 2) labels[tree[i]] = NONE;
  for (let unlabelled = pairCount(tree); unlabelled > 0;) {
    const before = labels;
    const picture = (emitted: Pairs): Picture => {
      const of = relabelled(before, emitted);
      const gone = Uint8Array.from(of, (label) => Number(label === NONE));
      return { edges: NO_PAIRS, tree, gone, labels: [{ prefix: '', of }], component: of };
    };
    const { output } = yield* cluster.run({
      job: seedPropagation(before),
      input: tree,
      line: 'seed',
      picture,
    });
    labels = relabelled(before, output);
    unlabelled -= pairCount(output);
    const sentence =
      unlabelled > 0
        ? say`The labels moved one level down the tree, and have ${counted(unlabelled, 'node')} still to reach.`
        : say`Every node has its seed’s label, so the run stops.`;
    yield* cluster.endIteration({ line: 'unlabelled', stops: unlabelled === 0, sentence });
  }
  return labels;
}

export const cracker: Algorithm = {
  name: 'cracker',
  title: 'CRACKER',
  idea: 'Nodes that are nobody’s minimum leave the graph for a tree. Then the roots’ ids flow down the tree.',
  about:
    'A node that no one chooses as a minimum cannot name a component, so it is pruned into a tree and costs nothing in later iterations. The last node of each component is its seed. This is the plain algorithm, without its later optimisations.',
  source:
    'Lulli, Ricci, Carlini, Dazzi and Lucchese, “Cracker: Crumbling Large Graphs into Connected Components”, 2015',
  example: 'branches',
  directed: false,
  switches: [],
  movesByJob: true,
  fallback: 'alternating',
  logs: [ACTIVE, PRUNED, LABELLED],
  loop: {
    while: 'while pairs remain',
    select: '  Min-Selection',
    prune: '  Pruning',
    unlabelled: 'while a node has no L',
    seed: '  Seed propagation',
  },
  input: (graph) => graph.simple,
  *run(cluster, edges, { ids }) {
    const tree = yield* crumble(cluster, edges, ids.length);
    return yield* propagateSeeds(cluster, tree, ids.length);
  },
};
