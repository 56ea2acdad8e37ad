import type { Draft } from '../draft';
import { cite, refuse } from '../faults';
import type { Context } from '../rules';
import { namedEnds } from '../table/column-names';
import { readTable } from '../table/read-table';
import { tableOf } from '../table/table';
import { addLists, endsOf, idOf, isId, isIdList, isItem, type Item, type Lists } from './json-graph';
import { parseJson } from './json-text';

const NO_GRAPH =
  'The JSON has no graph that is known here. It needs "nodes" and "links" or "edges", Cytoscape "elements", or a list of pairs.';
const EDGE_LISTS = ['links', 'edges', 'arcs', 'relationships'];

/** Node-link JSON (NetworkX, D3, vis, graphology, JGF), Cytoscape elements, and plain lists of edges or neighbours. */
export async function readJson(text: string, start: Draft, context: Context): Promise<Draft> {
  const root = parseJson(text, start);
  const frame = frameRows(root);
  const cells = Array.isArray(root) && root.length > 0 && root.every(isIdList) ? root : frame;
  if (!cells) return addLists(findLists(root, start) ?? refuse(NO_GRAPH), start);
  const rows = cells.map((row) => row.map((cell) => (isId(cell) ? String(cell) : '')));
  const table = { ...tableOf('JSON', rows), headerRow: frame && 0, hasNoLines: true };
  const draft = await readTable(table, start, context);
  draft.marks.clear();
  return draft.as('json', draft.description);
}

/** A pandas data frame, saved by columns, by index or split, as a header and its rows. */
function frameRows(root: unknown): unknown[][] | undefined {
  if (!isItem(root)) return undefined;
  const { columns, data } = root;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) return [columns, ...data];

  const [names, items] = [Object.keys(root), Object.values(root)];
  if (names.length < 2 || !items.every(isItem)) return undefined;
  const index = Object.keys(items[0]);
  const cells = items.map((item) => index.map((key) => item[key]));
  const isCell = (cell: unknown): boolean =>
    cell === null || (cell !== undefined && typeof cell !== 'object');
  const isEven = index.length > 0 && items.every((item) => Object.keys(item).length === index.length);
  if (!isEven || !cells.flat().every(isCell)) return undefined;
  if (!namedEnds(names) && namedEnds(index)) return [index, ...cells];
  if (namedEnds(names) || (names.join() === '0,1' && index.length > 2))
    return [names, ...index.map((_, row) => cells.map((column) => column[row]))];
  if (index.join() === names.join())
    return [['', ...names], ...names.map((name, at) => [name, ...cells[at]])];
  // Read as neighbours, the zeros of a matrix would be edges.
  const look = 'a data frame or an adjacency matrix, with no columns named source and target';
  refuse(`This JSON looks like ${look}. Save the edges as CSV.`);
}

function findLists(root: unknown, draft: Draft): Lists | undefined {
  if (Array.isArray(root)) return splitElements(root);
  if (!isItem(root)) return undefined;
  if (root.format === 'starfold-report')
    refuse('This is the report of a run, not a graph. Open the saved edge list.');
  if (root.elements) return findLists(root.elements, draft);

  const edgeKeys = EDGE_LISTS.filter((key) => Array.isArray(root[key]));
  const nodes = nodeList(root.nodes ?? root.vertices);
  const undirected = root.directed === false || (isItem(root.options) && root.options.type === 'undirected');
  if (nodes && Array.isArray(root.adjacency)) {
    // NetworkX's adjacency_data: the nth list holds the nth node's neighbours.
    const lists = root.adjacency.map((list): unknown[] => (Array.isArray(list) ? list : [undefined]));
    const edges = lists.flatMap((list, at) => list.map((other) => [idOf(nodes[at]), idOf(other)]));
    return { nodes, edges, undirected };
  }
  if (nodes || edgeKeys.length > 0) {
    const edges = edgeKeys.flatMap((key) => root[key] as unknown[]);
    const others = Object.entries(root).filter(([key]) => !['nodes', 'vertices', ...edgeKeys].includes(key));
    const [unread] = others.find(([key, list]) => Array.isArray(list) || EDGE_LISTS.includes(key)) ?? [];
    const fix = `If ${cite(unread ?? '')} holds them, make it a list named "edges".`;
    if (edgeKeys.length === 0 && unread) refuse(`The JSON has nodes but no list of edges. ${fix}`);
    const [more] = others.find(([, list]) => Array.isArray(list) && isItem(list[0]) && endsOf(list[0])) ?? [];
    if (more) draft.passOver(`The list ${cite(more)} looks like edges too, and was skipped.`);
    return { nodes: nodes ?? [], edges, undirected };
  }
  if (Array.isArray(root.graphs) && isItem(root.graphs[0])) {
    if (root.graphs.length > 1) draft.passOver('The file has more than one graph; only the first was read.');
    return findLists(root.graphs[0], draft);
  }
  const inner = root.graph ?? root.data;
  if (isItem(inner) || (Array.isArray(inner) && inner.some(isItem))) return findLists(inner, draft);
  if (isId(root.source) && isId(root.target)) return { nodes: [], edges: [root] };
  return neighbourLists(root, draft);
}

