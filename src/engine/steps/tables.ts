import { listPairs, namedPairs, pairCount } from '../common/pairs';
import type { Work } from '../common/work';
import type { Sheet } from '../../reading/write';
import { InputError } from '../graph/input-error';
import { NONE, recordsOf, type JobResult } from '../mapreduce/job';
import type { JobReplay } from '../mapreduce/replay';
import { reached, shownJob, WHOLE_TASK } from './cursor';
import {
  ROWS_PER_BLOCK,
  type MapRow,
  type NamedPair,
  type ReduceRow,
  type TableName,
  type Tables,
  type TableState,
} from './frame';
import { keyName } from './narration';
import { jobAt, type Place } from './place';

const MOST_IN_A_CELL = 12;
const MOST_SHEET_RECORDS = 1_000_000;
const ROWS_PER_PAUSE = 1024;

export function mapRows({ job, input }: JobResult, ids: string[], from: number, count: number): MapRow[] {
  return listPairs(input.subarray(2 * from, 2 * (from + count))).map(([a, b]) => ({
    input: [ids[a], ids[b]],
    emitted: namedPairs(recordsOf(job, Int32Array.of(a, b)), ids),
  }));
}

export function reduceRows(
  replay: JobReplay,
  ids: string[],
  from: number,
  count: number,
  most = MOST_IN_A_CELL,
): ReduceRow[] {
  const rows: ReduceRow[] = [];
  for (const task of replay.tasks(from)) {
    const emitted = replay.emittedBy(task);
    const { min } = task.recorder.snapshot;
    rows.push({
      key: keyName(task, replay.result, ids),
      values: Array.from(task.values.subarray(0, most), (node) => ids[node]),
      emitted: namedPairs(emitted.subarray(0, 2 * most), ids),
      valueCount: task.values.length,
      emittedCount: pairCount(emitted),
      minimum: min === NONE ? undefined : ids[min],
    });
    if (rows.length === count) break;
  }
  return rows;
}

/** Each step sends the block around its task again, and a block of hubs is slow to replay. */
const latestBlocks = new WeakMap<JobReplay, { from: number; rows: ReduceRow[] }>();

function reduceBlock(replay: JobReplay, ids: string[], from: number): ReduceRow[] {
  const latest = latestBlocks.get(replay);
  if (latest?.from === from) return latest.rows;
  const rows = reduceRows(replay, ids, from, ROWS_PER_BLOCK);
  latestBlocks.set(replay, { from, rows });
  return rows;
}

function tableState<Row>(
  total: number,
  done: number,
  current: TableState<Row>['current'],
  rowsFrom: (from: number) => Row[],
): TableState<Row> {
  const index = Math.floor((current?.row ?? 0) / ROWS_PER_BLOCK);
  return { total, done, current, block: { index, rows: rowsFrom(index * ROWS_PER_BLOCK) } };
}

/** `toldRow` is the reducer that the sentence tells of, once the job is over. */
export function tablesAt(place: Place, ids: string[], toldRow?: number): Tables | undefined {
  const { cursor, replay, map, reduce, snapshot } = place;
  const result = jobAt(place)?.result;
  if (!result) return undefined;
  const { job, totals } = result;
  const { task: row } = cursor;
  const emitted = (snapshot?.tally.emitted ?? 0) - (reduce?.before.emitted ?? 0);
  const mapped = reached(cursor, 'mapped') ? totals.pairsIn : row;
  const reduced = reached(cursor, 'output') ? totals.keys : row + Number(cursor.line === WHOLE_TASK);
  const told = toldRow === undefined ? undefined : { row: toldRow, emitted: Infinity };
  const current = reduce ? { row, emitted } : told;
  return {
    job: shownJob(cursor),
    title: job.title,
    byPair: job.shuffle === 'by-pair',
    map: tableState(totals.pairsIn, mapped, map && { row, emitted }, (from) =>
      mapRows(result, ids, from, ROWS_PER_BLOCK),
    ),
    reduce: replay && tableState(totals.keys, reduced, current, (from) => reduceBlock(replay, ids, from)),
  };
}

/** A whole table as it stands at a step: a task that has yet to run has emitted nothing. */
export function* sheetAt(place: Place, name: TableName, ids: string[]): Work<Sheet> {
  const [result, { replay }] = [jobAt(place)?.result, place];
  const state = tablesAt(place, ids)?.[name];
  if (!result || !state) return { header: [], rows: [] };
  if (Math.max(result.totals.pairsIn, result.totals.shuffled) > MOST_SHEET_RECORDS)
    throw new InputError(
      'This job has over a million records, which is more than a spreadsheet holds. Export saves its pairs.',
    );
  const { total, done, current } = state;
  const written = (pairs: string[][]): string => pairs.map((pair) => `(${pair.join(', ')})`).join(' ');
  const soFar = (emitted: NamedPair[], row: number): string =>
    written(row < done ? emitted : row === current?.row ? emitted.slice(0, current.emitted) : []);
  const rows: Sheet['rows'] = [];
  while (rows.length < total) {
    if (name === 'reduce' && replay) {
      const block = reduceRows(replay, ids, rows.length, ROWS_PER_PAUSE, Infinity);
      for (const { key, values, emitted, valueCount } of block)
        rows.push([
          ...(key.length > 1 ? [written([key]), valueCount] : [key[0], values.join(' ')]),
          soFar(emitted, rows.length),
        ]);
    } else {
      for (const { input, emitted } of mapRows(result, ids, rows.length, ROWS_PER_PAUSE))
        rows.push([...input, soFar(emitted, rows.length)]);
    }
    yield;
  }
  const heard = result.job.shuffle === 'by-pair' ? 'Copies' : 'Values';
  return { header: name === 'map' ? ['a', 'b', 'Emits'] : ['Key', heard, 'Emits'], rows };
}
