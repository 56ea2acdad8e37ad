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

export const pairsSideBySide = everyLine(/^[ \t]*((\(\w+, ?\w+\) *){3,}|(<\w+, ?\w+>[ ,]*)+)$/u, (line) =>
  line.replace(/[(<](\w+, ?\w+)[)>][ ,]*/g, '($1),'),
);

export const linksInBraces = everyLine(
  /^[ \t]*(Graph\[)?[[{] ?\w+ ?(<?->|--?|→) ?\w+(, ?\w+ ?(<?->|--?|→) ?\w+)* ?[\]}]\]?[ \t]*$/u,
  (line) => line.replace(/Graph\[|[[\]{}]/g, ''),
);

const LINK_WITH_LABEL = /(<?)-{1,3} ?(?:[\p{L}\d.]+|\([^()]+\)|\[[^[\]]+\]) ?-{1,3}(>?)/u;

/** `A --5-- B` and `A -[knows]-> B`. */
export const labelledLinks = everyLine(
  new RegExp(String.raw`^[ \t]*[\p{L}\d_]+ (?!-+ )${LINK_WITH_LABEL.source} [\p{L}\d_]+[ \t]*$`, 'u'),
  (line) => line.replace(LINK_WITH_LABEL, '$1--$2'),
  'The label inside each link was ignored.',
);

/** The records of a breadth-first search in MapReduce: a node, its neighbours, its distance and its colour. */
export const searchRecords = everyLine(
  /^\w+[\t |][\w,]*\|[\w.]*\|(WHITE|GR[AE]Y|BLACK)\b.*$/u,
  (line) => line.replace(/^(\w+).([^|]*).*/, '$1: $2'),
  'The distance and the colour after each list of neighbours were ignored.',
);

const IS_LINKED = / (?:is )?(?:connected|connects|linked|adjacent|friends) (?:to|with):? /;

export const neighboursInWords = everyLine(
  new RegExp(
    String.raw`^[ \t]*[\p{L}\d]+${IS_LINKED.source}[\p{L}\d]+((,|,? and) [\p{L}\d]+)*\.?[ \t]*$`,
    'u',
  ),
  (line) =>
    line
      .replace(IS_LINKED, ' -- ')
      .replace(/,? and /g, ', ')
      .replace(/\.\s*$/, ''),
  'Words such as "is connected to" were read as links.',
);
