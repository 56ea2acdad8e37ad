import { listPairs, pairCount, type Pairs } from '../../engine/common/pairs';
import { counted, formatNumber } from '../../engine/common/wording';
import { list, say, type Sentence } from '../../engine/mapreduce/sentence';
import { NONE, type Job, type Moment } from '../../engine/mapreduce/job';
import { callAt, type Calls, type Trace } from '../recording';

const MOST_LISTED = 4;

/** "nothing", or "(B, A), (C, A) and 3 more". */
export function tellPairs(pairs: Pairs): Sentence {
  if (pairs.length === 0) return say`nothing`;
  const listed = listPairs(pairs.subarray(0, 2 * MOST_LISTED));
  const more = pairCount(pairs) - listed.length;
  return [
    ...listed.flatMap(([a, b], i) => say`${i > 0 ? ', ' : ''}(${a}, ${b})`),
    ...(more > 0 ? say` and ${formatNumber(more)} more` : []),
  ];
}

export type ReducePhase = Pick<
  Job,
  'shuffle' | 'reorder' | 'reduce' | 'reduceCode' | 'tellReduce' | 'variablesAt'
>;

const MOST_VARIABLES = 2;

/** One key's call. Its first step is the call itself, and its others are the lines that ran. */
interface Call {
  values: Int32Array;
  emitted: Pairs;
  steps: Trace['lines'];
}

function callFinder(calls: Calls, line: number): (key: number) => Call | undefined {
  const places = new Map(Array.from(calls.keys, (key, place) => [key, place]));
  return (key) => {
    const place = places.get(key);
    if (place === undefined) return undefined;
    const { values, emitted } = callAt(calls, place);
    const traced = calls.traces?.[place]?.lines ?? [];
    const end = { emitted: pairCount(emitted), counted: calls.counted[place] };
    const last = traced.at(-1);
    // A function that returns a list has emitted nothing until it ends.
    const closing =
      last?.emitted === end.emitted && last.counted === end.counted
        ? []
        : [{ line, variables: [], ...last, ...end }];
    const opening = { line, emitted: 0, counted: 0, variables: [] };
    return { values, emitted, steps: [opening, ...traced, ...closing] };
  };
}

/** The least of the key and its values, if the call hands it on. */
function minimumOf(key: number, { values, emitted }: Call): number {
  const least = values.reduce((a, b) => Math.min(a, b), key);
  return emitted.includes(least) ? least : NONE;
}

function tellStep({ key, step }: Moment, call: Call | undefined, counter: string): Sentence {
  if (!call) return say`Nothing comes of the key ${key} here.`;
  if (step === 0) return say`The key ${key} arrives, with ${list(call.values)}.`;
  const [before, now] = call.steps.slice(step - 1);
  const old = new Map(before.variables);
  const changed = now.variables.filter(([name, value]) => old.get(name) !== value);
  const effects = [
    changed.length > 0 && [`sets ${changed.map(([name, value]) => `${name} to ${value}`).join(', ')}`],
    now.emitted > before.emitted &&
      say`emits ${tellPairs(call.emitted.subarray(2 * before.emitted, 2 * now.emitted))}`,
    now.counted !== before.counted && [`adds ${formatNumber(now.counted - before.counted)} to ${counter}`],
  ].filter((effect) => effect !== false);
  const told = effects.flatMap((effect, i) => (i > 0 ? [' and ', ...effect] : effect));
  return say`Line ${String(now.line)} ${told.length > 0 ? told : 'runs'}.`;
}

/** The key and its values are shown already, and a collection would not fit beside them. */
function isWorthShowing([name, value]: [string, string]): boolean {
  return name !== 'key' && name !== 'values' && !/^[[({<]/.test(value);
}

function isAscending({ values, valueStarts }: Calls): boolean {
  const starts = new Set(valueStarts);
  return values.every((value, i) => starts.has(i) || values[i - 1] <= value);
}

/** Replays what the program's function did with each key, line by line where that was recorded. */
export function callsPhase(calls: Calls, operation: string, line: number, counter?: string): ReducePhase {
  const callOf = callFinder(calls, line);
  const lines = new Set([
    line,
    ...(calls.traces ?? []).flatMap(({ lines }) => lines.map(({ line }) => line)),
  ]);
  const doer = /group|partition/i.test(operation) && !calls.tables ? 'your function' : `your ${operation}`;
  const explain = (moment: Moment): Sentence => tellStep(moment, callOf(moment.key), counter ?? '');
  return {
    shuffle: /sort/i.test(operation) && isAscending(calls) ? 'ascending' : 'as-sent',
    reduceCode: Object.fromEntries([...lines].map((id) => [id, { text: '', say: explain }])),
    reorder({ starts, values }) {
      calls.keys.forEach((key, place) => {
        const got = callAt(calls, place).values;
        if (got.length === starts[key + 1] - starts[key]) values.set(got, starts[key]);
      });
    },
    reduce(key, values, task) {
      const call = callOf(key);
      if (!call) return task.at(String(line));
      if (/group/i.test(operation)) task.hold(values.length);
      const minimum = minimumOf(key, call);
      let [emitted, added] = [0, 0];
      for (const step of call.steps) {
        for (; emitted < step.emitted; emitted++)
          task.emit(call.emitted[2 * emitted], call.emitted[2 * emitted + 1]);
        if (counter) task.count(step.counted - added);
        added = step.counted;
        task.at(String(step.line), emitted > 0 ? minimum : NONE);
      }
    },
    variablesAt: (key, step) =>
      (callOf(key)?.steps[step]?.variables ?? []).filter(isWorthShowing).slice(-MOST_VARIABLES),
    tellReduce({ key, count }) {
      const call = callOf(key);
      if (!call) return say`Nothing comes of the key ${key} here.`;
      const adds = counter && count !== 0 ? ` It adds ${formatNumber(count)} to ${counter}.` : '';
      const got = call.values.length > 0 ? list(call.values) : counted(0, 'value');
      return say`${key} arrives with ${got}, and ${doer} gives ${tellPairs(call.emitted)}.${adds}`;
    },
  };
}
