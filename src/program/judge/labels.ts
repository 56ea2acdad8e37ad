import { ownLabels } from '../../engine/algorithms/parts';
import { NO_PAIRS, type Pairs } from '../../engine/common/pairs';
import type { ProgramRun } from '../recording';
import { isNamedByMembers, isPartition, labellingOf, Truth } from './labelling';
import { inOtherOrder } from './other-order';

export interface Ending {
  /** Each node's label. Where the ending is right, it is the smallest node of the component. */
  labels: Int32Array;
  /** The nodes with a wrong label or none. */
  wrong: number[];
  /** Set when it is right, but names each component by its largest node. */
  byLargest?: boolean;
}

/** A component is found when each member is paired with its centre, and with nothing else. */
function labelsAround(pairs: Pairs, centres: Int32Array): Int32Array {
  const labels = ownLabels(centres.length);
  const wrong = new Map<number, number>();
  for (let i = 0; i < pairs.length; i += 2) {
    const [a, b] = [pairs[i], pairs[i + 1]];
    if (a === b) continue;
    if (centres[a] === b) labels[a] = b;
    else if (centres[b] === a) labels[b] = a;
    else wrong.set(Math.max(a, b), Math.min(a, b));
  }
  for (const [node, label] of wrong) labels[node] = label;
  return labels;
}

function endsAround({ rounds, results, sequels, graph }: ProgramRun, centres: Int32Array): boolean {
  const last = rounds.at(-1)?.pairs ?? NO_PAIRS;
  const isAround = (pairs: Pairs): boolean =>
    labelsAround(pairs, centres).every((label, node) => label === centres[node]);
  if ([last, ...results].some(isAround)) return true;
  // Pairing each node with 1, in order to count them, would pass for the labels of a connected graph.
  const mayBeCounting = centres.every((centre) => /^[01]$/.test(graph.ids[centre]) && centre === centres[0]);
  const withCentre = (): Pairs =>
    last.filter((node, at) => node === centres[0] || last[at ^ 1] === centres[0]);
  return sequels.some(isAround) && (!mayBeCounting || isAround(withCentre()));
}

/** Whether its last pairs give each component one label, which is any of its nodes. */
function endsOnMembers({ rounds }: ProgramRun, truth: Truth): boolean {
  const labelling = labellingOf(rounds.at(-1)?.pairs ?? NO_PAIRS, truth);
  return isPartition(labelling) && isNamedByMembers(labelling, truth);
}

export function endingOf(run: ProgramRun): Ending {
  const truth = new Truth(run.graph, run.strays);
  const smallest = truth.of;
  if (endsAround(run, smallest)) return { labels: smallest, wrong: [] };
  const other = inOtherOrder(run);
  if (other && endsAround(other, new Truth(other.graph).of)) return { labels: smallest, wrong: [] };

  const largest = smallest.slice();
  smallest.forEach((component, node) => (largest[component] = node));
  const centres = smallest.map((component) => largest[component]);
  if (endsAround(run, centres)) return { labels: smallest, wrong: [], byLargest: true };
  if (endsOnMembers(run, truth)) return { labels: smallest, wrong: [] };
  const labels = labelsAround(run.rounds.at(-1)?.pairs ?? NO_PAIRS, smallest);
  return { labels, wrong: Array.from(labels.keys()).filter((node) => labels[node] !== smallest[node]) };
}

/** Each node's final label. They equal union-find's exactly when the run is judged right. */
export function labelsOf(run: ProgramRun): Int32Array {
  return endingOf(run).labels;
}
