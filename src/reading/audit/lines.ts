import type { Graph } from '../../engine/graph/graph';
import { formOf, isInteger, isMissing, isNumber } from '../table/cells';
import { areStockNames, areVariables, isColumnWord } from '../table/column-names';
import type { Layout } from '../table/layout';
import { filledWidth, type Row } from '../table/table';
import { answer, ask, named, rowsWhere, skipping, type Check } from './finding';

const CLOSING_WORD = /^(end|eof|stop|done|fin|exit|quit|(grand )?totals?|sum)[.:]?$/i;

function oddLines(rows: Row[]): ReturnType<Check> {
  if (rows.length === 0) return false;
  const [{ line }] = rows;
  const others = rows.at(-1)?.line === line ? 'It is' : 'It and a few more are';
  const message = `Is ${named(rows[0])} part of the graph? ${others} unlike the other lines.`;
  return ask('odd-line', message, 'it is', [skipping(rows)], line);
}

/** How often each id is an edge's end: 0, 1, or 2 for more. */
function degreesOf({ ids, edges }: Graph): (id: string) => number {
  const degrees = new Int32Array(ids.length);
  for (const node of edges) degrees[node]++;
  const few = new Map<string, number>();
  degrees.forEach((degree, node) => degree < 2 && few.set(ids[node], degree));
  return (id) => few.get(id) ?? 2;
}

/** A first line that was read as counts on a hint, or as an edge although it about fits the lines below. */
const countsOnTop: Check = ({ layout, format, contest, readAs, graph, table }) => {
  const isCounted = format === 'counted';
  const row = isCounted ? layout.header.above[0] : layout.data[0];
  if (!row || (readAs.format ?? 'auto') !== 'auto' || readAs.header !== undefined) return false;
  const [n, m] = row.fields.map(Number);
  // A path may be written from its far end.
  if (!isCounted && n === m + 1 && layout.data[1]?.fields.join() === `${m},${m - 1}`) return false;
  const isBare = table && !table.header && !layout.table.isLiteral && row.undirected === undefined;
  const isRival = contest?.rival?.readAs.format === 'counted';
  if (!(isCounted ? contest : isRival || (isBare && fitsAsCounts(graph, row.fields)))) return false;
  const isPair = filledWidth(row.fields) > 1;
  const data = answer(isPair ? 'an edge' : 'a node', { format: 'edges' });
  const counts = answer(isPair ? 'the counts of nodes and edges' : 'a count', { format: 'counted' });
  const [kept, ...others] = isCounted ? [counts, data] : [data, counts, skipping([row])];
  const message = `Is ${named(row)} ${data.name}, or ${counts.name}?`;
  return ask('counts', message, kept.name, others, row.line);
};

function fitsAsCounts({ ids, edges }: Graph, fields: string[]): boolean {
  const below = edges.length / 2 - 1;
  const [n, m] = fields.map(Number);
  const end = (at: number): number => Number(ids[edges[at]]);
  if (below < 3 || !/^[1-9]\d{0,8},\d{1,9}(,|$)/.test(fields.join())) return false;
  /** The largest id in the next `count` edges, or the first that is past n. */
  const largestIn = (count: number): number => {
    let largest = 0;
    for (let at = 2; at < 2 * count + 2 && largest <= n; at++) largest = Math.max(largest, end(at));
    return largest;
  };
  // A file may count each edge from both its ends, or list it so.
  const isNear = (below < 6 ? [below] : [below, below / 2, 2 * below]).some(
    (count) => Math.abs(m - count) <= (below < 10 ? 1 : Math.max(2, count / 10)),
  );
  // The ids need not be numbered to fit, and the edges may be counted first.
  const countsNodes = (count: number): boolean => Math.abs(count - ids.length + 1) <= 1;
  const isSwapped = n === below && (m < n || countsNodes(m));
  if (below >= 10 && (m === below || isSwapped || (isNear && countsNodes(n)))) return true;
  const largest = largestIn(below);
  // More graphs, or questions, may follow the first graph's edges.
  if (!(largest <= n)) return m > 2 && m < below && m >= n / 2 && [n - 1, n].includes(largestIn(m));
  const standsOut = below >= 6 && end(2) < n - 1 && (largest < n || below >= 20);
  return isNear || standsOut || m > largest + 1 || m === n;
}

