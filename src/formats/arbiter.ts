import { InputError } from '../graph/input-error';
import { EVIDENCE, type Alternative, type Evidence, type Reading } from './reading';
import type { Remarks } from './remarks';

/** What makes one reader's bid comparable with another's. */
export interface Claim {
  evidence: Evidence;
  /** Set if the first release lacked this reading. */
  isNew?: boolean;
}

/** A reading that a reader has seen in a sample, and will make in full if it wins. */
export interface Offer extends Claim {
  /** How the user would ask for it. Without this it is never put forward as an alternative. */
  choice?: Alternative;
  read(remarks: Remarks): Reading | Promise<Reading>;
}

interface Contest {
  remarks: Remarks;
  firstRelease?: boolean;
  /** Why a finished reading cannot be what was meant. */
  findFlaw?(reading: Reading): InputError | undefined;
}

export function isAtLeast(evidence: Evidence | undefined, least: Evidence): boolean {
  return EVIDENCE.indexOf(evidence ?? 'possible') <= EVIDENCE.indexOf(least);
}

/** Best first. Of two with the same evidence, the one listed earlier. */
export function ranked<T extends Claim>(claims: (T | undefined)[], firstRelease = false): T[] {
  return claims
    .filter((claim): claim is T => claim !== undefined && !(firstRelease && claim.isNew))
    .sort((a, b) => EVIDENCE.indexOf(a.evidence) - EVIDENCE.indexOf(b.evidence));
}

/**
 * Picks one reading:
 * 1. The strongest evidence wins.
 * 2. A fault that the winner finds is the text's fault, and the text is refused.
 * 3. A winner whose graph is flawed gives way to the next that has any evidence. If none is sound, it is refused.
 * 4. The choice is close when the winner has no more than a hint, and another has a hint or habit behind it.
 */
export async function arbitrate(offers: (Offer | undefined)[], contest: Contest): Promise<Reading> {
  const [best, ...others] = ranked(offers, contest.firstRelease);
  const reading = await best.read(contest.remarks.fork());
  const flaw = contest.findFlaw?.(reading);
  if (!flaw) return withLosers(reading, best, others);
  const contenders = others.filter(({ evidence }) => isAtLeast(evidence, 'plausible'));
  const next = contenders.length > 0 ? await unlessRefused(arbitrate(contenders, contest)) : undefined;
  if (!next) throw flaw;
  return next;
}

function withLosers(reading: Reading, winner: Offer, losers: Offer[]): Reading {
  const alternatives = [...reading.alternatives, ...losers.flatMap(({ choice }) => choice ?? [])];
  const result = { evidence: winner.evidence, ...reading, alternatives };
  const runnerUp = losers.find(({ choice, evidence }) => choice && isAtLeast(evidence, 'plausible'))?.choice;
  if (!runnerUp || isAtLeast(winner.evidence, 'marks')) return result;
  const chosen = winner.choice ? `This was read as ${winner.choice.name}, but it` : 'It';
  const note = `${chosen} could be ${runnerUp.name}.`;
  return { ...result, runnerUp, ambiguous: true, notes: [...reading.notes, note] };
}

export async function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** An offer to refuse: the text is something known, and not a graph that can be read. */
export function refusal(claim: Claim, message: string): Offer {
  return {
    ...claim,
    read() {
      throw new InputError(message);
    },
  };
}
