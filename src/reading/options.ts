import { pairCount } from '../engine/common/pairs';
import { rankGraph } from '../engine/graph/ranked';
import { unlessRefused } from './arbiter';
import { readGraph } from './read';
import { FORMAT_NAMES, type Alternative, type ReadOptions } from './reading';

/** A larger file takes too long to read in every way. */
const MOST_BYTES = 2 ** 21;
const SHAPES = (['edges', 'adjacency', 'cliques', 'matrix'] as const).map((format): Alternative => ({
  name: FORMAT_NAMES[format].toLowerCase(),
  readAs: { format },
}));

/** One way to read a file, with the size of its simple graph. */
export interface Option extends Alternative {
  nodes: number;
  edges: number;
}

/** The detected reading, and then the other shapes of its rows that give another graph. */
export async function compareReadings(
  bytes: Uint8Array,
  { name, readAs: given = {} }: Pick<ReadOptions, 'name' | 'readAs'>,
  signal?: AbortSignal,
): Promise<Option[]> {
  const today = given.release ? [{ name: 'what is detected today', readAs: { release: undefined } }] : [];
  const options = new Map<string, Option>();
  for (const choice of bytes.length > MOST_BYTES ? today : [{ name: '', readAs: {} }, ...today, ...SHAPES]) {
    signal?.throwIfAborted();
    const readAs = { ...given, format: undefined, header: undefined, columns: undefined, ...choice.readAs };
    const reading = await unlessRefused(readGraph(bytes, { name, readAs }));
    if (!reading) continue;
    const { ids, simple } = rankGraph(reading.graph, 'auto');
    const key = `${ids.length} ${simple.reduce((sum, node) => (Math.imul(sum, 31) + node) | 0, 0)} ${ids.slice(0, 100)}`;
    const size = { nodes: ids.length, edges: pairCount(simple) };
    if (!options.has(key)) options.set(key, { name: choice.name || reading.description, readAs, ...size });
    // A format with a syntax of its own has no other shape, and cliques may make a small file a large graph.
    const hasRows = reading.table || ['counted', 'adjacency', 'cliques', 'matrix'].includes(reading.format);
    if (!hasRows || simple.length > MOST_BYTES / 4) break;
  }
  return [...options.values()];
}
