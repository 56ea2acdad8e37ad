import { isAbort, Latest } from '../../common/abort';
import { shorten } from '../../common/wording';
import { InputError } from '../../graph/input-error';
import type { Positions } from '../../graph/positions';
import { findCounterexample } from '../../program/counterexample';
import type { Counterexample } from '../../program/judge/judgement';
import { readProgram } from '../../program/notebook';
import { runAdapting, type Attempt } from '../../program/offers';
import { mainRun, type Program, type ProgramRun, type Task } from '../../program/recording';
import { graphOfEdges } from '../../program/run-graph';
import type { ProgramNeeds } from '../program';
import { Code } from './code';
import { Evidence } from './evidence';
import type { Python, PythonEvent } from './python';
import { Replay, sourceOf } from './replay';
import type { JobStore, JobTab, JudgedRun, ProgramOutcome } from './state';

const MOST_PROGRAM_BYTES = 64 * 2 ** 20;
const MOST_SHOWN_WHILE_RUNNING = 20_000;

/** Runs the user's program and has it judged. Nothing here starts a program but `run` and `openProgram`. */
export class Job {
  readonly code: Code;
  readonly replay: Replay;
  readonly evidence: Evidence;
  private python?: Python;
  /** Aborting this ends Python, which is slow to start again. So a search is only ever left to finish its turn. */
  private pythonLife = new AbortController();
  private readonly work = new Latest();
  private readonly judging = new Latest();
  /** The names and places of the nodes as the last run got them, if they were numbered for it. */
  private numbered?: Pick<JudgedRun, 'source' | 'positions'>;

  constructor(
    private readonly needs: ProgramNeeds,
    private readonly store: JobStore,
  ) {
    this.code = new Code(needs);
    this.replay = new Replay(needs, store);
    this.evidence = new Evidence(needs, store, this.replay);
  }

  showTab = (tab: JobTab): void => this.store.setState({ tab });

  /** Puts another program in the editor. */
  startFrom(program: Program): void {
    const replaced = this.code.isEdited ? this.code.program : undefined;
    this.abandon();
    this.store.setState({ tab: 'program', outcome: undefined, interrupted: undefined });
    this.code.write(program);
    if (replaced && replaced.source !== program.source)
      this.needs.notices.info(`This took the place of your ${shorten(replaced.name, 40)}.`, {
        label: 'Undo',
        run: () => (this.needs.notices.dismiss(), this.startFrom(replaced)),
      });
  }

  /** Choosing or dropping a file is asking for it to run. */
  openProgram = async (file: File): Promise<void> => {
    const { state, screen, notices } = this.needs;
    try {
      if (file.size > MOST_PROGRAM_BYTES)
        throw new InputError('It is larger than 64 MB. Clear its cells’ output.');
      const text = await state.getState().graph?.ask('job.textOf', file);
      this.startFrom(readProgram(file.name, text ?? ''));
    } catch (error) {
      return notices.error(error, `${shorten(file.name, 60)} was not opened. `);
    }
    screen.stopPresenting();
    screen.showView('check');
    await this.run();
  };

  run = async (): Promise<void> => {
    const { graph, positions } = this.needs.state.getState();
    const { program } = this.code;
    if (!graph || !program) return;
    this.abandon();
    const signal = this.work.begin();
    this.store.setState({ running: { round: 0, printed: '' }, interrupted: undefined });
    try {
      const task = { program, ...(await graph.ask('job.input', undefined, { signal })) };
      const attempt = await runAdapting(task, (each) => this.runInPython(each, signal, this.hear));
      this.numbered = attempt.adapted?.numbered
        ? numberedSource(graph.name, attempt, task.graph.ids, positions)
        : undefined;
      const { recording, adapted } = attempt;
      const outcome = await this.judge({ program, graph, recording, adapted }, mainRun(recording), signal);
      signal.throwIfAborted();
      this.store.setState({ running: undefined, outcome });
      const { judged } = outcome;
      if (judged) await this.replay.offer(judged);
      if (judged?.judgement.right && !judged.run.ownGraph && !judged.run.cutShort)
        await this.search(attempt.task, signal);
    } catch (error) {
      const message = isAbort(error)
        ? 'Another graph was opened.'
        : (await this.needs.notices.explain(error)).text;
      if (!signal.aborted) this.interrupt(message, false);
    }
  };

