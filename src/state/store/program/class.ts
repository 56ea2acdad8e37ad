import { isAbort, Latest } from '../../../engine/common/abort';
import { InputError } from '../../../engine/graph/input-error';
import { checkProgram } from '../../../program/check';
import { anonymous } from '../../../program/class/anonymous';
import { checkClass } from '../../../program/class/queue';
import { submissionsIn } from '../../../program/class/submissions';
import { resultOf, type ClassRow } from '../../../program/class/table';
import type { Adaptation } from '../../../program/file-form';
import type { Program } from '../../../program/recording';
import type { Python } from '../../../program/sandbox/python';
import type { Item } from '../../saved/item';
import { isSameSource } from '../../saved/session';
import { inputOf } from './code';
import type { ProgramNeeds } from '../owners';
import type { Replay } from './replay';
import type { ClassTable } from './state';

/** Checks a class's programs in turn. It has a Python of its own, so that a row can be opened meanwhile. */
export class ClassQueue {
  private readonly work = new Latest();

  constructor(
    private readonly needs: ProgramNeeds,
    private readonly actions: {
      show(item: Item<'program'>): void;
      runAsInClass(made?: Adaptation): Promise<void>;
      replay: Replay;
    },
  ) {}

  /** Starts on the open graph, unless this class has its table already. */
  async resume(): Promise<void> {
    const { class: open, classTable } = this.needs.state.getState();
    if (open && classTable?.handle !== open.handle) await this.check();
  }

  check = async (): Promise<void> => {
    const { state, world, notices } = this.needs;
    const { class: open, graph } = state.getState();
    if (!open || !graph) return;
    const signal = this.work.begin();
    let table: ClassTable = { handle: open.handle, graph, rows: [], isRunning: true };
    const show = (news: Partial<ClassTable>): void => {
      if (!signal.aborted) state.setState({ classTable: (table = { ...table, ...news }) });
    };
    let python: Python | undefined;
    show({});
    try {
      const [rows, input] = await Promise.all([
        submissionsIn(open.files),
        graph.ask('program.input', undefined),
      ]);
      show({ rows });
      const started = (python = await world.python?.());
      if (!started) throw new InputError('Python cannot run here.');
      await checkClass(rows, input, {
        lanes: 1,
        check: (task) => checkProgram(task, started, { signal }),
        onChecked: (place, check) =>
          show({ rows: table.rows.with(place, { ...rows[place], result: resultOf(check) }) }),
      });
    } catch (error) {
      if (!isAbort(error)) show({ fault: (await notices.explain(error)).text });
    }
    python?.close();
    show({ isRunning: false });
  };

  stop = (): void => {
    this.work.abort();
    this.needs.state.setState(({ classTable }) => ({
      classTable: classTable && { ...classTable, isRunning: false },
    }));
  };

  async open(row: ClassRow): Promise<void> {
    if (!('program' in row)) return;
    const name = row.name.endsWith(row.program.name) ? row.name : `${row.name}/${row.program.name}`;
    await this.run({ ...row.program, name }, row);
  }

  /** Sets a program beside the right algorithm, on a screen that does not say whose it is. */
  async present(row: ClassRow): Promise<void> {
    const { state, screen } = this.needs;
    if (!('program' in row)) return;
    const running = this.run(anonymous(row.program, row.student), row);
    // A browser fills the screen only during the click.
    screen.startPresenting();
    await running;
    const judged = state.getState().outcome?.judged;
    if (judged) await this.actions.replay.compare(judged);
  }

  /** On the graph that the table is about, which stepping another program may have replaced. */
  private async run(program: Program, { result }: ClassRow): Promise<void> {
    const { state, sources, notices } = this.needs;
    const { classTable, graph } = state.getState();
    this.actions.show({ kind: 'program', input: { ...inputOf(program), isForeign: true } });
    try {
      const { source, title } = classTable?.graph ?? {};
      if (source && !isSameSource(source, graph?.source) && !(await sources.replace({ source, title })))
        return;
    } catch (error) {
      return notices.error(error);
    }
    await this.actions.runAsInClass(result?.adapted);
  }
}
