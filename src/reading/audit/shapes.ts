import { counted, formatNumber } from '../../engine/common/wording';
import { isNumber } from '../table/cells';
import type { Row } from '../table/table';
import { answer, ask, named, type Check } from './finding';

const countsDisagree: Check = ({ layout: { data, tally, header }, draft: { countedEdges: count } }) => {
  if (count === undefined || count === tally.pairs) return false;
  const message = `Are these the edges that you meant? The count says ${counted(count, 'edge')}, but the file has ${formatNumber(tally.pairs)}.`;
  const rest = count > 0 && tally.rows === data.length ? data.slice(count).map(({ line }) => line) : [];
  const others = [
    rest.length > 0 && answer(`read the first ${count}`, { skip: [[rest[0], Math.max(...rest)]] }),
  ];
  return ask('counts', message, 'they are', others, header.above[0].line);
};

/** One count may as well count the lines below it, which may then be a line for each node. */
const countOfLines: Check = ({ layout: { tally, header }, draft, format, readAs, evidence }) => {
  const row =
    format === 'counted' && readAs.format !== format && draft.countedEdges === undefined && header.above[0];
  const isLists = evidence === 'agreement' && tally.widths.size > 1;
  if (!row || isLists || Number(row.fields[0]) !== tally.rows) return false;
  const lists = answer('lines of neighbours', { format: 'adjacency', skip: [[row.line, row.line]] });
  const edges = answer('edges', { format: 'edges', skip: [[row.line, row.line]] });
  return ask('counts', `What does ${named(row)} count?`, 'nodes', [edges, lists], row.line);
};

/** A reading that won on a hint, or that another came close to. The user's choice settles it. */
const rival: Check = ({ contest, readAs, format, draft }) => {
  if (!contest || (readAs.format ?? 'auto') !== 'auto' || readAs.columns) return false;
  const { winner = answer(`a ${draft.description}`, {}), rival: other } = contest;
  // A line of counts has a question of its own.
  if (format === 'counted' || other?.readAs.format === 'counted') return false;
  const message = `Is this ${winner.name}${other ? `, or ${other.name}` : ''}?`;
  return ask('rival', message, winner.name, [other]);
};

/** What follows a node may hold more than its neighbours: their number, or their weights. */
const notNeighbours: Check = ({ layout: { data, tally }, format }) => {
  const lists = data.map(({ fields }) => fields.slice(1).filter(Boolean)).filter(({ length }) => length > 0);
  if (format !== 'adjacency' || lists.length < 2 || data.length < 3) return false;
  const nodes = new Set(data.map(({ fields }) => fields[0]));
  const isWeight = (id: string, at: number): boolean => at % 2 === 1 && isNumber(id) && !nodes.has(id);
  const reason =
    (lists.every((list) => Number(list[0]) === list.length - 1) && 'The first could be how many there are') ||
    (lists.every(({ length }) => length % 2 === 0) &&
      lists.some((list) => list.some(isWeight)) &&
      'Every second one could be a weight') ||
    (tally.rows === data.length &&
      !lists.flat().some((id) => nodes.has(id)) &&
      'None of them has a list of its own');
  return !!reason && ask('columns', `Is all that follows a node its neighbours? ${reason}.`, 'it is');
};

/** In `1-2-5` or `1 -> 2, 5` on every line, the last number was read as a node. */
const trailingWeights: Check = ({ layout: { data, table } }) => {
  const isWeight = ({ line, fields: [from, to] }: Row, before: Row): boolean =>
    line === before.line && isNumber(to) && before.fields.includes(from);
  if (table.shape !== 'edges' || data.length < 4 || data.length % 2 === 1) return false;
  const areAll = data.every((row, at) =>
    at % 2 ? isWeight(row, data[at - 1]) : row.line !== data[at - 1]?.line,
  );
  return areAll && ask('columns', 'Is the last number on each line a node? It could be a weight.', 'a node');
};

/** Each number but 0 in a matrix is an edge, but -1, 999 or a large one that comes often may stand for none. */
const noEdgeValue: Check = ({ layout, format, graph }) => {
  if (format !== 'matrix') return false;
  const cells = layout.data.flatMap(({ fields }) => fields.slice(-graph.ids.length)).filter(isNumber);
  const largest = cells.reduce((most, cell) => (Number(cell) > Number(most) ? cell : most), '0');
  const isUsual =
    Number(largest) >= 100 && cells.filter((cell) => cell === largest).length > Math.max(2, cells.length / 5);
  const marker =
    isUsual || /^9{2,}(\.0*)?$/.test(largest) ? largest : cells.find((cell) => Number(cell) === -1);
  const message = `Is ${marker} in the matrix a weight, or does it mean no edge?`;
  return !!marker && ask('missing', message, 'a weight', [answer('no edge', { missing: [marker] })]);
};

export const SHAPE_CHECKS = [
  countsDisagree,
  countOfLines,
  rival,
  notNeighbours,
  trailingWeights,
  noEdgeValue,
];
