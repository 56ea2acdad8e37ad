import { listPairs } from '../graph/pairs';
import { readGraph } from './read';

export async function readLabelling(
  bytes: Uint8Array,
): Promise<{ pairs: [node: string, label: string][]; notes: string[] }> {
  const { graph, notes } = await readGraph(bytes);
  return { pairs: listPairs(graph.edges).map(([a, b]) => [graph.ids[a], graph.ids[b]]), notes };
}
