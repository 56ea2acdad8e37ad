import { cite } from '../faults';
import type { Remarks } from '../remarks';
import type { Table } from '../table/table';
import { scanLines } from './line-table';
import type { Top } from './lines';
import { splitLine, type Split } from './split';

/** What stands between the pairs, and what inside each. */
interface Style {
  between: RegExp;
  inside: string;
}

/** `1,2 2,3 3,4` goes first, as it would also split into `1`, `2 2`, `3 3` and `4`. */
const STYLES: Style[] = [
  { between: /;|(?<=[^\s,;]) +(?=[^\s,;])/, inside: ',' },
  { between: /[,;]/, inside: ' ' },
];
const WORD = /^-?[\p{L}\p{N}_]+$/u;
/** Words that are hardly halves of a name, or of a number such as 1 000. */
const TERSE = /^(\p{L}\d*|-?[1-9]\d*|0)$/u;
const COMMENT = /\s#(\s.*|$)/;

function piecesOf(line: string, { between }: Style): string[] {
  return line
    .replace(COMMENT, '')
    .replace(/(?<=\S)\.\s*$/, '')
    .split(between)
    .map((piece) => piece.trim())
    .filter(Boolean);
}

function wordsOf(piece: string, { inside }: Style): string[] {
  return piece.split(inside === ' ' ? /[ \u00a0]+/ : /\s*,\s*/);
}

/** Several edges to a line: `A B, B C, C D` or `1,2; 2,3; 3,4`. A table such as `Ana Lee,Bo Chan` is not that. */
export function pairListTable(text: string, top: Top, remarks: Remarks): Table | undefined {
  const style = STYLES.find((candidate) => fits(top, candidate, remarks));
  if (!style) return undefined;
  const split = (line: string): Split[] => splitPairs(line, style);
  return { kind: 'typed', shape: 'edges', headless: true, scan: scanLines(text, split, remarks) };
}

function fits(top: Top, style: Style, remarks: Remarks): boolean {
  // A long line is cut, perhaps inside its last piece.
  const lines = top.lines.map((line) => piecesOf(line, style).slice(0, line.length < 1000 ? undefined : -1));
  const isPair = (piece: string): boolean => wordsOf(piece, style).length > 1;
  const pieces = lines.flat().map((piece) => wordsOf(piece, style));
  const pairCounts = lines.map((line) => line.filter(isPair).length);
  const longest = Math.max(...pairCounts);
  if (longest < 2 || !pieces.every((words) => words.length <= 2 && words.every((word) => WORD.test(word))))
    return false;
  const terse = pieces.flat().every((word) => TERSE.test(word));
  if (!terse && (lines.length > 1 || longest < 3)) return false;
  // Commas also mark decimals, so those pairs must be all there is, and not lined up as columns are.
  const columns = lines.length > 1 && new Set(pairCounts).size === 1;
  if (style.inside === ',' && (longest < 3 || columns || !lines.flat().every(isPair))) return false;
  const example = cite(lines.flat().find(isPair) ?? '');
  if (longest === 2 && lines.length > 1 && !pairCounts.includes(1)) {
    // These may as well be points of a grid, one edge a line.
    remarks.doubt(`${example} was read as one id. If it is an edge, write one edge a line.`);
    return false;
  }
  const held = style.inside === ' ' ? 'spaces' : 'commas';
  const note = `Each pair such as ${example} was read as an edge. Put quotes around an id with ${held}.`;
  if (terse && (longest > 2 || lines.length === 1)) remarks.note(note);
  else remarks.doubt(note);
  return true;
}

function splitPairs(line: string, style: Style): Split[] {
  return piecesOf(line, style).map((piece, place) => {
    const split = splitLine(piece, { separator: style.inside, quote: '"' });
    if (split.fields.length > 2) split.fault = `has ${cite(piece)} where a pair of ids is due.`;
    return { ...split, commented: place === 0 && COMMENT.test(line) };
  });
}
