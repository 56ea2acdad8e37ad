import { counted } from '../../engine/common/wording';
import { refusal, type Evidence, type Offer } from '../arbiter';
import type { Draft } from '../draft';
import { cite, refuse } from '../faults';
import { isNumber } from './cells';
import { MOST_TITLE_ROWS } from './column-names';
import type { Rows } from './read-table';
import type { Row } from './table';

const NO_EDGE = /^(|[-–.·∞]|inf(inity)?|false|nan?|none|null|[-+]?0*([.,]0*)?(e[-+]?\d+)?)$/i;
const MARKED_EDGE = /^(true|x|✓)$/i;
/** The side of the largest matrix whose cells fit in a file. */
const MOST_ROWS = 12_000;

const NO_MATRIX =
  'This is not an adjacency matrix, which has as many rows of numbers as each row has numbers.';

/** Where the numbers stand. */
interface Grid {
  size: number;
  /** The rows above them: a title, a count or the labels. */
  above: Row[];
  /** The labels over the columns. */
  names?: string[];
  hasRowLabels: boolean;
}

function isCell(cell: string): boolean {
  return isNumber(cell) || NO_EDGE.test(cell) || MARKED_EDGE.test(cell);
}

/** A row's cells, however the table was split: `A | 0 1 0` and `|A|0|1|0|` give the same. */
function cellsOf(row: Row, { table, data }: Rows): string[] {
  const endsInSeparator =
    table.separator !== '|' &&
    data.slice(0, 5).every(({ fields }) => fields.indexOf('', 1) === fields.length - 1);
  const fields = endsInSeparator && row.fields.at(-1) === '' ? row.fields.slice(0, -1) : row.fields;
  const cells =
    table.separator === '|' && fields[0] === '' && fields.at(-1) === '' ? fields.slice(1, -1) : fields;
  if (/^\[[^,]/.test(cells[1] ?? '') && cells.at(-1)?.endsWith(']'))
    return cells.map((cell) => cell.replace(/^\[|\]$/g, ''));
  const last = cells[cells.length - 1] ?? '';
  const isUnsplit = cells.length <= 2 && /\s/.test(last);
  return isUnsplit ? [...cells.slice(0, -1), ...last.split(/\s+/)] : cells;
}

/**
 * A square of numbers, in which each one but 0 is an edge from its row to its column.
 * @param namesFaults Whether a few cells that are no numbers, between matching labels, are faults of the matrix.
 */
export function matrix(rows: Rows, namesFaults = true): Offer | undefined {
  const { header, data, tally, table } = rows;
  const all = table.shape === 'edges' ? [] : [...header.above, ...data];
  const total = header.above.length + tally.rows;
  // From the bottom, so that a row of numbers is tried as labels before it is tried as cells.
  for (let start = Math.min(MOST_TITLE_ROWS + 1, all.length - 2); start >= 0; start--) {
    const size = total - start;
    const width = cellsOf(all[start], rows).length;
    if (size > MOST_ROWS || (width !== size && width !== size + 1)) continue;
    const hasRowLabels = width > size;
    const body = all.slice(start).map((row) => cellsOf(row, rows));
    const values = body.map((cells) => cells.slice(hasRowLabels ? 1 : 0));
    if (!values.every((cells) => cells.length === size)) continue;

    const top = start > 0 ? cellsOf(all[start - 1], rows) : [];
    const names = top.length >= size && top.length <= size + 1 ? top.slice(-size) : undefined;
    const faulty = values.flat().filter((cell) => !isCell(cell)).length;
    const isLabelled = top[0] === '' && names?.join() === body.map(([label]) => label).join();
    if (faulty >= (isLabelled && namesFaults ? size : 1)) continue;
    const isCount = top.length <= 2 && top.every((cell) => cell === String(size));
    if (start > header.above.length && !names && !isCount) continue;
    // Further down, only labels on both sides or a count on top show where a matrix starts.
    const isMarked =
      (names && hasRowLabels && size > 2) || (start === 2 && all[0].fields[0] === String(size));
    if (start > header.above.length + 1 && !isMarked) continue;
    const labels = hasRowLabels ? body.map(([label]) => label) : undefined;
    const evidence = weigh(rows, values, top, names, labels);
    // A row of numbers that is not taken for labels belongs to the matrix.
    if (!evidence || !(start <= header.above.length || isCount || evidence === 'agreement')) continue;
    const read = (): Draft => readMatrix(rows, { size, above: all.slice(0, start), names, hasRowLabels });
    return { evidence, choice: { name: 'an adjacency matrix', readAs: { format: 'matrix' } }, read };
  }
  return rows.isAsked ? refusal('possible', NO_MATRIX) : undefined;
}

function isBinary(values: string[][]): boolean {
  return values.flat().every((cell) => !isNumber(cell) || NO_EDGE.test(cell) || Number(cell) === 1);
}

function weigh(
  rows: Rows,
  values: string[][],
  top: string[],
  names?: string[],
  labels?: string[],
): Evidence | undefined {
  const { isAsked, declared, header } = rows;
  const size = values[0].length;
  const hasNoLoops = values.every((cells, at) => NO_EDGE.test(cells[at]));
  if ([names, labels].some((ids) => ids && (new Set(ids).size < ids.length || ids.includes(''))))
    return undefined;
  if (names && labels) {
    const known = new Set(names);
    if (!labels.every((label) => known.has(label))) return undefined;
    // A symmetric matrix starts its rows as it starts its columns, so weights can pass for labels.
    const areWeights = top[0] !== '' && !isNumber(top[0]) && top.every(isCell);
    if (areWeights && names.some((name, at) => Number(name) !== Number(names[0]) + at)) return undefined;
    // A data frame numbers its rows and its columns too.
    if (!isAsked && names.every(isNumber) && !isBinary(values) && !(size > 2 && hasNoLoops)) return undefined;
    // `0,1,2` over `1,2,5` and `2,3,1` may well be three edges.
    const hasCorner = top.length > size && isNumber(top[0]);
    const isPlain = size > 3 && labels.join() === names.join() && isBinary(values);
    return isAsked || !hasCorner || isPlain ? 'agreement' : undefined;
  }
  if (isAsked || declared.shape === 'matrix') return 'marks';
  if (size < 3 || header.ends || labels?.some(isNumber)) return undefined;

  const isSymmetric = values.every((cells, row) => values.every((other, at) => cells[at] === other[row]));
  if (isBinary(values) && (hasNoLoops || !names?.every(isNumber))) return 'agreement';
  if (hasNoLoops && (isSymmetric || size > 3)) return 'agreement';
  if (names?.some(isNumber)) return undefined;
  return hasNoLoops || (isSymmetric && size > 3) ? 'likely' : 'possible';
}

function readMatrix(rows: Rows, { size, above, names, hasRowLabels }: Grid): Draft {
  const draft = rows.afresh();
  const linked = new Uint8Array(size * size);
  const places = new Map(names?.map((name, at) => [name, at]));
  const [lines, labels] = [[] as number[], [] as string[]];
  rows.from(above.length).eachRow((row) => {
    const cells = cellsOf(row, rows);
    const values = cells.slice(hasRowLabels ? 1 : 0);
    labels.push(cells[0]);
    const place = names && hasRowLabels ? places.get(cells[0]) : labels.length - 1;
    const word = values.find((value) => !isCell(value));
    if (word) return `has ${cite(word)} where the matrix needs a number.`;
    if (place === undefined || lines[place] || values.length !== size)
      return `is not a new row of the matrix, with ${counted(size, 'number')}.`;
    lines[place] = row.line;
    values.forEach((value, column) => {
      if (value === '0' || NO_EDGE.test(value)) return;
      linked[place * size + column] = 1;
      if (Number(value) !== 1 && isNumber(value))
        draft.note("The matrix's weights were ignored: each number but 0 is an edge.");
    });
  });

  const listed = rows.declared.nodes?.[0].map(({ id }) => id);
  const given = names ?? (hasRowLabels ? labels : listed?.length === size ? listed : undefined);
  const ids = given ?? Array.from({ length: size }, (_, node) => String(node));
  if (new Set(ids).size < size) refuse('Two rows of the matrix have the same label.');
  const isSymmetric = linked.every((flag, at) => flag === linked[(at % size) * size + Math.floor(at / size)]);

  for (const id of ids) draft.addNode(id);
  ids.forEach((id, row) => {
    draft.line = lines[row];
    draft.addNode(id);
    for (let column = isSymmetric ? row : 0; column < size; column++)
      if (linked[row * size + column]) draft.addEdge(id, ids[column], isSymmetric);
  });
  const last = above.at(-1);
  const isCount = last?.fields.every((cell) => cell === String(size));
  if (last && (names || isCount)) draft.mark(names ? 'header' : 'count', last.line);
  const skipped = above.length - (names || isCount ? 1 : 0);
  if (skipped > 0) draft.note(`Skipped ${counted(skipped, 'line')} above the matrix.`);
  if (!given) draft.note('The adjacency matrix has no labels, so its nodes are numbered from 0.');
  return draft.as('matrix', `${rows.table.kind} adjacency matrix`);
}
