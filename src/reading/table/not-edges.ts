import { refusal, type Offer } from '../arbiter';
import { isInteger, isNumber } from './cells';
import { MOST_TITLE_ROWS, nameKey } from './column-names';
import type { Rows } from './read-table';
import { filledWidth } from './table';

const NODE_KEYS = /^(id|nodeid|node|vertex|vertexid|name|key)$/;
const NODE_ATTRIBUTES =
  /^(label|name|title|group|class|category|type|colou?r|age|x|lat|latitude|size|degree)$/;

const SPOILT_MATRIX =
  'an adjacency matrix, but it is not a square of numbers with the same labels on both sides. Skip any other rows, and check its cells.';
const INCIDENCE =
  'a matrix that is not square, such as an incidence matrix, which is not read. Write one edge a line.';
const EDGE_INDEX =
  'a row of sources above a row of targets. Transpose it or, if each row is an edge, read it as an edge list.';
const NODE_TABLE =
  "a table of nodes: no columns are named as an edge's ends. Open the table of edges, or choose the two columns.";

/** An offer to refuse a table that would make a plausible but wrong edge list, if `look` says what it is. */
function refusing(
  look: (cells: string[][], rows: Rows) => string | false,
): (rows: Rows) => Offer | undefined {
  return (rows) => {
    const cells = rows.data.map(({ fields }) => fields.slice(0, filledWidth(fields)));
    const found = cells.length > 0 && !rows.header.ends && !rows.table.shape && look(cells, rows);
    return found ? refusal('marks', `This looks like ${found}`) : undefined;
  };
}

export const notAMatrix = refusing((cells, { header, data }) => {
  const all = [...header.above, ...data].map(({ fields }) => fields);
  return (isSpoiltMatrix(all) && SPOILT_MATRIX) || (isIncidence(cells) && INCIDENCE);
});

export const notEdges = refusing((cells, { table, header: { names } }) => {
  // PyTorch Geometric and SciPy hold edges as two long rows.
  const areTwoRows = cells.length === 2 && cells[0].length > 3 && cells[0].length === cells[1].length;
  if (table.isLiteral && areTwoRows && cells.flat().every(isInteger)) return EDGE_INDEX;
  const typedPairs = table.separator === ' ' && cells.every(({ length }) => length <= 2);
  return !typedPairs && isNodeTable(names ?? cells[0], cells.slice(names ? 0 : 1)) && NODE_TABLE;
});

/** Rows of numbers, whose labels are the names over the columns. */
function isSpoiltMatrix(rows: string[][]): boolean {
  const isLabel = (cell: string): boolean => cell !== '' && !isNumber(cell);
  const labelled = rows.filter((cells) => cells.filter(isNumber).length > Math.max(2, cells.length / 2));
  const labels = new Set(labelled.flatMap((cells) => cells.find(isLabel)?.toLowerCase() ?? []));
  const named = (cells: string[]): number =>
    new Set(cells.map((cell) => cell.toLowerCase()).filter((cell) => labels.has(cell))).size;
  return rows.slice(0, MOST_TITLE_ROWS).some((cells) => named(cells) > 2);
}

/** Rows of 0 and 1, perhaps with labels. As edges they would all join the same two nodes. */
function isIncidence(rows: string[][]): boolean {
  const isBinary = (cells: string[]): boolean =>
    cells.length > 2 && cells.every((cell) => /^(0|-?1)(\.0*)?$/.test(cell));
  const body = isBinary(rows[0].slice(1)) || isBinary(rows[0]) ? rows : rows.slice(1);
  if (body.length < 3 || body.some(({ length }) => length !== body[0].length)) return false;
  const labelsDiffer = new Set(body.map(([label]) => label)).size === body.length;
  return body.every(isBinary) || (labelsDiffer && body.every((cells) => isBinary(cells.slice(1))));
}

function isNodeTable(names: string[], rows: string[][]): boolean {
  const first = names[0] === '' ? 1 : 0;
  const [key, second] = names.slice(first, first + 2).map(nameKey);
  if (rows.length === 0 || second === undefined || !NODE_KEYS.test(key) || key === second) return false;
  const ids = new Set(rows.map((fields) => fields[first]));
  if (ids.size < rows.length) return false;
  const pointsAtIds = rows.some((fields) => ids.has(fields[first + 1]));
  return NODE_ATTRIBUTES.test(second) || (filledWidth(names) > first + 2 && !pointsAtIds);
}
