import { counted } from '../../engine/common/wording';
import type { Offer } from '../arbiter';
import type { Draft } from '../draft';
import { ESCAPE_NOTICE, unescapeId } from '../escapes';
import { cite } from '../faults';
import { nameKey, wordsOf, type Columns } from './column-names';
import { chooseEnds, namesOf } from './columns';
import type { Layout } from './layout';
import { areLists, isRagged } from './lists';
import type { Rows } from './read-table';
import { filledWidth, type Row } from './table';

const PREVIEW_ROWS = 8;
const PREVIEW_COLUMNS = 50;
const UNDIRECTED = /^(undirected|mutual)$/i;

/** Each row is an edge, or a lone node. */
export function edges(rows: Rows): Offer | undefined {
  const { table, header, declared, isAsked } = rows;
  if (table.shape === 'adjacency' && !isAsked) return undefined;
  const isMarked = table.shape === 'edges' || declared.shape === 'edges';
  const evidence =
    header.ends || isAsked ? 'agreement' : isMarked ? 'marks' : areLists(rows) ? 'possible' : 'usual';
  const areTuples = table.isLiteral && declared.shape === 'edges' && !header.ends;
  const read = (): Draft => {
    if (evidence === 'usual' && isRagged(rows)) refuseRagged(rows);
    return readEdges(rows, rows.readAs.columns ?? (areTuples ? [0, 1] : undefined));
  };
  return { evidence, choice: { name: 'a plain edge list', readAs: { format: 'edges' } }, read };
}

/** A graph that had the nodes v and w would name others from that end of the alphabet. */
export function letterHeader(rows: Rows): Offer | undefined {
  const { table, header, data, readAs, readAgain } = rows;
  const [first, ...below] = data.map(({ fields }) => fields.slice(0, 2));
  const isOpen =
    !header.ends && !header.row && !table.headless && !table.shape && readAs.header === undefined;
  if (!isOpen || table.separator === ' ' || below.length === 0 || isRagged(rows)) return undefined;
  if (!/^(v,w|s,t)$/.test(first.join()) || below.flat().some((id) => /^[p-z]$/.test(id))) return undefined;
  const choice = { name: 'a table under a header', readAs: { header: true } };
  return { evidence: 'likely', choice, read: () => readAgain(choice.readAs) };
}

/** Rows of differing length may be lists, or edges whose ids hold the separator. Lone nodes are no fault. */
function refuseRagged({ tally, eachRow }: Layout): void {
  const widths = [...tally.widths].filter(([width]) => width > 1);
  const [usual] = widths.reduce((most, next) => (next[1] > most[1] ? next : most));
  eachRow(({ fields }) => {
    const width = filledWidth(fields);
    if (width <= 1 || (width <= usual && fields.length >= usual)) return undefined;
    return `has ${counted(width, 'field')} where others have ${usual}. Put quotes around an id that holds the separator, or read the file as an adjacency list, a clique list or an edge list.`;
  });
}

export function readEdges(rows: Rows, columns?: Columns): Draft {
  const { table, header, data, readAs, draft } = rows;
  const names = namesOf(rows);
  // Gephi has a column that says which edges are undirected.
  const type = names?.findIndex((name) => nameKey(name) === 'type') ?? -1;
  const hasType = data.some(({ fields }) => /^((un)?directed|mutual)$/i.test(fields[type] ?? ''));
  const ends = chooseEnds(rows, columns, hasType ? type : undefined);
  const konect = /^%\s*(sym|bip)\b/.exec(table.preamble?.[0] ?? '')?.[1];
  const sides = readAs.apart || konect === 'bip' ? prefixesOf(ends.map((end) => names?.[end])) : ['', ''];
  if (sides[0]) draft.note(`The two columns hold two kinds of node, named ${sides[0]}… and ${sides[1]}….`);
  const isEscaped = table.preamble?.some((comment) => comment.startsWith(ESCAPE_NOTICE));
  const idOf = (side: number, cell: string): string => sides[side] + (isEscaped ? unescapeId(cell) : cell);
  const findFault = faultFinder(rows, ends, columns ? undefined : names);
  let [halves, firstHalf, withoutEnds] = [0, 0, 0];

  rows.eachRow((row) => {
    const { fields } = row;
    if (!table.headless) draft.cells = fields;
    const source = fields[ends[0]];
    const target = fields[ends[1]];
    const undirected = row.undirected || !!konect || (hasType && UNDIRECTED.test(fields[type]));
    if (source && target) draft.addEdge(idOf(0, source), idOf(1, target), undirected);
    else if (source || target) {
      draft.addNode(source ? idOf(0, source) : idOf(1, target));
      if ((fields.length > 1 || header.row) && halves++ === 0) firstHalf = row.line;
    } else withoutEnds++;
    return findFault(row);
  }, draft);
  if (header.row && !table.headless) draft.mark('header', header.row.line, names);

  const oneEnd = `${counted(halves, 'row has', 'rows have')} only one end (first on line ${firstHalf})`;
  if (halves > 0) draft.note(`${oneEnd}: the node was kept, without an edge.`);
  if (withoutEnds > 0)
    draft.note(`Skipped ${counted(withoutEnds, 'row')} with nothing in either end's column.`);
  const top = [...(header.row && names ? [names] : []), ...data.map(({ fields }) => fields)];
  const preview = top.slice(0, PREVIEW_ROWS).map((fields) => fields.slice(0, PREVIEW_COLUMNS));
  draft.table = { rows: preview, header: !!header.row, columns: ends };
  draft.plain = table.isPlain && !readAs.apart;
  return draft.as('edges', `${table.kind} edge list${header.row ? ' with a header' : ''}`);
}

/** What sets the ids of two columns apart: `user:` and `movie:`, or else L and R. */
function prefixesOf(names: (string | undefined)[]): string[] {
  const wordsIn = (name = ''): string[] => wordsOf(name).filter((word) => word !== 'id');
  const [left, right] = names.map((name) => wordsIn(name).join('_'));
  return left && right && left !== right ? [`${left}:`, `${right}:`] : ['L', 'R'];
}

/** Finds rows that were plainly meant to split in another way than they did. */
function faultFinder(layout: Layout, ends: Columns, names?: string[]): (row: Row) => string | undefined {
  const { table, data, tally, header } = layout;
  const pairedIds = data
    .filter(({ fields }) => fields.length > 1)
    .flatMap(({ fields }) => ends.map((end) => (fields[end] ?? '').replace(/[,;]$/, '')));
  const strays = [/\s/, /,/, /;/, /\|/, /->|--|→/, /^(\d+|\p{L})-(\d+|\p{L})$/u].filter(
    (stray) =>
      table.separator && (pairedIds.length > 0 || header.row) && !pairedIds.some((id) => stray.test(id)),
  );
  const headerWidth = header.row && names && table.separator ? names.length : Infinity;
  const someFit = data.some(({ fields }) => filledWidth(fields) <= headerWidth);
  const widest = someFit && !tally.extrasAreAttributes ? Math.max(headerWidth, 2) : Infinity;

  return ({ fields, quoted }) => {
    if (fields.length > widest && filledWidth(fields) > widest)
      return `has ${filledWidth(fields)} fields, but the header has ${widest}. Put quotes around an id that holds the separator.`;
    const misfit =
      fields.length === 1
        ? strays.some((stray) => stray.test(fields[0]))
        : table.separator === ' ' && (/[,;]$/.test(fields[0]) || fields[1] === ',');
    if (quoted || !misfit) return undefined;
    return `(${cite(fields.join(' '))}) is not ${table.kind} as the other lines are. Use one separator, or put quotes around an id that holds another.`;
  };
}
