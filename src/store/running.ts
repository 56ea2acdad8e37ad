import { algorithmNamed } from '../algorithms';
import { describeSettings, type Settings } from '../algorithms/settings';
import { FIRST_SESSION, type View } from '../saved/session';
import { endOfStage, START, type Cursor } from '../steps/cursor';
import { newTicket } from '../worker/connection';
import type { Ticket } from '../worker/engine';
import type { Step } from '../worker/live-run';
import { askRun, closeRun, connection, follow, launch } from './engine';
import { showError } from './notices';
import { getState, setState, type RunState, type State } from './state';
import { goTo, holdMoves, keepUpWithRun, releaseMoves } from './stepping';

/** The runs that were started for the Step view, but are not yet shown there. */
let starting: Ticket[] = [];

export function cancelRun(ticket: Ticket): void {
  void askRun(ticket, (run) => run.cancel());
}

/** Puts a started run on the screen. Its first step comes with it, so that no panel mixes two runs. */
export function showRun(run: RunState, step: Step): void {
  starting = [];
  setState({ run, step, playing: false, stepping: false, answers: new Map(), feedback: undefined });
  void follow(run, (later) => {
    setState({ run: later });
    keepUpWithRun();
  });
  releaseMoves();
}

/** The run as far as it has got once it reaches `cursor`, and the step there. */
export async function reach(
  started: RunState,
  cursor: Cursor,
  view: Pick<State, 'focus' | 'predicting'>,
): Promise<[RunState, Step]> {
  const { ticket } = started;
  const step = await askRun(ticket, (run) => run.step({ from: cursor, moves: [], ...view }));
  if (cursor.stage < started.stages.length) return [started, step];
  return [{ ...started, ...(await askRun(ticket, (run) => run.progress(0, 0))) }, step];
}

/** Runs the open graph with other settings. It opens at `cursor`. */
export async function runWith(settings: Settings, cursor = START): Promise<void> {
  const { run: before, busy: opening } = getState();
  setState({ settings, playing: false });
  if (!before) return;
  const ticket = newTicket();
  const replaces = [before.ticket, ...starting];
  const busy = {
    text: `Running ${algorithmNamed(settings.algorithm).title}`,
    cancel: () => cancelRun(ticket),
  };
  const settle = (): void => setState((state) => (state.busy === busy ? { busy: undefined } : {}));
  if (!opening || starting.length > 0) setState({ busy });
  starting.push(ticket);
  holdMoves();
  try {
    const { focus, predicting } = getState();
    showRun(
      ...(await reach(await launch(connection(), ticket, settings, replaces), cursor, { focus, predicting })),
    );
  } catch (error) {
    closeRun(ticket);
    starting = [];
    setState({ settings: before.settings });
    releaseMoves();
    showError(error);
  }
  settle();
}

/** Goes to the end of an iteration of the run with these settings, in the Step view. */
export async function showIteration(settings: Settings, iteration: number): Promise<void> {
  const usual = getState().graph?.idOrder;
  setState({ view: 'step', grain: 'iteration', predicting: false, editor: undefined });
  await runWith(
    { ...settings, idOrder: settings.idOrder === usual ? 'auto' : settings.idOrder },
    { ...START, phase: 'test', stage: iteration },
  );
  // Phases before the loop shift the stages, so the run is taken one stage further and then searched.
  const stages = getState().run?.stages ?? [];
  const stage = stages.findIndex((candidate) => candidate.iteration === iteration);
  if (stage >= 0) goTo(endOfStage(stages, stage));
}

export function showView(view: View): void {
  const { settings, rival } = getState();
  const isOwnRival = view === 'compare' && describeSettings(settings) === describeSettings(rival);
  const other = [FIRST_SESSION.rival, FIRST_SESSION.settings].find(
    ({ algorithm }) => algorithm !== settings.algorithm,
  );
  setState({ view, playing: false, report: undefined, ...(isOwnRival && { rival: other }) });
}

/** Runs Compare's second side until the returned function is called. */
export function startRival(settings: Settings): () => void {
  const ticket = newTicket();
  const show = (rivalRun: RunState): void => {
    setState({ rivalRun });
    keepUpWithRun();
  };
  launch(connection(), ticket, settings).then(
    (run) => {
      show(run);
      return follow(run, show);
    },
    (error) => {
      setState({ rival: { ...settings, idOrder: 'auto' } });
      showError(error);
    },
  );
  return () => {
    closeRun(ticket);
    setState({ rivalRun: undefined });
  };
}
