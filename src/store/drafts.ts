import { loadDraft, saveDraft, type Draft } from '../saved/draft';
import { showError, showInfo } from './notices';
import { restore } from './sources';
import { sessionOf, useStore, type State } from './state';

const shelf = (): Storage => localStorage;

/** Stays the same through a reload, since it is kept with the tab's history entry. */
export const TAB: string = history.state?.tab ?? Math.random().toString(36).slice(2);

let hasWarned = false;

export function storedDraft(): Draft | 'damaged' | undefined {
  return loadDraft(shelf);
}

export function openDraft({ session, typed }: Draft): Promise<unknown> {
  const editing = session.editing || typed !== session.source.text;
  return restore({ ...session, editing }, { drafting: true }, typed).catch((error) =>
    showError(error, 'Your draft was not opened. '),
  );
}

function save(state: State): void {
  const { source, ...session } = sessionOf(state);
  if (!('text' in source)) return;
  const typed = state.editor?.text ?? source.text;
  if (saveDraft(shelf, { session: { ...session, source }, typed, tab: TAB, resume: true }) || hasWarned)
    return;
  hasWarned = true;
  showInfo('This browser would not store your draft. Use Share or Export to keep it.');
}

function setAside(): void {
  const draft = storedDraft();
  if (typeof draft === 'object' && draft.tab === TAB) saveDraft(shelf, { ...draft, resume: false });
}

export function keepDraftSaved(): void {
  useStore.subscribe((state, before) => {
    const watched = ['graph', 'editor', 'positions', 'step', 'settings', 'view', 'grain'] as const;
    if (state.drafting && watched.some((field) => state[field] !== before[field])) save(state);
    else if (before.drafting && !state.drafting) setAside();
  });
}
