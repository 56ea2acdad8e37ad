import { counted, formatNumber } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { checkEdgeCount, checkNodeCount, cite, refuse, refuseLine } from '../faults';
import { readLines, wordsIn } from '../text/lines';

/** The nodes 1 to n of a format that declares them by their number. */
export class Numbered {
  readonly ids: string[];
  /** The draft's number for the first of them. */
  private readonly first: number;

  constructor(
    private readonly draft: Draft,
    count: number,
    prefix = '',
  ) {
    checkNodeCount(count, 'The file declares');
    draft.mark('count');
    draft.line = 0;
    this.ids = Array.from({ length: count }, (_, node) => prefix + (node + 1));
    this.first = this.ids.reduce((_, id, at) => draft.addNode(id) - at, 0);
  }

  /** The place of the node that a field numbers, or -1. */
  placeOf(field = ''): number {
    return /^\d+$/.test(field) && Number(field) <= this.ids.length ? Number(field) - 1 : -1;
  }

  faultOf(field?: string): string {
    return `has ${field ? cite(field) : 'nothing'} where a number from 1 to ${formatNumber(this.ids.length)} is due.`;
  }

  /** Adds an edge, or gives the line's fault. Past the marked lines, no id is looked up, which is far quicker. */
  link(source: string, target: string, undirected = false, targets: Numbered = this): unknown {
    const [from, to] = [this.placeOf(source), targets.placeOf(target)];
    if (from < 0 || to < 0) return from < 0 ? this.faultOf(source) : targets.faultOf(target);
    if (this.draft.isMarking) return this.draft.addEdge(this.ids[from], targets.ids[to], undirected);
    return this.draft.link(this.first + from, targets.first + to, undirected);
  }
}

/** `p edge N M`, then `e U V` for an edge or `a U V` for an arc. PACE's files leave the letter out. */
export function readDimacs(text: string, draft: Draft): Draft {
  let nodes: Numbered | undefined;
  let declared = 0;
  readLines(text, draft, (line) => {
    const [letter, ...rest] = wordsIn(line);
    if (/^[c#%]/.test(letter)) return undefined;
    if (letter === 'p' && !nodes) {
      if (/cnf$/.test(rest[0])) refuse('This is a DIMACS formula (CNF), not a graph.');
      if (!/^\d+ \d+$/.test(rest.slice(1, 3).join(' '))) return 'should give the numbers of nodes and edges.';
      checkEdgeCount((declared = Number(rest[2])), 'The file declares');
      return (nodes = new Numbered(draft, Number(rest[1])));
    }
    if (!nodes) return 'comes before the line "p edge N M" that starts a DIMACS graph.';
    // These give a node's weight, supply or place, or a problem's parameter.
    if (/^[nvdx]$/.test(letter)) return draft.note(`Lines that start with ${cite(letter)} were skipped.`);
    if (!/^([ea]|\d+)$/.test(letter)) return `starts with ${cite(letter)}, where DIMACS has "e" or "a".`;
    const [source, target, weight] = /^\d/.test(letter) ? [letter, ...rest] : rest;
    if (weight) draft.note('Weights after the two ends were ignored.');
    return nodes.link(source, target, letter !== 'a');
  });
  if (!nodes) refuse('This is not a DIMACS graph: it has no line "p edge N M".');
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
  let [rows, columns]: (Numbered | undefined)[] = [];
  let [declared, valued, zeros] = [0, 0, 0];
  readLines(text, draft, (line) => {
    if (line.startsWith('%')) return undefined;
    const [row, column, ...values] = wordsIn(line);
    if (!rows || !columns) {
      if (!/^\d+\s+\d+\s+\d+$/.test(line)) refuseLine(draft.line, NO_SIZE);
      checkEdgeCount((declared = Number(values[0])), 'The file declares');
      const isSquare = Number(row) === Number(column);
      rows = new Numbered(draft, Number(row), isSquare ? '' : 'r');
      return (columns = isSquare ? rows : new Numbered(draft, Number(column), 'c'));
    }
    if (values.length > 0 && ++valued && values.every((value) => Number(value) === 0)) zeros++;
    return rows.link(row, column, isSymmetric, columns);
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
