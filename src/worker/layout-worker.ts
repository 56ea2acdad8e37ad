// The entry of a worker that makes one layout, and is then ended.
import { layOut } from '../pictures/overview/layout';
import { drive, inSteps } from './drive';
import type { LayoutNews, LayoutOrder } from './layout-aside';

const tell = (news: LayoutNews, transfer: Transferable[] = []): void => postMessage(news, { transfer });

addEventListener('message', ({ data: { edges, nodeCount } }: MessageEvent<LayoutOrder>) => {
  // Nobody waits for the pauses but the garbage collector, which frees the first passes' arrays in them.
  drive(layOut(edges, nodeCount, inSteps(tell), edges)).then(
    (layout) => tell(layout, [layout.points.buffer]),
    reportError,
  );
});
