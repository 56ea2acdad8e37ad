import { shorten } from '../../engine/common/wording';
import { InputError } from '../../engine/graph/input-error';
import { KINDS, newId, placeIn } from '../saved/item';
import { FIRST_SESSION, type Inputs, type Kind, type Place, type Session } from '../saved/session';
import { visitIn, visitJson, type Visit } from '../saved/visit';
import type { Program } from './program/program';
import { WORKED_OUT_FROM } from './program/state';
import type { Handled, State, Store } from './state';
import { isRecorded } from './subject';
import type { World } from './world';
import type { Owners } from './owners';

const VISIT_KEY = 'starfold-visit';

type Others = { [K in Exclude<Kind, 'graph'>]?: Handled<Inputs[K]> };

/** Brings back what was stored: a link or a session file, a kept item, or all that a tab had open. */
export class Work {
  constructor(
    private readonly store: Store,
    private readonly owners: Owners & { program: Program },
    private readonly world: Pick<World, 'tabNotes' | 'browserNotes'>,
  ) {}

  /** Where this tab last was, or with `anywhere`, failing that, any tab. */
  lastVisit(anywhere = false): Visit | undefined {
    const { tabNotes, browserNotes } = this.world;
    const own = visitIn(tabNotes.get(VISIT_KEY));
    const other = anywhere ? visitIn(browserNotes.get(VISIT_KEY)) : undefined;
    return own ?? (other && { ...other, presenting: false });
  }

  remember(visit: Visit): void {
    const json = visitJson(visit);
    for (const notes of [this.world.tabNotes, this.world.browserNotes]) notes.set(VISIT_KEY, json);
  }

  forgetTabVisit(): void {
    this.world.tabNotes.set(VISIT_KEY);
  }

  /** Each of these says whether it was opened, and rejects with what is refused. */
  openSession(whole: Session, signal?: AbortSignal): Promise<boolean> {
    const { program, log, outputs, report, ...session } = whole;
    const brought = { program: program && { ...program, isForeign: true }, log, outputs, report };
    const others = Object.entries(brought).flatMap(([kind, input]) =>
      input ? [[kind, { ...input, handle: newId() }]] : [],
    );
    return this.open(session, Object.fromEntries(others), { signal });
  }

  /** `instead` is used if the visit's graph is no longer kept. */
  async openVisit(visit: Visit, signal?: AbortSignal, instead?: () => Promise<boolean>): Promise<boolean> {
    const { place, items, answers, feedback, presenting = false, hasRun } = visit;
    const found: Others & { graph?: Handled<Inputs['graph']> } = {};
    const gone: string[] = [];
    const { library } = this.owners;
    for (const kind of KINDS) {
      const wanted = items[kind];
      if (wanted && !this.store.getState().graph) await library.catchUp(wanted.id);
      // What is open already stays as it is, with what has been worked out from it.
      const item = wanted && (library.openAs(wanted.id) ?? (await library.borrow(wanted.id)));
      if (item) Object.assign(found, { [kind]: { ...item.input, handle: item.handle } });
      else if (wanted) gone.push(shorten(wanted.name, 60));
    }
    signal?.throwIfAborted();
    if (gone.length > 0 && instead) return instead();
    const { graph = visit.graph, ...others } = found;
    const along = graph && { answers: new Map(answers), feedback, presenting };
    const session = graph ? { ...place, ...graph } : FIRST_SESSION;
    const isOpen = await this.open(session, others, { along, hasRun, signal });
    if (isOpen && gone.length > 0)
      this.owners.notices.add(
        `This browser no longer has ${gone.join(' or ')}.${graph ? '' : ' The first example is shown instead.'}`,
        'error',
      );
    return isOpen;
  }

