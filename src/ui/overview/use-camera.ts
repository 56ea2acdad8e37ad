import { useCallback, useEffect, useRef, useState } from 'react';
import { between, wholeView, type Camera, type Size } from '../../overview/camera';

const GLIDE_MS = 220;

export interface CameraControl {
  camera: Camera;
  /** Where the camera is, or will be once it has glided there. */
  goal: Camera;
  /** Changes the goal. A finger or a drag wants it `at-once`. */
  aim(change: (goal: Camera) => Camera, pace?: 'at-once'): void;
}

export function useCamera(layout: Size): CameraControl {
  const [state, setState] = useState(() => ({ camera: wholeView(layout), goal: wholeView(layout) }));
  const live = useRef({ ...state, frame: 0 });
  useEffect(() => () => cancelAnimationFrame(live.current.frame), []);
  const aim = useCallback<CameraControl['aim']>((change, pace) => {
    const { camera: from, frame } = live.current;
    const goal = change(live.current.goal);
    const glides = !pace && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    const began = performance.now();
    const advance = (): void => {
      const left = glides ? 1 - (performance.now() - began) / GLIDE_MS : 0;
      const camera = left > 0 ? between(from, goal, 1 - left ** 3) : goal;
      live.current = { camera, goal, frame: left > 0 ? requestAnimationFrame(advance) : 0 };
      setState({ camera, goal });
    };
    cancelAnimationFrame(frame);
    advance();
  }, []);
  return { ...state, aim };
}
