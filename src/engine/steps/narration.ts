import type { Run } from '../algorithms/run';
import { nodeText } from '../../pictures/layout/node-shape';
import { counted, isolated } from '../common/wording';
import { NONE, type JobResult } from '../mapreduce/job';
import type { JobReplay, ReduceReplay } from '../mapreduce/replay';
import { say, type Sentence } from '../mapreduce/sentence';
import { WHOLE_TASK } from './cursor';
import type { Phrase } from './frame';
import { jobAt, type Place } from './place';

const SHUFFLE_STORY = {
  'as-sent': '',
  ascending: ' It also sorts each key’s values.',
  'by-pair': ' Here a key is a whole pair.',
};

function toPhrases(sentence: Sentence, ids: string[], key = NONE, minimum = NONE): Phrase[] {
  return sentence.map((part) => {
    if (typeof part === 'string') return { text: part };
    return {
      text: nodeText(ids[part]),
      index: part,
      node: part === key ? 'key' : part === minimum ? 'minimum' : 'other',
    };
  });
}

/** What a whole reduce task did. `task` must have been replayed to its end. */
export function tellTask(replay: JobReplay, task: ReduceReplay, ids: string[]): Phrase[] {
  const { key, values, before, recorder } = task;
  const { min } = recorder.snapshot;
  const emitted = replay.emittedBy(task);
  const firsts = new Int32Array(emitted.length / 2);
  let found = 0;
  for (let i = 0; i < emitted.length; i += 2) if (emitted[i] !== key) firsts[found++] = emitted[i];
  const others = firsts.subarray(0, found);
  const count = recorder.tally.counts[0] - before.counts[0];
  return toPhrases(replay.result.job.tellReduce({ key, values, min, others, count }), ids, key, min);
}

function tellGoal({ algorithm, graph, stages, components }: Run): Sentence {
  if (graph.ids.length === 0)
    return say`This graph has no nodes yet. Type or draw some under Edit, or open a file or an example.`;
  return [components && stages.length === 0 ? 'With no edges, there is nothing to run.' : algorithm.idea];
}

function tellShuffle({ job, totals }: JobResult): Sentence {
  if (totals.keys === 0) return say`There is nothing to shuffle, so no reducer will run.`;
  return say`The shuffle gathers map’s records by key: ${counted(totals.keys, 'key')}, one for each reducer, with at most ${counted(totals.largestGroup, 'value')}.${SHUFFLE_STORY[job.shuffle]}`;
}

/** What a step says outside the reducers. */
function tellPhase(place: Place, run: Run): Sentence {
  const { cursor, map, snapshot } = place;
  const result = jobAt(place)?.result;
  if (!result || cursor.phase === 'start') return tellGoal(run);
  const { job, totals } = result;
  if (map && snapshot) return job.mapCode[snapshot.line].say?.(map) ?? [];
  if (cursor.phase === 'mapped')
    return say`${job.mapStory} It read ${counted(totals.pairsIn, 'pair')} and made ${counted(totals.shuffled, 'record')}.`;
  if (cursor.phase === 'shuffle') return tellShuffle(result);
  const verdict = cursor.phase === 'test' ? run.stages[cursor.stage].verdict : undefined;
  return verdict?.sentence ?? job.tellJob(totals);
}

export function narrate(place: Place, run: Run): Phrase[] {
  const { cursor, replay, reduce, snapshot } = place;
  const { ids } = run.graph;
  if (!replay || !reduce || !snapshot) return toPhrases(tellPhase(place, run), ids);
  if (cursor.line === WHOLE_TASK) return tellTask(replay, reduce, ids);
  const sentence = replay.result.job.reduceCode[snapshot.line].say?.({ ...reduce, ...snapshot }) ?? [];
  return toPhrases(sentence, ids, reduce.key, snapshot.min);
}

export function plainText(phrases: Phrase[]): string {
  return phrases.map(({ text }) => text).join('');
}

export function keyName({ key, values }: ReduceReplay, { job }: JobResult, ids: string[]): string[] {
  return job.shuffle === 'by-pair' ? [ids[key], ids[values[0]]] : [ids[key]];
}

/** "B", or "(B, A)". */
export function tuple(ids: string[]): string {
  const listed = ids.map((id) => isolated(nodeText(id))).join(', ');
  return ids.length > 1 ? `(${listed})` : listed;
}

export function trailOf(place: Place, { graph: { ids }, stages }: Run): string[] {
  const { cursor, map, reduce } = place;
  const result = jobAt(place)?.result;
  if (!result || cursor.phase === 'start' || cursor.phase === 'test') return [];
  const job = stages[cursor.stage].iteration ? [result.job.title] : [];
  if (map) return [...job, `Map ${tuple([ids[map.a], ids[map.b]])}`];
  if (reduce) return [...job, `Reduce ${tuple(keyName(reduce, result, ids))}`];
  return [...job, cursor.phase === 'mapped' ? 'Map' : cursor.phase === 'shuffle' ? 'Shuffle' : 'Output'];
}
