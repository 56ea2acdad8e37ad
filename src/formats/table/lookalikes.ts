import { InputError } from '../../graph/input-error';
import { isInteger, isNumber } from './cells';
import { nameKey } from './column-names';
import type { Layout } from './layout';
import type { Tally } from './survey';
import { filledWidth, type Row } from './table';

const SIF_RELATIONS =
  /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts([-_ ]with)?|activates|inhibits|binds|controls-\S+|in-complex-with)$/;
const NODE_KEYS = /^(id|nodeid|node|vertex|vertexid|name|key)$/;
const NODE_ATTRIBUTES =
  /^(label|name|title|group|class|category|type|colou?r|age|x|lat|latitude|size|degree)$/;

/** Refuses tables that would make a plausible but wrong edge list. */
export function refuseLookalikes(
  { table: { separator, kind }, data, tally, header }: Layout,
  name: string,
): void {
  if (data.length === 0 || header.ends) return;
  if (
    separator === ' ' &&
    (name.endsWith('.metis') || ((tally.widest > 2 || name.endsWith('.graph')) && isMetis(data, tally)))
  ) {
    throw new InputError('This is a METIS graph, which is not read. Convert it to an edge list.');
  }
  const rows = data.map(({ fields }) => fields.slice(0, filledWidth(fields)));
  if (isSif(rows, name)) {
    throw new InputError(
      "This is Cytoscape's SIF format, which is not read. Export GraphML or, if each line has one target, choose columns 1 and 3.",
    );
  }
  if (isMatrix(rows, tally.rows, header.names)) {
    throw new InputError(
      'This looks like an adjacency matrix, which is not read. Save one edge a line or, if it is that already, read it as an edge list.',
    );
  }
  if (kind === 'bracketed' && isEdgeIndex(rows)) {
    throw new InputError(
      'This looks like a row of sources above a row of targets. Transpose it or, if each row is an edge, read it as an edge list.',
    );
  }
  const typedPairs = separator === ' ' && rows.every((fields) => fields.length <= 2);
  if (!typedPairs && (header.names ? isNodeTable(header.names, rows) : isNodeTable(rows[0], rows.slice(1)))) {
    throw new InputError(
      "This looks like a table of nodes: no columns are named as an edge's ends. Open the table of edges, or choose the two columns.",
    );
  }
}

/** PyTorch Geometric and SciPy hold edges as two long rows. */
function isEdgeIndex(rows: string[][]): boolean {
  const [sources, targets] = rows;
  return (
    rows.length === 2 &&
    sources.length > 3 &&
    sources.length === targets.length &&
    rows.flat().every(isInteger)
  );
}

function isSif(rows: string[][], name: string): boolean {
  if (name.endsWith('.sif')) return true;
  const linked = rows.filter((fields) => fields.length > 1);
  return (
    linked.length > 0 &&
    linked.every((fields) => fields.length > 2 && SIF_RELATIONS.test(fields[1])) &&
    !linked.some((fields) => SIF_RELATIONS.test(fields[0]))
  );
}

function isMatrix(rows: string[][], rowCount: number, names?: string[]): boolean {
  if (rowCount < 2 || rows.every((fields) => fields.length < 3)) return false;
  const isValue = (cell: string): boolean => cell === '' || isNumber(cell);
  const labelledBy = (labels: string[], body: string[][], size: number): boolean =>
    size > 1 &&
    labels.length >= size &&
    labels.length <= size + 1 &&
    (labels.length === size || size > 2 || labels[0] === '') &&
    body.every(
      ([label, ...cells], at) => label === labels[labels.length - size + at] && cells.every(isValue),
    ) &&
    (size > 2 || !labels.some(isNumber)) &&
    body.some((fields) => fields.length === size + 1);
  if (names ? labelledBy(names, rows, rowCount) : labelledBy(rows[0], rows.slice(1), rowCount - 1))
    return true;

  const square = (body: string[][], size: number): boolean =>
    size > 2 &&
    body.every((cells) => cells.length === size && cells.every(isNumber)) &&
    (body.every((cells, at) => Number(cells[at]) === 0) ||
      body.every((cells) => cells.every((cell) => Number(cell) === 0 || Number(cell) === 1)));
  const sizeOnTop = rows[0].length === 1 && Number(rows[0][0]) === rowCount - 1;
  if (sizeOnTop) return square(rows.slice(1), rowCount - 1);
  const unlabelled = rows.map((fields) => fields.slice(1));
  return square(rows, rowCount) || (!rows.some(([label]) => isNumber(label)) && square(unlabelled, rowCount));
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

/**
 * METIS: the numbers of nodes and edges, then a line of neighbours for each node in turn.
 * Weighted files and those with nodes that have no neighbours are known by their counts alone.
 */
function isMetis(data: Row[], { rows: rowCount, widths }: Tally): boolean {
  const fieldCount = [...widths].reduce((sum, [width, rows]) => sum + width * rows, 0);
  if (data.length < 3 || !data.every(({ fields }) => fields.every(isInteger))) return false;
  const [top, ...rest] = data;
  const [nodes, edges, flags = 0, nodeWeights = 1] = top.fields.map(Number);
  if (top.fields.length > 4 || rowCount - 1 > nodes || !/^[01]{1,3}$/.test(String(flags))) return false;
  const perNode = Math.floor(flags / 100) + (Math.floor(flags / 10) % 10) * nodeWeights;
  const perEdge = 2 * (1 + (flags % 10));
  if (fieldCount - top.fields.length !== perNode * (rowCount - 1) + perEdge * edges) return false;
  if (flags !== 0 || rest.length < nodes)
    return rest.some(({ fields }) => fields.length !== rest[0].fields.length);
  return rest.every(({ fields }, at) =>
    fields.every(
      (other) => Number(other) !== at + 1 && rest[Number(other) - 1]?.fields.includes(String(at + 1)),
    ),
  );
}
