import { shorten } from '../../engine/common/wording';
import { KINDS, MOST_KEPT_BYTES, newId, placeJson, renamed, type Item, type Row } from '../saved/item';
import { unwrittenIn, unwrittenJson } from '../saved/unwritten';
import type { Notices } from './notices';
import { Shelving, type Listed, type Stored } from './shelving';
import { openItems, placeOf, type OpenItem } from './snapshot';
import { withTitle, type State, type Store } from './state';
import type { World } from './world';

const UNWRITTEN_KEY = 'starfold-unwritten';

const REFUSED =
  'This browser will not store your work: its storage is full or forbidden. Your work stays until you close this tab, so save it as files from Your work.';

/** What is known of one opening of an item. */
interface Tracked {
  /** Absent until it is first stored. */
  base?: Pick<Listed, 'id' | 'revision' | 'unkept'>;
  /** As the screen last had it. It goes when the item is closed, since it may hold a large file. */
  seen?: Item;
  /** A change that waits its turn. A later one takes its place. */
  unwritten?: Item;
}

function isSame({ input: a }: Item, { input: b }: Item): boolean {
  return Object.keys({ ...a, ...b }).every(
    (field) => a[field as keyof typeof a] === b[field as keyof typeof b],
  );
}

/** Keeps whatever the user has open, at each change. Nothing else has to remember to save. */
export class Library {
  private readonly shelving: Shelving;
  private readonly tracked = new Map<string, Tracked>();
  private turn: Promise<unknown> = Promise.resolve();
  private hasSaidRefused = false;

  constructor(
    private readonly store: Store,
    private readonly notices: Notices,
    private readonly world: Pick<World, 'shelf' | 'tabNotes'>,
  ) {
    this.shelving = new Shelving(world.shelf);
    store.subscribe((state, before) => this.follow(state, before));
  }

  /** Reads the list again, since another tab may have changed it. */
  refresh = (): Promise<void> => this.inTurn(async () => {});

  read(id: string): Promise<Stored | undefined> {
    return this.inTurn(() => this.shelving.read(id));
  }

  /** Stores the change that a reload overtook, if there was one to this item. */
  async catchUp(id: string): Promise<void> {
    const { tabNotes } = this.world;
    if (tabNotes.get(UNWRITTEN_KEY) === undefined) return;
    await this.inTurn(async () => {
      const stored = await this.shelving.read(id);
      const change = unwrittenIn(tabNotes.get(UNWRITTEN_KEY), id, stored?.item);
      if (!change) return;
      if (change.revision === (stored?.row.revision ?? 0))
        await this.shelving.write({ id, revision: change.revision }, change.item);
      tabNotes.set(UNWRITTEN_KEY);
    });
  }

  /** Reads an item that is about to be opened. Changes made under its handle go back to it. */
  async borrow(id: string): Promise<(OpenItem & { row: Row }) | undefined> {
    const stored = await this.read(id);
    if (!stored) return undefined;
    const handle = newId();
    this.tracked.set(handle, { base: stored.row });
    this.note(handle, id);
    return { ...stored.item, handle, row: stored.row };
  }

  /** Keeps an item without opening it. */
  async add(item: Item): Promise<Listed> {
    const row = await this.inTurn(() => this.shelving.add(newId(), item));
    this.sayIfUnkept(row);
    return row;
  }

  async rename(id: string, name: string): Promise<void> {
    const open = this.openAs(id);
    const { graph } = this.store.getState();
    if (open?.kind === 'graph') return this.store.setState({ graph: graph && withTitle(graph, name) });
    if (open) return this.store.setState({ [open.kind]: renamed(open, name).input });
    await this.inTurn(async () => {
      const stored = await this.shelving.read(id);
      if (stored) await this.shelving.write(stored.row, renamed(stored.item, name));
    });
  }

  /** It resolves to what undoes it. */
  remove(id: string): Promise<() => Promise<unknown>> {
    return this.inTurn(async () => {
      const stored = await this.shelving.read(id).catch(() => undefined);
      await this.shelving.remove(id);
      return async () =>
        stored && this.inTurn(() => this.shelving.write(stored.row, stored.item, stored.row.digest));
    });
  }

  clear(): Promise<void> {
    return this.inTurn(() => this.shelving.clear());
  }

  openAs(id: string): OpenItem | undefined {
    const state = this.store.getState();
    return openItems(state).find(({ handle }) => (state.keptAs.get(handle) ?? handle) === id);
  }

  private follow(state: State, before: State): void {
    for (const kind of KINDS) {
      const handle = before[kind]?.handle;
      const left = handle && handle !== state[kind]?.handle && this.tracked.get(handle);
      if (!left) continue;
      left.seen = undefined;
      if (kind === 'graph') void this.mark(left, { place: placeJson(placeOf(before)) });
    }
    if (state.embedded || state.tour) return;
    // A listener may have changed the state again since it was handed out.
    for (const item of openItems(this.store.getState())) {
      const tracked = this.tracked.get(item.handle) ?? {};
      const { seen, base } = tracked;
      this.tracked.set(item.handle, Object.assign(tracked, { seen: item }));
      if (!seen && base) void this.mark(tracked, { usedAt: Date.now() });
      else if (!seen || !isSame(seen, item)) this.write(item, tracked);
    }
  }

  private write({ handle, ...item }: OpenItem, tracked: Tracked): void {
    const noteUnwritten = (): void => {
      const { base: { id, revision } = { id: handle, revision: 0 }, unwritten } = tracked;
      this.world.tabNotes.set(UNWRITTEN_KEY, unwritten && unwrittenJson(id, revision, unwritten));
    };
    tracked.unwritten = item;
    noteUnwritten();
    void this.inTurn(async () => {
      const { base, unwritten } = tracked;
      if (!unwritten) return;
      tracked.unwritten = undefined;
      const row = await (base ? this.shelving.write(base, unwritten) : this.shelving.add(handle, unwritten));
      tracked.base = row;
      noteUnwritten();
      this.note(handle, row.id);
      if (row.unkept !== base?.unkept) this.sayIfUnkept(row);
      if (base && row.id !== base.id) this.setApart(row);
    });
  }

  private setApart({ id, name }: Listed): void {
    const own = name.replace(/(\.\w+)?$/, ' (other version)$1');
    void this.rename(id, own);
    this.notices.add(`Another tab has changed ${shorten(name, 40)}, so yours is now ${shorten(own, 60)}.`);
  }

  private mark(tracked: Tracked, news: Parameters<Shelving['mark']>[1]): Promise<unknown> {
    return this.inTurn(async () => tracked.base && this.shelving.mark(tracked.base.id, news));
  }

  private note(handle: string, id: string): void {
    const { keptAs } = this.store.getState();
    if ((keptAs.get(handle) ?? handle) !== id)
      this.store.setState({ keptAs: new Map(keptAs).set(handle, id) });
  }

  private sayIfUnkept({ unkept, name }: Listed): void {
    if (unkept === 'too large')
      this.notices.add(
        `${shorten(name, 40)} is larger than ${MOST_KEPT_BYTES / 2 ** 20} MB, so it is not kept. After a reload, open it again.`,
      );
    if (unkept !== 'refused' || this.hasSaidRefused) return;
    this.hasSaidRefused = true;
    this.notices.add(REFUSED, 'error');
  }

  /** One thing at a time, so that a read sees every earlier change. The list is read again when nothing else waits. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    const turn: Promise<unknown> = result
      .catch(() => {})
      .then(async () => this.turn === turn && this.store.setState({ work: await this.shelving.rows() }));
    this.turn = turn;
    return result;
  }
}
