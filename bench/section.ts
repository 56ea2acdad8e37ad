import type { Input } from './inputs';

export interface Context {
  /** The generated graph of web-Google's size. */
  large: Input;
  tenth: Input;
  /** The files named on the command line. */
  named: Input[];
  repeats: number;
  /** The median time of a whole `starfold run` on a file, measured when this is called. */
  commandSeconds(path: string): number;
}

/** A heading row, then rows of results. */
export type Table = string[][];

export interface Section {
  /** Its name for --only. */
  name: string;
  title: string;
  measure(context: Context): Table | Promise<Table>;
}
