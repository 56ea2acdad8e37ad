import { hasNumbers } from './file-form';
import type { Order } from './recording';
import { graphOfEdges } from './run-graph';
import { shrunk, smallGraphs, type Edges } from './small-graphs';
import type { ProgramCheck } from './verdict';

/** The search counts attempts and their work, never seconds, so that it ends alike on every machine. */
const MOST_ATTEMPTS = 150;
const MOST_SHUFFLES = 30_000;
/** A program that also runs on large graphs of its own would do so again in every trial. */
const MOST_OWN_EDGES = 500;
const MOST_LINES_ON_TOP = 100;
const COUNTS = /^\s*\d[\d\s,;]*$/;

function escaped(id: string): string {
  return id.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

type Writer = (edges: string[][]) => string | undefined;

/**
 * Writes edges as the program's own file has them, with its header and separator, since the program expects those.
 * A line of counts would be false of any other graph, so such a file has no writer.
 */
function writerLike({ text, graph: { ids, edges } }: Order): Writer | undefined {
  const top = text?.split(/\r?\n/, MOST_LINES_ON_TOP) ?? [];
  const firstEdge = new RegExp(
    `^([^\\w#%]*)${escaped(ids[edges[0]] ?? '')}(\\W+)${escaped(ids[edges[1]] ?? '')}(\\W.*|)$`,
  );
  const at = top.findIndex((line) => firstEdge.test(line));
  if (at < 0) return () => undefined;
  if (top.slice(0, at).some((line) => COUNTS.test(line))) return undefined;
  const [, before, between, after] = firstEdge.exec(top[at]) ?? [];
  return (small) =>
    [...top.slice(0, at), ...small.map(([a, b]) => before + a + between + b + after), ''].join('\n');
}

/** Looks among small graphs for one on which a program is wrong, and shrinks it. */
export async function tryOnSmallGraphs(
  order: Order,
  given: ProgramCheck,
  run: (order: Order) => Promise<ProgramCheck>,
): Promise<ProgramCheck['trials']> {
  const ownEdges = given.runs.reduce(
    (sum, { run }) => sum + (run.ownGraph ? run.graph.edges.length / 2 : 0),
    0,
  );
  const write = writerLike(order);
  if (!write || ownEdges > MOST_OWN_EDGES) return undefined;
  const isNumeric = hasNumbers(order.graph);
  const nameOf = (node: number): string => (isNumeric ? String(node) : (node + 9).toString(36).toUpperCase());
  const named = (edges: Edges): [string, string][] => edges.map(([a, b]) => [nameOf(a), nameOf(b)]);
  const tried = new Set<string>();
  let shuffles = 0;
  let hangs = false;

  const checkOn = (edges: Edges, brief: boolean): Promise<ProgramCheck> =>
    run({ ...order, graph: graphOfEdges(named(edges)), text: write(named(edges)), brief });
  // On a tiny graph a table of counts can pass for labels, so only a file that held them on the given graph counts.
  const isWrong = ({ verdict, checks, misreads, answerFiles }: ProgramCheck): boolean =>
    verdict === 'wrong' &&
    !misreads &&
    (checks.loop.holds === 'no' || answerFiles.length < given.answerFiles.length);
  const firstFailing = async (graphs: Edges[]): Promise<Edges | undefined> => {
    for (const edges of graphs) {
      if (hangs || tried.size >= MOST_ATTEMPTS || shuffles > MOST_SHUFFLES) break;
      if (tried.has(String(edges))) continue;
      tried.add(String(edges));
      const check = await checkOn(edges, true);
      const { stop } = check.recording;
      shuffles += check.recording.shuffles;
      hangs = stop !== undefined && stop.limit !== 'standing-still';
      if (isWrong(check)) return edges;
    }
    return undefined;
  };

  let smallest: Edges | undefined;
  for (let found = await firstFailing(smallGraphs()); found; found = await firstFailing(shrunk(found)))
    smallest = found;
  if (!smallest) return { count: tried.size };
  const { findings, reason } = await checkOn(smallest, false);
  return {
    count: tried.size,
    counterexample: { edges: named(smallest), message: findings.at(0)?.message ?? reason },
  };
}
