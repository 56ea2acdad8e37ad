import { counted } from '../../engine/common/wording';
import { cite, refuse } from '../faults';
import { isAmount, isDate, isMissing, isNumber } from './cells';
import { nameKey, namesMeasure, type Columns } from './column-names';
import type { Layout } from './layout';
import type { Rows } from './read-table';
import type { Row } from './table';

const INDEX_NAME = /^(|index|idx|row|rowid|no|edge|edgeid|unnamed0)$/;
const MOST_COLUMNS = 1000;

/** A column that is not empty, by the first rows of data. */
export interface Column {
  at: number;
  /** Its number and its name, for a message. */
  title: string;
  name?: string;
  cells: string[];
  distinct: Set<string>;
  holds: 'ids' | 'dates' | 'amounts';
  /** Whether it has a few small numbers again and again. */
  isRating: boolean;
}

export function columnsOf(layout: Layout): Column[] {
  const { data, tally } = layout;
  const names = namesOf(layout);
  return Array.from({ length: Math.min(tally.widest, MOST_COLUMNS) }, (_, at): Column => {
    const name = names?.[at];
    const cells = data.map(({ fields }) => fields[at]).filter(Boolean);
    const distinct = new Set(cells);
    const isRating = 2 * distinct.size <= cells.length && cells.every((cell) => Math.abs(Number(cell)) <= 10);
    const title = `${at + 1}${name ? ` (${cite(name)})` : ''}`;
    return { at, title, name, cells, distinct, holds: contentOf(cells, namesMeasure(name)), isRating };
  }).filter(({ at, cells }) => cells.length > 0 || (tally.rows > data.length && at === tally.widest - 1));
}

function contentOf(cells: string[], isNamedMeasure: boolean): Column['holds'] {
  const mostly = (test: (cell: string) => boolean): boolean => cells.filter(test).length > 0.8 * cells.length;
  if (mostly(isDate)) return 'dates';
  const isValue = (cell: string): boolean => isNumber(cell) || isAmount(cell) || isMissing(cell);
  const areMeasures = isNamedMeasure
    ? mostly((cell) => /\d/.test(cell) || isMissing(cell))
    : cells.some(isAmount) && mostly(isValue);
  return areMeasures || mostly((cell) => cell[0] === '{') ? 'amounts' : 'ids';
}

export const holdsIds = ({ holds }: Column): boolean => holds === 'ids';

/** The header's names, lined up with the data. R leaves its column of quoted row numbers out of the header. */
export function namesOf({ header: { row, names }, data }: Layout): string[] | undefined {
  const isWider = ({ fields, quoted }: Row): boolean => !!quoted && fields.length - 1 === names?.length;
  return names && row?.quoted && countsRows(data, 0) && data.every(isWider) ? ['', ...names] : names;
}

/** The user's columns, or those that the header names, or the first two that can hold ids, past an index. */
export function chooseEnds(layout: Rows, chosen?: Columns, used?: number): Columns {
  const { header, tally, rules, draft } = layout;
  const columns = columnsOf(layout);
  const shift = namesOf(layout) === header.names ? 0 : 1;
  const past = columns.slice(
    columns.length > 2 && INDEX_NAME.test(nameKey(columns[0].name ?? 'none')) ? 1 : 0,
  );
  const ofIds = past.filter(rules.holdsIds);
  const usual = header.ends?.map((at) => at + shift) ?? (ofIds.length > 1 ? ofIds : past).map(({ at }) => at);
  const [source = 0, target = source + 1] = chosen ?? usual;

  const width = Math.max(tally.widest, header.names?.length ?? 0, 2);
  const missing = chosen?.find((at) => !Number.isInteger(at) || at < 0 || at >= width);
  if (chosen && source === target) refuse("Choose two different columns for an edge's ends.");
  if (missing !== undefined)
    refuse(`There is no column ${missing + 1}: the table has ${counted(width, 'column')}.`);

  const unused = columns.filter(({ at }) => ![source, target, used].includes(at)).map(({ title }) => title);
  const titles = [source, target].map((end) => columns.find(({ at }) => at === end)?.title ?? end + 1);
  const list = unused.slice(0, 5).join(', ') + (unused.length > 5 ? ' and more' : '');
  const ignored = unused.length === 1 ? `column ${list} was` : `columns ${list} were`;
  if (unused.length > 0) draft.note(`Edges come from columns ${titles.join(' and ')}; ${ignored} ignored.`);
  return [source, target];
}

export function countsRows(data: Row[], column: number): boolean {
  const start = data[0]?.fields[column];
  return /^[01]$/.test(start) && data.every(({ fields }, at) => fields[column] === String(+start + at));
}