/** A few lines are longer or shorter than all the rest, which may even have decided how those are read. */
const oddWidths: Check = ({ layout, format, evidence, table }) => {
  const { tally, data, header } = layout;
  const isLists = format === 'adjacency' && (evidence === 'agreement' || evidence === 'marks');
  if (header.ends || isLists || format === 'matrix' || format === 'sif') return false;
  const [[usual, count] = [], ...rest] = [...tally.widths]
    .filter(([width]) => width > 1)
    .sort((a, b) => b[1] - a[1]);
  const others = rest.reduce((sum, [, rows]) => sum + rows, 0);
  if (!count || others === 0 || count < 3 * others || others > Math.max(3, count / 20)) return false;
  const rows = rowsWhere(layout, ({ length }) => length > 1 && length !== usual);
  // Any edge may have a weight or lack one, but whole numbers on top may be counts.
  const mayBeCounts = rows[0]?.line === data[0].line && data[0].fields.every(isInteger);
  return (!table || !tally.extrasAreAttributes || mayBeCounts) && oddLines(rows);
};

/** `0 0` ends the input of many contests. */
const closingPair: Check = ({ graph: { ids, edges }, layout, format, readAs }) => {
  const [id, other] = Array.from(edges.subarray(-2), (node) => ids[node]);
  if (format === 'matrix' || edges.length < 6 || id !== other || !/^(0|-1)$/.test(id)) return false;
  const message = `Is the last line, "${id} ${id}", part of the graph, or does it mark the end?`;
  const others = [answer('skip the line', { skipBottom: (readAs.skipBottom ?? 0) + 1 })];
  // Of a long list of integers, only the top has rows.
  const last = rowsWhere(layout, ([a, b]) => a === id && b === id).slice(-1);
  return oddLines(last) || ask('odd-line', message, 'it is', others);
};

/** A first row that may be data though it was taken for a header, or the other way round. */
const firstRow: Check = ({ layout, table, readAs, draft }) => {
  const { header, data } = layout;
  const [row, ...rest] = header.row ? [header.row, ...data] : data;
  if (!table || layout.table.headless || readAs.header !== undefined || rest.length === 0) return false;
  if (!header.row && layout.table.separator === ',' && /^0,1(,2(,3)?)?$/.test(row.fields.join()))
    draft.note('The first line was read as an edge, though it is also the header that pandas writes.');
  const endsOf = ({ fields }: Row): string[] => table.columns.map((end) => fields[end] ?? '');
  const ends = endsOf(row);
  const others = rest.filter(({ fields }) => fields.join() !== row.fields.join()).flatMap(endsOf);
  const recurs = others.some((id) => ends.includes(id));
  const namesNumbers = (cell: string, at: number): boolean =>
    at > 1 &&
    /^\p{L}/u.test(cell) &&
    !isMissing(cell) &&
    rest.every(({ fields }) => isNumber(fields[at] ?? ''));
  const isDoubted = header.row
    ? (recurs && ends.every((id) => id && !isNumber(id))) || isWeakHeader(layout, row, ends)
    : row.fields.some(namesNumbers) || (!recurs && areLikeNames(ends, rest, layout.table.separator === ' '));
  const [top = row] = header.above;
  const [keep, other] = header.row ? ['a header', 'data'] : ['an edge', 'a header'];
  const message = `Is ${named(top)} ${header.row ? 'data' : 'an edge'}, or a header?`;
  return isDoubted && ask('header', message, keep, [answer(other, { header: !header.row })], top.line);
};

/** A header under rows as wide as itself, or one that was guessed from little, or that may hold counts. */
function isWeakHeader(
  { header: { above, ends: isNamed }, table, data }: Layout,
  row: Row,
  ends: string[],
): boolean {
  const top = above.map(({ fields }) => fields);
  if (top.length > 1 && top.every((fields) => filledWidth(fields) === filledWidth(row.fields))) return true;
  if (isNamed || table.headerRow !== undefined || row.fields[0] === '') return false;
  const hasCounts = top.some((fields) => fields.some(isInteger) && !fields.every(isInteger));
  return hasCounts || data.length < 2 || (areVariables(ends) && formOf(data[0].fields[0]) === 'letter');
}

