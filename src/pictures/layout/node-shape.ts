import { shorten } from '../../engine/common/wording';

export const NODE_HEIGHT = 36;
export const FONT_SIZE = 16;
const LONGEST_TEXT = 13;

export function nodeText(id: string): string {
  return shorten(id.replace(/\s/g, ' '), LONGEST_TEXT);
}

/** An estimate that needs no canvas, so that the worker and every export agree on it. */
export function textWidth(text: string, fontSize = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    ems += /[iljtf.,:;'|!\s-]/.test(character)
      ? 0.36
      : /[mwMW@…]|[^\0-\u2e7f]/u.test(character)
        ? 0.98
        : 0.65;
  }
  return ems * fontSize;
}

/** A node is a circle, or a pill when its id is too long for one. */
export function nodeWidth(id: string): number {
  const width = textWidth(nodeText(id));
  return width <= NODE_HEIGHT - 10 ? NODE_HEIGHT : Math.round(width + 16);
}
