import type { Input } from './inputs';

export interface Context {
  /** The generated graph of web-Google's size. */
  web: Input;
  /** The files named on the command line, or without any two generated graphs. */
  others: Input[];
  /** The path of this build's command, then of the baseline's if one was named. */
  builds: string[];
  repeats: number;
}

/** A heading row, then rows of results. */
export type Table = string[][];

export interface Section {
  /** Its name on the command line, and in the marker over its table in docs/performance.md. */
  name: string;
  title: string;
  measure(context: Context): Table | Promise<Table>;
}
