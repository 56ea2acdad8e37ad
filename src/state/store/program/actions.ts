import { isAbort, Latest } from '../../../engine/common/abort';
import { InputError } from '../../../engine/graph/input-error';
import { checkProgram, isWorthTrials, type Checking, type Task } from '../../../program/check';
import type { Adaptation } from '../../../program/file-form';
import type { Counterexample } from '../../../program/judge/judgement';
import type { Program } from '../../../program/recording';
import { graphOfEdges } from '../../../program/run-graph';
import type { Python, PythonEvent } from '../../../program/sandbox/python';
import type { ProgramCheck } from '../../../program/verdict';
import { newId, type Item } from '../../saved/item';
import type { ProgramInput, Source } from '../../saved/session';
import type { Store } from '../state';
import { isComparing } from '../subject';
import { ClassQueue } from './class';
import { argumentsIn, Code, programOf } from './code';
import { Evidence } from './evidence';
import type { ProgramNeeds } from '../owners';
import { Replay } from './replay';
import { shownRuns, sourceOf, withNamesOf } from './shown-runs';
import type { ProgramOutcome, ShownRun } from './state';

const MOST_SHOWN_WHILE_RUNNING = 20_000;

/** Runs the user's program and has it judged. Code that came in a link starts only when the user asks. */
export class ProgramActions {
  private readonly store: Store;
  readonly class: ClassQueue;
  readonly code: Code;
  readonly replay: Replay;
  readonly evidence: Evidence;
  private starting?: Promise<Python>;
  private readonly work = new Latest();
  /** The graphs of the user's for which Starfold is to make the file, since they took its offer or it wrote them. */
  private readonly fitted = new WeakSet<Source>();

  constructor(private readonly needs: ProgramNeeds) {
    this.store = needs.state;
    this.code = new Code(needs.state);
    this.replay = new Replay(needs);
    this.class = new ClassQueue(needs, this);
    this.evidence = new Evidence(needs, this.replay);
  }

  /** Puts a program, a log or an output in its tab. The last two are explained at once, unless the graph is in doubt. */
  show(
    { kind, input }: Item<'program' | 'log' | 'outputs' | 'class'>,
    handle = newId(),
    explains = true,
  ): void {
    if (kind === 'program') {
      this.abandon();
      this.store.setState({ outcome: undefined, interrupted: undefined });
    } else if (kind === 'class') this.class.stop();
    else this.evidence.cancel(kind === 'log' ? 'logInquiry' : 'outputInquiry');
    this.store.setState({ [kind]: { ...input, handle }, tab: kind === 'outputs' ? 'output' : kind });
    this.needs.screen.showView('check');
    if (explains) void this.resume(false);
  }

  startFrom({ name, source }: Program): void {
    this.show({ kind: 'program', input: { name, text: source } });
  }

  /** Works out again what the open tab showed. `hasRun` says that it showed a verdict on the program. */
  async resume(hasRun: boolean): Promise<void> {
    const { tab, program, log, outputs } = this.store.getState();
    if (tab === 'log' && log?.text) await this.evidence.explainLog();
    if (tab === 'output' && outputs) await this.evidence.explainOutputs();
    if (tab === 'class') await this.class.resume();
    if (tab === 'program' && hasRun && !program?.isForeign) await this.run();
  }

  /** Starts Python ahead of Run. If it cannot start, Run says why. */
  warm = (): void =>
    void this.python().then(
      (python) => python.warm(),
      () => {},
    );

  run = async (): Promise<void> => {
    const { program: input, graph, awaited } = this.store.getState();
    if (!input || !graph) return;
    this.abandon();
    const signal = this.work.begin();
    this.store.setState({ running: { round: 0, printed: '' }, interrupted: undefined });
    let offering: Promise<void> | undefined;
    const onOutcome = (outcome: ProgramOutcome): void => {
      const judged = outcome.runs[this.store.getState().awaited?.recorded ?? -1] ?? outcome.judged;
      this.store.setState({
        running: undefined,
        outcome: { ...outcome, judged, isTrying: isWorthTrials(outcome.check) },
      });
      offering = judged && this.replay.offer(judged);
    };
    try {
      const { check } = await this.check(input, { signal, onEvent: this.hear }, onOutcome);
      signal.throwIfAborted();
      this.store.setState(({ outcome }) => ({ outcome: outcome && { ...outcome, check, isTrying: false } }));
      await offering;
      if (awaited?.second !== undefined && isComparing(this.store.getState())) {
        await this.setBeside(awaited.second);
        this.store.setState({ compared: awaited.compared });
      }
    } catch (error) {
      const message = isAbort(error)
        ? 'Another graph was opened.'
        : (await this.needs.notices.explain(error)).text;
      if (!signal.aborted) this.interrupt(message, false);
    }
  };

  /** Runs it again with the file and the arguments that it seems to expect. */
  async takeOffer({ graph, check: { offer } }: ProgramOutcome): Promise<void> {
    if (offer?.args) this.code.setArguments(offer.args.join(' '));
    if (offer?.file) this.fitted.add(graph.source);
    await this.run();
  }

