import { useEffect } from 'react';
import { GRAINS } from '../../steps/cursor';
import { redo, undo } from '../../store/editing';
import { pause, togglePlay } from '../../store/playback';
import { getState } from '../../store/state';
import { goToEnd, goToStart, isStepPending, setGrain, stepBy } from '../../store/stepping';
import { openDialog } from '../common/dialog-state';
import { stopPresenting } from './presenting';

const OWNS_KEYS = 'textarea, select, input:not([type=range], [type=file], [type=checkbox]), dialog, .popup';

const MOVES: Record<string, () => void> = {
  ArrowRight: () => stepBy(1),
  PageDown: () => stepBy(1),
  ArrowLeft: () => stepBy(-1),
  PageUp: () => stepBy(-1),
  Home: goToStart,
  End: goToEnd,
};

/** Space presses a button that was reached by Tab, but after a click it is expected to play. */
let isTabbing = false;

function onShortcut(event: KeyboardEvent, target: HTMLElement): void {
  const key = event.key.toLowerCase();
  if (!getState().editor || target.closest('input, dialog') || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const target = event.target as HTMLElement;
  const { view, presenting, predicting } = getState();
  if (key === 'Tab') isTabbing = true;
  if (event.ctrlKey || event.metaKey) return onShortcut(event, target);
  if (event.altKey || event.defaultPrevented || target.closest(OWNS_KEYS)) return;
  if (key === '?') openDialog('keys');
  if (key === 'Escape' && presenting) stopPresenting();
  if (view !== 'step' && view !== 'compare') return;

  if (Object.hasOwn(MOVES, key)) {
    event.preventDefault();
    pause();
    // A held key must not queue steps that would go on after it is let go.
    if (!event.repeat || !isStepPending()) MOVES[key]();
  } else if (key === ' ' && !(isTabbing && target.closest('button, a, summary, input:not([type=range])'))) {
    event.preventDefault();
    if (target.closest('button, input')) target.blur();
    if (!predicting || view === 'compare') togglePlay();
  } else if (/^[1-4]$/.test(key) && !predicting) {
    setGrain(GRAINS[Number(key) - 1]);
  }
}

export function useKeys(): void {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onKey, { signal: listening.signal });
    addEventListener('pointerdown', () => (isTabbing = false), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
