import type { Editor } from './editor';
import type { Library } from './library';
import type { Nodes } from './nodes';
import type { Notices } from './notices';
import type { Playback } from './playback';
import type { Predictions } from './predictions';
import type { Runs } from './runs';
import type { Screen } from './screen';
import type { Sources } from './sources';
import type { Stepping } from './stepping';
import type { World } from './world';
import type { Store } from './state';

/** The owners of the graph, its runs and the screen. Those that bring or restore work are built on them. */
export interface Owners {
  notices: Notices;
  library: Library;
  screen: Screen;
  stepping: Stepping;
  playback: Playback;
  predictions: Predictions;
  runs: Runs;
  editor: Editor;
  nodes: Nodes;
  sources: Sources;
}

export interface ProgramNeeds extends Owners {
  state: Store;
  world: World;
}
