import { Address } from './address';
import { Document } from './document';
import { Drafts } from './drafts';
import { Editor } from './editor';
import { Nodes } from './nodes';
import { Notices } from './notices';
import { Playback } from './playback';
import { Predictions } from './predictions';
import { Program } from './program';
import { Runs } from './runs';
import { Screen } from './screen';
import { Sources } from './sources';
import { createState, type Store } from './state';
import { Stepping } from './stepping';
import { Tour } from './tour';
import type { World } from './world';

/** The state, which the interface only reads, and the owners that change it. */
export interface App {
  state: Omit<Store, 'setState'>;
  notices: Notices;
  screen: Screen;
  stepping: Stepping;
  playback: Playback;
  predictions: Predictions;
  runs: Runs;
  editor: Editor;
  nodes: Nodes;
  sources: Sources;
  drafts: Drafts;
  program: Program;
  tour: Tour;
  /** Opens the first graph, and from then on follows the address. */
  start(): Promise<void>;
}

/** Each owner is given only those that were made before it. */
export function createApp(world: World): App {
  const state = createState();
  const notices = new Notices(state, world);
  const screen = new Screen(state);
  const stepping = new Stepping(state, notices);
  const playback = new Playback(state, stepping);
  const predictions = new Predictions(state, stepping);
  const runs = new Runs(state, stepping, notices);
  const document = new Document(state, runs, stepping, notices, world);
  const editor = new Editor(state, document, stepping, notices);
  const nodes = new Nodes(state, editor);
  const sources = new Sources(state, document, editor, screen, notices);
  const drafts = new Drafts(state, sources, notices, world);
  const program = new Program({ state, notices, screen, stepping, runs, sources, world });
  const tour = new Tour(state, { sources, stepping, playback, notices });
  const address = new Address(state, { sources, document, drafts, tour, notices }, world);
  return {
    ...{
      state,
      notices,
      screen,
      stepping,
      playback,
      predictions,
      runs,
      editor,
      nodes,
      sources,
      drafts,
      program,
      tour,
    },
    start: () => address.follow(),
  };
}
