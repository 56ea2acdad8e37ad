import { ALGORITHM_NAMES, algorithmNamed } from '../../engine/algorithms';
import { DEFAULT_SETTINGS, type Settings } from '../../engine/algorithms/settings';
import { childOf, ignoreAbort, isAbort, Latest } from '../../engine/common/abort';
import { endOfStage, START, type Cursor } from '../../engine/steps/cursor';
import type { Step } from '../../worker/calls/run';
import type { Notices } from './notices';
import { unplayed, withProgress, type RunState, type State, type Store } from './state';
import type { OpenGraph } from './open-graph';
import type { Stepping } from './stepping';
import { isComparing } from './subject';

/** A run with its first step, ready for the screen. Aborting `life` closes it. */
export interface PreparedRun {
  settings: Settings;
  run: RunState;
  step: Step;
  life: AbortController;
}

type Startable = Pick<OpenGraph, 'start'>;
type Place = Pick<State, 'focus' | 'predicting'> & { cursor: Cursor };

/** A recorded program belongs to the graph that it ran on, so on another it gives way to the first algorithm. */
export function builtIn(settings: Settings): Settings {
  return ALGORITHM_NAMES.includes(settings.algorithm)
    ? settings
    : { ...settings, algorithm: DEFAULT_SETTINGS.algorithm };
}

/** Owns the run on the screen and Compare's second run. A run stays until the next has a step to show. */
export class Runs {
  /** The settings last chosen. They are ahead of the state's while their run starts. */
  wanted = DEFAULT_SETTINGS;
  /** Counts the user's choices, so that a graph that is opening can tell that it missed one. */
  choices = 0;
  private lastId = 0;
  private shown?: AbortController;
  private starting?: AbortController;
  private readonly rival = new Latest();

  constructor(
    private readonly store: Store,
    private readonly stepping: Stepping,
    private readonly notices: Notices,
  ) {
    store.subscribe((state, before) => {
      const hasChanged = state.graph !== before.graph || state.rival !== before.rival;
      if (hasChanged || isComparing(state) !== isComparing(before)) void this.runRival(state);
    });
  }

  /** Runs the open graph with these changes to the settings. It opens at `cursor`. */
  change = async (changes: Partial<Settings>, cursor = START): Promise<void> => {
    const { graph, focus, predicting } = this.store.getState();
    const settings = (this.wanted = { ...this.wanted, ...changes });
    this.choices++;
    if (!graph) return;
    this.starting?.abort();
    const life = (this.starting = childOf(graph.closed));
    const giveUp = (): void => {
      life.abort();
      this.starting = undefined;
      this.wanted = this.store.getState().settings;
      this.store.setState({ starting: undefined });
      this.stepping.release();
    };
    const text = `Running ${algorithmNamed(settings.algorithm).title}`;
    this.stepping.hold();
    this.store.setState({ playing: false, starting: { text, settings, cancel: giveUp } });
    try {
      const prepared = await this.prepare(graph, settings, { cursor, focus, predicting }, life);
      life.signal.throwIfAborted();
      this.show(prepared);
    } catch (error) {
      if (isAbort(error) || life.signal.aborted) return;
      giveUp();
      await this.notices.error(error);
    }
  };

  changeRival = (changes: Partial<Settings>): void =>
    this.store.setState(({ rival }) => ({
      rival: { ...rival, ...changes },
      rivalRun: undefined,
      playing: false,
    }));

  /** Stops a run's computing. Its finished stages stay open. */
  stop(run: RunState): void {
    run.ask('run.stop', undefined).catch(this.notices.error);
  }

  /** Goes to the end of an iteration of the run with these settings, in the Step view. */
  async showIteration(settings: Settings, iteration: number): Promise<void> {
    const usual = this.store.getState().graph?.idOrder;
    this.store.setState({ view: 'step', grain: 'iteration', predicting: false, editing: false });
    await this.change(
      { ...settings, idOrder: settings.idOrder === usual ? 'auto' : settings.idOrder },
      { ...START, phase: 'test', stage: iteration },
    );
    // Phases before the loop shift the stages, so the run is taken one stage further and then searched.
    const stages = this.store.getState().run?.stages ?? [];
    const stage = stages.findIndex((candidate) => candidate.iteration === iteration);
    if (stage >= 0) this.stepping.goTo(endOfStage(stages, stage));
  }

  /** Starts a run and takes it to a place, without touching the screen. */
  async prepare(
    graph: Startable,
    settings: Settings,
    { cursor, ...view }: Place,
    life: AbortController,
  ): Promise<PreparedRun> {
    const run = await this.start(graph, settings, life.signal);
    const request = { from: cursor, moves: [], known: run.stages.length, ...view };
    const { step, progress } = await run.ask('run.step', request);
    return { settings, run: withProgress(run, progress), step, life };
  }

  /** Puts a run on the screen, in one change with whatever comes `along`. */
  show({ settings, run, step, life }: PreparedRun, along?: Partial<State>): void {
    for (const other of [this.shown, this.starting]) if (other !== life) other?.abort();
    [this.shown, this.starting, this.wanted] = [life, undefined, settings];
    this.store.setState({ settings, run, step, starting: undefined, ...unplayed(), ...along });
    this.stepping.release();
    this.follow('run', run).catch(this.notices.error);
  }

  private async start(graph: Startable, settings: Settings, signal: AbortSignal): Promise<RunState> {
    const run = { ...(await graph.start(settings, signal)), id: ++this.lastId, stages: [] };
    return withProgress(run, await run.ask('run.progress', 0));
  }

  /** Puts a run's stages in the state as they finish. */
  private async follow(side: 'run' | 'rivalRun', first: RunState): Promise<void> {
    for (let run = first; !run.ending;) {
      const progress = await run.ask('run.progress', run.stages.length);
      const now = this.store.getState()[side];
      if (now?.id !== run.id) return;
      run = withProgress(now, progress);
      this.store.setState({ [side]: run });
      this.stepping.keepUpWithRun();
    }
  }

  private async runRival(state: State): Promise<void> {
    const { graph, rival, rivalRun } = state;
    const signal = this.rival.begin(graph?.closed);
    if (rivalRun) this.store.setState({ rivalRun: undefined });
    if (!graph || !isComparing(state)) return;
    try {
      const run = await this.start(graph, rival, signal);
      signal.throwIfAborted();
      this.store.setState({ rivalRun: run });
      this.stepping.keepUpWithRun();
      await this.follow('rivalRun', run).catch(ignoreAbort);
    } catch (error) {
      if (isAbort(error) || signal.aborted) return;
      if (rival.idOrder !== 'auto') this.changeRival({ idOrder: 'auto' });
      await this.notices.error(error);
    }
  }
}
