import type { Work } from '../engine/common/work';

const SLICE_MS = 10;
/** Works take turns, so one that the user is waiting for gets most of the time by a longer slice. */
const URGENT_SLICE_MS = 50;

/** Lets the page's messages in. A timer would do the same, but is held back 4 ms or more each time. */
function nextTask({ port1, port2 }: MessageChannel): Promise<unknown> {
  return new Promise((resume) => {
    port2.onmessage = resume;
    port1.postMessage(null);
  });
}

/** Does long work in slices, so that the worker keeps answering and `signal` can end it at once. */
export async function drive<Result>(
  work: Work<Result>,
  signal?: AbortSignal,
  { onPause, isUrgent }: { onPause?: () => void; isUrgent?: boolean } = {},
): Promise<Result> {
  let channel: MessageChannel | undefined;
  try {
    for (;;) {
      signal?.throwIfAborted();
      const until = performance.now() + (isUrgent ? URGENT_SLICE_MS : SLICE_MS);
      do {
        const step = work.next();
        if (step.done) return step.value;
      } while (performance.now() < until);
      onPause?.();
      await nextTask((channel ??= new MessageChannel()));
    }
  } finally {
    channel?.port2.close();
  }
}

/** Progress is told in steps of this share, since each one is a message and a repaint. */
const PROGRESS_STEP = 0.02;

export function inSteps(tell: (share: number) => void): (share: number) => void {
  let told = 0;
  return (share) => {
    if (share >= told + PROGRESS_STEP) tell((told = share));
  };
}
