import { counted, formatNumber } from '../common/wording';
import { defineJob, type Counter, type Job } from '../mapreduce/job';
import { list, say } from '../mapreduce/sentence';
import { sendAsItIs, sendsOne, sendToLarger } from './parts';

const NODES: Counter = { name: 'nodes', label: 'Nodes seen', meaning: 'The nodes seen.' };
const CLIQUES: Counter = { name: 'cliques', label: 'Cliques', meaning: 'The lines of the clique list.' };

/** Its input is the given edges and (u, u) for each node u, which is how a node comes to be counted. */
export function initialization(cliques?: number): Job {
  const source = cliques === undefined ? '' : ` in ${counted(cliques, 'clique')} (fully linked groups)`;
  return defineJob({
    name: 'initialization',
    title: 'Initialization',
    counters: cliques === undefined ? [NODES] : [NODES, { ...CLIQUES, start: cliques }],
    shuffle: 'by-pair',
    mapStory:
      'Map turns each edge into (larger, smaller). Each node u is also listed as (u, u), to be counted.',
    mapCode: sendsOne('(larger, smaller), ∅', ({ a, b }) =>
      a === b
        ? say`The node ${a} is listed.`
        : say`The edge becomes the key (${Math.max(a, b)}, ${Math.min(a, b)}).`,
    ),
    map: sendToLarger,
    reduceCode: {
      reduce: { text: 'reduce((a, b), copies)' },
      node: { text: '  if a = b: Nodes += 1', say: ({ key }) => say`${key} is counted as a node.` },
      edge: {
        text: '  else emit(a, b)',
        say: ({ key, values }) => say`(${key}, ${values[0]}) is written once.`,
      },
    },
    reduce(a, copies, task) {
      const b = copies.get(0);
      if (a === b) task.count(1);
      else task.emit(a, b);
      task.at(a === b ? 'node' : 'edge');
    },
    tellReduce: ({ key, values, count }) =>
      count > 0
        ? say`${key} is counted as a node.`
        : say`The edge is written once, as (${key}, ${values[0]}).`,
    tellJob: ({ counts, pairsOut }) =>
      say`Initialization only prepares the input, so the picture stays. It read each edge, and each node u as a pair (u, u). It counted ${counted(counts[0], 'node')}${source}, and wrote the edges as ${counted(pairsOut, 'pair')}.`,
  });
}

export const termination = defineJob({
  name: 'termination',
  title: 'Termination',
  counters: [
    { name: 'clusters', label: 'Clusters', meaning: 'The lists written, one for each component.' },
    NODES,
  ],
  shuffle: 'ascending',
  mapStory: 'Map sends each node to the centre of its star. A centre or a lone node u is listed as (u, u).',
  mapCode: sendsOne('b, a', ({ a, b }) => say`${a} is sent to its star’s centre, ${b}.`),
  map(a, b, task) {
    task.emit(b, a);
    task.at('send');
  },
  reduceCode: {
    reduce: { text: 'reduce(key, values)' },
    open: { text: '  Clusters += 1', say: ({ key }) => say`${key} starts a cluster.` },
    each: { text: '  for value in values' },
    add: {
      text: '    emit(value, key); Nodes += 1',
      say: ({ key, value }) => say`${value} joins the list of ${key}.`,
    },
  },
  reduce(key, values, task) {
    task.count(1);
    task.at('open', key);
    for (let i = 0; i < values.length; i++) {
      task.emit(values.get(i), key);
      task.count(1, 1);
      task.at('add', key, values.get(i));
    }
  },
  tellReduce: ({ key, values }) => say`The star around ${key} becomes one cluster: ${list(values)}.`,
  tellJob: ({ counts }) =>
    say`Termination wrote each component as one list, or cluster: ${counted(counts[0], 'cluster')} with ${counted(counts[1], 'node')} in all.`,
});

export function check(nodeCount: number): Job {
  return defineJob({
    name: 'check',
    title: 'Final check',
    counters: [
      NODES,
      { name: 'errors', label: 'Errors', meaning: 'Nodes that are in more than one cluster.' },
    ],
    shuffle: 'as-sent',
    mapStory: 'Map sends each node the cluster that lists it.',
    mapCode: sendsOne('a, b', ({ a, b }) => say`${a} is listed in the cluster of ${b}.`),
    map: sendAsItIs,
    reduceCode: {
      reduce: { text: 'reduce(key, values)' },
      seen: { text: '  Nodes += 1', say: ({ key }) => say`${key} was not lost.` },
      test: {
        text: '  if more than one: Errors += 1',
        say: ({ key, values }) => say`${key} is in ${counted(values.length, 'cluster')}.`,
      },
    },
    reduce(_key, values, task) {
      task.count(1);
      task.at('seen');
      if (values.length > 1) task.count(1, 1);
      task.at('test');
    },
    tellReduce: ({ key, values }) =>
      say`${key} is in ${counted(values.length, 'cluster')}: that of ${list(values)}.`,
    tellJob: ({ counts: [nodes, errors] }) =>
      nodes === nodeCount && errors === 0
        ? say`The check passes: no node is in two clusters, and none was lost.`
        : say`The check fails: ${formatNumber(errors)} in two clusters, and ${formatNumber(nodeCount - nodes)} lost.`,
  });
}
