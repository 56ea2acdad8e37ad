import { proxy } from 'comlink';
import { algorithmNamed } from '../algorithms';
import { exampleNamed } from '../graph/examples';
import { generatorNamed } from '../graph/generators';
import { InputError } from '../graph/input-error';
import type { Positions } from '../graph/positions';
import { counted, shorten } from '../common/wording';
import type { OwnFile } from '../saved/own-file';
import { FIRST_SESSION, type Session, type Source } from '../saved/session';
import { START } from '../steps/cursor';
import { newTicket, type Connection } from '../worker/connection';
import { adopt, dropSpare, freshConnection, launch } from './engine';
import { showInfo } from './notices';
import { reach, runWith, showRun } from './running';
import { getState, sessionOf, setState, type State } from './state';
import { holdMoves } from './stepping';

/** A source, with whatever else should change as it opens. */
export interface Opening extends Partial<Omit<Session, 'editing'>> {
  source: Source;
  /** Nodes that keep their places, without counting as placed by the user. */
  kept?: Positions;
  keepsViewport?: boolean;
  /** Set at the moment that the graph replaces the open one. */
  along?: Partial<State>;
}

let abandon: (() => void) | undefined;
let lastDeathOf: Source | undefined;

export function nameOf(source: Source): string {
  if ('example' in source) return exampleNamed(source.example).title;
  if (!('recipe' in source)) return source.name;
  return `${generatorNamed(source.recipe.generator).title}, ${counted(source.recipe.nodes, 'node')}`;
}

function cancelOpening(): void {
  abandon?.();
}

function recover(): void {
  dropSpare();
  const session = sessionOf(getState());
  const isRepeat = lastDeathOf === session.source;
  lastDeathOf = session.source;
  const text = isRepeat
    ? 'The worker stopped again on that graph, perhaps for lack of memory. Here is the first example instead.'
    : 'The worker that runs the algorithms stopped unexpectedly. It has been restarted at the same step.';
  const along: Partial<State> = {
    notice: { tone: 'error', text },
    ...(isRepeat && { editor: undefined, drafting: false }),
  };
  open({ ...(isRepeat ? FIRST_SESSION : session), along }).catch(() =>
    setState({
      notice: { tone: 'error', text: 'The worker stopped and could not be restarted. Reload the page.' },
    }),
  );
}

async function prepare(
  connection: Connection,
  opening: Opening,
  say: (text: string, share?: number) => void,
): Promise<OwnFile | true> {
  const { source, positions: placed, kept, keepsViewport, along, cursor = START, focus } = opening;
  const name = nameOf(source);
  const reading = `${'recipe' in source ? 'Generating' : 'Reading'} ${shorten(name, 40)}`;
  say(reading);
  const opened = await connection.engine.open(
    source,
    placed ?? kept,
    proxy((share: number) => say(reading, share)),
  );
  if (!('nodes' in opened)) return opened;

  const settingsBefore = getState().settings;
  const wanted = opening.settings ?? settingsBefore;
  const lacksOrder = wanted.idOrder === 'numeric' && opened.idOrder !== 'numeric';
  const settings = lacksOrder ? { ...wanted, idOrder: 'auto' as const } : wanted;
  const predicting = opening.predicting ?? getState().predicting;
  say(`Running ${algorithmNamed(settings.algorithm).title}`);
  const [run, step] = await reach(await launch(connection, newTicket(), settings), cursor, {
    focus,
    predicting,
  });

  const now = getState();
  const { view = now.view, grain = now.grain, rival = now.rival, compared = 0 } = opening;
  const { positions, ...graph } = opened;
  adopt(connection);
  holdMoves();
  setState({
    ...{ settings, view, grain, rival, compared, focus, predicting, positions, run, step },
    ...{ pointed: undefined, report: undefined, rivalRun: undefined },
    graph: { ...graph, source, name },
    placed: placed !== undefined,
    layout: now.layout + Number(!keepsViewport),
    ...along,
  });
  showRun(run, step);
  if (lacksOrder) showInfo('These ids are not all integers, so they are compared as text.');
  else if (now.settings !== settingsBefore) void runWith(now.settings);
  return true;
}

/**
 * Opens a graph in a new worker. The open graph stays until the new one has a step to show, and for good
 * if the new one is refused. False if it was cancelled or overtaken; the file itself if Starfold wrote it.
 */
export function open(opening: Opening): Promise<OwnFile | boolean> {
  abandon?.();
  setState({ playing: false });
  const connection = freshConnection();
  return new Promise((resolve, reject) => {
    let isOver = false;
    const end = (settle: () => void, isAdopted = false): void => {
      isOver = true;
      abandon = undefined;
      if (isAdopted) connection.onDeath = recover;
      else connection.close();
      setState((state) => (state.busy?.cancel === cancelOpening || isAdopted ? { busy: undefined } : {}));
      settle();
    };
    abandon = () => end(() => resolve(false));
    connection.onDeath = () =>
      end(() => reject(new InputError('The worker stopped while opening it, perhaps for lack of memory.')));
    const say = (text: string, share?: number): void => {
      if (!isOver) setState({ busy: { text, share, cancel: cancelOpening } });
    };
    prepare(connection, opening, say).then(
      (result) => end(() => resolve(result), result === true),
      (error) => end(() => reject(error)),
    );
  });
}
