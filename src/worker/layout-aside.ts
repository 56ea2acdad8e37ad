import { abortError } from '../engine/common/abort';
import { pairCount, type Pairs } from '../engine/common/pairs';
import { layOut, type Layout } from '../pictures/overview/layout';
import { drive, inSteps } from './drive';

/** A smaller graph's run is over before a second worker could help. */
const LEAST_EDGES_ASIDE = 200_000;

export interface LayoutOrder {
  edges: Pairs;
  nodeCount: number;
}

/** The share that is done, or the result. */
export type LayoutNews = number | Layout;

export function isWorthAWorker(edges: Pairs): boolean {
  return pairCount(edges) >= LEAST_EDGES_ASIDE && typeof Worker !== 'undefined';
}

/** Undefined if the worker fails. */
function inWorker(
  order: LayoutOrder,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Layout | undefined> {
  const worker = new Worker(new URL('./layout-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Layout | undefined>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(abortError()));
    worker.onmessage = ({ data }: MessageEvent<LayoutNews>) =>
      typeof data === 'number' ? onProgress(data) : resolve(data);
    worker.onerror = (event) => {
      // Otherwise the page would take it for the death of this worker too.
      event.preventDefault();
      resolve(undefined);
    };
    // Copied and not transferred: once a worker has given a buffer away, V8 checks its every array for that.
    worker.postMessage(order);
  }).finally(() => worker.terminate());
}

/** Lays a large graph out on another core, beside its run. Where that cannot be done, the two take turns here. */
export async function layOutAside(
  order: LayoutOrder,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Layout> {
  signal.throwIfAborted();
  const made = isWorthAWorker(order.edges) ? await inWorker(order, signal, onProgress) : undefined;
  return made ?? drive(layOut(order.edges, order.nodeCount, inSteps(onProgress)), signal);
}
