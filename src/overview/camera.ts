import type { Bounds } from './points';

export interface Size {
  width: number;
  height: number;
}

/** What part of a layout is seen: the place in the middle, and how much larger than when all of it fits. */
export interface Camera {
  x: number;
  y: number;
  zoom: number;
}

/** A place in the layout is at `x * scale + left`, `y * scale + top` in the picture. */
export interface Projection {
  scale: number;
  left: number;
  top: number;
}

const MOST_ZOOM = 200;

export function wholeView({ width, height }: Size): Camera {
  return { x: width / 2, y: height / 2, zoom: 1 };
}

export function projectionOf(layout: Size, picture: Size, { x, y, zoom } = wholeView(layout)): Projection {
  const scale = zoom * Math.min(picture.width / layout.width, picture.height / layout.height);
  return { scale, left: picture.width / 2 - x * scale, top: picture.height / 2 - y * scale };
}

/** The nearest camera that keeps the layout in sight. Zoomed right out, that is the whole view. */
export function confined(camera: Camera, { width, height }: Size): Camera {
  const zoom = Math.min(Math.max(camera.zoom, 1), MOST_ZOOM);
  const within = (value: number, span: number): number => {
    const edge = span / 2 / zoom ** 2;
    return Math.min(Math.max(value, edge), span - edge);
  };
  return { x: within(camera.x, width), y: within(camera.y, height), zoom };
}

/** A camera on these bounds, with room around them. */
export function cameraOn({ left, top, width, height }: Bounds, layout: Size): Camera {
  const zoom = 0.7 * Math.min(layout.width / width, layout.height / height);
  return confined({ x: left + width / 2, y: top + height / 2, zoom }, layout);
}

/** The camera after zooming by `factor` about a pixel of the picture, and then sliding by so many pixels. */
export function moved(
  camera: Camera,
  layout: Size,
  picture: Size,
  { factor = 1, x = picture.width / 2, y = picture.height / 2, dx = 0, dy = 0 },
): Camera {
  const zoom = confined({ ...camera, zoom: camera.zoom * factor }, layout).zoom;
  const before = projectionOf(layout, picture, camera).scale;
  const after = (before * zoom) / camera.zoom;
  const [across, down] = [x - picture.width / 2, y - picture.height / 2];
  return confined(
    {
      x: camera.x + across / before - (across + dx) / after,
      y: camera.y + down / before - (down + dy) / after,
      zoom,
    },
    layout,
  );
}

/** A camera part of the way to another. Whatever place is at one pixel in both stays there throughout. */
export function between(from: Camera, to: Camera, share: number): Camera {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  return { x: mix(from.x, to.x), y: mix(from.y, to.y), zoom: 1 / mix(1 / from.zoom, 1 / to.zoom) };
}
