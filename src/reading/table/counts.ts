import { counted } from '../../engine/common/wording';
import { refusal, type Evidence, type Offer } from '../arbiter';
import type { Draft } from '../draft';
import { refuse } from '../faults';
import { addNodeCount } from '../tidy/declared';
import { readEdges } from './edges';
import type { Layout } from './layout';
import { mutualEvidence, readAdjacency } from './lists';
import type { Rows } from './read-table';
import { filledWidth, type Row } from './table';

/** With fewer edges than this, an edge can fit the counts by chance. */
const FEW_EDGES = 10;

interface Counts {
  /** The rows that hold them. */
  top: Row[];
  nodes: number;
  edges?: number;
  below: Layout;
}

/** The numbers of nodes and edges on one or two lines, above the edges or the neighbours. */
export function underCounts(rows: Rows): Offer | undefined {
  const found = findCounts(rows);
  const message = 'The file does not start with its number of nodes, or of nodes and edges.';
  if (!found) return rows.isAsked ? refusal('possible', message) : undefined;
  const { top, below, nodes, edges } = found;
  const isLists = below.table.shape === 'adjacency' || (below.tally.widest > 2 && mutualEvidence(below));
  const evidence = isLists ? (below.tally.rows === nodes ? 'agreement' : undefined) : weigh(found);
  if (!evidence && !rows.isAsked) return undefined;
  const read = (): Draft => {
    if (below.tally.pairs === 0 && !isLists) refuse('The file has no edges below its counts.');
    const draft = rows.afresh();
    for (const { line } of top) draft.mark('count', line);
    const what = counted(nodes, 'node') + (edges === undefined ? '' : ` and ${counted(edges, 'edge')}`);
    draft.note(`The first ${top.length > 1 ? 'two lines were' : 'line was'} read as a count: ${what}.`);
    (isLists ? readAdjacency : readEdges)({ ...rows, ...below, draft }, [0, 1]);
    Object.assign(draft, {
      layout: below,
      countedEdges: isLists ? undefined : edges,
      plain: false,
      table: undefined,
    });
    return addNodeCount(draft, nodes).as('counted', `${draft.description} under its counts`);
  };
  const choice = { name: 'an edge list under its counts', readAs: { format: 'counted' } } as const;
  return { evidence: evidence ?? 'possible', choice, read };
}

function findCounts(rows: Rows): Counts | undefined {
  const { table, header, readAs, isAsked } = rows;
  const data = [...header.above, ...rows.data];
  if (table.isLiteral || header.ends || (readAs.header !== undefined && !isAsked)) return undefined;
  const [first = [], second = []] = data.slice(0, 2).map((row, at) => {
    // The counts are seldom split as the edges are.
    const words = row.fields.join(' ').trim().split(/\s+/);
    const isAlone =
      row.undirected === undefined &&
      (table.shape !== 'adjacency' || filledWidth(row.fields) === 1) &&
      data[at + 1]?.line !== row.line;
    return isAlone && words.every((word) => /^(0|[1-9]\d*)$/.test(word)) ? words.map(Number) : [];
  });
  if (first.length === 0 || first.length > 3 || data.length < 2) return undefined;
  const under = (lines: number, nodes: number, edges?: number): Counts => ({
    top: data.slice(0, lines),
    below: rows.from(lines),
    nodes,
    edges,
  });
  // A contest's input may start with its number of cases.
  if (first.join() === '1' && second.length === 2 && second[1] === rows.from(2).tally.pairs)
    return under(2, second[0], second[1]);
  if (first.length === 1 && second.length === 1 && data.length > 2) return under(2, first[0], second[0]);
  const found = under(1, first[0], first[1]);
  if (first.length < 3) return found;
  // A third number is a contest's own parameter, or follows a matrix's rows and columns.
  if (first[0] === first[1] && first[2] === found.below.tally.pairs) found.edges = first[2];
  return found.below.tally.widest === 2 || isAsked ? found : undefined;
}

function weigh({ top, nodes, edges, below }: Counts): Evidence | undefined {
  const { pairs, numericEnds, widths } = below.tally;
  const ends = new Set(below.data.flatMap(({ fields }) => fields.slice(0, 2)));
  const isEven = widths.size - (widths.has(1) ? 1 : 0) === 1 || below.tally.extrasAreAttributes;
  if (pairs === 0 || !isEven || below.tally.widest > 4) return undefined;
  const largestEnd = numericEnds ? largestEndOf(below, nodes) : Infinity;
  const inRange = numericEnds
    ? largestEnd <= nodes - (ends.has('0') ? 1 : 0)
    : ends.size <= nodes && ![...ends].some((id) => /^\d+$/.test(id));
  if (!inRange) return edges === undefined && nodes === pairs ? 'plausible' : undefined;

  if (edges === undefined) {
    // Typed above a few edges, a large number is more likely a lone node.
    if (!numericEnds) return ends.size === nodes ? 'likely' : 'plausible';
    if (nodes <= largestEnd + 1) return 'agreement';
    return pairs < below.tally.rows || nodes > 4 * ends.size ? 'plausible' : 'likely';
  }
  const { fields } = top[0];
  const isLikeAnEdge = top.length === 1 && widths.has(fields.length) && filledWidth(fields) === 2;
  if (edges === pairs) {
    if (fields.length > 2 && pairs < 3) return 'plausible';
    const bothAreNodes = ends.has(String(nodes)) && edges <= nodes;
    const mayBeChance = isLikeAnEdge && numericEnds && (pairs < 3 || (pairs < FEW_EDGES && bothAreNodes));
    return mayBeChance ? 'likely' : 'agreement';
  }
  if (!isLikeAnEdge && fields.length < 3 && widths.size === 1 && pairs > 2) return 'likely';
  // A contest may put a question below its edges.
  const isNear = pairs >= FEW_EDGES ? Math.abs(edges - pairs) <= 2 : edges > 1 && pairs === edges + 1;
  return isNear ? 'plausible' : undefined;
}

/** Infinity if an end is no whole number. The rows past the sample are looked at only if it stays within `most`. */
function largestEndOf(layout: Layout, most: number): number {
  let largest = 0;
  const add = ({ fields }: Row): void => {
    for (const end of fields.slice(0, 2).map(Number))
      largest = Math.max(largest, end >= 0 && Number.isInteger(end) ? end : Infinity);
  };
  layout.data.forEach(add);
  if (largest <= most && layout.tally.rows > layout.data.length) layout.eachRow(add);
  return largest;
}
