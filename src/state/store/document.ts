import { algorithmNamed } from '../../engine/algorithms';
import { childOf, isAbort } from '../../engine/common/abort';
import { shorten } from '../../engine/common/wording';
import { newId } from '../saved/item';
import { FIRST_SESSION, nameOf, type GraphInput, type Place, type Source } from '../saved/session';
import { START } from '../../engine/steps/cursor';
import { Connection } from '../../worker/connection';
import type { GraphFacts } from '../../worker/loaded-graph';
import type { Notices } from './notices';
import { builtIn, type PreparedRun, type Runs } from './runs';
import { placeOf } from './snapshot';
import { shownIn, type Shown, type State, type Store } from './state';
import type { OpenGraph } from './open-graph';
import type { Stepping } from './stepping';
import type { World } from './world';
import type { Settings } from '../../engine/algorithms/settings';

/** A source, with whatever else should change as it opens. */
export interface OpenRequest extends Partial<Place>, GraphInput {
  /** Given for a kept item. Otherwise a graph that follows from none gets a new one. */
  handle?: string;
  /** How it follows from the open graph, if it does. An edit is made in that graph's worker. */
  follows?: 'edit' | 'reading' | 'recovery';
  keepsViewport?: boolean;
  /** Set at the moment that the graph replaces the open one. */
  along?: Partial<State>;
}

/** What goes when the user brings another graph. */
export const OF_LAST_GRAPH: Partial<State> = { draft: undefined, report: undefined, awaited: undefined };

export type OpenResult = 'opened' | 'cancelled' | 'overtaken';

type UnnamedGraph = Omit<OpenGraph, 'name' | 'title' | 'handle'>;

/** A graph in a worker. Aborting `life` frees it. */
interface Held {
  connection: Connection;
  life: AbortController;
}

interface Opening extends Held {
  /** The state as the opening began. What the user changes after that wins over what the request says. */
  before: State;
  choicesBefore: number;
  wasCancelled?: boolean;
}

/**
 * Owns the open graph and its worker. The open graph stays until the next has a step to show, and for good if that
 * one is refused. A new graph gets a new worker, since ending a worker stops a reader and frees its memory at once.
 */
export class Document {
  private held?: Held;
  private opening?: Opening;
  private settled: Promise<unknown> = Promise.resolve();
  private lastDeathOf?: Source;

  constructor(
    private readonly store: Store,
    private readonly runs: Runs,
    private readonly stepping: Stepping,
    private readonly notices: Notices,
    private readonly world: Pick<World, 'connect'>,
  ) {}

  /** Opens what the user asked for, in place of any graph that is still on its way. It throws what is refused. */
  open(request: OpenRequest, signal?: AbortSignal): Promise<OpenResult> {
    this.opening?.life.abort();
    const shared =
      request.follows === 'edit' && !this.held?.connection.hasDied ? this.held?.connection : undefined;
    const opening = (this.opening = {
      connection: shared ?? new Connection(this.world.connect, (dead) => void this.recover(dead)),
      life: new AbortController(),
      before: this.store.getState(),
      choicesBefore: this.runs.choices,
    });
    const untilSettled = new AbortController();
    signal?.addEventListener('abort', () => this.opening === opening && opening.life.abort(), untilSettled);
    const result = this.carryOut(request, opening, shared !== undefined).finally(() => untilSettled.abort());
    this.settled = result.catch(() => {});
    return result;
  }

  /** For what a timer or a dead worker asks: it waits its turn, and `request` may then find that nothing is needed. */
  async openWhenIdle(request: () => OpenRequest | undefined, signal?: AbortSignal): Promise<OpenResult> {
    while (this.opening) await this.settled;
    const wanted = signal?.aborted ? undefined : request();
    return wanted ? this.open(wanted, signal) : 'cancelled';
  }

  private async carryOut(request: OpenRequest, opening: Opening, isShared: boolean): Promise<OpenResult> {
    try {
      return await this.read(request, opening);
    } catch (error) {
      if (opening.life.signal.aborted) return opening.wasCancelled ? 'cancelled' : 'overtaken';
      if (!isAbort(error)) throw error;
      if (isShared) return 'overtaken';
      throw new Error('the worker stopped while opening it, perhaps for lack of memory.', { cause: error });
    } finally {
      if (this.held !== opening) this.free(opening);
      if (this.opening === opening) {
        this.opening = undefined;
        this.store.setState({ opening: undefined });
      }
    }
  }

