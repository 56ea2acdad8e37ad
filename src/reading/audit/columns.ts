import { cite } from '../faults';
import type { Alternative } from '../reading';
import { formOf, isNumber } from '../table/cells';
import { pairedEnds, ROLES } from '../table/column-names';
import { countsRows, type Column } from '../table/columns';
import { answer, ask, type Check } from './finding';

const MOST_COMPARED = 30;
/** Seconds or milliseconds since 1970, a year, or a date without marks. */
const TIME = /^([89]|1\d)\d{8}(\d{3})?$|^(19|20)\d\d([01]\d[0-3]\d)?$/;

type Subject = Parameters<Check>[0];

/** A check of a table of edges, given the columns that were read as the ends, and the others. */
export function ofColumns(
  check: (subject: Subject, source: Column, target: Column, unread: Column[]) => ReturnType<Check>,
): Check {
  return (subject) => {
    const { columns } = subject;
    const [source, target] = subject.table?.columns.map((end) => columns.find(({ at }) => at === end)) ?? [];
    const unread = columns.filter((column) => column !== source && column !== target);
    return source && target && check(subject, source, target, unread.slice(0, MOST_COMPARED));
  };
}

/** The share of a column's values that are also in some others. */
function shared({ distinct }: Column, ...others: Column[]): number {
  const found = [...distinct].filter((cell) => others.some((other) => other.distinct.has(cell)));
  return found.length / distinct.size;
}

const areNumbers = ({ cells }: Column): boolean => cells.every(isNumber);
const isUnsorted = ({ cells }: Column): boolean =>
  cells.filter((cell, at) => cell !== cells[at - 1]).length > 0.7 * cells.length;
export const areTimes = ({ cells }: Column): boolean => cells.every((cell) => TIME.test(cell));

function choosing(...pair: Column[]): Alternative {
  const [source, target] = pair.toSorted((a, b) => a.at - b.at);
  return answer(`columns ${source.title} and ${target.title}`, { columns: [source.at, target.at] });
}

/** An end whose values are hardly ids. */
const oddEnds = ofColumns(({ layout, readAs }, source, target, unread) => {
  const looksOf = (end: Column, other: Column): string | false => {
    if (end.holds !== 'ids') return end.holds;
    if (layout.header.ends) return /^(start|from)$/i.test(source.name ?? '') && areTimes(end) && 'times';
    const isFew = end.distinct.size > 1 && other.distinct.size > Math.max(15, 3 * end.distinct.size);
    // The top of a long sorted list has few sources.
    const isSorted = end === source && layout.tally.rows > layout.data.length && !isUnsorted(end);
    return end.isRating && isFew && !isSorted && end.name !== 'component'
      ? 'ratings or classes'
      : areTimes(end) && !areTimes(other) && 'times';
  };
  const [end, other] = looksOf(source, target) ? [source, target] : [target, source];
  const looks = !readAs.columns && looksOf(end, other);
  const message = `Does column ${end.title} hold nodes? Its values, such as ${cite(end.cells[0] ?? '')}, look like ${looks}.`;
  const others = unread.filter(({ holds }) => holds === 'ids').map((column) => choosing(other, column));
  return !!looks && ask('ends', message, 'it holds nodes', others.slice(0, 2));
});

/**
 * A column left unread that could hold ids. Where the ends share their ids, it must share them too.
 * Where they do not, nothing shows that they are the ends, so any column of their kind will do.
 */
