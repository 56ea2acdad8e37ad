import { DEFAULT_SETTINGS, type Settings } from '../algorithms/settings';
import type { ReadAs } from '../formats/reading';
import { EXAMPLES } from '../graph/examples';
import type { Recipe } from '../graph/generators';
import type { Positions } from '../graph/positions';
import { START, type Cursor, type Grain } from '../steps/cursor';
import type { Focus } from '../steps/scene-types';

export const VIEWS = ['step', 'compare', 'results', 'check'] as const;
export type View = (typeof VIEWS)[number];

export interface TextSource {
  name: string;
  text: string;
  readAs?: ReadAs;
}

export interface FileSource {
  name: string;
  file: Blob;
  readAs?: ReadAs;
}

/** Where a graph comes from: enough to read it again. */
export type Source = { example: string } | { recipe: Recipe } | TextSource | FileSource;

/** All that a link, a session file or a draft brings back. */
export interface Session {
  source: Source;
  /** Only when the user has placed the nodes. */
  positions?: Positions;
  settings: Settings;
  /** What Compare sets beside `settings`. */
  rival: Settings;
  view: View;
  grain: Grain;
  cursor: Cursor;
  /** The iteration that Compare shows. */
  compared: number;
  focus?: Focus;
  predicting: boolean;
  editing: boolean;
}

export const FIRST_SESSION: Session = {
  source: { example: EXAMPLES[0].id },
  settings: DEFAULT_SETTINGS,
  rival: { ...DEFAULT_SETTINGS, algorithm: 'alternating' },
  view: 'step',
  grain: 'iteration',
  cursor: START,
  compared: 0,
  predicting: false,
  editing: false,
};
