import {
  useEffect,
  useEffectEvent,
  useRef,
  type DOMAttributes,
  type MouseEvent,
  type RefObject,
} from 'react';

export const ZOOM_STEP = 1.6;
const KEY_PAN = 80;
/** A press that strays no farther than this is a tap. */
const TAP_SLACK = 5;
const PIXELS_PER_WHEEL_LINE = 32;

export interface Spot {
  x: number;
  y: number;
}

/** A zoom about a spot, then a slide. */
export interface Motion extends Partial<Spot> {
  factor?: number;
  dx?: number;
  dy?: number;
}

interface Listeners {
  onMove(motion: Motion, pace?: 'at-once'): void;
  onPoint(spot?: Spot): void;
  onTap(spot: Spot): void;
}

const ZOOM_KEYS: Partial<Record<string, Motion>> = {
  '+': { factor: ZOOM_STEP },
  '=': { factor: ZOOM_STEP },
  '-': { factor: 1 / ZOOM_STEP },
  '0': { factor: 0 },
};
/** With Shift, since the plain arrows step through the run. */
const PAN_KEYS: Partial<Record<string, Motion>> = {
  ArrowLeft: { dx: KEY_PAN },
  ArrowRight: { dx: -KEY_PAN },
  ArrowUp: { dy: KEY_PAN },
  ArrowDown: { dy: -KEY_PAN },
};

function spotOf({ clientX, clientY, currentTarget }: MouseEvent | WheelEvent): Spot {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

function apart(a: Spot, b: Spot): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** One finger slides. Two zoom about the one that stays, so both keep hold of their places. */
function motionOf(from: Spot, to: Spot, other?: Spot): Motion {
  if (!other) return { dx: to.x - from.x, dy: to.y - from.y };
  return {
    factor: (apart(to, other) || 1) / (apart(from, other) || 1),
    x: (from.x + other.x) / 2,
    y: (from.y + other.y) / 2,
    dx: (to.x - from.x) / 2,
    dy: (to.y - from.y) / 2,
  };
}

/** Zooming, panning, pointing and tapping, by mouse, touch and keyboard. Returns the box's event handlers. */
export function useGestures(
  box: RefObject<HTMLElement | null>,
  { onMove, onPoint, onTap }: Listeners,
): DOMAttributes<HTMLElement> {
  const pressed = useRef(new Map<number, Spot>());
  const tapStart = useRef<Spot>(undefined);
  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    // A pinch on a touchpad arrives as small turns of the wheel with Control held.
    onMove({ ...spotOf(event), factor: 2 ** (-pixels / (event.ctrlKey ? 80 : 240)) });
  });
  useEffect(() => {
    const element = box.current;
    // React's own wheel listener is passive, and so cannot keep the page from scrolling.
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [box]);

  return {
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      pressed.current.set(event.pointerId, spotOf(event));
      tapStart.current = pressed.current.size === 1 ? spotOf(event) : undefined;
    },
    onPointerMove(event) {
      const [from, to] = [pressed.current.get(event.pointerId), spotOf(event)];
      if (!from) return onPoint(to);
      if (tapStart.current && apart(tapStart.current, to) <= TAP_SLACK) return;
      tapStart.current = undefined;
      const other = [...pressed.current.values()].find((spot) => spot !== from);
      pressed.current.set(event.pointerId, to);
      onPoint();
      onMove(motionOf(from, to, other), 'at-once');
    },
    onPointerUp(event) {
      if (pressed.current.delete(event.pointerId) && tapStart.current) onTap(tapStart.current);
    },
    onPointerCancel: ({ pointerId }) => void pressed.current.delete(pointerId),
    onPointerLeave: () => onPoint(),
    onKeyDown(event) {
      const motion = ZOOM_KEYS[event.key] ?? (event.shiftKey ? PAN_KEYS[event.key] : undefined);
      if (!motion || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      onMove(motion);
    },
  };
}
