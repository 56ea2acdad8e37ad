import type { Progress } from '../reading';

export interface Row {
  /** Trimmed, unless quoted. */
  fields: string[];
  /** Counted from 1. */
  line: number;
  /** Whether a field was in quotes, which shows that its spaces and commas are meant. */
  quoted?: boolean;
  /** Set where a typed link joins the fields: whether it lacks a direction. */
  undirected?: boolean;
}

/** Rows of fields, whether they come from lines of text, a worksheet or a list of tuples. */
export interface Table {
  /** The start of the description: "comma-separated". */
  kind: string;
  /** What stands between the fields of a line of text; ' ' for any white space. */
  separator?: string;
  /** Set for a program's literal, whose rows are in brackets. An empty one is visited too. */
  isLiteral?: boolean;
  /** Set where the rows are not the text's lines, so that no line can be named or skipped. */
  hasNoLines?: boolean;
  /** Set when a split at the separator is all that the lines need. */
  isPlain?: boolean;
  /** Set when the syntax itself says what the rows are. */
  shape?: 'edges' | 'adjacency';
  /** Set when the syntax leaves no room for a header row. */
  headless?: boolean;
  /** Which row is the header, counted from 0, where the syntax shows it. */
  headerRow?: number;
  /** Column names from outside the rows, such as a comment above them. The first that fit are used. */
  names?: string[][];
  /** The comments above the first row. */
  preamble?: string[];
  /** Visits each row that is not blank. Rows are not kept, so that a large file needs little memory. */
  scan(visit: (row: Row) => void, onProgress?: Progress): void;
}

/** A table of rows that are already in memory. */
export function tableOf(kind: string, rows: string[][]): Table {
  const scan: Table['scan'] = (visit) =>
    rows.forEach((fields, at) => fields.some(Boolean) && visit({ fields, line: at + 1, quoted: true }));
  return { kind, scan };
}

/** The number of fields up to the last that is not empty. */
export function filledWidth(fields: string[]): number {
  let width = fields.length;
  while (width > 0 && fields[width - 1] === '') width--;
  return width;
}
