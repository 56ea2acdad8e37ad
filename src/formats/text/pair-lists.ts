import { cite } from '../faults';
import type { Remarks } from '../remarks';
import type { Table } from '../table/table';
import { scanLines } from './line-table';
import type { Top } from './lines';
import { splitLine, type Split } from './split';

const ONE_OR_TWO_WORDS = /^[\p{L}\p{N}_]+( +[\p{L}\p{N}_]+)?$/u;
/** Words that are hardly halves of a name. */
const TERSE = /^(\p{L}\d*|\d+)$/u;
const COMMENT = /\s#(\s.*|$)/;

function piecesOf(line: string): string[] {
  return line
    .replace(COMMENT, '')
    .split(/[,;]/)
    .map((piece) => piece.trim())
    .filter(Boolean);
}

/** Several edges to a line: `A B, B C, C D`. A table of ids with spaces, as in `Ana Lee,Bo Chan`, is not that. */
export function pairListTable(text: string, top: Top, remarks: Remarks): Table | undefined {
  const lines = top.lines.map(piecesOf);
  const pieces = lines.flat();
  const pairs = pieces.filter((piece) => piece.includes(' '));
  const longest = Math.max(...lines.map((line) => line.filter((piece) => piece.includes(' ')).length));
  if (longest < 2 || !pieces.every((piece) => ONE_OR_TWO_WORDS.test(piece))) return undefined;
  const terse = pieces.every((piece) => piece.split(/ +/).every((word) => TERSE.test(word)));
  if (!terse && (lines.length > 1 || longest < 3)) return undefined;
  if (lines.length > 1 && longest === 2) {
    // These may as well be points of a grid, one edge a line.
    remarks.doubt(`${cite(pairs[0])} was read as one id. If it is an edge, write one edge a line.`);
    return undefined;
  }
  const note = `Each pair such as ${cite(pairs[0])} was read as an edge. Put quotes around an id with spaces.`;
  if (terse) remarks.note(note);
  else remarks.doubt(note);
  return { kind: 'typed', shape: 'edges', headless: true, scan: scanLines(text, splitPairs, remarks) };
}

function splitPairs(line: string): Split[] {
  return piecesOf(line).map((piece, place) => {
    const split = splitLine(piece, { separator: ' ', quote: '"' });
    if (split.fields.length > 2) split.fault = `has ${cite(piece)} where a pair of ids is due.`;
    return { ...split, commented: place === 0 && COMMENT.test(line) };
  });
}
