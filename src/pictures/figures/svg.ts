import type { Point } from '../../engine/graph/positions';
import { onPaper, type Colour } from './palette';
import { BASELINE, radiusOf, type Figure, type Raster, type Shape, type Stroke } from './shapes';

/** Attributes are in camel case, as React takes them. */
interface SvgElement {
  name: 'path' | 'polygon' | 'rect' | 'text' | 'image';
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

interface SvgInk {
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

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write a control character, so one shows as the replacement character. */
export function xmlText(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

function markupOf(shape: Shape, address: SvgInk['address']): string {
  const { name, attributes, text } = svgElementOf(shape, { colour: onPaper, address });
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key.replace(/[A-Z]/g, '-$&').toLowerCase()}="${value}"`,
  );
  return `<${name}${written.join('')}${text === undefined ? '/>' : `>${xmlText(text)}</${name}>`}`;
}

/** @param address Gives a raster's `data:` address, for a figure that has one. */
export function toSvg({ title, width, height, shapes }: Figure, address?: SvgInk['address']): string {
  const [w, h] = [Math.ceil(width), Math.ceil(height)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}" font-family="Inter, Helvetica, Arial, sans-serif">`,
    `<title>${xmlText(title)}</title>`,
    `<rect width="${w}" height="${h}" fill="#ffffff"/>`,
    ...shapes.map((shape) => markupOf(shape, address)),
    '</svg>\n',
  ].join('\n');
}
