import { GRAINS } from '../../engine/steps/cursor';
import type { App } from '../../state/store/app';
import { isComparing, isEditing, pictureOf } from '../../state/store/subject';

const OWNS_KEYS =
  'textarea, select, input:not([type=range], [type=file], [type=checkbox]), [contenteditable], dialog, .popup';

const STEPS: Record<string, 1 | -1> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };
/** Some remotes send these instead. Outside Present they scroll. */
const REMOTE_STEPS: Record<string, 1 | -1> = { ...STEPS, ArrowDown: 1, ArrowUp: -1 };

function onShortcut({ state, editor }: App, event: KeyboardEvent, target: HTMLElement): void {
  const key = event.key.toLowerCase();
  if (!isEditing(state.getState()) || target.closest('input, dialog') || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) editor.redo();
  else editor.undo();
}

function onKey(app: App, event: KeyboardEvent, isTabbing: boolean): void {
  const { screen, stepping, playback } = app;
  const { key } = event;
  const target = event.target as HTMLElement;
  const state = app.state.getState();
  const { presenting, predicting, tour } = state;
  if (event.ctrlKey || event.metaKey) return onShortcut(app, event, target);
  if (event.altKey || event.defaultPrevented || target.closest(OWNS_KEYS)) return;
  if (key === '?') screen.openDialog('shortcuts');
  if (key === 'Escape' && presenting) screen.stopPresenting();
  if (!pictureOf(state)) return;

  const steps = (presenting ? REMOTE_STEPS : STEPS)[key];
  if (tour) {
    if (!steps) return;
    event.preventDefault();
    if (!event.repeat) void app.tour.stepBy(steps);
  } else if (steps || key === 'Home' || key === 'End') {
    event.preventDefault();
    playback.pause();
    // A held key must not queue steps that would go on after it is let go.
    if (event.repeat && stepping.isPending) return;
    if (key === 'Home') stepping.goToStart();
    else if (key === 'End') stepping.goToEnd();
    else stepping.stepBy(steps);
  } else if (key === ' ' && !(isTabbing && target.closest('button, a, summary, input:not([type=range])'))) {
    event.preventDefault();
    if (target.closest('button, input')) target.blur();
    if (!predicting || isComparing(state)) playback.toggle();
  } else if (/^[1-4]$/.test(key) && !predicting) {
    stepping.setGrain(GRAINS[Number(key) - 1]);
  }
}

/** A remote sends the place of a key on an American keyboard, whichever letter the user's own has there. */
function blanksScreen({ key, code, target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isPlain = !ctrlKey && !metaKey && !altKey && !(target as HTMLElement).closest(OWNS_KEYS);
  return isPlain && (/^[.b]$/i.test(key) || code === 'Period' || code === 'KeyB');
}

/** While a presenter has blanked the screen, any key or tap only brings it back. */
export function listenToKeys(app: App): void {
  const { state, screen } = app;
  // Space presses a button that was reached by Tab, but after a click it is expected to play.
  let isTabbing = false;
  let hasPresented = false;
  state.subscribe(({ presenting }) => (hasPresented ||= presenting));
  addEventListener('keydown', (event) => {
    const { presenting, blank } = state.getState();
    // A remote's start button sends F5 and Escape in turn. Until the user has presented, F5 is the browser's.
    const isStart = event.key === 'F5' && hasPresented && !event.ctrlKey && !event.metaKey;
    const blanks = presenting && blanksScreen(event);
    if (!isStart && !blanks && !(presenting && blank))
      return onKey(app, event, (isTabbing ||= event.key === 'Tab'));
    event.preventDefault();
    if (isStart) screen.startPresenting();
    if (!event.repeat) screen.setBlank(blanks && !blank);
  });
  addEventListener('pointerdown', () => (isTabbing = false));
}
