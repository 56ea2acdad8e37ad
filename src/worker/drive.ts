import type { Work } from '../common/work';

const SLICE_MS = 10;

const { port1: bell, port2: listener } = new MessageChannel();
const waiting: (() => void)[] = [];
listener.onmessage = () => waiting.shift()?.();

/** Lets the page's messages in. A timer would do the same, but is held back 4 ms or more each time. */
function breathe(): Promise<void> {
  return new Promise((resume) => {
    waiting.push(resume);
    bell.postMessage(null);
  });
}

/** Does long work in slices, so that the worker keeps answering and `signal` can end it at once. */
export async function drive<Result>(
  work: Work<Result>,
  signal?: AbortSignal,
  onPause?: () => void,
): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    const until = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < until);
    onPause?.();
    await breathe();
  }
}
