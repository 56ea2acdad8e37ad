import { counted, formatNumber } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { checkEdgeCount, checkNodeCount, cite, refuse, refuseLine } from '../faults';
import { readLines, wordsIn } from '../text/lines';

/** Adds the nodes 1 to `count` of a format that declares them by their number, and marks the line that does. */
export function numberNodes(draft: Draft, count: number, prefix = ''): string[] {
  checkNodeCount(count, 'The file declares');
  draft.mark('count');
  draft.line = 0;
  const ids = Array.from({ length: count }, (_, node) => prefix + (node + 1));
  for (const id of ids) draft.addNode(id);
  return ids;
}

export function numbered(ids: string[], field = ''): string | undefined {
  return /^\d+$/.test(field) ? ids[Number(field) - 1] : undefined;
}

/** What is wrong with the first of these fields that numbers no node, if one does not. */
export function notNumbered(ids: string[], fields: (string | undefined)[]): string | undefined {
  const at = fields.findIndex((field) => !numbered(ids, field));
  if (at < 0) return undefined;
  return `has ${fields[at] ? cite(fields[at]) : 'nothing'} where a number from 1 to ${formatNumber(ids.length)} is due.`;
}

/** Joins the first field's node to the others', or says what is wrong. */
export function linkNumbered(draft: Draft, ids: string[], fields: string[], undirected = false): unknown {
  const nodes = fields.map((field) => numbered(ids, field) ?? '');
  return nodes.includes('') ? notNumbered(ids, fields) : draft.addList(nodes, undirected);
}

/** `p edge N M`, then `e U V` for an edge or `a U V` for an arc. PACE's files leave the letter out. */
export function readDimacs(text: string, draft: Draft): Draft {
  let ids: string[] | undefined;
  let declared = 0;
  readLines(text, draft, (line) => {
    const [letter, ...rest] = wordsIn(line);
    if (/^[c#%]/.test(letter)) return undefined;
    if (letter === 'p' && !ids) {
      if (/cnf$/.test(rest[0])) refuse('This is a DIMACS formula (CNF), not a graph.');
      if (!/^\d+ \d+$/.test(rest.slice(1, 3).join(' '))) return 'should give the numbers of nodes and edges.';
      checkEdgeCount((declared = Number(rest[2])), 'The file declares');
      return (ids = numberNodes(draft, Number(rest[1])));
    }
    if (!ids) return 'comes before the line "p edge N M" that starts a DIMACS graph.';
    // These give a node's weight, supply or place, or a problem's parameter.
    if (/^[nvdx]$/.test(letter)) return draft.note(`Lines that start with ${cite(letter)} were skipped.`);
    if (!/^([ea]|\d+)$/.test(letter)) return `starts with ${cite(letter)}, where DIMACS has "e" or "a".`;
    const [source, target, weight] = /^\d/.test(letter) ? [letter, ...rest] : rest;
    if (weight) draft.note('Weights after the two ends were ignored.');
    return linkNumbered(draft, ids, [source, target], letter !== 'a');
  });
  if (!ids) refuse('This is not a DIMACS graph: it has no line "p edge N M".');
  const edges = draft.edgeCount;
  // Some files count each edge in both directions, or list it so.
  if (![edges, 2 * edges, edges / 2].includes(declared))
    draft.passOver(`The file declares ${counted(declared, 'edge')} but has ${edges}. It may be cut short.`);
  return draft.as('dimacs');
}

const NO_SIZE =
  'should give the rows, columns and entries of a Matrix Market file. If this is not one, read it as an edge list.';

/** The numbers of rows, columns and entries, then each entry's row and column. */
export function readMatrixMarket(text: string, draft: Draft): Draft {
  const banner = /^\s*%%?MatrixMarket(.*)/i.exec(text)?.[1].toLowerCase();
  if (banner === undefined)
    draft.note('The %%MatrixMarket line is missing, so the matrix was not taken to be symmetric.');
  if (banner?.includes('array'))
    refuse('This Matrix Market file is a dense array, which is not read. Save it in coordinate form.');
  const isSymmetric = /symmetric|hermitian/.test(banner ?? '');
  let [rows, columns]: (string[] | undefined)[] = [];
  let [declared, valued, zeros] = [0, 0, 0];
  readLines(text, draft, (line) => {
    if (line.startsWith('%')) return undefined;
    const [row, column, ...values] = wordsIn(line);
    if (!rows || !columns) {
      if (!/^\d+\s+\d+\s+\d+$/.test(line)) refuseLine(draft.line, NO_SIZE);
      checkEdgeCount((declared = Number(values[0])), 'The file declares');
      const isSquare = Number(row) === Number(column);
      rows = numberNodes(draft, Number(row), isSquare ? '' : 'r');
      return (columns = isSquare ? rows : numberNodes(draft, Number(column), 'c'));
    }
    if (values.length > 0 && ++valued && values.every((value) => Number(value) === 0)) zeros++;
    const [source, target] = [numbered(rows, row), numbered(columns, column)];
    if (source && target) return draft.addEdge(source, target, isSymmetric);
    return notNumbered(rows, [row]) ?? notNumbered(columns, [column]);
  });
  if (!rows) refuseLine(Math.max(draft.line, 1), NO_SIZE);
  const entries = `The Matrix Market file declares ${counted(declared, 'entry', 'entries')} but has ${draft.edgeCount}.`;
  if (draft.edgeCount !== declared)
    refuse(`${entries} ${draft.edgeCount < declared ? 'It may be cut short.' : 'Correct its size line.'}`);
  const even = zeros > 0 ? `, even the ${zeros} stored as zero` : '';
  if (valued > 0) draft.note(`Values were ignored: each entry is an edge${even}.`);
  if (rows !== columns)
    draft.note('The matrix is not square, so its rows are the nodes r1, r2… and its columns c1, c2….');
  return draft.as('mtx');
}
