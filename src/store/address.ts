import { Latest, sleep } from '../common/abort';
import { shorten } from '../common/wording';
import { embedded, fromHash, isEmbedded, isLink, tourStopIn } from '../saved/link';
import { FIRST_SESSION } from '../saved/session';
import type { Document } from './document';
import type { Drafts } from './drafts';
import type { Notices } from './notices';
import type { Sources } from './sources';
import { linkOf, sessionChanged, type Store } from './state';
import type { Tour } from './tour';
import type { World } from './world';

/** Safari refuses more than 100 changes of address in 30 seconds. */
const WRITE_EVERY_MS = 320;

/** Opens what the address names, and keeps the address in step with the page. Each graph gets one history entry. */
export class Address {
  /** One visit to a history entry. A write belongs to its visit, so it never lands on another entry. */
  private readonly visit = new Latest();
  /** Absent while the entry is being opened, when the screen does not yet show it. */
  private entry?: { lineage?: number; signal: AbortSignal; isStale?: boolean; isWriting?: boolean };

  constructor(
    private readonly store: Store,
    private readonly owners: {
      sources: Sources;
      document: Document;
      drafts: Drafts;
      tour: Tour;
      notices: Notices;
    },
    private readonly world: Pick<World, 'history' | 'tab'>,
  ) {}

  async follow(): Promise<void> {
    this.store.subscribe((state, before) => void (sessionChanged(state, before) && this.write()));
    this.world.history.onMove(() => void this.arrive((signal) => this.openEntry(signal)));
    await this.arrive((signal) => this.openFirst(signal));
  }

  /** `open` says whether the screen now stands for this entry. If not, the next change gets an entry of its own. */
  private async arrive(open: (signal: AbortSignal) => Promise<boolean>): Promise<void> {
    const { document, notices } = this.owners;
    const signal = this.visit.begin();
    this.entry = undefined;
    const isShown = await open(signal).catch((error) => void (signal.aborted || notices.error(error)));
    const opened = this.store.getState().graph;
    // A link that is refused or cancelled would otherwise leave a new page blank.
    await document
      .openWhenIdle(() => (this.store.getState().graph ? undefined : FIRST_SESSION), signal)
      .catch(notices.error);
    if (signal.aborted) return;
    const { lineage } = opened ?? this.store.getState().graph ?? {};
    this.entry = { lineage: isShown ? lineage : undefined, signal };
    if (isShown) void this.write();
  }

  private async openEntry(signal: AbortSignal): Promise<boolean> {
    const { hash, entry } = this.world.history.read();
    if (!isLink(hash)) {
      const lost = entry?.unlinked;
      if (lost !== undefined && lost !== this.store.getState().graph?.name)
        this.owners.notices.info(`${shorten(lost, 60)} is too big for the address to keep. Open it again.`);
      return true;
    }
    this.store.setState({ embedded: isEmbedded(hash) });
    const stop = tourStopIn(hash);
    if (stop !== undefined) return this.owners.tour.open(stop || undefined, signal);
    const session = await fromHash(hash);
    signal.throwIfAborted();
    return this.owners.sources.replace(session, { signal });
  }

  private async openFirst(signal: AbortSignal): Promise<boolean> {
    const { drafts, notices } = this.owners;
    const { history, tab } = this.world;
    const draft = drafts.stored;
    const hasLink = isLink(history.read().hash);
    // After a reload the draft is ahead of the address, which is written a moment after each change.
    const resumes =
      typeof draft === 'object' && draft.resume && (!hasLink || (history.wasReloaded && draft.tab === tab));
    if (resumes) await drafts.open(draft, signal);
    else if (draft === 'damaged' && !hasLink)
      notices.info('Your saved draft is damaged, so it was not opened.');
    return (resumes && hasLink) || this.openEntry(signal);
  }

  private async write(): Promise<void> {
    const { entry } = this;
    if (!entry) return;
    entry.isStale = true;
    if (entry.isWriting) return;
    entry.isWriting = true;
    while (entry.isStale) {
      entry.isStale = false;
      const state = this.store.getState();
      const link = await linkOf(state).catch(() => undefined);
      if (entry.signal.aborted || !state.graph) break;
      const { lineage, name } = state.graph;
      const hash = link && state.embedded ? embedded(link) : (link ?? '');
      this.world.history.write(
        lineage === entry.lineage ? 'replace' : 'push',
        hash,
        link ? {} : { unlinked: name },
      );
      entry.lineage = lineage;
      await sleep(WRITE_EVERY_MS);
    }
    entry.isWriting = false;
  }
}