const unreadIds = ofColumns(({ layout, readAs, draft }, source, target, unread) => {
  const { header, data, table } = layout;
  if (readAs.columns || draft.hasWordBetween || /^%\s*(a?sym|bip)/.test(table.preamble?.[0] ?? ''))
    return false;
  const isIndex = ({ at }: Column): boolean => data.length > 2 && countsRows(data, at);
  const [narrow, wide] = [source, target].sort((a, b) => a.distinct.size - b.distinct.size);
  const endsMeet = isIndex(source) ? shared(target, source) >= 0.5 : shared(narrow, wide) >= 0.1;
  const forms = new Set([...source.cells, ...target.cells].map(formOf));
  const wordsCouldBeIds = ({ distinct: { size }, cells }: Column, share: number): boolean => {
    if (header.ends) return share >= 0.5 && size > 1;
    if (!endsMeet) return share > 0 || size > 2 || data.length < 8;
    const isAlike = forms.has('number') || cells.some((cell) => forms.has(formOf(cell)));
    return share > 0 || (isAlike && size > Math.max(3, narrow.distinct.size / 2));
  };
  const numbersCouldBeIds = (column: Column, share: number): boolean => {
    const { distinct, isRating, cells } = column;
    const isByChance = data.length === 1 || (data.length < 5 && !endsMeet && cells[0] !== '1');
    if (distinct.size === 1) return cells[0] === '-1' || isByChance;
    // Row numbers, ratings and kinds meet any small ids by chance.
    const isKind = (end: Column, other: Column): boolean =>
      end.isRating
        ? !other.isRating && distinct.size > end.distinct.size
        : 1.5 * end.distinct.size < Math.min(distinct.size, other.distinct.size) && isUnsorted(end);
    const outdoes = (end: Column, other: Column): boolean =>
      (isIndex(end) || isKind(end, other)) && shared(column, other) >= 0.25;
    if (outdoes(source, target) || outdoes(target, source)) return true;
    const fitsBetter = distinct.size > 2 && shared(column, source) === 1 && shared(target, source) < 0.75;
    if (fitsBetter && data.length < 20) return true;
    if (!endsMeet || unread.length > 2) return !(isRating && header.row);
    const isAsVaried = distinct.size > 0.6 * wide.distinct.size && (!isRating || narrow.isRating);
    // It need not meet the ends more than they meet each other.
    const least = data.length < 10 ? 0.5 : Math.max(0.5, Math.min(0.9, shared(narrow, wide)));
    return isAsVaried && share >= least;
  };
  const couldBeIds = (column: Column): boolean => {
    if (column.holds !== 'ids' || areTimes(column) || (isIndex(column) && column.at < source.at))
      return false;
    if (header.row && column.name === undefined) return true;
    const share = shared(column, source, target);
    if (!areNumbers(column)) return wordsCouldBeIds(column, share);
    return !header.ends && [source, target].some(areNumbers) && numbersCouldBeIds(column, share);
  };
  const fit = (column: Column): number => Math.max(shared(column, source), shared(column, target));
  const [column, next] = unread.filter(couldBeIds).sort((a, b) => fit(b) - fit(a));
  if (!column) return false;
  const message = `Are the ends in columns ${source.title} and ${target.title}? Column ${column.title} could hold ids too, such as ${cite(column.cells[0] ?? '')}.`;
  const others = [choosing(source, column), choosing(target, column), next && choosing(column, next)];
  if (!header.row)
    others.push(answer('cliques', { format: 'cliques' }), answer('neighbours', { format: 'adjacency' }));
  return ask('columns', message, choosing(source, target).name, others);
});

/** A header may name the ends twice, as countries and as continents. The pair with more values is the likelier. */
const finerPair = ofColumns(({ layout: { header }, readAs }, source, target, unread) => {
  if (!header.ends || readAs.columns) return false;
  const pair = pairedEnds(['', ...unread.map(({ name = '' }) => name)])?.ends.map((at) => unread[at - 1]);
  const variety = (ends: Column[]): number => new Set(ends.flatMap(({ cells }) => cells)).size;
  if (!pair || pair.some((end) => end.holds !== 'ids' || areTimes(end))) return false;
  const [chosen, other] = [choosing(source, target), choosing(...pair)];
  const message = `Are the ends in columns ${source.at + 1} and ${target.at + 1}? The header names a second pair.`;
  return variety(pair) > 1.5 * variety([source, target]) && ask('columns', message, chosen.name, [other]);
});

/** A column left unread whose cells are lists that name the first column's nodes: `{2,40} {3,8}` or `B,C`. */
const unreadLists = ofColumns(({ layout, readAs }, source, _, unread) => {
  if (readAs.columns || layout.header.ends) return false;
  const namesNodes = (cell: string): boolean => {
    const items = isNumber(cell) || /[:=]/.test(cell) ? [] : cell.split(/[\s,;|()[\]{}'"]+/);
    return items.length > 1 && items.some((item) => source.distinct.has(item));
  };
  const column = unread.find(({ cells }) => 2 * cells.filter(namesNodes).length > cells.length);
  if (!column) return false;
  const message = `Is column ${column.title} rightly left out? It lists nodes, as ${cite(column.cells[0])} does.`;
  return ask('columns', message, 'it is');
});

/** `1,Ann` or `Ann,12` describes a node: hardly a value comes twice, and the columns are named or formed apart. */
const labelsOnly = ofColumns(({ layout: { header, table }, readAs }, source, target, unread) => {
  const rows = source.cells.length;
  const forms = new Set(source.cells.map(formOf));
  const areApart =
    (header.row && rows > 4 && !ROLES.test(target.name ?? '')) ||
    !target.cells.some((cell) => forms.has(formOf(cell)));
  const isVaried = ({ distinct }: Column): boolean => distinct.size > 0.85 * rows;
  const isTrait = (areNumbers(target) && !areNumbers(source)) || (header.row && unread.length > 1);
  const isListed = isVaried(source) && (isVaried(target) || isTrait) && shared(target, source) < 0.1;
  if (readAs.columns || header.ends || table.shape || rows < 3 || !(areApart && isListed)) return false;
  const message = `Is each row an edge? It looks like a list in which ${cite(target.cells[0])} describes ${cite(source.cells[0])}.`;
  return ask('ends', message, 'each row is an edge', [unread[0] && choosing(target, unread[0])]);
});

export const COLUMN_CHECKS = [oddEnds, unreadIds, finerPair, unreadLists, labelsOnly];
