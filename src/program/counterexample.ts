import { finish } from '../common/work';
import { resolveIdOrder } from '../graph/id-order';
import { judgeRun } from './judge/judge';
import type { Counterexample } from './judge/judgement';
import { endingOf } from './judge/labels';
import type { ProgramRun, Recording, Task } from './recording';
import { graphOfEdges } from './run-graph';
import { shrunk, smallGraphs, type Edges } from './small-graphs';

const MOST_SECONDS = 20;
const MOST_LINES_ON_TOP = 100;

function escaped(id: string): string {
  return id.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Writes edges as the task's own file has them, with its header and separator, since the program expects those. */
function writerLike({ text, graph: { ids, edges } }: Task): (edges: string[][]) => string | undefined {
  const top = text?.split(/\r?\n/, MOST_LINES_ON_TOP) ?? [];
  const firstEdge = new RegExp(
    `^([^\\w#%]*)${escaped(ids[edges[0]] ?? '')}(\\W+)${escaped(ids[edges[1]] ?? '')}(\\W.*|)$`,
  );
  const at = top.findIndex((line) => firstEdge.test(line));
  if (at < 0) return () => undefined;
  const [, before, between, after] = firstEdge.exec(top[at]) ?? [];
  return (small) =>
    [...top.slice(0, at), ...small.map(([a, b]) => before + a + between + b + after), ''].join('\n');
}

/** Looks among small graphs for one on which the program ends with wrong components, and shrinks it. */
export async function findCounterexample(
  task: Task,
  record: (task: Task) => Promise<Recording>,
): Promise<Counterexample | undefined> {
  const deadline = Date.now() + 1000 * MOST_SECONDS;
  const write = writerLike(task);
  const hasNumbers = resolveIdOrder(task.graph.ids, 'auto') === 'numeric';
  const named = (edges: Edges): [string, string][] =>
    edges.map(
      (edge) =>
        edge.map((node) => (hasNumbers ? String(node) : (node + 9).toString(36).toUpperCase())) as [
          string,
          string,
        ],
    );
  const tried = new Set<string>();
  let isHopeless = false;

  const wrongRun = async (edges: Edges, brief = true): Promise<ProgramRun | undefined> => {
    tried.add(String(edges));
    const { runs, stop } = await record({
      ...task,
      graph: graphOfEdges(named(edges)),
      text: write(named(edges)),
      brief,
    });
    // It reads no file, or hangs; or the search has had its time.
    isHopeless =
      (runs.length > 0 && runs.every(({ ownGraph }) => ownGraph)) ||
      (stop && stop.limit !== 'standing-still') ||
      Date.now() > deadline;
    return runs.find(
      (run) => !run.ownGraph && !run.cutShort && run.strays.length === 0 && endingOf(run).wrong.length > 0,
    );
  };
  const firstFailing = async (graphs: Edges[]): Promise<Edges | undefined> => {
    for (const edges of graphs)
      if (!isHopeless && !tried.has(String(edges)) && (await wrongRun(edges))) return edges;
    return undefined;
  };

  let smallest: Edges | undefined;
  for (let found = await firstFailing(smallGraphs()); found; found = await firstFailing(shrunk(found)))
    smallest = found;
  const run = smallest && (await wrongRun(smallest, false));
  if (!smallest || !run) return undefined;
  const { findings, summary } = finish(judgeRun(run, task.program));
  return { edges: named(smallest), message: findings.at(0)?.message ?? summary };
}
