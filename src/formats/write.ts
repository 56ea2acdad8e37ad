import type { Graph } from '../graph/graph';
import { listPairs } from '../graph/pairs';

export function writeEdgeList({ ids, edges }: Graph): string {
  const linked = new Set(edges);
  const lines = listPairs(edges).map(([a, b]) => `${ids[a]} ${ids[b]}`);
  return [...lines, ...ids.filter((_, node) => !linked.has(node))].map((line) => `${line}\n`).join('');
}

export function writeCsv(header: string[], rows: Iterable<(string | number)[]>): string {
  return [header, ...rows].map((row) => `${row.join(',')}\n`).join('');
}

export function writeClusters(clusters: string[][]): string {
  return clusters.map((cluster) => `${cluster.join(' ')}\n`).join('');
}
