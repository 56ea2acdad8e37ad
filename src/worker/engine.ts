import type { Settings } from '../engine/algorithms/settings';
import { abortError } from '../engine/common/abort';
import type { Positions } from '../engine/graph/positions';
import type { Source } from '../state/saved/session';
import { isLabelled } from '../engine/steps/scene-types';
import { CALL_GROUPS } from './calls';
import type { Context } from './context';
import type { LiveRun, RunFacts } from './live-run';
import { load, place } from './load';
import { LoadedGraph, type GraphFacts } from './loaded-graph';
import { toFailure, type Call, type Reply, type Request } from './messages';

/** The two calls that make something, which lasts until the page aborts the call. */
export interface Makers {
  open: { input: { source: Source; positions?: Positions }; result: GraphFacts };
  start: { input: Settings; result: RunFacts };
}

type Handlers = Record<string, (context: Context, input: unknown) => unknown>;

function found<Thing>(things: Map<number, Thing>, id = NaN): Thing {
  const thing = things.get(id);
  if (!thing) throw abortError();
  return thing;
}

/** The worker's end of the door: it holds the graphs and their runs, and answers every call exactly once. */
export class Engine {
  private readonly calls = new Map<number, AbortController>();
  private readonly graphs = new Map<number, LoadedGraph>();
  private readonly runs = new Map<number, LiveRun>();

  constructor(private readonly reply: (reply: Reply, transfer?: Transferable[]) => void) {}

  receive(request: Request): void {
    if ('id' in request) return void this.answer(request);
    const { abort: id } = request;
    this.calls.get(id)?.abort();
    for (const held of [this.calls, this.graphs, this.runs]) held.delete(id);
  }

  private async answer(call: Call): Promise<void> {
    const { id } = call;
    const controller = new AbortController();
    this.calls.set(id, controller);
    const transferred: Transferable[] = [];
    try {
      const value = await this.perform(call, {
        signal: controller.signal,
        report: (share) => this.reply({ id, share }),
        transfer: (...buffers) => transferred.push(...buffers),
      });
      this.reply({ id, value }, transferred);
    } catch (error) {
      this.reply({ id, failure: toFailure(error) });
    }
    if (!this.graphs.has(id) && !this.runs.has(id)) this.calls.delete(id);
  }

  private async perform({ id, name, input, ...target }: Call, context: Context): Promise<unknown> {
    if (name === 'open') return this.open(id, input as Makers['open']['input'], context);
    const graph = found(this.graphs, target.graph);
    if (name === 'start') {
      const run = graph.start(input as Settings, context.signal);
      this.runs.set(id, run);
      if (!isLabelled(graph.facts.nodes, 0))
        import('./shared-overview').then(
          ({ sharedOverview }) => sharedOverview({ graph, run }).layOutEarly(),
          () => {},
        );
      return run.facts;
    }
    const run = target.run === undefined ? undefined : found(this.runs, target.run);
    const [group, member] = name.split('.');
    const handlers = (await CALL_GROUPS[group as keyof typeof CALL_GROUPS]()) as unknown as Handlers;
    context.signal.throwIfAborted();
    return handlers[member](Object.assign(context, { graph, run }), input);
  }

  private async open(
    id: number,
    { source, positions }: Makers['open']['input'],
    { signal, report }: Context,
  ): Promise<GraphFacts> {
    const loaded = await load(source, report);
    const placed = await place(loaded.graph, source, signal, positions);
    const graph = new LoadedGraph(loaded, source, placed, signal);
    signal.throwIfAborted();
    this.graphs.set(id, graph);
    return graph.facts;
  }
}
