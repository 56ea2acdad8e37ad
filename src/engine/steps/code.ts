import type { Run } from '../algorithms/run';
import { formatNumber } from '../common/wording';
import { NONE, type Job } from '../mapreduce/job';
import { WHOLE_TASK } from './cursor';
import type { Code, ListedLine } from './frame';
import { keyName, tuple } from './narration';
import { jobAt, type Place } from './place';

const MOST_VALUES = 4;

function listing(
  code: Record<string, { text: string; say?: unknown }>,
  running?: string,
  ran: string[] = [],
): ListedLine[] {
  const lines = Object.entries(code);
  // A line with nothing to say, such as a loop's head, is no step of its own: it has run once the line under it has.
  const hasRun = (place: number): boolean => {
    const [id, { say }] = lines[place];
    return ran.includes(id) || (!say && ran.includes(lines[place + 1]?.[0]));
  };
  return lines.map(([id, { text }], place) => ({
    id,
    text,
    state: id === running ? 'running' : hasRun(place) ? 'ran' : undefined,
  }));
}

function loopListing({ cursor, jobs }: Place, { algorithm, stages, settings }: Run): ListedLine[] {
  const { phase, stage, job } = cursor;
  const line =
    phase === 'test' ? stages[stage].verdict?.line : phase === 'start' ? undefined : jobs[job].call.line;
  const state = phase === 'map' || phase === 'mapped' || phase === 'reduce' ? 'within' : 'running';
  return Object.entries(algorithm.loop)
    .filter(([id]) => !algorithm.skips?.(id, settings))
    .map(([id, text]) => ({ id, text, state: id === line ? state : undefined }));
}

function variablesOf(place: Place, { graph: { ids } }: Run): Code['variables'] {
  const { cursor, map, reduce, snapshot } = place;
  const result = jobAt(place)?.result;
  const name = (node: number): string => tuple([ids[node]]);
  if (map)
    return [
      { name: 'a', value: name(map.a) },
      { name: 'b', value: name(map.b) },
    ];
  if (!result || !reduce || !snapshot) return [];

  const { values } = reduce;
  const variables: Code['variables'] = [
    { name: 'key', value: tuple(keyName(reduce, result, ids)), role: 'key' },
  ];
  if (result.job.shuffle === 'by-pair')
    return [...variables, { name: 'copies', value: formatNumber(values.length) }];
  const shown = Array.from(values.subarray(0, MOST_VALUES), name).join(' ');
  variables.push({ name: 'values', value: values.length > MOST_VALUES ? `${shown} …` : shown });
  const own = result.job.variablesAt?.(reduce.key, snapshot.step);
  if (own) return [...variables, ...own.map(([name, value]) => ({ name, value }))];
  if (snapshot.min !== NONE) variables.push({ name: 'min', value: name(snapshot.min), role: 'minimum' });
  if (snapshot.value !== NONE && cursor.line !== WHOLE_TASK)
    variables.push({ name: 'value', value: name(snapshot.value) });
  return variables;
}

export function codeAt(place: Place, run: Run): Code {
  const { cursor, map, reduce, snapshot } = place;
  const { mapCode = {}, reduceCode = {} }: Partial<Job> = jobAt(place)?.result.job ?? {};
  const mapLines = cursor.phase === 'mapped' ? Object.keys(mapCode) : [];
  const { line, lastEmitLine = line, linesRun } = snapshot ?? {};
  // A finished reducer shows its last emit, or else the line at which it gave up.
  const reduceLine = cursor.line === WHOLE_TASK ? lastEmitLine : line;
  return {
    loop: loopListing(place, run),
    map: map ? listing(mapCode, line, linesRun) : listing(mapCode, mapLines[0], mapLines),
    reduce: reduce ? listing(reduceCode, reduceLine, linesRun) : listing(reduceCode),
    variables: variablesOf(place, run),
  };
}
