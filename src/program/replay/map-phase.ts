import type { Pairs } from '../../engine/common/pairs';
import { recordsOf, type Job } from '../../engine/mapreduce/job';
import { say } from '../../engine/mapreduce/sentence';
import { samePairs } from './pair-tally';

/** What a map does with one pair. */
interface MapRule extends Pick<Job, 'map'> {
  does: string;
}

export const BOTH_WAYS: MapRule = {
  does: 'sends each pair in both directions',
  map(a, b, task) {
    task.emit(a, b);
    task.emit(b, a);
  },
};

export const AS_IT_IS: MapRule = { does: 'sends each pair as it is', map: (a, b, task) => task.emit(a, b) };

const RULES: MapRule[] = [
  BOTH_WAYS,
  AS_IT_IS,
  { does: 'sends each pair turned round', map: (a, b, task) => task.emit(b, a) },
  {
    does: 'sends each pair to its larger end',
    map: (a, b, task) => task.emit(Math.max(a, b), Math.min(a, b)),
  },
  {
    does: 'sends each pair to its smaller end',
    map: (a, b, task) => task.emit(Math.min(a, b), Math.max(a, b)),
  },
];

/**
 * A recording holds what went into a shuffle, but not which pair each record came from. Where a simple rule gives
 * exactly those records, the map is replayed by it. Otherwise the job starts from the records themselves.
 */
export function mapOf(input: Pairs, sent: Pairs, nodeCount: number): { input: Pairs; rule: MapRule } {
  const rule = RULES.find((each) => samePairs(recordsOf(each, input), sent, nodeCount));
  return rule
    ? { input, rule }
    : { input: sent, rule: { ...AS_IT_IS, does: 'makes these records of a key and a value' } };
}

export function mapPhase(
  rule: MapRule,
  line: number,
  story?: string,
): Pick<Job, 'map' | 'mapCode' | 'mapStory'> {
  const id = String(line);
  const mapStory = story ?? `${line > 0 ? `Line ${line}` : 'Your job'} ${rule.does}.`;
  return {
    mapStory,
    mapCode: { [id]: { text: '', say: ({ a, b }) => say`${mapStory} This one is (${a}, ${b}).` } },
    map(a, b, task) {
      rule.map(a, b, task);
      task.at(id);
    },
  };
}
