import { InputError } from '../engine/graph/input-error';
import type { Draft } from './draft';
import { refuse } from './faults';
import type { Alternative } from './reading';

/** What can speak for a reading, strongest first. */
const EVIDENCE = [
  'signature', // The text or the file's name says what it is.
  'agreement', // Separate parts of the text bear each other out, as counts do the lines below them.
  'marks', // Its punctuation says so: arrows, colons, brackets.
  'likely', // A hint that outweighs habit.
  'usual', // What such lines mostly mean.
  'plausible', // A hint that does not outweigh habit.
  'possible', // Nothing: it only can be read so.
] as const;
export type Evidence = (typeof EVIDENCE)[number];

/** A reading that a reader has seen in a sample, and will make in full if it wins. */
export interface Offer {
  evidence: Evidence;
  /** How the user would ask for it. Without this it is no rival. */
  choice?: Alternative;
  read(): Draft | Promise<Draft>;
}

export function isAtLeast(evidence: Evidence | undefined, least: Evidence): boolean {
  return EVIDENCE.indexOf(evidence ?? 'possible') <= EVIDENCE.indexOf(least);
}

/** Best first. Of two with the same evidence, the one listed earlier. */
export function ranked<T extends Pick<Offer, 'evidence'>>(claims: (T | undefined)[]): T[] {
  return claims
    .filter((claim) => claim !== undefined)
    .sort((a, b) => EVIDENCE.indexOf(a.evidence) - EVIDENCE.indexOf(b.evidence));
}

/**
 * Picks one reading:
 * 1. The strongest evidence wins.
 * 2. A fault that the winner finds is the text's fault, and the text is refused.
 * 3. A winner whose graph is flawed gives way to the next that has any evidence. If none is sound, it is refused.
 * 4. A winner with no more than a hint or habit is contested by the best other that has either.
 */
export async function arbitrate(
  offers: (Offer | undefined)[],
  findFlaw?: (draft: Draft) => InputError | undefined,
): Promise<Draft> {
  const [best, ...others] = ranked(offers);
  const draft = await best.read();
  draft.evidence ??= best.evidence;
  const contenders = others.filter(({ evidence }) => isAtLeast(evidence, 'plausible'));
  const flaw = findFlaw?.(draft);
  const next = flaw && contenders.length > 0 && (await unlessRefused(arbitrate(contenders, findFlaw)));
  if (flaw) return next || Promise.reject(flaw);
  const rival = contenders.find(({ choice }) => choice)?.choice;
  const isSure = isAtLeast(best.evidence, 'marks') || (best.evidence === 'usual' && !rival);
  if (!isSure) draft.contest = { winner: best.choice, rival };
  return draft;
}

export function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => (error instanceof InputError ? undefined : Promise.reject(error)));
}

/** An offer to refuse: the text is something known, and not a graph that can be read. */
export function refusal(evidence: Evidence, message: string): Offer {
  return { evidence, read: () => refuse(message) };
}
