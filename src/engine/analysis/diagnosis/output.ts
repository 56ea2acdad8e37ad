import { ALGORITHMS } from '../../algorithms';
import { Run, type Stage } from '../../algorithms/run';
import { DEFAULT_SETTINGS, describeSettings } from '../../algorithms/settings';
import { sameCells, withoutLoops, type Pairs } from '../../common/pairs';
import { rankGraph, type RankedGraph } from '../../graph/ranked';
import { sortPairs } from '../../sorting/sorting';
import { counted } from '../../common/wording';
import type { Work } from '../../common/work';
import { unionFind } from '../union-find';
import type { IdOrder } from '../../graph/id-order';
import { idOrdersOf } from './candidates';
import type { Finding } from './figures';

export type Labelling = [node: string, label: string][];

interface WrongNode {
  node: string;
  /** Absent when the node is missing. */
  label?: string;
  expected: string;
}

export interface OutputVerdict {
  /** The mislabelled and the missing nodes, in id order. */
  wrong: WrongNode[];
  /** Ids that the output lists as nodes and the graph lacks. */
  unknown: string[];
  /** A slip that would explain every wrong label. */
  cause?: string;
  /** An iteration before the last whose pairs the output equals. */
  stoppedEarly?: Finding;
}

function indexById({ ids }: RankedGraph): Map<string, number> {
  return new Map(ids.map((id, node) => [id, node]));
}

function wrongNodes(graph: RankedGraph, labelling: Labelling): Pick<OutputVerdict, 'wrong' | 'unknown'> {
  const { ids } = graph;
  const nodes = indexById(graph);
  const components = unionFind(graph.simple, ids.length);
  const listed = new Uint8Array(ids.length);
  const wrongLabels = new Map<number, string>();
  const unknown = new Set<string>();
  for (const [id, label] of labelling) {
    const node = nodes.get(id);
    if (node === undefined) {
      unknown.add(id);
      continue;
    }
    listed[node] = 1;
    if (label !== ids[components[node]]) wrongLabels.set(node, label);
  }
  const wrong: WrongNode[] = [];
  components.forEach((component, node) => {
    const missing = !listed[node] && component !== node;
    if (missing || wrongLabels.has(node))
      wrong.push({ node: ids[node], label: wrongLabels.get(node), expected: ids[component] });
  });
  return { wrong, unknown: [...unknown] };
}

/** The distinct pairs without any (u, u), which jobs print or not as they please. */
function essentialPairs(pairs: Pairs, nodeCount: number): Pairs {
  return sortPairs(withoutLoops(pairs), nodeCount, 'drop');
}

function leastForEachNode(sorted: Pairs): Pairs {
  return sorted.filter((_, i) => sorted[i & ~1] !== sorted[(i & ~1) - 2]);
}

function* findEarlierIteration(
  graph: RankedGraph,
  labelling: Labelling,
  usualOrder: IdOrder,
): Work<Finding | undefined> {
  const nodes = indexById(graph);
  const cells = labelling.flat().map((id) => nodes.get(id) ?? -1);
  if (cells.includes(-1)) return undefined;
  const given = essentialPairs(Int32Array.from(cells), graph.ids.length);
  for (const { name } of ALGORITHMS.filter(({ directed }) => !directed)) {
    const settings = { ...DEFAULT_SETTINGS, algorithm: name, idOrder: graph.idOrder };
    let latest = given;
    let finding: Finding | undefined;
    const isEnough = ({ iteration, verdict }: Stage): boolean => {
      if (!iteration || verdict?.stops) return iteration !== undefined;
      const pairs = essentialPairs(latest, graph.ids.length);
      const isWhole = sameCells(pairs, given);
      if (pairs.length === 0 || (!isWhole && !sameCells(leastForEachNode(pairs), given))) return false;
      const title = describeSettings(settings, usualOrder);
      const what = isWhole ? 'the pairs' : 'each node’s least label';
      const text = `The output equals ${what} after ${counted(iteration, 'iteration')} of ${title}, so the job stopped early. Check its stopping test.`;
      finding = { settings, title, iteration, text };
      return true;
    };
    yield* new Run(graph, settings).workUntil(isEnough, ({ result }) => (latest = result.output));
    if (finding) return finding;
  }
  return undefined;
}

/** Holds a job's lines of node and label against the graph's components. */
export function* diagnoseOutput(graph: RankedGraph, labelling: Labelling): Work<OutputVerdict> {
  const faults = wrongNodes(graph, labelling);
  if (faults.wrong.length === 0) return faults;
  const fits = (ranked: RankedGraph, lines: Labelling): boolean =>
    wrongNodes(ranked, lines).wrong.length === 0;
  yield;
  const turned: Labelling = labelling.map(([node, label]) => [label, node]);
  if (fits(graph, turned)) {
    const cause = 'The columns are the wrong way round: read as label then node, every line is right.';
    return { ...faults, cause };
  }
  const others = idOrdersOf(graph)
    .filter((order) => order !== graph.idOrder)
    .map((order) => rankGraph(graph, order));
  for (const other of others) {
    if (!fits(other, labelling)) continue;
    const how = other.idOrder === 'text' ? 'as text, where 10 comes before 9' : 'as numbers';
    const cause = `The components are right, but each is named by its smallest id compared ${how}.`;
    return { ...faults, cause };
  }
  for (const ranked of [graph, ...others]) {
    const stoppedEarly = yield* findEarlierIteration(ranked, labelling, graph.idOrder);
    if (stoppedEarly) return { ...faults, stoppedEarly };
  }
  return faults;
}
