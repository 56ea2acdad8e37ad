import { formatNumber } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { cite, refuse } from '../faults';
import { namedEnds, numberedEnds } from '../table/column-names';

export type Item = Record<string, unknown>;

/** The nodes and the edges of a JSON graph, in whatever form each has. */
export interface Lists {
  nodes: unknown[];
  edges: unknown[];
  undirected?: boolean;
}

const ID_KEYS = ['id', 'key', 'Id', 'ID', '_id'];
const LABEL_KEYS = ['label', 'name', 'Label', 'Name', 'title'];

export function addLists({ nodes, edges, undirected = false }: Lists, draft: Draft): Draft {
  const pairs = edges.map((edge, at) => {
    const ends = endsOf(edge)?.map((end) => (isItem(end) ? idOf(end) : end));
    const lack = 'lacks a source or a target that is a string or a number.';
    return ends?.every(isId) ? ends : refuse(`Edge ${formatNumber(at + 1)} in the JSON ${lack}`);
  });
  noteLongEdges(edges, draft);
  const ends = pairs.flat();
  const arePositions = ends.every((end) => typeof end === 'number' && end in nodes);
  const ids = nodeIds(nodes, arePositions ? undefined : ends, draft);
  const known = new Set(ids);
  const isKnown = (end: unknown): boolean => known.has(String(end));
  const byPosition = arePositions && !ends.every(isKnown);
  const positions = 'positions in the list of nodes, counted from 0, as they are not all ids.';
  if (byPosition) draft.noteOrAsk(!ends.some(isKnown), `The ends of the edges were read as ${positions}`);

  nodes.forEach((node, at) => draft.declare(ids[at], firstOf(node, LABEL_KEYS)));
  if (nodes.some((node) => isItem(node) && isItem(node.data) && isId(node.data.parent)))
    draft.note('Compound nodes were flattened: a parent is not linked to its children.');
  edges.forEach((edge, at) => {
    const [source, target] = pairs[at].map((end) => (byPosition ? ids[end as number] : String(end)));
    const own = isItem(edge)
      ? (edge.undirected ?? (typeof edge.directed === 'boolean' ? !edge.directed : null))
      : null;
    draft.addEdge(source, target, typeof own === 'boolean' ? own : undirected);
  });
  return draft.as('json');
}

/** A third item is mostly a weight; more suggest a clique, or a row of sources. */
function noteLongEdges(edges: unknown[], draft: Draft): void {
  const longerThan = (length: number): number =>
    edges.findIndex((edge) => Array.isArray(edge) && edge.length > length);
  const note = (at: number): string =>
    `Only the first two items of each edge were read; edge ${formatNumber(at + 1)} has more.`;
  const isShifted = (edge: unknown): boolean =>
    Array.isArray(edge) && typeof edge[0] !== typeof edge[1] && typeof edge[1] === typeof edge[2];
  const [long, weighted] = [Math.max(longerThan(3), edges.findIndex(isShifted)), longerThan(2)];
  if (long >= 0) draft.passOver(`${note(long)} If those are nodes too, write each edge as a pair.`);
  else if (weighted >= 0) draft.note(note(weighted));
}

/** D3's nodes may have no id: edges then name them by their position, or their `ends` are the nodes' names. */
function nodeIds(nodes: unknown[], ends: unknown[] | undefined, draft: Draft): string[] {
  const ids = nodes.map(idOf);
  if (ids.every((id) => id !== undefined)) return ids;
  if (ids.some(isId)) refuse(`Node ${formatNumber(ids.indexOf(undefined) + 1)} in the JSON has no id.`);
  if (!ends) draft.note('The nodes have no id, so each is named by its position, counted from 0.');
  if (!ends) return nodes.map((_, at) => String(at));
  for (const key of Object.keys(isItem(nodes[0]) ? nodes[0] : {})) {
    const names = nodes.map((node) => firstOf(node, [key]));
    const known = new Set(names);
    if (!names.every((name) => name !== undefined) || !ends.every((end) => known.has(String(end)))) continue;
    draft.note(`The nodes have no id, so their ${cite(key)} was used.`);
    return names;
  }
  refuse('The nodes in the JSON have no id, and nothing in them matches the ends of the edges.');
}

export function endsOf(edge: unknown): unknown[] | undefined {
  if (Array.isArray(edge)) return edge.length > 1 ? edge.slice(0, 2).map(fromTuple) : undefined;
  if (!isItem(edge)) return undefined;
  if ('source' in edge && 'target' in edge) return [edge.source, edge.target].map(fromTuple);
  const keys = Object.keys(edge);
  const named = namedEnds(keys) ?? numberedEnds(keys);
  return named?.map((at) => edge[keys[at]]) ?? (isItem(edge.data) ? endsOf(edge.data) : undefined);
}

export function idOf(node: unknown): string | undefined {
  const id = isItem(node) && Array.isArray(node.id) ? fromTuple(node.id) : node;
  return isId(id) ? String(id) : firstOf(node, ID_KEYS);
}

/** NetworkX saves a node that is a tuple, such as a point of a grid, as a list. */
function fromTuple(id: unknown): unknown {
  return isIdList(id) && id.length > 0 ? `(${id.join(', ')})` : id;
}

/** The first of these keys that holds text or a number, in the item itself or in its data or attributes. */
function firstOf(item: unknown, keys: string[]): string | undefined {
  if (!isItem(item)) return undefined;
  const value = [item, item.data, item.attributes]
    .flatMap((part) => (isItem(part) ? keys.map((key) => part[key]) : []))
    .find(isId);
  return value?.toString();
}

export function isItem(value: unknown): value is Item {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isId(value: unknown): value is string | number {
  return (typeof value === 'string' && value !== '') || typeof value === 'number';
}

export function isIdList(value: unknown): value is (string | number)[] {
  return Array.isArray(value) && value.every(isId);
}
