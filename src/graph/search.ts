import type { Graph } from './graph';

const MOST_FOUND = 6;

export interface FoundNode {
  id: string;
  label?: string;
}

/** The first few nodes whose id or label holds `query`. An exact id comes first. */
export function findNodes({ ids, labels }: Graph, query: string): FoundNode[] {
  const exact = ids.indexOf(query);
  const found = new Set(exact < 0 ? [] : [exact]);
  const wanted = query.toLowerCase();
  for (let node = 0; node < ids.length && found.size < MOST_FOUND; node++) {
    if (ids[node].toLowerCase().includes(wanted) || labels?.[node].toLowerCase().includes(wanted))
      found.add(node);
  }
  return [...found].map((node) => ({ id: ids[node], label: labels?.[node] || undefined }));
}
