import type { Positions } from '../../graph/positions';
import { findNodes, type FoundNode } from '../../graph/search';
import type { GraphContext } from '../context';
import { place } from '../load';

export function find({ graph }: GraphContext, query: string): FoundNode[] {
  return findNodes(graph.given, query);
}

export function layOutAfresh({ graph, signal }: GraphContext): Promise<Positions> {
  return place(graph.given, graph.source, signal);
}
