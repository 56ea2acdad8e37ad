import type { Point } from '../graph/positions';
import { rounded, type Figure, type Shape, type Stroke } from './shapes';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write a control character, so one shows as the replacement character. */
export function xmlText(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

function place({ x, y }: Point): string {
  return `${rounded(x)},${rounded(y)}`;
}

function strokeOf({ colour, width, dash }: Stroke): string {
  return `stroke="${colour}" stroke-width="${rounded(width)}"${dash ? ` stroke-dasharray="${dash.map(rounded).join(' ')}"` : ''}`;
}

function elementOf(shape: Shape): string {
  if (shape.kind === 'polygon')
    return `<polygon points="${shape.points.map(place).join(' ')}" fill="${shape.fill}"/>`;
  if (shape.kind === 'curve') {
    const [start, ...rest] = shape.points.map(place);
    return `<path d="M${start} C${rest.join(' ')}" fill="none" ${strokeOf(shape.stroke)}/>`;
  }
  if (shape.kind === 'pill') {
    const { centre, width, height, fill = 'none', stroke } = shape;
    const corner = `x="${rounded(centre.x - width / 2)}" y="${rounded(centre.y - height / 2)}"`;
    return `<rect ${corner} width="${rounded(width)}" height="${rounded(height)}" rx="${rounded(height / 2)}" fill="${fill}" ${strokeOf(stroke)}/>`;
  }
  const { at, text, size, colour, bold, anchor } = shape;
  const font = `font-size="${rounded(size)}"${bold ? ' font-weight="600"' : ''}`;
  return `<text x="${rounded(at.x)}" y="${rounded(at.y + 0.35 * size)}" ${font} fill="${colour}" text-anchor="${anchor}">${xmlText(text)}</text>`;
}

export function toSvg({ title, width, height, shapes }: Figure): string {
  const [w, h] = [Math.ceil(width), Math.ceil(height)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}" font-family="Inter, Helvetica, Arial, sans-serif">`,
    `<title>${xmlText(title)}</title>`,
    `<rect width="${w}" height="${h}" fill="#ffffff"/>`,
    ...shapes.map(elementOf),
    '</svg>\n',
  ].join('\n');
}
