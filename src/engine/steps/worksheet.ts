import { Run } from '../algorithms/run';
import { namedPairs, pairCount } from '../common/pairs';
import { formatNumber } from '../common/wording';
import type { Work } from '../common/work';
import { InputError } from '../graph/input-error';
import { shuffled, type Draw } from '../graph/random';
import { inJob } from './cursor';
import type { MapRow, NamedPair, ReduceRow } from './frame';
import { isLabelled, MOST_LABELLED_EDGES, MOST_LABELLED_NODES, type Scene } from './scene-types';
import { Stepper } from './stepper';
import { mapRows, reduceRows } from './tables';

/** Enough for the whole of CCF on a path of 30. */
const MOST_SHEET_PAIRS = 5000;

/** One job, in full, to be worked by hand. */
export interface SheetJob {
  iteration: number;
  title: string;
  /** Empty for a recorded program, which has its own source. */
  code: string[];
  mapStory: string;
  /** Absent where each pair is its own key, so that map has nothing to work out. */
  map?: MapRow[];
  reduce: ReduceRow[];
  input: NamedPair[];
  output: NamedPair[];
  counter: { label: string; meaning: string; value: number };
  /** Whether the job's output holds each pair once, however many reducers emit it. */
  distinct: boolean;
}

export interface Exercise {
  loop: string[];
  jobs: SheetJob[];
  before: Scene;
  after: Scene;
  stops: boolean;
}

/** Random numbers of one length, ascending, so that they stand in the same order as numbers and as text. */
export function freshIds(count: number, draw: Draw): string[] {
  const least = count <= 45 ? 10 : 100;
  const pool = Array.from({ length: 9 * least }, (_, i) => String(least + i));
  return shuffled(pool, draw).slice(0, count).sort();
}

/** The same run up to a stage, under other ids. They keep their order, so every comparison falls as it did. */
export function* renamed({ run }: Stepper, ids: string[], stage: number): Work<Stepper> {
  const graph = { ...run.graph, ids, labels: undefined };
  const stepper = new Stepper(new Run(graph, run.settings, undefined, run.algorithm));
  for (const work = stepper.work(); stepper.run.stages.length <= stage && !work.next().done;) yield;
  return stepper;
}

/** The stages that a worksheet covers: one iteration, counted from 1, or else all. */
export function sheetStages({ stages, graph }: Run, iteration?: number): number[] {
  if (!isLabelled(graph.ids.length, pairCount(graph.simple)))
    throw new InputError(
      `A worksheet draws every node, so it takes up to ${MOST_LABELLED_NODES} nodes and ${MOST_LABELLED_EDGES} edges. Choose a smaller graph.`,
    );
  const chosen = stages.filter(
    (stage) => stage.iteration && stage.iteration === (iteration ?? stage.iteration),
  );
  if (chosen.length === 0) throw new InputError('This run has no iteration to work through.');
  if (!iteration && !chosen.at(-1)?.verdict?.stops)
    throw new InputError('This run did not reach its end. Choose one iteration.');
  const pairs = chosen.flatMap(({ jobs }) => jobs).reduce((sum, { pairsIn }) => sum + pairsIn, 0);
  if (pairs > MOST_SHEET_PAIRS)
    throw new InputError(
      `These jobs read ${formatNumber(pairs)} pairs, and a worksheet holds up to ${formatNumber(MOST_SHEET_PAIRS)}. Choose ${iteration ? 'another' : 'one'} iteration, or a smaller graph.`,
    );
  return chosen.map((stage) => stages.indexOf(stage));
}

export function* exerciseOf(stepper: Stepper, covered: number[]): Work<Exercise> {
  const { stages, graph, algorithm, settings } = stepper.run;
  const jobs: SheetJob[] = [];
  for (const stage of covered) {
    const { iteration = 0, jobs: summaries } = stages[stage];
    for (const [job, { title, counters, counts, pairsIn, keys }] of summaries.entries()) {
      const replay = yield* stepper.replayOf({ stage, job });
      const { result } = replay;
      const { mapCode, reduceCode, mapStory, shuffle, distinct = false } = result.job;
      jobs.push({
        ...{ iteration, title, mapStory, distinct },
        code: [...Object.values(mapCode), ...Object.values(reduceCode)].flatMap(({ text }) => text || []),
        map: shuffle === 'by-pair' ? undefined : mapRows(result, graph.ids, 0, pairsIn),
        reduce: reduceRows(replay, graph.ids, 0, keys, Infinity),
        input: namedPairs(result.input, graph.ids),
        output: namedPairs(result.output, graph.ids),
        counter: { ...counters[0], value: counts[0] },
      });
    }
  }
  const last = covered[covered.length - 1];
  return {
    loop: Object.entries(algorithm.loop).flatMap(([id, text]) =>
      text && !algorithm.skips?.(id, settings) ? text : [],
    ),
    jobs,
    // Its own first step, since an iteration may start from fresh labels and not from the last one’s.
    before: (yield* stepper.frame(inJob({ stage: covered[0], job: 0 }, 'mapped'))).scene,
    after: yield* stepper.sceneAfter(last),
    stops: Boolean(stages[last].verdict?.stops),
  };
}
