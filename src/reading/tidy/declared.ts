import { counted, formatNumber } from '../../engine/common/wording';
import type { Draft } from '../draft';
import { checkNodeCount, cite } from '../faults';

export interface ListedNode {
  id: string;
  line: number;
}

/** What the text around a graph's edges says of it. */
export interface Declared {
  /** Its nodes, in each way that their list can be split. */
  nodes?: ListedNode[][];
  count?: number;
  /** What a heading or a variable's name calls the rows. */
  shape?: 'edges' | 'adjacency' | 'matrix';
  undirected?: boolean;
  /** The lines of headings and counts. */
  marks?: [line: number, role: 'header' | 'count'][];
}

/** One kind of tidying. */
export interface Step {
  /** What the top of the text has if the step is worth trying. */
  sign: RegExp;
  apply(text: string, draft: Draft, declared: Declared): string;
}

/** Adds the nodes that were listed or counted apart from the edges. */
export function addDeclared(draft: Draft, { nodes, count, undirected, marks = [] }: Declared): Draft {
  for (const [line, role] of marks) if (!draft.marks.has(line)) draft.mark(role, line);
  if (undirected) draft.makeUndirected();
  if (nodes) {
    const listed = bestFit(nodes, new Set(draft.graph.ids));
    const ids = new Set(listed.map(({ id }) => id));
    const unlisted = draft.graph.ids.filter((id) => !ids.has(id));
    const lack = `${counted(unlisted.length, 'node')} of the edges, such as ${cite(unlisted[0] ?? '')}`;
    if (unlisted.length > 0) draft.passOver(`The list of nodes lacks ${lack}.`);
    for (const { id, line } of listed) {
      draft.line = line;
      draft.addNode(id);
    }
  }
  return count === undefined ? draft : addNodeCount(draft, count);
}

/** The split that names most of the edges' ends, and of those the one with fewest nodes. */
function bestFit(splits: ListedNode[][], ends: Set<string>): ListedNode[] {
  const named = (split: ListedNode[]): number =>
    new Set(split.flatMap(({ id }) => (ends.has(id) ? id : []))).size;
  return splits.toSorted((a, b) => ends.size && (named(b) - named(a) || a.length - b.length))[0];
}

/** Brings the nodes up to `count`, numbered from 0 if an edge names 0 and else from 1. */
export function addNodeCount(draft: Draft, count: number): Draft {
  checkNodeCount(count, 'The file declares');
  const { ids } = draft.graph;
  const first = ids.includes('0') ? 0 : 1;
  const [named, last] = [ids.length, first + count - 1];
  if (named === count) return draft;
  if (ids.every((id) => /^(0|[1-9]\d*)$/.test(id) && Number(id) <= last)) {
    draft.line = 0;
    for (let id = first; id <= last; id++) draft.addNode(String(id));
    const lone = `${counted(count - named, 'lone node')} from ${first} to ${formatNumber(last)}`;
    draft.note(`Added ${lone} that the count implies and no edge names.`);
  } else {
    const counts = `The count says ${counted(count, 'node')}, but the file names ${formatNumber(named)}`;
    draft.passOver(`${counts}, which are not numbered to fit it. None was added.`);
  }
  return draft;
}
