import type { IdOrder } from '../graph/id-order';
import { DEFAULT_OPTIONS, type Options } from './algorithm';
import { algorithmNamed, ALGORITHMS, PROGRAM } from './index';

/** An algorithm by name, with its options: all that a run needs beside the graph. */
export interface Settings extends Options {
  algorithm: string;
}

export const DEFAULT_SETTINGS: Settings = { algorithm: ALGORITHMS[0].name, ...DEFAULT_OPTIONS };

/** The same settings, with the options that the algorithm lacks put back to their defaults. */
export function inEffect(settings: Settings): Settings {
  // A recorded job compares ids as it did when it ran.
  const idOrder = settings.algorithm === PROGRAM ? 'auto' : settings.idOrder;
  const effective = { ...DEFAULT_OPTIONS, algorithm: settings.algorithm, idOrder };
  for (const option of algorithmNamed(settings.algorithm).switches) effective[option] = settings[option];
  return effective;
}

/** "CCF", or "CCF (ids as text, no dedup)". The graph's `usualOrder` goes without saying. */
export function describeSettings(settings: Settings, usualOrder?: IdOrder): string {
  const { algorithm, idOrder, asGiven, dedup } = inEffect(settings);
  const order =
    idOrder !== usualOrder && { auto: '', numeric: 'ids as numbers', text: 'ids as text' }[idOrder];
  const changes = [order, asGiven && 'edges as given', !dedup && 'no dedup'].filter(Boolean).join(', ');
  return algorithmNamed(algorithm).title + (changes && ` (${changes})`);
}
