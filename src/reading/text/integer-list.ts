import type { Graph } from '../../engine/graph/graph';
import { idsOfAscending } from '../../engine/graph/id-order';
import type { Draft } from '../draft';
import type { Progress } from '../reading';
import { SAMPLE_ROWS } from '../table/layout';
import { scanIntegerPairs } from './integer-pairs';
import { rankIntegers } from './rank-integers';

const FEED = 0x0a;
const LONGEST_TOP = 2 ** 16;
const SCAN_SHARE = 0.7;

/**
 * The quick way through a large list of integer pairs, or undefined if the bytes are anything else.
 * The general reader, `readTop`, reads the first lines and so makes every decision; this only goes on as it began.
 */
export async function readIntegerList(
  bytes: Uint8Array,
  readTop: (top: Uint8Array) => Promise<Draft>,
  onProgress?: Progress,
): Promise<Draft | undefined> {
  const start = firstLineOfDigits(bytes);
  if (start === undefined) return undefined;
  const values = scanIntegerPairs(bytes, start, (share) => onProgress?.(share * SCAN_SHARE));
  // A first line that about gives the number of the others may be a count, which its top alone would not show.
  if (!values || Math.abs(values[1] - (values.length / 2 - 1)) <= 2) return undefined;

  let end = start;
  const sampled = Math.min(values.length / 2, SAMPLE_ROWS + 1);
  for (let line = 0; line < sampled; line++) end = bytes.indexOf(FEED, end) + 1 || bytes.length;
  const top = await readTop(bytes.subarray(0, end)).catch(() => undefined);
  if (top?.format !== 'edges' || top.table?.columns.join() !== '0,1') return undefined;
  if (!holdsJust(top.graph, values.subarray(0, 2 * sampled))) return undefined;
  // A header of numbers could come again further down, and be skipped there.
  if (top.table.header && /^\d+$/.test(top.table.rows[0][0])) return undefined;

  Object.assign(top.graph, { ids: idsOfAscending(rankIntegers(values)), edges: values });
  if (top.graph.undirected) top.graph.undirected = new Uint8Array(values.length / 2).fill(1);
  return top;
}

function firstLineOfDigits(bytes: Uint8Array): number | undefined {
  const top = bytes.subarray(0, LONGEST_TOP);
  let start = top[0] === 0xef && top[1] === 0xbb && top[2] === 0xbf ? 3 : 0;
  while (!(top[start] >= 0x30 && top[start] <= 0x39)) {
    start = top.indexOf(FEED, start) + 1;
    if (start === 0) return undefined;
  }
  return start;
}

function holdsJust({ ids, edges }: Graph, values: Int32Array): boolean {
  const isSame = values.every((value, at) => ids[edges[at]] === String(value));
  return isSame && edges.length === values.length && new Set(values).size === ids.length;
}
