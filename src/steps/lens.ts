import { layOut } from '../drawing/layout';
import { ringLayout } from '../drawing/rings';
import { PairBuffer, type Pairs } from '../common/pairs';
import type { Positions } from '../graph/positions';
import type { RankedGraph } from '../graph/ranked';
import { shorten } from '../common/wording';
import type { Work } from '../common/work';

/** What is drawn whole. A little over the round figures, so that a graph of "1,000 nodes" always is. */
export const MOST_DRAWN_NODES = 1200;
export const MOST_DRAWN_EDGES = 3600;
/** Up to this size a lens only dims the other nodes, and none moves. */
export const MOST_STEADY_NODES = 150;

const NEIGHBOURHOOD_NODES = 48;
const TASK_NODES = 30;
/** How many neighbours the centre of a neighbourhood brings in, and how many each other node does. */
const FAN_OUT = { centre: 8, other: 3 };
const SIEVE_MASK = 2 ** 14 - 1;

export interface Lens {
  about: string;
  nodes: number[];
  positions?: Positions;
  /** When given, only this node's pairs and the fresh ones are drawn. */
  hub?: number;
}

export function pairsWithin(pairs: Pairs, nodes: Set<number>): Pairs {
  // A table of low bits stays in the nearest cache, and turns away almost all of the millions of pairs.
  const sieve = new Uint8Array(SIEVE_MASK + 1);
  for (const node of nodes) sieve[node & SIEVE_MASK] = 1;
  const found = new PairBuffer();
  for (let i = 0; i < pairs.length; i += 2) {
    const a = pairs[i];
    if (sieve[a & SIEVE_MASK] === 0) continue;
    const b = pairs[i + 1];
    if (sieve[b & SIEVE_MASK] !== 0 && nodes.has(a) && nodes.has(b)) found.add(a, b);
  }
  return found.toPairs();
}

/** Found by search, since an index of all neighbours would cost more than the few that a lens asks for. */
export function* pairedWith(node: number, pairs: Pairs): Generator<number> {
  for (let i = pairs.indexOf(node); i >= 0; i = pairs.indexOf(node, i + 1)) yield pairs[i ^ 1];
}

/** Chooses the part of a graph to draw. */
export class Lenses {
  private latest?: { name: string; lens: Lens };

  constructor(private readonly graph: RankedGraph) {}

  /** A task's own nodes, then as many of the nodes near its key as fit. */
  aroundTask(essential: number[], near: Iterable<number>): Lens {
    const chosen = new Set(essential);
    for (const node of near) {
      if (chosen.size >= TASK_NODES) break;
      chosen.add(node);
    }
    const [centre] = essential;
    const nodes = [...chosen].sort((a, b) => a - b);
    const { ids } = this.graph;
    const others = nodes.filter((node) => node !== centre).map((node) => ids[node]);
    const positions = this.isSteady ? undefined : ringLayout(ids[centre], others);
    return { about: `around ${this.name(centre)}`, nodes, positions, hub: centre };
  }

  /** Nodes near `centre` in the input graph. They are the same at every step, so the eye can follow the edges. */
  around(centre: number): Work<Lens> {
    return this.remembered(`around ${this.name(centre)}`, centre, () => this.spreadFrom(centre));
  }

  component(root: number, components: Int32Array): Work<Lens> {
    return this.remembered(`the component of ${this.name(root)}`, root, () => {
      const members: number[] = [];
      for (let node = root; node < components.length && members.length <= MOST_DRAWN_NODES; node++) {
        if (components[node] === root) members.push(node);
      }
      return members.length <= MOST_DRAWN_NODES
        ? members
        : this.spreadFrom(root, (node) => components[node] === root);
    });
  }

  private get isSteady(): boolean {
    return this.graph.ids.length <= MOST_STEADY_NODES;
  }

  private name(node: number): string {
    return shorten(this.graph.ids[node], 24);
  }

  private *remembered(about: string, centre: number, choose: () => number[]): Work<Lens> {
    const name = `${centre} ${about}`;
    if (this.latest?.name === name) return this.latest.lens;
    const nodes = choose().sort((a, b) => a - b);
    const lens = { about, nodes, positions: this.isSteady ? undefined : yield* this.layOutAlone(nodes) };
    this.latest = { name, lens };
    return lens;
  }

  private layOutAlone(nodes: number[]): Work<Positions> {
    const { ids, simple } = this.graph;
    const place = new Map(nodes.map((node, i) => [node, i]));
    const edges = pairsWithin(simple, new Set(nodes)).map((node) => place.get(node) ?? 0);
    return layOut({ ids: nodes.map((node) => ids[node]), edges });
  }

  /** Breadth first, but a few neighbours at a time, so that one hub does not fill the lens. */
  private spreadFrom(centre: number, allowed: (node: number) => boolean = () => true): number[] {
    const chosen = new Set([centre]);
    const unseen = new Map<number, Generator<number>>();
    for (let grew = true; grew;) {
      grew = false;
      for (const node of chosen) {
        const most = Math.min(
          chosen.size + (node === centre ? FAN_OUT.centre : FAN_OUT.other),
          NEIGHBOURHOOD_NODES,
        );
        const neighbours = unseen.get(node) ?? pairedWith(node, this.graph.simple);
        unseen.set(node, neighbours);
        while (chosen.size < most) {
          const { done, value } = neighbours.next();
          if (done) break;
          if (allowed(value)) chosen.add(value);
          grew = true;
        }
      }
    }
    return [...chosen];
  }
}
