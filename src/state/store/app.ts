import { Address } from './address';
import { Document } from './document';
import type { Dropped } from './door';
import { Editor } from './editor';
import type { Brought } from './file-kinds';
import { Library } from './library';
import { Nodes } from './nodes';
import { Notices } from './notices';
import { Playback } from './playback';
import { Predictions } from './predictions';
import { Program } from './program/program';
import { Runs } from './runs';
import { Screen } from './screen';
import { Sources } from './sources';
import { createState, type Store } from './state';
import { Stepping } from './stepping';
import { Tour } from './tour';
import { Work } from './work';
import type { World } from './world';
import type { Owners } from './owners';

/** The state, which the interface only reads, and the owners that change it. */
export interface App extends Owners {
  state: Omit<Store, 'setState'>;
  work: Work;
  program: Program;
  tour: Tour;
  /** Takes whatever is dropped, chosen or pasted. `kind` is given where the user has said what it is. */
  take(brought: Dropped[] | string, kind?: Brought): Promise<void>;
  /** Opens the first graph, and from then on follows the address. */
  start(): Promise<void>;
}

/** Each owner is given only those that were made before it. */
export function createApp(world: World): App {
  const state = createState();
  const notices = new Notices(state, world);
  const library = new Library(state, notices, world);
  const screen = new Screen(state);
  const stepping = new Stepping(state, notices);
  const playback = new Playback(state, stepping);
  const predictions = new Predictions(state, stepping);
  const runs = new Runs(state, stepping, notices);
  const document = new Document(state, runs, stepping, notices, world);
  const editor = new Editor(state, document, stepping, notices);
  const nodes = new Nodes(state, editor);
  const sources = new Sources(state, document, editor, screen, notices);
  const owners = { notices, library, screen, stepping, playback, predictions, runs, editor, nodes, sources };
  const program = new Program({ ...owners, state, world });
  const work = new Work(state, { ...owners, program }, world);
  const tour = new Tour(state, { ...owners, work });
  const address = new Address(state, { work, document, tour, notices }, world);
  const lastOpened = {};
  let turns = 0;
  const app: App = {
    ...owners,
    state,
    program,
    work,
    tour,
    take: (brought, kind) => {
      // Imports that wait for one file may settle in any order, so the turn is taken first.
      const delivery = { turn: ++turns, lastOpened };
      return import('./door')
        .then(({ Door }) => new Door(state, app, delivery).take(brought, kind))
        .catch(notices.error);
    },
    start: () => address.follow().then(library.refresh),
  };
  return app;
}
