import type { Declared } from './declared';

/** What a heading or a variable's name says that it holds. A "graph" may be in any shape. */
export type Role = 'nodes' | 'edges' | 'adjacency' | 'matrix' | 'graph';

const WORDS: Record<Role, RegExp> = {
  matrix: /^(matrix|mat)$/i,
  adjacency: /^(adj|adjacency|adjlist|neighbou?rs)$/i,
  edges:
    /^(E|[Ee]dges?|EDGES|edgelist|[Aa]rcs|[Ll]inks|[Cc]onnections|[Aa]rêtes|[Kk]anten|[Aa]ristas|pairs)$/,
  nodes:
    /^(V|[Nn]odes?|NODES|[Vv]ertices|VERTICES|[Vv]ertex|[Ss]ommets|[Nn](oe|œ)uds|[Kk]noten|[Vv]értices)$/,
  graph: /^(G|graph)$/i,
};

/** The role that the last telling word gives: `edge_list`, `adjMatrix`, `V(G)`, "and the edges". */
export function roleOf(name: string): Role | undefined {
  // GraphFrames calls its tables v and e.
  const spelt = /^[ve]$/.test(name) ? name.toUpperCase() : name;
  const words = spelt.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})/gu) ?? [];
  const roles = words.flatMap((word) =>
    (Object.keys(WORDS) as Role[]).filter((role) => WORDS[role].test(word)),
  );
  return roles.findLast((role) => role !== 'graph') ?? roles[0];
}

export function shapeNamedBy(name: string): Declared['shape'] {
  const role = roleOf(name);
  return role === 'nodes' || role === 'graph' ? undefined : role;
}

const NODES = '(?:nodes|vertices)';
const EDGES = '(?:edges|arcs|links)';
const IS = String.raw`\s*[:=]\s*`;
/** `n = 5`, `|V| = 5`, "Number of nodes: 5" or "5 vertices". */
export const NODE_COUNT = String.raw`(?:(?<![\w.])(?:n|V|\|V\||(?:num(?:ber)?[ _]?(?:of[ _])?|n_|#)?${NODES})${IS}(\d+)(?![\w.]| *[-,] *\d| +\d)|\b(\d+) ${NODES}\b)`;
export const EDGE_COUNT = String.raw`(?:(?:m|E|\|E\||(?:num(?:ber)?[ _]?(?:of[ _])?|n_|#)?${EDGES})${IS}\d+|\d+ ${EDGES})`;