  /** Runs it as a class's table did: on a file made in the form that it expects, with the arguments made for it. */
  runAsInClass({ args }: Adaptation = {}): Promise<void> {
    const { graph } = this.store.getState();
    if (args) this.code.setArguments(args.join(' '));
    if (graph) this.fitted.add(graph.source);
    return this.run();
  }

  stop = (): void => this.interrupt('Your graph and your code are as they were.', true);

  /** Shows another of the program's runs. */
  async chooseRun(judged: ShownRun): Promise<void> {
    this.store.setState(({ outcome }) => ({ outcome: outcome && { ...outcome, judged } }));
    await this.replay.offer(judged);
  }

  async runOn({ edges }: Counterexample): Promise<void> {
    const source = sourceOf('Where your program fails', graphOfEdges(edges));
    this.fitted.add(source);
    if (await this.needs.sources.open(source)) await this.run();
  }

  /** Sets the shown run beside another of the same program's, or beside the kept program with this id, which it runs. */
  async compareWith(other: ShownRun | string): Promise<void> {
    const { library, notices } = this.needs;
    try {
      if (typeof other !== 'string')
        return await this.setBeside(this.store.getState().outcome?.runs.indexOf(other) ?? 0);
      const item = (await library.read(other))?.item;
      if (item?.kind !== 'program') return;
      if (item.input.isForeign)
        throw new InputError(
          `${item.input.name} came in a link. Open it from Your work, and read it before you run it.`,
        );
      await this.setBeside(item.input);
    } catch (error) {
      await notices.error(error);
    }
  }

  private async setBeside(second: number | ProgramInput): Promise<void> {
    const { judged, runs = [] } = this.store.getState().outcome ?? {};
    if (!judged || !(await this.replay.keep(judged))) return;
    if (typeof second === 'number') {
      const other = runs.at(second);
      return other && this.replay.compareWith(judged, other, `the loop at line ${other.run.line}`, second);
    }
    const signal = this.work.begin();
    this.store.setState(({ outcome }) => ({
      running: { round: 0, printed: '' },
      outcome: outcome && { ...outcome, isTrying: false },
    }));
    const { judged: other, check } = await this.check(second, { signal, onEvent: this.hear }).finally(() => {
      if (!signal.aborted) this.store.setState({ running: undefined });
    });
    if (!other) throw new InputError(`${second.name} has no rounds to show. ${check.reason}`);
    const named = check.adapted?.file?.numbered ? withNamesOf(judged, other) : other;
    await this.replay.compareWith(judged, named, second.name, second);
  }

  private readonly hear = (event: PythonEvent): void =>
    this.store.setState(({ running }) => {
      if (!running) return {};
      if ('running' in event) return { running: { round: 0, printed: '' } };
      if (!('printed' in event)) return { running: { ...running, ...event } };
      const printed = (running.printed + event.printed).slice(-MOST_SHOWN_WHILE_RUNNING);
      return { running: { ...running, printed } };
    });

  private python(): Promise<Python> {
    const starting = (this.starting ??=
      this.needs.world.python?.() ?? Promise.reject(new InputError('Python cannot run here.')));
    starting.catch(() => (this.starting = undefined));
    return starting;
  }

  /** Checks a program on the open graph. With `onOutcome`, that hears the verdict, and the small graphs are then tried. */
  private async check(
    input: ProgramInput,
    checking: Checking,
    onOutcome?: (outcome: ProgramOutcome) => void,
  ): Promise<ProgramOutcome> {
    const { graph, positions, draft } = this.store.getState();
    if (!graph) throw new InputError('No graph is open.');
    const { source } = graph;
    // An example or a drawing has no file of its own for a program to expect.
    const isMade =
      'example' in source || 'recipe' in source || this.fitted.has(source) || (draft && !draft.isUntouched);
    const program = programOf(input);
    const task: Task = {
      ...(await graph.ask('program.input', undefined, { signal: checking.signal })),
      program,
      args: argumentsIn(input.args),
      input: isMade || !onOutcome ? 'fitted' : 'own',
      trials: onOutcome !== undefined,
    };
    const outcomeOf = (check: ProgramCheck): ProgramOutcome => {
      const runs = shownRuns({ input, program, graph, check }, task.graph, positions);
      for (const run of runs) if (run.source !== source) this.fitted.add(run.source);
      return { input, program, graph, check, runs, judged: runs[check.leading ?? -1] };
    };
    const python = await this.python();
    const onVerdict = (check: ProgramCheck): void => onOutcome?.(outcomeOf(check));
    return outcomeOf(await checkProgram(task, python, { ...checking, onVerdict }));
  }

  private interrupt(message: string, byUser: boolean): void {
    const printed = this.store.getState().running?.printed ?? '';
    this.abandon();
    this.store.setState({ outcome: undefined, interrupted: { message, printed, byUser } });
  }

  abandon(): void {
    this.work.abort();
    if (this.store.getState().running) this.store.setState({ running: undefined });
  }
}
