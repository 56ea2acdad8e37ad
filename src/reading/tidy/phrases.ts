import { topOf } from '../text/lines';
import type { Step } from './declared';

export type Change = [pattern: RegExp, meaning: string | ((found: string, ...groups: string[]) => string)];

function changed(text: string, changes: Change[]): string {
  return changes.reduce((result, [pattern, meaning]) => result.replace(pattern, meaning as string), text);
}

/** A step that makes its changes in order, if the first lines pass its test. */
export function rewriting(
  sign: RegExp,
  changes: Change[],
  note?: string,
  test?: (lines: string[]) => boolean,
): Step {
  const apply: Step['apply'] = (text, draft) => {
    if (test && !test(topOf(text).lines)) return text;
    draft.note(note);
    return changed(text, changes);
  };
  return { sign, apply };
}

/** Rewrites each line of a text whose lines all have one form. In a form, ID stands for a word or a number. */
function everyLine(form: string, changes: Change[], note?: string): Step {
  const source = String.raw`^[ \t]*(?:${form.replaceAll('ID', String.raw`[\p{L}\d]+`)})[ \t]*$`;
  const [sign, each, whole] = ['mu', 'gmu', 'u'].map((flags) => new RegExp(source, flags));
  const areAll = (lines: string[]): boolean => lines.every((line) => whole.test(line));
  return rewriting(sign, [[each, (line) => changed(line, changes)]], note, areAll);
}

const { raw } = String;
const IS_LINKED = / (?:is )?(?:connected|connects|linked|adjacent|friends) (?:to|with):? /;
const LABELLED_LINK = /(<?)-{1,3} ?(?:[\p{L}\d.]+|\([^()]+\)|\[[^[\]]+\]) ?-{1,3}(>?)/u;
const LINK = raw`\w+ ?(<?->|--?|→) ?\w+`;
const CLOSING: Change = [/[.,;]?\s*$/, ''];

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
