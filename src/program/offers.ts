import { listPairs } from '../common/pairs';
import type { Graph } from '../graph/graph';
import { resolveIdOrder } from '../graph/id-order';
import { rankGraph } from '../graph/ranked';
import type { ProgramError, Recording, Task } from './recording';

const SEPARATORS = { tab: '\t', space: ' ', comma: ',' };
/** Python raises these when a line does not split or convert as the program expects. */
const MISREADING = /^(ValueError|IndexError)\b/;

/** A plainer way to hand a graph to a program that was written for another file. */
export interface Offer {
  separator: keyof typeof SEPARATORS;
  /** Whether the nodes are renamed 1, 2, 3… in id order. */
  numbered: boolean;
}

export interface Attempt {
  task: Task;
  recording: Recording;
  adapted?: Offer & { because: ProgramError };
}

/** The error that kept a program from reading the graph that it was given, if one did. */
function misreadingIn({ runs, errors }: Recording): ProgramError | undefined {
  if (runs.some(({ ownGraph, rounds }) => !ownGraph && rounds.length > 0)) return undefined;
  return errors.find(({ message }) => MISREADING.test(message));
}

/** Least change first. */
function offersFor({ ids }: Graph): Offer[] {
  const separators = Object.keys(SEPARATORS) as Offer['separator'][];
  return (resolveIdOrder(ids, 'auto') === 'numeric' ? [false] : [false, true]).flatMap((numbered) =>
    separators.map((separator) => ({ separator, numbered })),
  );
}

/** Each node keeps its index. */
function numberedGraph({ ids, edges }: Graph): Graph {
  const numbers = new Map(rankGraph({ ids, edges }, 'auto').ids.map((id, rank) => [id, String(rank + 1)]));
  return { ids: ids.map((id) => numbers.get(id) ?? id), edges };
}

function offered(task: Task, { separator, numbered }: Offer): Task {
  const graph = numbered ? numberedGraph(task.graph) : task.graph;
  const lines = listPairs(graph.edges).map(
    ([a, b]) => `${graph.ids[a]}${SEPARATORS[separator]}${graph.ids[b]}\n`,
  );
  return { ...task, graph, text: lines.join('') };
}

/**
 * Runs a program. If it cannot read the graph's lines, it is offered the same edges in the usual layouts,
 * since a student's `int(…)` or `split(" ")` should not keep them from trying an example.
 */
export async function runAdapting(task: Task, run: (task: Task) => Promise<Recording>): Promise<Attempt> {
  const recording = await run(task);
  const because = misreadingIn(recording);
  if (!because) return { task, recording };
  for (const offer of offersFor(task.graph)) {
    if (task.text === undefined && offer.separator === 'tab' && !offer.numbered) continue;
    const other = offered(task, offer);
    const again = await run(other);
    if (!misreadingIn(again)) return { task: other, recording: again, adapted: { ...offer, because } };
  }
  return { task, recording };
}
