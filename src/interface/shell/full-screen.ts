import type { App } from '../../state/store/app';

/** Fills the screen while presenting. Where that is refused or missing, as on an iPhone, the view fills the window. */
export function followPresenting({ state, screen }: App): void {
  // Our own exit is reported late, and must not end a presentation that has begun again since.
  let isLeaving = false;
  document.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement && !isLeaving) screen.stopPresenting();
    isLeaving = false;
  });
  // A subscription runs inside the click, which Safari requires.
  state.subscribe(({ presenting }, before) => {
    if (presenting === before.presenting) return;
    if (presenting) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) {
      isLeaving = true;
      void document.exitFullscreen();
    }
  });
}
