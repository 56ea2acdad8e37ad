import { select } from 'd3-selection';
import 'd3-transition';
import { zoom, ZoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent, useMemo, useState, type KeyboardEvent, type RefObject } from 'react';
import {
  cameraOf,
  confined,
  MOST_ZOOM,
  projectionOf,
  wholeView,
  type Camera,
} from '../../pictures/overview/camera';
import type { Size } from '../../pictures/layout/box';
import { prefersStillness } from '../shell/preferences';

export const ZOOM_STEP = 1.6;
const GLIDE_MS = 220;
const KEY_PAN = 80;
/** A press that strays no farther than this is a click. */
const CLICK_SLACK = 5;
const PIXELS_PER_WHEEL_LINE = 32;

const ZOOM_KEYS: Partial<Record<string, number>> = {
  '+': ZOOM_STEP,
  '=': ZOOM_STEP,
  '-': 1 / ZOOM_STEP,
  '0': 0,
};
/** With Shift, since the plain arrows step through the run. */
const PAN_KEYS: Partial<Record<string, [across: number, down: number]>> = {
  ArrowLeft: [-KEY_PAN, 0],
  ArrowRight: [KEY_PAN, 0],
  ArrowUp: [0, -KEY_PAN],
  ArrowDown: [0, KEY_PAN],
};

export interface Zoom {
  camera: Camera;
  /** Where the camera is, or will be once it has glided there. */
  goal: Camera;
  glideTo(camera: Camera): void;
  zoomBy(factor: number): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** A pinch on a touchpad arrives as small turns of the wheel with Control held. */
function doublingsOf({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  return (-deltaY * (deltaMode ? PIXELS_PER_WHEEL_LINE : 1)) / (ctrlKey ? 80 : 240);
}

/** A camera comes back from d3 with rounding errors, which are no reason to draw again. */
function isAt(a: Camera, b: Camera): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y, a.zoom - b.zoom) < 1e-9;
}

function transformOf(layout: Size, size: Size, camera?: Camera): ZoomTransform {
  const { scale, left, top } = projectionOf(layout, size, camera);
  return new ZoomTransform(scale, left, top);
}

/** Zooms and pans a layout in `box`, by mouse, touch and keyboard. The camera lasts through a change of size. */
export function useZoom(box: RefObject<HTMLDivElement | null>, layout: Size, size: Size): Zoom {
  const [{ camera, goal }, setView] = useState(() => ({
    camera: wholeView(layout),
    goal: wholeView(layout),
  }));
  const behaviour = useMemo(() => zoom<HTMLDivElement, unknown>(), []);
  const wanted = useEffectEvent(() => goal);

  useEffect(() => {
    if (!box.current || size.width === 0 || size.height === 0) return;
    const [element, fitted] = [select(box.current), transformOf(layout, size).k];
    const seenThrough = ({ k, x, y }: ZoomTransform): Camera =>
      confined(cameraOf({ scale: k, left: x, top: y }, layout, size), layout);
    behaviour
      .scaleExtent([fitted, MOST_ZOOM * fitted])
      .constrain((transform) => transformOf(layout, size, seenThrough(transform)))
      .wheelDelta(doublingsOf)
      .clickDistance(CLICK_SLACK)
      .touchable(true)
      // Until the user zooms in there is nowhere to pan to, so one finger may scroll the page.
      .filter((event) => (event.touches ? event.touches.length > 1 || wanted().zoom > 1 : !event.button))
      // A press halts a glide, so the picture is drawn for where the camera then stands.
      .on(
        'start',
        ({ sourceEvent }) =>
          sourceEvent && setView((now) => (isAt(now.camera, now.goal) ? now : { ...now, goal: now.camera })),
      )
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
        const seen = seenThrough(transform);
        setView((now) => ({ camera: seen, goal: sourceEvent && !isAt(seen, now.goal) ? seen : now.goal }));
      });
    element
      .call(behaviour)
      .on('dblclick.zoom', null)
      .call(behaviour.transform, transformOf(layout, size, wanted()));
    return () => void element.interrupt().on('.zoom', null);
  }, [box, behaviour, layout, size]);

  const glideTo = (aim: Camera): void => {
    if (!box.current) return;
    const to = confined(aim, layout);
    setView((now) => ({ ...now, goal: to }));
    const duration = prefersStillness.matches ? 0 : GLIDE_MS;
    select(box.current)
      .transition()
      .duration(duration)
      .call(behaviour.transform, transformOf(layout, size, to));
  };
  const zoomBy = (factor: number): void => glideTo({ ...goal, zoom: goal.zoom * factor });
  const onKeyDown = (event: KeyboardEvent): void => {
    const [factor, pan] = [ZOOM_KEYS[event.key], event.shiftKey ? PAN_KEYS[event.key] : undefined];
    if ((factor === undefined && !pan) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    const { scale } = projectionOf(layout, size, goal);
    if (pan) glideTo({ ...goal, x: goal.x + pan[0] / scale, y: goal.y + pan[1] / scale });
    else zoomBy(factor ?? 1);
  };
  return { camera, goal, glideTo, zoomBy, onKeyDown };
}
