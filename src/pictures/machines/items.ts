import type { HashPartitioner } from '../../engine/analysis/load';
import { listPairs } from '../../engine/common/pairs';
import type { Job } from '../../engine/mapreduce/job';
import type { JobReplay } from '../../engine/mapreduce/replay';
import type { NamedPair } from '../../engine/steps/frame';
import type { Homes } from './traffic';
import type { Items, KeyName } from './scene-types';

export function nameKey({ shuffle }: Job, key: number, value: number, ids: string[]): KeyName {
  return shuffle === 'by-pair' ? [ids[key], ids[value]] : [ids[key]];
}

/** Lists a small job's pairs, records and groups, and how each leads to the next. */
export function listItems(
  replay: JobReplay,
  homes: Homes,
  partitioner: HashPartitioner,
  ids: string[],
): Items {
  const { job, input } = replay.result;
  const name = ([a, b]: [number, number]): NamedPair => [ids[a], ids[b]];
  const items: Items = { pairs: [], records: [], groups: [], emitted: [] };

  // The places in the groups that are still to be filled, by the record that belongs there.
  const places = new Map<string, { group: number; place: number }[]>();
  const seen = new Set<string>();
  for (const task of replay.tasks(0)) {
    const { key, values } = task;
    const group = items.groups.length;
    items.groups.push({
      machine: partitioner.partitionOf(job, key, values[0]),
      key: nameKey(job, key, values[0], ids),
      values: Array.from(values, (value) => ids[value]),
    });
    for (const [place, value] of values.entries()) {
      const record = String([key, value]);
      places.set(record, [...(places.get(record) ?? []), { group, place }]);
    }
    for (const pair of listPairs(replay.emittedBy(task))) {
      const merged = Boolean(job.distinct) && seen.has(String(pair));
      items.emitted.push({ group, pair: name(pair), merged });
      seen.add(String(pair));
    }
  }

  for (const [source, pair] of listPairs(input).entries()) {
    items.pairs.push({ machine: homes[source], pair: name(pair) });
    const emit = (key: number, value: number): void => {
      const place = places.get(String([key, value]))?.shift();
      if (place) items.records.push({ source, pair: name([key, value]), ...place });
    };
    job.map(...pair, { emit, at() {} });
  }
  return items;
}