  stop = (): void => this.interrupt('Your graph and your code are as they were.', true);

  /** Shows another of the program's runs. */
  async chooseRun(run: ProgramRun): Promise<void> {
    const { outcome } = this.store.getState();
    if (!outcome) return;
    try {
      const { judged } = await this.judge(outcome, run, this.judging.begin());
      this.store.setState(({ outcome: now }) =>
        now?.recording === outcome.recording ? { outcome: { ...now, judged } } : {},
      );
      if (judged) await this.replay.offer(judged);
    } catch (error) {
      await this.needs.notices.error(error);
    }
  }

  async runOn({ edges }: Counterexample): Promise<void> {
    const source = sourceOf('Where your program fails', graphOfEdges(edges));
    await this.needs.sources.open(source);
    if (this.needs.state.getState().graph?.source === source) await this.run();
  }

  private readonly hear = (event: PythonEvent): void =>
    this.store.setState(({ running }) => {
      if (!running) return {};
      if ('running' in event) return { running: { round: 0, printed: '' } };
      if (!('printed' in event)) return { running: { ...running, ...event } };
      return {
        running: { ...running, printed: (running.printed + event.printed).slice(-MOST_SHOWN_WHILE_RUNNING) },
      };
    });

  private async runInPython(
    task: Task,
    signal: AbortSignal,
    onEvent?: Job['hear'],
  ): ReturnType<Python['run']> {
    const python = this.python ?? (await this.needs.world.python?.());
    if (!python) throw new InputError('Python cannot run here.');
    this.python ??= python;
    signal.throwIfAborted();
    const recording = await this.python.run(task, this.pythonLife.signal, onEvent);
    signal.throwIfAborted();
    return recording;
  }

  private async judge(
    outcome: ProgramOutcome,
    run: ProgramRun | undefined,
    signal: AbortSignal,
  ): Promise<ProgramOutcome> {
    const asked = this.needs.state.getState().graph;
    if (!run || !asked) return outcome;
    const { program, recording, graph } = outcome;
    const judgement = await asked.ask('job.judge', run, { signal });
    const isOther = run.ownGraph || run.strays.length > 0;
    const name = run.ownGraph ? `The graph in ${program.name}` : `${graph.name}, as ${program.name} read it`;
    const where = isOther
      ? { source: sourceOf(name, run.graph) }
      : (this.numbered ?? { source: graph.source });
    const next = recording.runs[recording.runs.indexOf(run) + 1];
    const listing = { program, printed: recording.printed.slice(0, next?.printed) };
    return { ...outcome, judged: { run, judgement, listing, ...where } };
  }

  private async search(task: Task, signal: AbortSignal): Promise<void> {
    const show = (search: ProgramOutcome['search']): void => {
      if (!signal.aborted)
        this.store.setState(({ outcome }) => ({ outcome: outcome && { ...outcome, search } }));
    };
    show('searching');
    // The verdict stands without the search, so a search that fails only claims nothing.
    await findCounterexample(task, (each) => this.runInPython(each, signal)).then(
      (found) => show(found ?? 'none found'),
      () => show(undefined),
    );
  }

  private interrupt(message: string, byUser: boolean): void {
    const printed = this.store.getState().running?.printed ?? '';
    this.abandon();
    this.store.setState({ outcome: undefined, interrupted: { message, printed, byUser } });
  }

  private abandon(): void {
    this.work.abort();
    if (!this.store.getState().running) return;
    this.pythonLife.abort();
    this.pythonLife = new AbortController();
    this.store.setState({ running: undefined });
  }
}

function numberedSource(
  name: string,
  { task }: Attempt,
  ids: string[],
  positions: Positions,
): Job['numbered'] {
  const moved = ids.flatMap((id, node) => {
    const point = positions.get(id);
    return point ? [[task.graph.ids[node], point] as const] : [];
  });
  return {
    source: sourceOf(`${name}, numbered`, task.graph),
    positions: moved.length > 0 ? new Map(moved) : undefined,
  };
}
