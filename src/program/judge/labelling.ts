import { unionFind } from '../../engine/analysis/union-find';
import type { Pairs } from '../../engine/common/pairs';
import type { RankedGraph } from '../../engine/graph/ranked';
import { componentSizes } from '../../engine/analysis/components';

export const NO_LABEL = -1;

/** A graph's true components. */
export class Truth {
  /** Each node's component, as its smallest node. */
  readonly of: Int32Array;
  /** By component. */
  readonly sizes: Int32Array;
  readonly count: number;
  /** How many components have an edge. */
  readonly linked: number;
  private readonly strays: Set<string>;

  /** `strays` stand in the graph, but are none of its nodes. */
  constructor(
    readonly graph: RankedGraph,
    strays: string[] = [],
  ) {
    this.strays = new Set(strays);
    this.of = unionFind(graph.simple, graph.ids.length);
    this.sizes = componentSizes(this.of);
    this.count = this.sizes.filter((size) => size > 0).length - this.strays.size;
    this.linked = this.sizes.filter((size) => size > 1).length;
  }

  isNode(cell: number): boolean {
    return cell < this.of.length && !this.strays.has(this.graph.ids[cell]);
  }
}

/** Pairs read as (node, label) and held against the truth. A label need not be a node. */
export interface Labelling {
  labels: Int32Array;
  /** The nodes that have a label. */
  keys: number[];
  /** How many pairs begin with something that is no node. */
  strangers: number;
  /** The nodes with two labels, with another than their fellows', or with that of another component. */
  wrong: number[];
  /** The nodes without a label, but for the one that names each component, which needs none. */
  missing: number[];
}

export function labellingOf(pairs: Pairs, truth: Truth, turned = false): Labelling {
  const { of } = truth;
  const labels = new Int32Array(of.length).fill(NO_LABEL);
  const twice = new Set<number>();
  let strangers = 0;
  for (let i = Number(turned); i < pairs.length; i += 2) {
    const [node, label] = [pairs[i], pairs[i ^ 1]];
    if (!truth.isNode(node)) strangers++;
    else if (labels[node] === NO_LABEL) labels[node] = label;
    else if (labels[node] !== label) twice.add(node);
  }
  const nodes = Array.from(labels.keys());
  const keys = nodes.filter((node) => labels[node] !== NO_LABEL);
  // A component goes by the label of its smallest node, or by that node itself if others point to it.
  const names = new Map<number, number>();
  for (const node of keys)
    if (labels[node] === of[node] || !names.has(of[node])) names.set(of[node], labels[node]);
  const owners = new Map([...names].reverse().map(([component, name]) => [name, component]));
  for (const [component, name] of names) if (of[name] === component) owners.set(name, component);
  return {
    labels,
    keys,
    strangers,
    wrong: keys.filter(
      (node) =>
        twice.has(node) || labels[node] !== names.get(of[node]) || owners.get(labels[node]) !== of[node],
    ),
    missing: nodes.filter((node) => labels[node] === NO_LABEL && (names.get(of[node]) ?? of[node]) !== node),
  };
}

/** As (node, label), and then as (label, node). */
export function labellingsOf(pairs: Pairs, truth: Truth): Labelling[] {
  return [false, true].map((turned) => labellingOf(pairs, truth, turned));
}

/** Whether two nodes share a label exactly when they share a component. */
export function isPartition({ strangers, wrong, missing }: Labelling): boolean {
  return strangers + wrong.length + missing.length === 0;
}

export function isNamedByMembers({ keys, labels }: Labelling, { of }: Truth): boolean {
  return keys.every((node) => of[labels[node]] === of[node]);
}
