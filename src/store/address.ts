import { shorten } from '../common/wording';
import { embedded, fromHash, isEmbedded, isLink, toHash } from '../saved/link';
import { FIRST_SESSION } from '../saved/session';
import { openDraft, storedDraft, TAB } from './drafts';
import { showError, showInfo } from './notices';
import { restore } from './sources';
import { getState, sessionOf, setState, useStore, type State } from './state';

/** Safari refuses more than 100 changes of address in 30 seconds. */
const WRITE_EVERY_MS = 320;
const LINKED: (keyof State)[] = [
  'graph',
  'positions',
  'settings',
  'rival',
  'view',
  'grain',
  'step',
  'compared',
  'focus',
  'predicting',
  'editor',
];

let isStale = false;
let isWriting = false;
let isReading = false;
/** The graph that the present history entry stands for. Another graph gets a new entry, so that Back returns. */
let entryGraph: string | undefined;

async function writeAddress(): Promise<void> {
  isStale = true;
  if (isWriting) return;
  isWriting = true;
  while (isStale) {
    isStale = false;
    const state = getState();
    const hash = await toHash(sessionOf(state)).catch(() => undefined);
    const address =
      location.pathname + location.search + (hash && state.embedded ? embedded(hash) : (hash ?? ''));
    if (!isReading) {
      const name = state.graph?.name;
      const entry = { tab: TAB, unlinked: hash ? undefined : name };
      history[entryGraph === undefined || entryGraph === name ? 'replaceState' : 'pushState'](
        entry,
        '',
        address,
      );
      entryGraph = name;
    }
    await new Promise((resume) => setTimeout(resume, WRITE_EVERY_MS));
  }
  isWriting = false;
}

async function openLink(hash: string): Promise<void> {
  isReading = true;
  setState({ embedded: isEmbedded(hash) });
  try {
    await restore(await fromHash(hash));
    // Cancelling the page's first graph would otherwise leave it blank.
    if (!getState().graph && !getState().busy) await restore(FIRST_SESSION);
  } catch (error) {
    if (!getState().graph) await restore(FIRST_SESSION);
    showError(error);
  } finally {
    isReading = false;
    entryGraph = undefined;
    void writeAddress();
  }
}

function tellIfLost(unlinked?: string): void {
  if (unlinked === undefined || unlinked === getState().graph?.name) return;
  showInfo(`${shorten(unlinked, 60)} is too big for the address to keep. Open it again.`);
  entryGraph = undefined;
}

/** A reload that crosses a write of the address can come up without the entry's state, which names the tab. */
function hasLostEntry(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload' && history.state === null;
}

async function openFirst(): Promise<void> {
  const unlinked = history.state?.unlinked;
  const draft = storedDraft();
  // After a reload the draft is ahead of the address, which is written a moment after each change.
  const wasDrafting = typeof draft === 'object' && draft.resume && (draft.tab === TAB || hasLostEntry());
  if (isLink(location.hash) && !wasDrafting) return openLink(location.hash);
  if (typeof draft === 'object' && draft.resume) await openDraft(draft);
  if (!getState().graph) await restore(FIRST_SESSION, { notice: getState().notice });
  if (draft === 'damaged') showInfo('Your saved draft is damaged, so it was not opened.');
  tellIfLost(unlinked);
}

/** Opens what the address names, and from then on keeps the address in step with the page. */
export function followAddress(): void {
  useStore.subscribe((state, before) => {
    if (state.graph && LINKED.some((field) => state[field] !== before[field])) void writeAddress();
  });
  addEventListener('hashchange', ({ newURL }) => {
    const { hash } = new URL(newURL);
    if (isLink(hash)) openLink(hash).catch(showError);
    else tellIfLost(history.state?.unlinked);
  });
  openFirst().catch(showError);
}
