import type { Done, MachinesScene } from './scene-types';

export const NOTHING_DONE: Done = { records: 0, isShuffled: false, emitted: 0, isOver: false };

/** How long each part of a job takes to play. */
const PART_MS = { carry: 300, map: 350, shuffle: 1100, reduce: 350 };
type Part = keyof typeof PART_MS;

/** What changes on the way from one step to the next. */
export interface Move {
  from: Done;
  to: Done;
  /** In the order that they play. */
  parts: Part[];
  milliseconds: number;
}

/** One instant of a move. Each figure runs from 0, not begun, to 1, done. */
export interface Instant {
  carried: number;
  shuffled: number;
  made(record: number): number;
  emitted(pair: number): number;
}

function moveBetween(from: Done, to: Done, isCarried = false): Move {
  const changes: [Part, number][] = [
    ['carry', Number(isCarried)],
    ['map', to.records - from.records],
    ['shuffle', Number(to.isShuffled) - Number(from.isShuffled)],
    ['reduce', to.emitted - from.emitted],
  ];
  const parts = changes.filter(([, change]) => change !== 0).map(([part]) => part);
  if (changes.some(([, change]) => change < 0)) parts.reverse();
  return { from, to, parts, milliseconds: parts.reduce((total, part) => total + PART_MS[part], 0) };
}

/** A later job plays from its start, and the same job from where it stood. An earlier job is simply there. */
export function moveTo(scene: MachinesScene, before = scene): Move {
  const { cursor, done } = scene;
  if (before.machines.length !== scene.machines.length) return moveBetween(done, done);
  if (before.cursor.stage === cursor.stage && before.job === scene.job) return moveBetween(before.done, done);
  const isLater = (cursor.stage - before.cursor.stage || cursor.job - before.cursor.job) > 0;
  return isLater ? moveBetween(NOTHING_DONE, done, scene.isCarried) : moveBetween(done, done);
}

export function clamp(share: number): number {
  return Math.min(Math.max(share, 0), 1);
}

export function ease(share: number): number {
  return share * share * (3 - 2 * share);
}

export function between(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function instantOf({ from, to, parts, milliseconds }: Move, progress: number): Instant {
  const played: Record<Part, number> = { carry: 1, map: 1, shuffle: 1, reduce: 1 };
  let left = progress * milliseconds;
  for (const part of parts) {
    played[part] = clamp(left / PART_MS[part]);
    left -= PART_MS[part];
  }
  const counting = (figure: 'records' | 'emitted', part: Part) => (i: number) =>
    between(Number(i < from[figure]), Number(i < to[figure]), ease(played[part]));
  return {
    carried: ease(played.carry),
    shuffled: between(Number(from.isShuffled), Number(to.isShuffled), played.shuffle),
    made: counting('records', 'map'),
    emitted: counting('emitted', 'reduce'),
  };
}
