/** [size, how many components have it], ascending by size. */
export type SizeCounts = [size: number, count: number][];

/** Each component's size, at the index of its smallest node; 0 elsewhere. */
export function componentSizes(components: Int32Array): Int32Array {
  const sizes = new Int32Array(components.length);
  for (let node = 0; node < components.length; node++) sizes[components[node]]++;
  return sizes;
}

export function sizeCounts(components: Int32Array): SizeCounts {
  const counts = new Map<number, number>();
  for (const size of componentSizes(components)) if (size > 0) counts.set(size, (counts.get(size) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b);
}

export function countComponents(sizes: SizeCounts): number {
  return sizes.reduce((total, [, count]) => total + count, 0);
}

/** The components' smallest nodes, largest component first. */
export function rootsBySize(sizes: Int32Array): number[] {
  const roots: number[] = [];
  for (let node = 0; node < sizes.length; node++) if (sizes[node] > 0) roots.push(node);
  return roots.sort((a, b) => sizes[b] - sizes[a]);
}

/** The ids in each component. Members and components ascend in id order. */
export function listComponents(components: Int32Array, ids: string[]): string[][] {
  const lists: string[][] = [];
  const place = new Int32Array(components.length);
  for (let node = 0; node < components.length; node++) {
    if (components[node] === node) place[node] = lists.push([]) - 1;
    lists[place[components[node]]].push(ids[node]);
  }
  return lists;
}
