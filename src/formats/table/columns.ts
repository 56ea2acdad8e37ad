import { InputError } from '../../graph/input-error';
import { counted } from '../../common/wording';
import { cite } from '../faults';
import type { Remarks } from '../remarks';
import { nameKey, type Columns } from './column-names';
import type { Layout } from './layout';
import { filledWidth, type Row } from './table';

const INDEX_NAME = /^(|index|idx|row|rowid|no|edge|edgeid|unnamed0)$/;
const DIRECTION = /^(directed|undirected|mutual)$/i;

interface EdgeColumns {
  ends: Columns;
  /** Gephi's column that says which edges are undirected. */
  type?: number;
  /** Lined up with the data. */
  names?: string[];
}

export function chooseColumns(layout: Layout, chosen: Columns | undefined, remarks: Remarks): EdgeColumns {
  const { header, data } = layout;
  const shift = hasUnnamedRowNumbers(layout) ? 1 : 0;
  const names = shift ? ['', ...(header.names ?? [])] : header.names;
  const named = header.ends?.map((column) => column + shift) as Columns | undefined;
  const ends = chosen ? checked(chosen, layout) : (named ?? firstTwo(layout, names));

  const typeColumn = names?.findIndex((name) => nameKey(name) === 'type') ?? -1;
  const type = data.some(({ fields }) => DIRECTION.test(fields[typeColumn] ?? '')) ? typeColumn : undefined;
  const columns = { ends, type, names };
  noteUnused(layout, columns, chosen !== undefined || named !== undefined, remarks);
  return columns;
}

/** R leaves its column of quoted row numbers out of the header. */
function hasUnnamedRowNumbers({ header: { row }, data }: Layout): boolean {
  if (!row?.quoted || !countsRows(data, 0)) return false;
  return data.every(({ fields, quoted }) => quoted && fields.length === row.fields.length + 1);
}

function checked(columns: Columns, { tally, header }: Layout): Columns {
  if (columns[0] === columns[1]) throw new InputError("Choose two different columns for an edge's ends.");
  const width = Math.max(tally.widest, header.names?.length ?? 0, 2);
  const missing = columns.find((column) => !Number.isInteger(column) || column < 0 || column >= width);
  if (missing === undefined) return columns;
  throw new InputError(`There is no column ${missing + 1}: the table has ${counted(width, 'column')}.`);
}

function isUsed({ data, tally }: Layout, column: number): boolean {
  return (
    data.some(({ fields }) => fields[column]) || (tally.rows > data.length && column === tally.widest - 1)
  );
}

/** The first two columns that hold anything, past a column that the header marks as an index. */
function firstTwo(layout: Layout, names: string[] | undefined): Columns {
  const used: number[] = [];
  const width = Math.min(layout.tally.widest, 1000);
  for (let column = 0; column < width && used.length < 3; column++)
    if (isUsed(layout, column)) used.push(column);
  if (names && used.length === 3 && INDEX_NAME.test(nameKey(names[used[0]] ?? '?'))) used.shift();
  const [source = 0, target = source + 1] = used;
  return [source, target];
}

function countsRows(data: Row[], column: number): boolean {
  const start = data[0]?.fields[column];
  return (
    /^[01]$/.test(start) && data.every(({ fields }, at) => fields[column] === String(Number(start) + at))
  );
}

function noteUnused(
  layout: Layout,
  { ends, type, names }: EdgeColumns,
  certain: boolean,
  remarks: Remarks,
): void {
  const { data, tally, table } = layout;
  const unused: number[] = [];
  for (let column = 0; column < tally.widest && unused.length <= 5; column++) {
    if (!ends.includes(column) && column !== type && isUsed(layout, column)) unused.push(column);
  }
  if (unused.length === 0) return;
  const title = (column: number): string =>
    `${column + 1}${names?.[column] ? ` (${cite(names[column])})` : ''}`;
  const list = unused.slice(0, 5).map(title).join(', ') + (unused.length > 5 ? ' and more' : '');
  const ignored = unused.length === 1 ? `column ${list} was` : `columns ${list} were`;
  const note = `Edges come from columns ${title(ends[0])} and ${title(ends[1])}; ${ignored} ignored.`;

  const unnamedExtras =
    layout.header.row && names && tally.widest > filledWidth(names) && !tally.extrasAreAttributes;
  if (unnamedExtras)
    return remarks.doubt(`${note} The rows have more fields than the header: check the columns.`);
  if (certain || tally.extrasAreAttributes || table.preamble?.[0]?.startsWith('%')) return remarks.note(note);

  const nodes = new Set(data.flatMap(({ fields }) => ends.map((end) => fields[end])));
  const extras = data.map(({ fields }) => fields[unused[0]]).filter(Boolean);
  const nodeLike =
    extras.filter((cell) => nodes.has(cell)).length * 2 >= extras.length && new Set(extras).size > 1;
  if (data.length > 2 && countsRows(data, ends[0]) && unused[0] > ends[1] && (nodeLike || names)) {
    remarks.doubt(
      `${note} Column ${ends[0] + 1} counts the rows: if it is only an index, choose other columns.`,
      { name: 'a table with an index', readAs: { columns: [ends[1], unused[0]] } },
    );
  } else if (nodeLike || (!names && (!tally.numericEnds || tally.rows === 1))) {
    remarks.doubt(
      `${note} If those are nodes too, read it as a clique list or an adjacency list, or choose other columns.`,
      { name: 'a clique list', readAs: { format: 'cliques' } },
    );
  } else remarks.note(note);
}
