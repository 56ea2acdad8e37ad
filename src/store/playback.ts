import type { Grain } from '../steps/cursor';
import { getState, setState } from './state';
import { goToStart, isAtEnd, isStepPending, stepBy } from './stepping';

export const SPEEDS = [0.5, 1, 2, 4, 8];

const STEP_MS: Record<Grain, number> = { iteration: 2000, job: 1700, key: 1400, line: 800 };

let timer: ReturnType<typeof setTimeout> | undefined;

function schedule(): void {
  const { view, grain, speed } = getState();
  clearTimeout(timer);
  timer = setTimeout(tick, STEP_MS[view === 'compare' ? 'iteration' : grain] / speed);
}

function tick(): void {
  const state = getState();
  if (!state.playing) return;
  if (isAtEnd(state)) return pause();
  if (!isStepPending()) stepBy(1);
  schedule();
}

export function pause(): void {
  if (getState().playing) setState({ playing: false });
}

export function togglePlay(): void {
  const state = getState();
  if (state.playing) return pause();
  setState({ playing: true });
  if (!isAtEnd(state)) return tick();
  goToStart();
  schedule();
}

export function setSpeed(speed: number): void {
  setState({ speed });
  if (getState().playing) schedule();
}
