import { useEffect } from 'react';
import { useApp } from '../common/hooks';

/** Fills the screen while presenting. Where that is refused or missing, as on an iPhone, the view fills the window. */
export function useFullScreen(): void {
  const { state, screen } = useApp();
  useEffect(() => {
    // Our own exit is reported late, and must not end a presentation that has begun again since.
    let isLeaving = false;
    const onChange = (): void => {
      if (!document.fullscreenElement && !isLeaving) screen.stopPresenting();
      isLeaving = false;
    };
    document.addEventListener('fullscreenchange', onChange);
    // A subscription runs inside the click, which Safari requires.
    const unsubscribe = state.subscribe(({ presenting }, before) => {
      if (presenting === before.presenting) return;
      if (presenting) document.documentElement.requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement) {
        isLeaving = true;
        void document.exitFullscreen();
      }
    });
    return () => {
      document.removeEventListener('fullscreenchange', onChange);
      unsubscribe();
    };
  }, [state, screen]);
}
