import type { Pairs } from '../common/pairs';
import { EDGE_KINDS, type EdgeKind } from './scene-types';
import type { Layer } from './layers';

export interface DrawnEdge {
  a: number;
  b: number;
  kind: EdgeKind;
  copies: number;
  arrow: boolean;
}

export interface EdgeOptions {
  nodeCount: number;
  /** Whether (a, b) and (b, a) are two edges. */
  directed: boolean;
  /** Narrows a layer's pairs to those in view. */
  visible(pairs: Pairs): Pairs;
  /** Whether the running task read this input pair. */
  heard(a: number, b: number): boolean;
}

/** Merges the layers into one edge for each two nodes, of the kind that matters most. */
export function mergeLayers(
  layers: Layer[],
  { nodeCount, directed, visible, heard }: EdgeOptions,
): DrawnEdge[] {
  const keyOf = (a: number, b: number): number => (directed || a > b ? a * nodeCount + b : b * nodeCount + a);
  const edges = new Map<number, DrawnEdge>();
  const copies = { read: new Map<number, number>(), emitted: new Map<number, number>() };
  for (const layer of layers) {
    const pairs = visible(layer.pairs);
    const old = layer.freshUnlessIn && visible(layer.freshUnlessIn);
    const oldKeys = new Set<number>();
    for (let i = 0; old && i < old.length; i += 2) oldKeys.add(keyOf(old[i], old[i + 1]));
    const tally =
      layer.kind === 'pair'
        ? copies.read
        : layer.kind === 'emitted' || layer.kind === 'fresh'
          ? copies.emitted
          : undefined;

    for (let i = 0; i < pairs.length; i += 2) {
      const [a, b] = [pairs[i], pairs[i + 1]];
      const key = keyOf(a, b);
      const count = (tally?.get(key) ?? 0) + 1;
      tally?.set(key, count);
      // What the key hears matters more than what an earlier reducer did with the same pair.
      if (layer.kind === 'emitted' && edges.get(key)?.kind === 'heard') continue;
      let { kind } = layer;
      if (old && !oldKeys.has(key)) kind = 'fresh';
      if (count > 1 && layer.kind !== 'fresh') kind = 'duplicate';
      if (layer.kind !== 'emitted' && layer.kind !== 'fresh' && layer.kind !== 'cut' && heard(a, b))
        kind = 'heard';
      edges.set(key, { a, b, kind, copies: count, arrow: layer.arrow });
    }
  }
  return [...edges.values()];
}

/** The `most` edges that matter most. */
export function thinOut(edges: DrawnEdge[], most: number): DrawnEdge[] {
  if (edges.length <= most) return edges;
  return edges.toSorted((x, y) => EDGE_KINDS.indexOf(y.kind) - EDGE_KINDS.indexOf(x.kind)).slice(0, most);
}
