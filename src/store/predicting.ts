import { tuple } from '../steps/narration';
import { tellMinimum, type ReducerQuestion, type StopQuestion } from '../steps/question';
import { getState, setState, type Feedback } from './state';
import { isAtStart, redrawStep, reveal } from './stepping';

export function setPredicting(predicting: boolean): void {
  setState({ predicting, playing: false, answers: new Map(), feedback: undefined });
  if (predicting) setState({ grain: 'key' });
  redrawStep();
  if (predicting && isAtStart(getState())) {
    // The first of these reaches the shuffle, and the second its first reducer.
    reveal();
    reveal();
  }
}

/** Only the first answer to a question counts toward the score. */
function mark(question: string, feedback: Required<Feedback>): void {
  const { step, answers } = getState();
  const id = JSON.stringify([question, step?.frame.cursor]);
  setState({ feedback, answers: answers.has(id) ? answers : new Map(answers).set(id, feedback.right) });
}

export function answerMinimum({ minimum }: ReducerQuestion, chosen: string): void {
  if (!minimum) return;
  const right = chosen === minimum.answer;
  const truth = tellMinimum(minimum);
  mark('minimum', {
    right,
    part: 'reduce',
    line: minimum.line,
    text: right ? `${truth}.` : `${truth}, not ${tuple([chosen])}.`,
  });
}

/** `chosen` holds places in the question's list of pairs. */
export function answerPairs({ pairs }: ReducerQuestion, chosen: number[]): void {
  const slip = pairs.find(({ emitted }, place) => emitted !== chosen.includes(place));
  const text = !slip
    ? ''
    : slip.emitted
      ? `You left out ${tuple(slip.pair)}.`
      : `${tuple(slip.pair)} is not emitted.`;
  mark('pairs', { right: !slip, part: 'reduce', line: slip?.line ?? '', text });
  reveal();
}

export function answerStops({ stops, line }: StopQuestion, chosen: boolean): void {
  const right = chosen === stops;
  mark('stops', {
    right,
    part: 'loop',
    line,
    text: right ? '' : stops ? 'The run stops here.' : 'The run goes on.',
  });
  reveal();
}