/** Cytoscape mixes nodes and edges in one list. */
function splitElements(elements: unknown[]): Lists | undefined {
  // Its edges have a source and a target, so beside those, `from` and `to` are only a node's data.
  const hasSource = (element: unknown): boolean =>
    isItem(element) && isItem(element.data) && 'source' in element.data;
  const usesSource = elements.some(hasSource);
  const isEdge = (element: unknown): boolean =>
    isItem(element) &&
    (element.group === 'edges' ||
      (element.group !== 'nodes' && endsOf(element) !== undefined && (!usesSource || hasSource(element))));
  const edges = elements.filter(isEdge);
  const nodes = elements.filter((element) => !isEdge(element));
  const cytoscape = nodes.every((node) => isItem(node) && isItem(node.data));
  return cytoscape ? { nodes, edges } : edges.length > 0 ? { nodes: [], edges: elements } : undefined;
}

function nodeList(nodes: unknown): unknown[] | undefined {
  if (Array.isArray(nodes)) return nodes;
  return isItem(nodes)
    ? Object.entries(nodes).map(([id, node]) => ({ ...(isItem(node) ? node : {}), id }))
    : undefined;
}

/** `{ "a": ["b", "c"] }`, or with each list as an object keyed by the neighbours. */
function neighbourLists(root: Item, draft: Draft): Lists | undefined {
  // A neighbour may come with its weight: ["b", 4].
  const unweighted = (item: unknown): unknown =>
    Array.isArray(item) && item.length === 2 && typeof item[1] === 'number' ? item[0] : item;
  const entries = Object.entries(root).map(
    ([node, list]) => [node, Array.isArray(list) ? list.map(unweighted) : list] as const,
  );
  const keyed = (list: unknown): list is Item =>
    isItem(list) && Object.keys(list).every((key) => Object.hasOwn(root, key));
  if (!entries.every(([, list]) => isIdList(list) || keyed(list))) return undefined;
  const [sources, targets] = namedEnds(Object.keys(root))?.map((column) => entries[column][1]) ?? [];
  if (isIdList(sources) && isIdList(targets) && sources.length === targets.length) {
    draft.note('Two lists were read as columns: the nth source goes with the nth target.');
    return { nodes: [], edges: sources.map((source, at) => [source, targets[at]]) };
  }
  const edges = entries.flatMap(([node, list]) =>
    (isIdList(list) ? list : Object.keys(list as Item)).map((other) => [node, other]),
  );
  const note = 'Each key was read as a node, and its value as the neighbours.';
  const nodes = new Set(edges.map(([node]) => node));
  const isSure = nodes.size < 2 || edges.some(([, other]) => Object.hasOwn(root, other));
  if (entries.length > 0) draft.noteOrAsk(isSure, note);
  return { nodes: [...new Set([...Object.keys(root), ...edges.map(([, other]) => String(other))])], edges };
}