  /** A graph opens where it was left, unless the user is choosing one for their program. */
  async openItem(id: string): Promise<void> {
    const { library, sources, program, screen } = this.owners;
    const item = await library.borrow(id);
    if (!item) throw new InputError('It has been deleted in another tab.');
    if (item.kind === 'report') return screen.showReport({ ...item.input, handle: item.handle });
    if (item.kind !== 'graph') return (await program.load()).show(item, item.handle);
    const place = placeIn(item.row);
    const isUsable =
      place && place.view !== 'check' && !isRecorded(place) && this.store.getState().view !== 'check';
    const { input, handle } = item;
    await sources.replace({ ...(isUsable && place), exercise: undefined, ...input, handle });
  }

  /** It resolves to what undoes it. An item that is open is closed, or it would be kept again. */
  async remove(id: string): Promise<() => Promise<unknown>> {
    const kind = this.owners.library.openAs(id)?.kind;
    if (kind) await this.close([kind]);
    return this.owners.library.remove(id);
  }

  async forgetAll(): Promise<void> {
    this.store.setState({ task: undefined, exercise: undefined });
    await this.close(KINDS);
    await this.owners.library.clear();
  }

  /** Moves the draft and the program of earlier releases into the list. It gives the visit that they were part of. */
  async migrate(): Promise<{ visit: Visit; tab?: string } | undefined> {
    const { library, notices } = this.owners;
    const { browserNotes } = this.world;
    const slots = OLD_KEYS.filter((key) => browserNotes.get(key) !== undefined);
    if (slots.length === 0) return undefined;
    const { readSlot } = await import('../saved/slots');
    const items: Visit['items'] = {};
    let resumed: { place: Place; tab?: string } | undefined;
    for (const key of slots) {
      const { place, resumes, tab, isDamaged, ...slot } = readSlot(key, browserNotes.get(key) ?? '');
      const rows = await Promise.all(slot.items.map((item) => library.add(item)));
      if (isDamaged)
        notices.add('A draft that this browser had saved is damaged. What is left is in Your work.', 'error');
      if (!items.graph && resumes && place) resumed = { place, tab };
      for (const { kind, id, name } of isDamaged ? [] : rows) items[kind] ??= { id, name };
      if (rows.every(({ unkept }) => !unkept)) browserNotes.set(key);
    }
    if (resumed) return { visit: { place: resumed.place, items }, tab: resumed.tab };
    return { visit: { place: FIRST_SESSION, graph: FIRST_SESSION, items: { program: items.program } } };
  }

  private async open(
    session: Session & { handle?: string },
    others: Others,
    { along, hasRun, signal }: { along?: Partial<State>; hasRun?: boolean; signal?: AbortSignal },
  ): Promise<boolean> {
    const { sources, program } = this.owners;
    // A recording is not stored. Its place waits in My job until the program has run again.
    const { source, title, positions, edits, handle, ...place } = session;
    const awaited = isRecorded(place) ? place : undefined;
    const waiting = awaited && { view: 'check' as const, cursor: FIRST_SESSION.cursor, arranged: undefined };
    const request = { ...place, source, title, positions, edits, handle, ...waiting };
    const isOtherProgram = others.program && others.program.handle !== this.store.getState().program?.handle;
    const cleared = isOtherProgram && program.reset();
    const brought = { ...cleared, ...others, awaited, exercise: place.exercise, ...along };
    const isOpen = await sources.replace({ ...request, along: brought }, signal);
    if (isOpen && request.view === 'check') void program.resume(hasRun);
    return isOpen;
  }

  private async close(kinds: Kind[]): Promise<void> {
    const { sources, program } = this.owners;
    if (kinds.includes('graph')) await sources.replace({ source: FIRST_SESSION.source });
    if (kinds.includes('class')) program.stopClass();
    const fields = kinds.flatMap((kind) => (kind === 'graph' ? [] : [kind, WORKED_OUT_FROM[kind] ?? kind]));
    this.store.setState({
      ...(kinds.includes('program') && program.reset()),
      ...Object.fromEntries(fields.map((field) => [field, undefined])),
    });
  }
}

/** Before there was a list of work, the browser kept one program and one draft. The newer draft comes first. */
const OLD_KEYS = ['starfold-program-v1', 'starfold-draft-v2', 'starfold-draft-v1'];
