import { loadDraft, saveDraft, type Draft } from '../saved/draft';
import type { Notices } from './notices';
import type { Sources } from './sources';
import { sessionChanged, sessionOf, type State, type Store } from './state';
import type { World } from './world';

/** Keeps the graph that the user last edited in the browser's storage. */
export class Drafts {
  private hasWarned = false;

  constructor(
    store: Store,
    private readonly sources: Sources,
    private readonly notices: Notices,
    private readonly world: Pick<World, 'storage' | 'tab'>,
  ) {
    store.subscribe((state, before) => {
      if (state.drafting && sessionChanged(state, before)) this.save(state);
      else if (before.drafting && !state.drafting) this.setAside();
    });
  }

  get stored(): Draft | 'damaged' | undefined {
    return loadDraft(this.world.storage);
  }

  async open({ session, typed }: Draft, signal?: AbortSignal): Promise<void> {
    const editing = session.editing || typed !== session.source.text;
    await this.sources
      .replace({ ...session, editing, along: { drafting: true } }, { typed, signal })
      .catch((error) => this.notices.error(error, 'Your draft was not opened. '));
  }

  private save(state: State): void {
    const { source, ...session } = sessionOf(state);
    if (!('text' in source)) return;
    const { storage, tab } = this.world;
    const typed = state.editor?.text ?? source.text;
    if (saveDraft(storage, { session: { ...session, source }, typed, tab, resume: true }) || this.hasWarned)
      return;
    this.hasWarned = true;
    this.notices.info('This browser would not store your draft. Use Share or Export to keep it.');
  }

  private setAside(): void {
    const draft = this.stored;
    if (typeof draft === 'object' && draft.tab === this.world.tab)
      saveDraft(this.world.storage, { ...draft, resume: false });
  }
}
