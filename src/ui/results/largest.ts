import { counted } from '../../common/wording';
import { percentOf } from '../../overview/facts';

export function describeLargest(
  nodes: number,
  allNodes: number,
  edges?: [largest: number, all: number],
): string {
  if (nodes === 0) return '';
  const alsoEdges = edges?.[1] ? ` and ${counted(edges[0], 'edge')} (${percentOf(...edges)})` : '';
  return `The largest has ${counted(nodes, 'node')} (${percentOf(nodes, allNodes)})${alsoEdges}.`;
}
