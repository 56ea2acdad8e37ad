/** Where the work is done inside a part of the page, the focus stays in that part. */
const SELF_CONTAINED = 'dialog, .side, .results-view, .program-view';
const PASSING = 'dialog, .popup';

function canHoldFocus(element: HTMLElement): boolean {
  return element.isConnected && !element.matches(':disabled') && element.getClientRects().length > 0;
}

function ancestorsOf({ parentElement }: HTMLElement): HTMLElement[] {
  return parentElement ? [parentElement, ...ancestorsOf(parentElement)] : [];
}

/**
 * When the element that has the keyboard's focus goes or is disabled, the focus moves on: from a dialog to what
 * opened it, and otherwise to the button that steps on, or to the nearest part of the page that is left.
 */
export function keepFocus(): void {
  let trail: HTMLElement[] = [];
  let opener: HTMLElement | undefined;
  let isByKeyboard = false;
  /** A part that holds the focus for want of anything better, which may still be loading. */
  let standIn: HTMLElement | undefined;

  const mend = (): void => {
    const [last, ...around] = trail;
    const active = document.activeElement;
    const isLost = active === document.body || active === standIn || active?.matches(':disabled');
    if (!isByKeyboard || !last || !isLost || (last !== standIn && canHoldFocus(last))) return;
    const left = (last === standIn ? trail : around).find(canHoldFocus);
    const isLocal = left?.closest(SELF_CONTAINED);
    const back = !left?.closest('dialog') && trail.some((each) => each.matches(PASSING)) && opener;
    const next = !isLocal && document.querySelector<HTMLElement>('.button.next');
    const target = [back, next].find((each) => each && canHoldFocus(each));
    if (target) return target.focus();
    standIn = left;
    if (left && !left.hasAttribute('tabindex')) left.tabIndex = -1;
    left?.focus({ preventScroll: true });
  };
  // A part that takes the focus itself as it appears goes first.
  const observer = new MutationObserver(() => isByKeyboard && setTimeout(mend));
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
  addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    trail = [target, ...ancestorsOf(target)];
    if (!target.closest(PASSING)) opener = target;
  });
  addEventListener('keydown', () => (isByKeyboard = true), { capture: true });
  addEventListener('pointerdown', () => (isByKeyboard = false));
}
