import type { Point } from '../../engine/graph/positions';
import type { Colour } from './palette';
import { BASELINE, radiusOf, type Raster, type Shape, type Stroke } from './shapes';

/** Attributes are in camel case, as React takes them. */
interface SvgElement {
  name: 'path' | 'polygon' | 'rect' | 'text' | 'image';
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

export interface SvgInk {
  colour(colour: Colour): string;
  address?(raster: Raster): string;
}

function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

function place({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}

/** A shape as the page and an SVG file both write it. */
export function svgElementOf(shape: Shape, ink: SvgInk): SvgElement {
  const paint = (fill?: Colour, stroke?: Stroke): SvgElement['attributes'] => ({
    fill: fill ? ink.colour(fill) : 'none',
    stroke: stroke && ink.colour(stroke.colour),
    strokeWidth: stroke && rounded(stroke.width),
    strokeDasharray: stroke?.dash?.map(rounded).join(' '),
    opacity: shape.opacity,
  });
  if ('points' in shape) {
    const points = shape.points.map(place);
    const d = `M${points[0]} C${points.slice(1).join(' ')}`;
    return shape.kind === 'curve'
      ? { name: 'path', attributes: { d, ...paint(undefined, shape.stroke) } }
      : { name: 'polygon', attributes: { points: points.join(' '), ...paint(shape.fill) } };
  }
  if (shape.kind === 'text') {
    const { at, text, size, colour, bold, anchor } = shape;
    const font = { fontSize: rounded(size), fontWeight: bold ? 600 : 400, textAnchor: anchor };
    const attributes = { x: rounded(at.x), y: rounded(at.y + BASELINE * size), ...font, ...paint(colour) };
    return { name: 'text', attributes, text };
  }
  const { centre, width, height } = shape;
  const box = {
    x: rounded(centre.x - width / 2),
    y: rounded(centre.y - height / 2),
    width: rounded(width),
    height: rounded(height),
  };
  if (shape.kind === 'image')
    return {
      name: 'image',
      attributes: { ...box, opacity: shape.opacity, href: ink.address?.(shape.raster) },
    };
  const rx = rounded(radiusOf(shape));
  return { name: 'rect', attributes: { ...box, rx, ...paint(shape.fill, shape.stroke) } };
}
