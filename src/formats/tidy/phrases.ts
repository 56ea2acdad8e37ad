import { topOf } from '../text/lines';
import type { Step } from './declared';

/** Rewrites each line of a text whose lines all have one form. */
function everyLine(form: RegExp, rewrite: (line: string) => string, note?: string): Step {
  const lines = new RegExp(form.source, 'gmu');
  return {
    sign: new RegExp(form.source, 'mu'),
    apply(text, remarks) {
      if (!topOf(text).lines.every((line) => form.test(line))) return text;
      if (note) remarks.note(note);
      return text.replace(lines, rewrite);
    },
  };
}

export const fullStops = everyLine(
  /^[ \t]*[\p{L}\d]+( [\p{L}\d]+){2,12}\.[ \t]*$/u,
  (line) => line.trimEnd().slice(0, -1),
  'The full stop at the end of each line was ignored.',
);

export const linksInWords = everyLine(
  /^[ \t]*[\p{L}\d]+ to [\p{L}\d]+([,;] [\p{L}\d]+ to [\p{L}\d]+)+[.,;]?[ \t]*$/u,
  (line) => line.replace(/[.,;]?\s*$/, '').replaceAll(' to ', ' -> '),
  'Each "to" was read as a link between two ids.',
);

export const spacedPairs = everyLine(/^[ \t]*(\([\p{L}\d]+ [\p{L}\d]+\)[ ,]*)+$/u, (line) =>
  line.replace(/\((\S+) (\S+?)\)[ ,]*/g, '($1, $2),'),
);

/** A matrix with nothing between its digits. */
export const gluedMatrix: Step = {
  sign: /^\s*(\d+\s+)?0[01]{3,}\s+[01]0[01]{2,}\s/,
  apply(text) {
    const rows = text.match(/\b[01]{4,}\b/g) ?? [];
    const isMatrix = rows.every((row, at) => row.length === rows.length && row[at] === '0');
    return isMatrix ? text.replace(/\b[01]{4,}\b/g, (row) => [...row].join(' ')) : text;
  },
};
