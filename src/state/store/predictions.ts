import { compareCursors, START, type Cursor } from '../../engine/steps/cursor';
import { slipIn, type Part } from '../../engine/steps/question';
import { unplayed, type State, type Store } from './state';
import type { Stepping } from './stepping';
import { isAtEnd } from './subject';

/** The part of the standing question that is being asked. Feedback on the first part opens the second. */
export function partAsked({ step, feedback }: State): Part | undefined {
  return step?.question?.parts.at(feedback ? -1 : 0);
}

/** Marks the user's predictions and keeps the score. */
export class Predictions {
  /** How far the run has been shown. A question's parts count as its lines. */
  private seen = START;

  constructor(
    private readonly store: Store,
    private readonly stepping: Stepping,
  ) {
    store.subscribe(({ predicting, run, step, feedback }, before) => {
      if (predicting !== before.predicting || run?.id !== before.run?.id) this.seen = START;
      if (!predicting || !step || (step === before.step && !feedback)) return;
      const shown: Cursor = feedback && step.question ? { ...step.frame.cursor, line: 1 } : step.frame.cursor;
      if (compareCursors(shown, this.seen) > 0) this.seen = shown;
    });
  }

  turn(predicting: boolean): void {
    const { store, stepping } = this;
    store.setState({ predicting, ...unplayed() });
    if (!predicting) return stepping.redraw();
    stepping.setGrain('key');
    if (isAtEnd(store.getState())) stepping.goTo(START);
    else stepping.redraw();
    // A reducer that the user is looking at stays.
    if (store.getState().step?.frame.cursor.phase !== 'reduce') stepping.goToQuestion();
  }

  /** A tap on a node answers the standing question if there is one, and otherwise goes to its reducer. */
  tapNode = (id: string): void => {
    const state = this.store.getState();
    const choices = partAsked(state)?.choices;
    const place = choices?.findIndex(({ node }) => node === id) ?? -1;
    if (place >= 0) this.answer([place]);
    else if (!choices && !state.tour) this.stepping.goToReducer(id);
  };

  /** `chosen` holds places among the choices. Only a first answer counts, and only one given before it was shown. */
  answer(chosen: number[]): void {
    const state = this.store.getState();
    const [{ step, answers }, part] = [state, partAsked(state)];
    if (!step?.question || !part || this.stepping.isPending) return;
    const { code, parts } = step.question;
    const asked = { ...step.frame.cursor, line: parts.indexOf(part) };
    const id = JSON.stringify(asked);
    const counts = !answers.has(id) && compareCursors(this.seen, asked) <= 0;
    const slip = slipIn(part, chosen);
    const text = [
      slip?.why ?? part.answer,
      !counts && !state.tour && 'You had seen the answer, so this is not scored.',
    ];
    this.store.setState({
      feedback: { right: !slip, part: code, line: slip?.line ?? '', text: text.filter(Boolean).join(' ') },
      answers: counts ? new Map(answers).set(id, !slip) : answers,
    });
    if (part === parts.at(-1)) this.stepping.reveal();
  }
}
