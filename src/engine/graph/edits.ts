import { GraphBuilder, type Graph } from './graph';
import { listPairs } from '../common/pairs';

/** The graph again, with each id replaced by what `rename` gives, and without the nodes it gives nothing for. */
function rebuild(
  { ids, edges, undirected }: Graph,
  rename: (id: string) => string | undefined = (id) => id,
  keepsArc: (source: string, target: string) => boolean = () => true,
): GraphBuilder {
  const builder = new GraphBuilder();
  const renamed = ids.map(rename);
  for (const id of renamed) if (id !== undefined) builder.addNode(id);
  listPairs(edges).forEach(([a, b], edge) => {
    const [source, target] = [renamed[a], renamed[b]];
    if (source === undefined || target === undefined) return;
    // An undirected edge is two arcs, and either may go alone.
    const back = Boolean(undirected?.[edge]) && keepsArc(target, source);
    if (keepsArc(source, target)) builder.addEdge(source, target, back);
    else if (back) builder.addEdge(target, source);
  });
  return builder;
}

export type Edit =
  | { add: string }
  | { link: [source: string, target: string] }
  | { remove: string }
  | { unlink: [source: string, target: string][] }
  | { rename: Map<string, string> };

export function applyEdit(graph: Graph, edit: Edit): Graph {
  if ('remove' in edit) return rebuild(graph, (id) => (id === edit.remove ? undefined : id)).build();
  if ('rename' in edit) return rebuild(graph, (id) => edit.rename.get(id) ?? id).build();
  if ('unlink' in edit) {
    const keepsArc = (source: string, target: string): boolean =>
      !edit.unlink.some(([a, b]) => a === source && b === target);
    return rebuild(graph, undefined, keepsArc).build();
  }
  const builder = rebuild(graph);
  if ('add' in edit) builder.addNode(edit.add);
  else builder.addEdge(...edit.link);
  return builder.build();
}

/** An id for a new node, in the style of the others: a letter among letters, or else a number. */
export function freeId(ids: string[]): string {
  const taken = new Set(ids);
  const lettered = ids.length > 0 && ids.every((id) => /^[A-Z]+$/.test(id));
  const letters = (n: number): string =>
    n === 0 ? '' : letters(Math.floor((n - 1) / 26)) + String.fromCharCode(65 + ((n - 1) % 26));
  for (let n = 1; ; n++) {
    const id = lettered ? letters(n) : String(n);
    if (!taken.has(id)) return id;
  }
}
