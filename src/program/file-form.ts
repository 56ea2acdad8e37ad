import type { Graph } from '../engine/graph/graph';
import { resolveIdOrder } from '../engine/graph/id-order';
import { rankGraph } from '../engine/graph/ranked';
import { namedPairs } from '../engine/common/pairs';
import type { Order } from './recording';

export const SEPARATORS = { tab: '\t', space: ' ', comma: ',', semicolon: ';' };

/** How a file of edges is laid out. */
export interface FileForm {
  separator: keyof typeof SEPARATORS;
  /** The lines above the edges. */
  header: string[];
  /** Whether the nodes are renamed 1, 2, 3… in id order. */
  numbered: boolean;
}

/** What Starfold makes for a program in place of the input that it was given. */
export interface Adaptation {
  file?: FileForm;
  args?: string[];
}

export function hasNumbers({ ids }: Graph): boolean {
  return resolveIdOrder(ids, 'auto') === 'numeric';
}

/** Each node keeps its index. */
export function numberedGraph({ ids, edges }: Graph): Graph {
  const numbers = new Map(rankGraph({ ids, edges }, 'auto').ids.map((id, rank) => [id, String(rank + 1)]));
  return { ids: ids.map((id) => numbers.get(id) ?? id), edges };
}

export function adapted(order: Order, { file, args = order.args }: Adaptation = {}): Order {
  if (!file) return { ...order, args };
  const graph = file.numbered ? numberedGraph(order.graph) : order.graph;
  const edges = namedPairs(graph.edges, graph.ids).map((ends) => ends.join(SEPARATORS[file.separator]));
  return { ...order, args, graph, text: [...file.header, ...edges, ''].join('\n') };
}

/** "the same edges with a comma between their ends, under the header “src,dst”". */
export function describeAdaptation({ file, args }: Adaptation): string {
  const top =
    file?.header.length === 1 ? `the header “${file.header[0]}”` : `${file?.header.length} lines of header`;
  const ofFile = file && [
    `the same edges with a ${file.separator} between their ends`,
    file.header.length > 0 ? `under ${top}` : 'without a header',
    file.numbered && 'and with the nodes numbered from 1',
  ];
  const parts = [ofFile?.filter(Boolean).join(', '), args && `the arguments “${args.join(' ')}”`];
  return parts.filter(Boolean).join(', and ');
}
