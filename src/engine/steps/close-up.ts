import { ascendingOnce, PairBuffer, type Pairs } from '../common/pairs';
import { counted, formatNumber, shorten } from '../common/wording';
import type { Work } from '../common/work';
import { closeUpLayout } from '../../pictures/layout/close-up-layout';
import type { LayOut } from '../../pictures/layout/layout';
import type { Positions } from '../graph/positions';
import type { RankedGraph } from '../graph/ranked';
import { NONE } from '../mapreduce/job';
import type { Layer } from './layers';

/** Neighbours are added up to this many nodes. Those that a sentence names are all shown, however many. */
const USUAL_NODES = 8;
const MOST_COMPONENT_NODES = 16;
const SIEVE_MASK = 2 ** 14 - 1;

/** The few nodes of a large graph that one step draws with their ids. */
export interface CloseUp {
  nodes: number[];
  positions: Positions;
  note?: string;
  /** When given, only these nodes' pairs are drawn. */
  hubs?: number[];
}

export function pairsWithin(pairs: Pairs, nodes: Set<number>): Pairs {
  // A table of low bits stays in the nearest cache, and turns away almost all of the millions of pairs.
  const sieve = new Uint8Array(SIEVE_MASK + 1);
  for (const node of nodes) sieve[node & SIEVE_MASK] = 1;
  const found = new PairBuffer();
  for (let i = 0; nodes.size > 0 && i < pairs.length; i += 2) {
    const a = pairs[i];
    if (sieve[a & SIEVE_MASK] === 0) continue;
    const b = pairs[i + 1];
    if (sieve[b & SIEVE_MASK] !== 0 && nodes.has(a) && nodes.has(b)) found.add(a, b);
  }
  return found.toPairs();
}

/** Found by search, since an index of all neighbours would cost more than the few that a close-up asks for. */
export function* neighboursIn(layers: Layer[], node: number): Generator<number> {
  for (const { pairs } of layers)
    for (let i = pairs.indexOf(node); i >= 0; i = pairs.indexOf(node, i + 1)) yield pairs[i ^ 1];
}

function nameOf(id: string): string {
  return shorten(id, 24);
}

interface Surroundings {
  centre: number;
  minimum: number;
  essential: number[];
  near: Iterable<number>;
}

/** `centre` with its `minimum` and the `essential` nodes, then as many of those `near` it as fit. */
export function closeUpAround(
  { ids }: RankedGraph,
  { centre, minimum, essential, near }: Surroundings,
): CloseUp {
  const chosen = new Set([centre, ...essential]);
  if (minimum !== NONE) chosen.add(minimum);
  let isPartial = false;
  for (const node of near) {
    isPartial = chosen.size >= USUAL_NODES && !chosen.has(node);
    if (isPartial) break;
    chosen.add(node);
  }
  const nodes = ascendingOnce(chosen);
  const others = nodes.filter((node) => node !== centre && node !== minimum).map((node) => ids[node]);
  const top = minimum === NONE || minimum === centre ? undefined : ids[minimum];
  return {
    nodes,
    positions: closeUpLayout(ids[centre], top, others),
    note: `Close-up of ${nameOf(ids[centre])}${isPartial ? ' and some of its neighbours' : ''}`,
    hubs: [centre, minimum],
  };
}

export function componentNote(root: string, size: number, allNodes: number): string {
  return `The component of ${nameOf(root)}: ${formatNumber(size)} of ${counted(allNodes, 'node')}`;
}

/** A whole component and the `essential` nodes, unless it is too large for a close-up. */
export function* closeUpOfComponent(
  { ids, simple }: RankedGraph,
  root: number,
  components: Int32Array,
  essential: number[],
  layOut: LayOut,
): Work<CloseUp | undefined> {
  const members: number[] = [];
  for (let node = root; node >= 0; node = components.indexOf(root, node + 1))
    if (members.push(node) > MOST_COMPONENT_NODES) return undefined;
  const nodes = ascendingOnce([...members, ...essential]);
  const edges = pairsWithin(simple, new Set(nodes)).map((node) => nodes.indexOf(node));
  const positions = yield* layOut({ ids: nodes.map((node) => ids[node]), edges });
  return { nodes, positions, note: componentNote(ids[root], members.length, ids.length) };
}
