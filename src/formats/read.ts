import { GraphBuilder } from '../graph/graph';
import { InputError } from '../graph/input-error';
import { decodeText } from './decode';
import type { Reading, ReadOptions } from './reading';

export async function readGraph(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  const builder = new GraphBuilder();
  for (const line of (await decodeText(bytes)).split(/\r\n?|\n/)) {
    if (/^\s*(#|%|$|source,|node_1,)/.test(line)) continue;
    const [source, target] = line.trim().split(/[\s,]+/);
    if (target) builder.addEdge(source, target);
    else builder.addNode(source);
  }
  const graph = builder.build();
  if (graph.ids.length === 0 && !options.allowEmpty) throw new InputError('The file has no nodes.');
  return { graph, format: 'edges', description: 'edge list', notes: [], ambiguous: false };
}
