import { childOf, isAbort } from '../common/abort';
import type { RankedGraph } from '../graph/ranked';
import { huesOf } from '../overview/hues';
import { layOut, layoutFrom, type Layout } from '../overview/layout';
import type { Context, RunContext } from './context';
import { drive } from './drive';
import type { LoadedGraph } from './loaded-graph';

/** Progress is told in steps of this share, since each one is a message and a repaint. */
const PROGRESS_STEP = 0.02;

interface Attempt {
  controller: AbortController;
  listeners: Context['report'][];
  result: Promise<Layout | undefined>;
}

/** What all runs on one graph have in common in the overview: the layout and the colours. */
class SharedOverview {
  private attempt?: Attempt;
  private knownHues?: Promise<Uint8Array>;
  private turn: Promise<unknown> = Promise.resolve();
  private announce?: (layout: Layout) => void;
  private readonly laidOut = new Promise<Layout>((resolve) => (this.announce = resolve));
  private wasCancelled = false;

  constructor(
    private readonly graph: LoadedGraph,
    private readonly ranked: RankedGraph,
  ) {}

  layOut(report: Context['report']): Promise<Layout | undefined> {
    this.attempt ??= this.begin();
    this.attempt.listeners.push(report);
    return this.attempt.result;
  }

  cancelLayout(): void {
    this.attempt?.controller.abort();
  }

  hues(): Promise<Uint8Array> {
    const { simple, ids } = this.ranked;
    return (this.knownHues ??= drive(huesOf(simple, ids.length), this.graph.closed));
  }

  /** After a cancel, this waits until the layout is asked for again. */
  async ready(): Promise<{ layout: Layout; hues: Uint8Array }> {
    if (!this.wasCancelled) await (this.attempt ??= this.begin()).result;
    return { layout: await this.laidOut, hues: await this.hues() };
  }

  /** Does lesser work one piece at a time, so that a row of thumbnails does not crowd out a step. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => {});
    return result;
  }

  private begin(): Attempt {
    const attempt = { controller: childOf(this.graph.closed), listeners: [] };
    const result = this.compute(attempt).catch((error) => {
      [this.attempt, this.wasCancelled] = [undefined, true];
      if (!isAbort(error)) throw error;
      return undefined;
    });
    return { ...attempt, result };
  }

  private async compute({ controller, listeners }: Omit<Attempt, 'result'>): Promise<Layout> {
    const { ids, simple } = this.ranked;
    let told = 0;
    const onProgress = (share: number): void => {
      if (share < told + PROGRESS_STEP) return;
      told = share;
      for (const listener of listeners) listener(share);
    };
    const layout =
      layoutFrom(ids, this.graph.facts.positions) ??
      (await drive(layOut(simple, ids.length, onProgress), controller.signal));
    this.announce?.(layout);
    return layout;
  }
}

const byRanking = (): Map<RankedGraph, SharedOverview> => new Map();

export function sharedOverview({ graph, run }: RunContext): SharedOverview {
  const [known, ranked] = [graph.keep(byRanking), run.stepper.run.graph];
  const shared = known.get(ranked) ?? new SharedOverview(graph, ranked);
  known.set(ranked, shared);
  return shared;
}
