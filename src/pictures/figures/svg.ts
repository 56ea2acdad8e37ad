import { onPaper } from './palette';
import type { Figure, Shape } from './shapes';
import { svgElementOf, type SvgInk } from './svg-element';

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
