import * as v from 'valibot';
import type { Session, TextSource } from './session';
import { fromJson, toJsonWith } from './session-json';

// The version is in the key, so that an older release never overwrites a newer release's draft.
const KEY = 'starfold-draft-v2';
const FIRST_KEY = 'starfold-draft-v1';

const DRAFT = v.object({ session: v.unknown(), typed: v.string(), tab: v.string(), resume: v.boolean() });

/** The graph that the user last edited. */
export interface Draft {
  session: Session & { source: TextSource };
  /** The editor's text, which is ahead of the session's while it has a faulty line. */
  typed: string;
  /** Names the browser tab that wrote it. */
  tab: string;
  /** Whether the next visit should open on it. */
  resume: boolean;
}

export type DraftStorage = () => Pick<Storage, 'getItem' | 'setItem'>;

/** Says whether the draft was stored. Storage may be full, or blocked so that even naming it throws. */
export function saveDraft(storage: DraftStorage, { session, ...rest }: Draft): boolean {
  try {
    storage().setItem(KEY, JSON.stringify({ session: toJsonWith(session, session.source), ...rest }));
    return true;
  } catch {
    return false;
  }
}

export function loadDraft(storage: DraftStorage): Draft | 'damaged' | undefined {
  let stored: string | null;
  try {
    stored = storage().getItem(KEY) ?? storage().getItem(FIRST_KEY);
  } catch {
    return undefined;
  }
  if (stored === null) return undefined;
  try {
    const draft = v.parse(DRAFT, JSON.parse(stored));
    const { source, ...session } = fromJson(draft.session, 'draft');
    return 'text' in source ? { ...draft, session: { ...session, source } } : 'damaged';
  } catch {
    return 'damaged';
  }
}
