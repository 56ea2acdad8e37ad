import type { Input, NamedInput } from './inputs';

export interface Context {
  /** The generated graph of web-Google's size. */
  large: Input;
  tenth: Input;
  /** The files named on the command line. */
  named: NamedInput[];
  repeats: number;
}

/** A heading row, then rows of results. */
export type Table = string[][];

export interface Section {
  /** Its name for --only. */
  name: string;
  title: string;
  measure(context: Context): Table | Promise<Table>;
}
