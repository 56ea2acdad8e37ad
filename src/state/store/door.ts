import { counted, shorten } from '../../engine/common/wording';
import { decodeText } from '../../reading/decode';
import { InputError } from '../../engine/graph/input-error';
import { checkSize } from '../../engine/graph/limits';
import { submissionsIn } from '../../program/class/submissions';
import { holdsPrograms, PYTHON_FILE, unpackClass } from '../../program/class/unpack';
import { programsAmong } from '../../program/modules';
import { readProgram } from '../../program/notebook';
import type { SourceFile } from '../../program/recording';
import { newId, type Item } from '../saved/item';
import { readOwnFile } from '../saved/own-file';
import type { Folder, ProgramInput, Tab } from '../saved/session';
import { isOutput, kindsOf, type Brought } from './file-kinds';
import { inputOf } from './program/code';
import type { Program } from './program/program';
import { freeName, type State, type Store } from './state';
import { isEditing } from './subject';
import type { Work } from './work';
import type { Owners } from './owners';

const SAMPLE_BYTES = 2 ** 14;
/** What lies in a dropped folder without being meant. */
const BESIDE_THE_POINT = /\/(\.|__pycache__|readme|licen[cs]e|requirements)|\.(pdf|docx?|png|jpe?g)$/i;
const MOST_TEXT_BYTES = 64 * 2 ** 20;

export type Dropped = Folder['files'][number];

/** Telling files apart takes a moment, in which a later delivery may overtake an earlier one. */
interface Delivery {
  turn: number;
  /** Shared by all: for each kind of item, the latest turn that opened one. */
  lastOpened: Partial<Record<Item['kind'], number>>;
}

/** A file, or a pasted text, which stays text so that it can be edited. */
type Arrival = Dropped & { name: string; text?: string };

async function sampleOf(file: Blob): Promise<string> {
  const tail = Math.max(SAMPLE_BYTES, file.size - SAMPLE_BYTES);
  // A file that cannot be read is refused, with the reason, by whatever opens it.
  return new Blob([file.slice(0, SAMPLE_BYTES), file.slice(tail)]).text().catch(() => '');
}

async function textOf({ file, text }: Arrival): Promise<string> {
  checkSize(file.size);
  return text ?? decodeText(new Uint8Array(await file.arrayBuffer()));
}

function shortTextOf(arrival: Arrival): Promise<string> {
  if (arrival.file.size <= MOST_TEXT_BYTES) return textOf(arrival);
  throw new InputError('It is larger than 64 MB. Clear a notebook’s output, or keep only a log’s counters.');
}

