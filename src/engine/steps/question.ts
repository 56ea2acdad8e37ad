import type { Verdict } from '../algorithms/algorithm';
import { ascendingOnce, listPairs } from '../common/pairs';
import type { CodeLine } from '../mapreduce/job';
import type { JobReplay } from '../mapreduce/replay';
import { tuple } from './narration';

/** Past this many values, the choices would not fit on a screen. */
const MOST_VALUES = 16;

export interface Choice {
  text: string;
  /** Set where a tap on this node chooses it too. */
  node?: string;
  isRight: boolean;
  /** The line that decides it, and what to say to someone who gets it wrong. */
  line: string;
  why: string;
}

export interface Part {
  prompt: string;
  choices: Choice[];
  /** Set where any number may be chosen, to the name of choosing none. */
  none?: string;
  /** The answer in words, where the next step does not give it. */
  answer?: string;
}

/** What Predict asks at one step, in one part or two. `code` is the listing that the choices' lines are in. */
export interface Question {
  code: 'loop' | 'reduce';
  parts: Part[];
}

/** The first choice that was wrongly made or left out. Where only one is made, it is that one. */
export function slipIn({ choices, none }: Part, chosen: number[]): Choice | undefined {
  return choices.find(({ isRight }, place) => (chosen.includes(place) ? !isRight : isRight && none));
}

export function askAboutLoop({ stops, line, loop = { name: 'the run', stops } }: Verdict): Question {
  const choice = (text: string, isStop: boolean): Choice => ({
    ...{ text, line, isRight: isStop === loop.stops },
    why: isStop ? 'It goes on.' : 'It stops here.',
  });
  const choices = [choice('Yes, it stops', true), choice('No, it goes on', false)];
  return { code: 'loop', parts: [{ prompt: `Does ${loop.name} stop here?`, choices }] };
}

/** Asks what the roles of the job's lines say that it decides. Undefined where there is nothing to choose, or too much. */
export function askAbout(replay: JobReplay, task: number, ids: string[]): Question | undefined {
  const { reduceCode, minimum } = replay.result.job;
  const lineOf = (role: CodeLine<never>['role']): string | undefined =>
    Object.keys(reduceCode).find((line) => reduceCode[line].role === role);
  const [minimumLine, emitLine, asideLine] = [lineOf('minimum'), lineOf('emit'), lineOf('aside')];
  if (!minimumLine && !emitLine) return undefined;
  const whole = replay.task(task);
  const { key, values, recorder, before } = whole;
  if (values.length > MOST_VALUES) return undefined;
  const { min } = recorder.snapshot;
  const name = (...nodes: number[]): string => tuple(nodes.map((node) => ids[node]));
  const parts: Part[] = [];

  if (minimumLine) {
    // A reducer that emits no links hears labels, among which its key has no place.
    const nodes = ascendingOnce(emitLine ? [key, ...values] : values);
    const answer = `The minimum is ${minimum}: ${name(min)}`;
    const choices = nodes.map((node) => ({
      ...{ text: name(node), node: ids[node], isRight: node === min },
      line: minimumLine,
      why: `${answer}, not ${name(node)}.`,
    }));
    const prompt = emitLine ? 'Which node is the minimum?' : 'Which label does it take?';
    if (nodes.length > 1) parts.push({ prompt, choices, answer: emitLine && `${answer}.` });
  }
  if (!emitLine) return parts.length > 0 ? { code: 'reduce', parts } : undefined;

  const steps = Array.from(
    { length: recorder.steps },
    (_, step) => replay.task(task, step).recorder.snapshot,
  );
  const emits = (step: number): boolean => steps[step]?.tally.emitted > steps[step]?.emittedBefore;
  const target = minimumLine ? min : key;
  const emitted = listPairs(replay.emittedBy(whole));
  const decide = (a: number, b: number): Omit<Choice, 'text'> => {
    const place = emitted.findIndex((pair) => pair[0] === a && pair[1] === b);
    const emitter = steps.find(({ tally }) => place >= 0 && tally.emitted > before.emitted + place);
    if (emitter) return { isRight: true, line: emitter.line, why: `You left out ${name(a, b)}.` };
    // A test is about one value, or with none, about all that follows it.
    const failed = steps.find(
      ({ line, value }, step) =>
        reduceCode[line].role === 'test' && !emits(step + 1) && (value < 0 || value === a),
    );
    const reason = failed
      ? 'this test is false'
      : b === target
        ? `no line links the key ${name(a)} itself`
        : `every pair ends in ${name(target)}`;
    return {
      isRight: false,
      line: failed?.line ?? emitLine,
      why: `${name(a, b)} is not emitted: ${reason}.`,
    };
  };

  // The wrong choices are the usual slips: a link to the wrong end, or from a node that should be left alone.
  const offered = minimumLine
    ? ascendingOnce([key, ...values]).flatMap((node) =>
        [
          [node, target],
          [key, node],
        ].filter(([a, b]) => a !== b),
      )
    : Array.from(values, (value) => [value, key]);
  const pairs = [...new Map([...offered, ...emitted].map((pair) => [String(pair), pair])).values()];
  const choices = pairs
    .sort((x, y) => x[0] - y[0] || x[1] - y[1])
    .map(([a, b]) => ({ text: name(a, b), ...decide(a, b) }));
  if (asideLine) {
    const isRight = recorder.tally.aside > before.aside;
    const why = `${name(key)} is ${isRight ? 'not ' : ''}among its values, so it ${isRight ? 'leaves' : 'stays'}.`;
    choices.push({ text: `${name(key)} leaves`, isRight, line: asideLine, why });
  }
  const [prompt, none] = asideLine
    ? ['Which pairs does it emit, and does the key leave the graph?', 'None of these']
    : ['Which pairs does it emit? Choose all of them.', 'It emits nothing'];
  parts.push({ prompt, choices, none });
  return { code: 'reduce', parts };
}