  private async read(request: OpenRequest, opening: Opening): Promise<OpenResult> {
    const { source, positions } = request;
    const { signal } = opening.life;
    const reading = `${'recipe' in source ? 'Generating' : 'Reading'} ${shorten(nameOf(source), 40)}`;
    this.say(opening, reading);
    const onProgress = (share: number): void => this.say(opening, reading, share);
    const { connection } = opening;
    const { facts, target } = await connection.make(
      'open',
      {},
      { source, positions },
      { signal, onProgress },
    );
    signal.throwIfAborted();
    const start: OpenGraph['start'] = async (settings, running) => {
      const run = await connection.make('start', target, settings, { signal: running });
      return { ...run.facts, ask: connection.asker(run.target, running) };
    };
    const graph = { ...facts, source, closed: signal, ask: connection.asker(target, signal), start };
    await this.runAndShow(graph, facts, request, opening);
    return 'opened';
  }

  private async runAndShow(
    graph: UnnamedGraph,
    { positions }: GraphFacts,
    request: OpenRequest,
    opening: Opening,
  ): Promise<void> {
    const { runs } = this;
    const { cursor = START, focus, predicting = opening.before.predicting } = request;
    let prepared: PreparedRun | undefined;
    let lacksOrder = false;
    // The user may choose other settings at any moment, so the run is started again until none was missed.
    for (let choices = NaN; !prepared || choices !== runs.choices;) {
      prepared?.life.abort();
      choices = runs.choices;
      const isUntouched = choices === opening.choicesBefore;
      const wanted = builtIn((isUntouched && request.settings) || runs.wanted);
      lacksOrder = wanted.idOrder === 'numeric' && graph.idOrder !== 'numeric';
      this.say(opening, `Running ${algorithmNamed(wanted.algorithm).title}`);
      const place = { cursor: isUntouched ? cursor : START, focus, predicting };
      const settings: Settings = lacksOrder ? { ...wanted, idOrder: 'auto' } : wanted;
      prepared = await runs.prepare(graph, settings, place, childOf(graph.closed));
      graph.closed.throwIfAborted();
    }

    const [now, old] = [this.store.getState(), this.held];
    const asked = Object.entries(shownIn({ compared: 0, ...request, settings: undefined }));
    const shown: Partial<Shown> = Object.fromEntries(
      asked.filter(([field]) => now[field as keyof Shown] === opening.before[field as keyof Shown]),
    );
    [this.held, this.opening] = [opening, undefined];
    if (request.follows !== 'recovery') this.stepping.hold();
    if (old) this.free(old);
    const { title, handle = newId() } = (request.follows && now.graph) || request;
    const named = { ...graph, title, handle, name: title ?? nameOf(graph.source) };
    runs.show(prepared, {
      ...{ ...shown, graph: named, positions, focus, predicting, rival: builtIn(shown.rival ?? now.rival) },
      ...{ opening: undefined, pointed: undefined, rivalRun: undefined, arranged: request.arranged },
      placed: request.positions !== undefined,
      layout: now.layout + Number(!request.keepsViewport),
      ...request.along,
    });
    if (lacksOrder) this.notices.info('These ids are not all integers, so they are compared as text.');
  }

  private say(opening: Opening, text: string, share?: number): void {
    const cancel = (): void => {
      opening.wasCancelled = true;
      if (this.opening === opening) opening.life.abort();
    };
    this.store.setState({ playing: false, opening: { text, share, cancel } });
  }

  private free({ connection, life }: Held): void {
    life.abort();
    const isInUse = [this.held, this.opening].some(
      (other) => other?.connection === connection && !other.life.signal.aborted,
    );
    if (!isInUse) connection.close();
  }

  /** Opens the graph again in a new worker, unless one that was on its way has taken its place. */
  private async recover(dead: Connection): Promise<void> {
    if (this.held?.connection !== dead) return;
    const source = this.store.getState().graph?.source;
    const isRepeat = this.lastDeathOf === source;
    this.lastDeathOf = source;
    const request = (): OpenRequest => {
      const state = this.store.getState();
      const { source = FIRST_SESSION.source } = state.graph ?? {};
      const place = { ...placeOf(state), source, positions: state.placed ? state.positions : undefined };
      const text = isRepeat
        ? 'The worker stopped again on that graph, perhaps for lack of memory. Here is the first example instead.'
        : 'The worker that runs the algorithms stopped unexpectedly. It has been restarted at the same step.';
      const notice = { tone: 'error', text } as const;
      if (isRepeat) return { ...FIRST_SESSION, along: { notice, draft: undefined, editing: false } };
      const cursor = state.starting ? START : place.cursor;
      return { ...place, cursor, settings: this.runs.wanted, follows: 'recovery', along: { notice } };
    };
    const isStillDead = (): boolean => this.held?.connection === dead;
    try {
      let outcome = 'overtaken';
      while (isStillDead() && outcome === 'overtaken')
        outcome = await this.openWhenIdle(() => (isStillDead() ? request() : undefined));
      if (isStillDead())
        this.notices.info('The worker has stopped. Open a graph or reload.', this.notices.reload);
    } catch (error) {
      await this.notices.error(error, 'The worker could not be restarted. ', this.notices.reload);
    }
  }
}