function nameIn(path: string): string {
  return path.replace(/.*\//, '');
}

/** Several programs that do not import each other are a class, and so is a zip of any. */
async function isClass(files: Dropped[]): Promise<boolean> {
  for (const file of files) if (await holdsPrograms(file)) return true;
  const code = files.filter(({ path }) => PYTHON_FILE.test(path));
  return code.length > 1 && (await submissionsIn(await unpackClass(code))).length > 1;
}

/** A file that another imports is a module of it. Modules that come alone join the open program, if it imports them. */
function programsOf(files: SourceFile[], open?: ProgramInput): ProgramInput[] {
  const opened = open
    ? [open, ...(open.modules ?? [])].map(({ name, text }) => ({ name, source: text }))
    : [];
  const [joined] = programsAmong([
    ...opened.filter((each) => files.every(({ name }) => name !== each.name)),
    ...files,
  ]);
  const isJoining =
    files.length > 0 &&
    joined.name === open?.name &&
    files.every(({ name }) => joined.modules?.some((module) => module.name === name));
  return (isJoining ? [joined] : programsAmong(files)).map((program) => ({
    ...inputOf(program),
    name: nameIn(program.name),
    ...(isJoining && { args: open.args, isForeign: open.isForeign }),
  }));
}

/** The one way in for whatever is dropped, pasted or chosen. What is refused stops nothing else. */
export class Door {
  private readonly refusals: string[] = [];
  private readonly shelved: Item[] = [];
  private readonly tab?: Tab;

  /** One is made for each delivery. */
  constructor(
    private readonly store: Store,
    private readonly owners: Owners & { program: Program; work: Work },
    private readonly delivery: Delivery,
  ) {
    const { view, tab } = store.getState();
    this.tab = view === 'check' ? tab : undefined;
  }

  /** `kind` is given where the user has said what the files are. */
  take(brought: Dropped[] | string, kind?: Brought): Promise<void> {
    return typeof brought === 'string' ? this.takeText(brought) : this.takeFiles(brought, kind);
  }

  private async takeFiles(files: Dropped[], kind?: Brought): Promise<void> {
    const arrivals = files.map((dropped) => ({ ...dropped, name: nameIn(dropped.path) }));
    if (kind === 'class' || (!kind && (await isClass(files)))) return this.takeClass(arrivals);
    const names = arrivals.map(({ name }) => name);
    const meant = arrivals.filter(({ path }) => kind || !path.includes('/') || !BESIDE_THE_POINT.test(path));
    await this.sortAndOpen(meant, kind ?? (isOutput(names, this.tab) ? 'outputs' : undefined));
  }

  /** With the editor open, a pasted graph goes into it, where it can be undone. */
  private async takeText(text: string): Promise<void> {
    const state = this.store.getState();
    if (/^\s*([\p{L}\p{N}_.]*|https?:\S+)\s*$/u.test(text) && this.tab !== 'log')
      return this.owners.notices.info('To open a graph, paste its edges, such as A B, one a line.');
    if (isEditing(state) && kindsOf('', text).includes('graph')) return this.owners.editor.type(text);
    const name = freeName(state, 'Pasted text');
    await this.sortAndOpen([{ name, path: name, text, file: new Blob([text]) }]);
  }

  private async sortAndOpen(arrivals: Arrival[], given?: Brought): Promise<void> {
    const sorted = new Map<Brought | undefined, Arrival[]>();
    for (const arrival of arrivals) {
      const kind = given ?? (await this.kindOf(arrival));
      sorted.set(kind, [...(sorted.get(kind) ?? []), arrival]);
    }
    const of = (kind: Brought): Arrival[] => sorted.get(kind) ?? [];
    await this.each(of('session'), (arrival) => this.openOwnFile(arrival));
    const hasItsGraph = await this.openGraphs(of('graph'));
    await this.each(of('report'), (arrival) => this.openOwnFile(arrival));
    const logs = await this.each(of('log'), async (log) => ({
      name: log.name,
      text: await shortTextOf(log),
    }));
    const code = await this.each(of('program'), async (file) =>
      readProgram(file.path, await shortTextOf(file)),
    );
    const programs = programsOf(code, this.store.getState().program);
    await this.openInMyJob(hasItsGraph, [
      ...programs.map((input) => ({ kind: 'program' as const, input })),
      ...(sorted.has('outputs') ? [{ kind: 'outputs' as const, input: folderOf(of('outputs')) }] : []),
      ...logs.map((input) => ({ kind: 'log' as const, input })),
    ]);
    await this.report();
  }

  /** A graph that is dropped beside a class is the one to check it on. The files in its folders are the students'. */
  private async takeClass(arrivals: Arrival[]): Promise<void> {
    const graphs: Arrival[] = [];
    for (const arrival of arrivals) {
      const { path, name, file } = arrival;
      if (/\/|\.zip$/i.test(path) || BESIDE_THE_POINT.test(`/${path}`)) continue;
      if (kindsOf(name, await sampleOf(file)).join() === 'graph') graphs.push(arrival);
    }
    const { name, files } = folderOf(arrivals.filter((arrival) => !graphs.includes(arrival)));
    const input = { name, files: await unpackClass(files) };
    await this.openInMyJob(await this.openGraphs(graphs), [{ kind: 'class', input }]);
    await this.report();
  }

  private async kindOf({ name, file }: Arrival): Promise<Brought | undefined> {
    const kinds = kindsOf(name, await sampleOf(file), this.tab);
    if (kinds.length === 1) return kinds[0];
    this.store.getState().asked?.answer(undefined);
    const kind = await new Promise<Brought | undefined>((answer) =>
      this.store.setState({ asked: { name, kinds, answer }, dialog: { name: 'kind' } }),
    );
    this.store.setState({ asked: undefined, dialog: undefined });
    return kind;
  }

  private async each<Result>(
    arrivals: Arrival[],
    open: (arrival: Arrival) => Promise<Result>,
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (const arrival of arrivals) {
      try {
        results.push(await open(arrival));
      } catch (error) {
        const { text } = await this.owners.notices.explain(error);
        this.refusals.push(`${shorten(arrival.name, 60)} was not opened. ${text}`);
      }
    }
    return results;
  }

  private async openOwnFile(arrival: Arrival): Promise<void> {
    const text = await textOf(arrival);
    const own = readOwnFile(text);
    if (!own) return void (await this.openGraphs([arrival]));
    if ('session' in own) return void (await this.owners.work.openSession(own.session));
    await this.untilGraphIsOpen();
    this.owners.screen.showReport({ name: arrival.name, text, handle: newId() });
  }

  /** Opens the first, and keeps the rest. It says whether the open graph is now the one that was meant. */
  private async openGraphs(arrivals: Arrival[]): Promise<boolean> {
    const graphs = arrivals.map(({ name, text, file }) =>
      text === undefined ? { name, file } : { name, text },
    );
    if (graphs.length === 0) return true;
    const first = this.claim('graph') ? graphs.shift() : undefined;
    this.shelved.push(...graphs.map((source) => ({ kind: 'graph' as const, input: { source } })));
    return first ? this.owners.sources.open(first) : false;
  }

  /** Takes the place of the open item of a kind, unless a later delivery has. */
  private claim(kind: Item['kind']): boolean {
    const { turn, lastOpened } = this.delivery;
    lastOpened[kind] = Math.max(turn, lastOpened[kind] ?? 0);
    return lastOpened[kind] === turn;
  }

  /** Bringing a program is asking for it to run, but not on some other graph than the one that came with it. */
  private async openInMyJob(
    mayRun: boolean,
    items: Item<'program' | 'outputs' | 'log' | 'class'>[],
  ): Promise<void> {
    const [first, ...rest] = items;
    if (!first) return;
    this.shelved.push(...rest);
    const actions = await this.owners.program.load();
    await this.untilGraphIsOpen();
    if (!this.claim(first.kind)) return void this.shelved.push(first);
    actions.show(first, newId(), mayRun);
    if (mayRun && first.kind === 'program' && !first.input.isForeign) void actions.run();
  }

  private async report(): Promise<void> {
    const { library, notices } = this.owners;
    if (this.refusals.length > 0) notices.add(this.refusals.join(' '), 'error');
    const rows = await Promise.all(this.shelved.map((item) => library.add(item)));
    if (rows.length === 1) notices.add(`${shorten(rows[0].name, 60)} is in Your work, ready to open.`);
    if (rows.length > 1)
      notices.add(`${counted(rows.length, 'other file')} are in Your work, ready to open.`);
  }

  /** A file may come while the page or a large graph is still opening, and is then meant for that graph. */
  private untilGraphIsOpen(): Promise<void> {
    return new Promise((resolve) => {
      const look = ({ graph, opening }: State): void => {
        if (!graph || opening) return;
        unsubscribe();
        resolve();
      };
      const unsubscribe = this.store.subscribe(look);
      look(this.store.getState());
    });
  }
}

function folderOf(arrivals: Arrival[]): Folder {
  if (arrivals.length === 0) throw new InputError('There is no .py file or notebook here.');
  const [{ path, name }] = arrivals;
  const loose = arrivals.length > 1 ? `${name} and others` : name;
  const title = path.includes('/') ? path.replace(/\/.*/, '') : loose;
  return { name: title, files: arrivals.map(({ path, file }) => ({ path, file })) };
}
