import { GraphBuilder } from '../graph/graph';
import { InputError, TooLargeError } from '../graph/input-error';
import { MAX_EDGES, USE_SPARK } from '../graph/limits';
import { formatNumber } from '../common/wording';

/** A JavaScript Map holds 2²⁴ entries at most. */
const MAX_NODES = 16_000_000;
export const MAX_NESTING = 100;
export const MAX_LINE_LENGTH = 2 ** 25;

export function checkEdgeCount(count: number, subject = 'The file has', fix = USE_SPARK): void {
  if (count <= MAX_EDGES) return;
  const Refusal = fix === USE_SPARK ? TooLargeError : InputError;
  throw new Refusal(`${subject} more than the limit of ${formatNumber(MAX_EDGES)} edges. ${fix}`);
}

export function checkNodeCount(count: number, subject = 'The file has'): void {
  if (count <= MAX_NODES) return;
  throw new TooLargeError(`${subject} more than the limit of ${formatNumber(MAX_NODES)} nodes. ${USE_SPARK}`);
}

export function checkNesting(depth: number, format: string): void {
  if (depth > MAX_NESTING)
    throw new InputError(`The ${format} is nested more than ${MAX_NESTING} levels deep.`);
}

/** A GraphBuilder that refuses to grow past the limits. */
export class BoundedBuilder extends GraphBuilder {
  override addNode(id: string, label?: string): number {
    const index = super.addNode(id, label);
    checkNodeCount(index + 1);
    return index;
  }

  override addEdge(source: string, target: string, undirected = false): void {
    checkEdgeCount(this.edgeCount + 1);
    super.addEdge(source, target, undirected);
  }
}