/** Whether two ids that never come again could name the columns. People seldom type a header between spaces. */
function areLikeNames(ends: string[], rest: Row[], isSpaced: boolean): boolean {
  if (!ends.every((id) => /^(\p{L}[\p{L}\d_ .-]{2,}|\p{Lo}{2})$/u.test(id)))
    return (
      areVariables(ends) || (rest.length > 1 && areStockNames(ends, rest) && !(isSpaced && isNumber(ends[0])))
    );
  const areCodes = [...ends, rest[0].fields[0]].every((id) => formOf(id) === 'code');
  const standsOut = !isSpaced || rest.length >= 20 || (rest.length > 3 && allMeet(rest));
  return ends.some(isColumnWord) || (rest.length > 1 && standsOut && !areCodes);
}

/** Whether each row has an id that another row has too. */
function allMeet(rows: Row[]): boolean {
  return rows.every((row) =>
    rows.some((other) => other !== row && row.fields.slice(0, 2).some((id) => other.fields.includes(id))),
  );
}

/** One id alone is a lone node, unless it could be a title, a count or a closing mark, or has edges too. */
const oddLoneLines: Check = ({ layout, graph, table, format }) => {
  const { pairs, rows } = layout.tally;
  // Over a few edges one id alone is as likely typed, but several numbers are a contest's counts.
  const areOnTop = pairs > 0 && layout.data.slice(0, 2).every(({ fields }) => isInteger(fields.join()));
  if (!(table || format === 'counted') || rows === pairs || rows > pairs + 3) return false;
  if (pairs < 3 && !areOnTop) return false;
  const degreeOf = degreesOf(graph);
  const largest = graph.ids.reduce((most, id) => (degreeOf(id) ? Math.max(most, Number(id)) : most), 0);
  const isOdd = ({ line, fields: [id, ...rest] }: Row): boolean => {
    const [isFirst, number] = [line === layout.data[0].line, Number(id)];
    if (rest.length > 0 || degreeOf(id) > 0) return rest.length === 0;
    if (isNumber(id)) return isFirst || number === pairs || !(number > 0 && number <= 2 * largest);
    return rows === pairs + 1 && id.length > 1 && (isFirst || pairs >= 10);
  };
  return oddLines(rowsWhere(layout, (fields) => filledWidth(fields) === 1).filter(isOdd));
};

/** Lines with an id that comes only once, in a form that hardly another has: a title, a remark, a closing word. */
const strangers: Check = ({ layout, graph, words, format, table }) => {
  const { ids, edges } = graph;
  if (format === 'matrix' || words.length === 0 || ids.length < 4) return false;
  const forms = ids.map((id) => formOf(id) + (/\S \S+ \S/.test(id) ? ' in a sentence' : ''));
  const counts = new Map<string, number>();
  for (const form of forms) counts.set(form, (counts.get(form) ?? 0) + 1);
  const isRare = (form: string): boolean =>
    (counts.get(form) ?? 0) <= Math.min(3, ids.length / 3) ||
    (form !== 'number' && (counts.get('number') ?? 0) > 0.7 * ids.length);
  const rare = ids.filter((id, node) => (isRare(forms[node]) || CLOSING_WORD.test(id)) && !isMissing(id));
  if (rare.length === 0) return false;
  const degreeOf = degreesOf(graph);
  const odd = new Set(rare.filter((id) => degreeOf(id) < 2));
  // At the top or the bottom of a uniform list, one such id is enough.
  const isUniform = !layout.header.ends && Math.max(...counts.values()) > 0.8 * ids.length;
  const outer = isUniform ? [ids[edges[0]], ids[edges[edges.length - 2]]] : [];
  const rows = rowsWhere(odd.size > 0 ? layout : undefined, (fields) => {
    // A remark does not fill a wide table's columns.
    if (layout.header.ends && fields.filter(Boolean).length > 2) return false;
    const ends = (table?.columns.map((end) => fields[end]) ?? fields).filter(Boolean);
    const isOuter = outer.includes(ends[0]) && odd.has(ends[0]);
    return isOuter || (ends.some((id) => odd.has(id)) && ends.every((id) => degreeOf(id) < 2));
  });
  return rows.length <= Math.min(20, Math.max(1, layout.tally.rows / 4)) && oddLines(rows);
};

export const LINE_CHECKS = [countsOnTop, oddWidths, closingPair, firstRow, oddLoneLines, strangers];
