import type { Job } from '../mapreduce/job';
import type { JobReplay } from '../mapreduce/replay';
import type { NamedPair, Phrase } from './frame';
import { tellTask, tuple } from './narration';

/** Past this many values, the choices would not fit on a screen. */
const MOST_VALUES = 16;

export interface PairChoice {
  pair: NamedPair;
  emitted: boolean;
  /** The line that emits it, or the test that rules it out. */
  line: string;
}

/** What Predict asks before a reducer runs, with the answers that the replay gave. */
export interface ReducerQuestion {
  key: string;
  minimum?: { meaning: string; choices: string[]; answer: string; line: string };
  pairs: PairChoice[];
  story: Phrase[];
}

export function tellMinimum({ meaning, answer }: NonNullable<ReducerQuestion['minimum']>): string {
  return `The minimum is ${meaning}: ${tuple([answer])}`;
}

function lineWithRole({ reduceCode }: Job, role: 'minimum' | 'test'): string {
  const lines = Object.entries(reduceCode);
  return (lines.find(([, line]) => line.role === role) ?? lines[0])[0];
}

/** Undefined for a reducer that only passes a pair through, or that has too many values. */
export function askAbout(replay: JobReplay, task: number, ids: string[]): ReducerQuestion | undefined {
  const { job } = replay.result;
  const replayed = replay.task(task, undefined, Infinity);
  const { key, values, recorder } = replayed;
  if (job.shuffle === 'by-pair' || values.length > MOST_VALUES) return undefined;
  const { min } = recorder.snapshot;
  const nodes = [...new Set([key, ...values])].sort((a, b) => a - b);

  // The wrong choices are the usual slips: a link to the wrong end, or from a node that should be left alone.
  const target = job.minimum ? min : key;
  const offered = new Map<string, { a: number; b: number; line?: string }>();
  for (const node of nodes) {
    if (node !== target) offered.set(`${node} ${target}`, { a: node, b: target });
    if (node !== key) offered.set(`${key} ${node}`, { a: key, b: node });
  }
  for (const pair of recorder.firstPairs) offered.set(`${pair.a} ${pair.b}`, pair);

  return {
    key: ids[key],
    minimum: job.minimum
      ? {
          meaning: job.minimum,
          choices: nodes.map((node) => ids[node]),
          answer: ids[min],
          line: lineWithRole(job, 'minimum'),
        }
      : undefined,
    pairs: [...offered.values()]
      .sort((x, y) => x.a - y.a || x.b - y.b)
      .map(({ a, b, line }) => ({
        pair: [ids[a], ids[b]],
        emitted: line !== undefined,
        line: line ?? lineWithRole(job, 'test'),
      })),
    story: tellTask(replay, replayed, ids),
  };
}

/** What Predict asks at the end of an iteration. `line` is the loop's test. */
export interface StopQuestion {
  stops: boolean;
  line: string;
}

export type Question = ReducerQuestion | StopQuestion;
