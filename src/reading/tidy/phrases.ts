import { topOf } from '../text/lines';
import type { Step } from './declared';

/** Rewrites each line of a text whose lines all have one form. In a form, ID stands for a word or a number. */
function everyLine(form: string, changes: [RegExp, string][], note?: string): Step {
  const source = String.raw`^[ \t]*(?:${form.replaceAll('ID', String.raw`[\p{L}\d]+`)})[ \t]*$`;
  const rewrite = (line: string): string => changes.reduce((text, change) => text.replace(...change), line);
  return {
    sign: new RegExp(source, 'mu'),
    apply(text, draft) {
      const line = new RegExp(source, 'u');
      if (!topOf(text).lines.every((other) => line.test(other))) return text;
      if (note) draft.note(note);
      return text.replace(new RegExp(source, 'gmu'), rewrite);
    },
  };
}

const { raw } = String;
const IS_LINKED = / (?:is )?(?:connected|connects|linked|adjacent|friends) (?:to|with):? /;
const LABELLED_LINK = /(<?)-{1,3} ?(?:[\p{L}\d.]+|\([^()]+\)|\[[^[\]]+\]) ?-{1,3}(>?)/u;
const LINK = raw`\w+ ?(<?->|--?|→) ?\w+`;
const CLOSING: [RegExp, string] = [/[.,;]?\s*$/, ''];

/** Rare ways to write a line, each put in a usual one. */
export const PHRASES = [
  everyLine(
    raw`ID${IS_LINKED.source}ID((,|,? and) ID)*\.?`,
    [[IS_LINKED, ' -- '], [/,? and /g, ', '], CLOSING],
    'Words such as "is connected to" were read as links.',
  ),
  everyLine(raw`ID( ID){2,12}\.`, [CLOSING], 'The full stop at the end of each line was ignored.'),
  everyLine(
    'ID to ID([,;] ID to ID)+[.,;]?',
    [CLOSING, [/ to /g, ' -> ']],
    'Each "to" was read as a link between two ids.',
  ),
  everyLine(raw`(Graph\[)?[[{] ?${LINK}(, ?${LINK})* ?[\]}]\]?`, [[/Graph\[|[[\]{}]/g, '']]),
  everyLine(
    raw`[\p{L}\d_]+ (?!-+ )${LABELLED_LINK.source} [\p{L}\d_]+`,
    [[LABELLED_LINK, '$1--$2']],
    'The label inside each link was ignored.',
  ),
  // The records of a breadth-first search in MapReduce: a node, its neighbours, its distance and its colour.
  everyLine(
    raw`(?<![ \t])\w+[\t |][\w,]*\|[\w.]*\|(WHITE|GR[AE]Y|BLACK)\b.*`,
    [[/^(\w+).([^|]*).*/, '$1: $2']],
    'The distance and the colour after each list of neighbours were ignored.',
  ),
  everyLine(raw`(\(ID ID\)[ ,]*)+`, [[/\((\S+) (\S+?)\)[ ,]*/g, '($1, $2),']]),
  everyLine(raw`(\(\w+, ?\w+\) *){3,}|(<\w+, ?\w+>[ ,]*)+`, [[/[(<](\w+, ?\w+)[)>][ ,]*/g, '($1),']]),
];

/** A matrix with nothing between its digits. */
export const gluedMatrix: Step = {
  sign: /^\s*(\d+\s+)?0[01]{3,}\s+[01]0[01]{2,}\s/,
  apply(text) {
    const rows = text.match(/\b[01]{4,}\b/g) ?? [];
    const isMatrix = rows.every((row, at) => row.length === rows.length && row[at] === '0');
    return isMatrix ? text.replace(/\b[01]{4,}\b/g, (row) => [...row].join(' ')) : text;
  },
};
