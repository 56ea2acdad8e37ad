import { GraphBuilder, type Graph } from './graph';
import { listPairs } from './pairs';

/** The graph again, with each id replaced by what `rename` gives, and without the nodes it gives nothing for. */
function rebuild(
  { ids, edges, undirected }: Graph,
  rename: (id: string) => string | undefined = (id) => id,
  keepsEdge: (source: string, target: string) => boolean = () => true,
): GraphBuilder {
  const builder = new GraphBuilder();
  const renamed = ids.map(rename);
  for (const id of renamed) if (id !== undefined) builder.addNode(id);
  listPairs(edges).forEach(([a, b], edge) => {
    const [source, target] = [renamed[a], renamed[b]];
    if (source === undefined || target === undefined || !keepsEdge(source, target)) return;
    builder.addEdge(source, target, Boolean(undirected?.[edge]));
  });
  return builder;
}

export function withNode(graph: Graph, id: string): Graph {
  const builder = rebuild(graph);
  builder.addNode(id);
  return builder.build();
}

export function withEdge(graph: Graph, source: string, target: string): Graph {
  const builder = rebuild(graph);
  builder.addEdge(source, target);
  return builder.build();
}

export function withoutNode(graph: Graph, unwanted: string): Graph {
  return rebuild(graph, (id) => (id === unwanted ? undefined : id)).build();
}

export function withoutEdges(graph: Graph, unwanted: (source: string, target: string) => boolean): Graph {
  return rebuild(graph, undefined, (source, target) => !unwanted(source, target)).build();
}

export function withIds(graph: Graph, renames: Map<string, string>): Graph {
  return rebuild(graph, (id) => renames.get(id) ?? id).build();
}

/** An id for a new node, in the style of the others: a letter among letters, or else a number. */
export function freeId({ ids }: Graph): string {
  const taken = new Set(ids);
  const lettered = ids.length > 0 && ids.every((id) => /^[A-Z]+$/.test(id));
  const letters = (n: number): string =>
    n === 0 ? '' : letters(Math.floor((n - 1) / 26)) + String.fromCharCode(65 + ((n - 1) % 26));
  for (let n = 1; ; n++) {
    const id = lettered ? letters(n) : String(n);
    if (!taken.has(id)) return id;
  }
}
