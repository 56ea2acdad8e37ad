import type { Graph } from '../engine/graph/graph';

export const FORMAT_NAMES = {
  auto: 'Detect',
  edges: 'Edge list',
  counted: 'Edge list under counts',
  adjacency: 'Adjacency list',
  cliques: 'Clique list',
  matrix: 'Adjacency matrix',
  graphml: 'GraphML',
  gexf: 'GEXF',
  gml: 'GML',
  pajek: 'Pajek',
  mtx: 'Matrix Market',
  dot: 'DOT',
  mermaid: 'Mermaid',
  tgf: 'TGF',
  sif: 'SIF',
  dimacs: 'DIMACS',
  metis: 'METIS',
  gdf: 'GDF',
  json: 'JSON',
  xlsx: 'Excel workbook',
};
export type Format = keyof typeof FORMAT_NAMES;
export const FORMATS = Object.keys(FORMAT_NAMES) as [Format, ...Format[]];

/** The user's word on how to read a file. What is left out is detected. */
export interface ReadAs {
  format?: Format;
  /** Whether a table's first row is a header. */
  header?: boolean;
  /** The columns that hold an edge's two ends, counted from 0. */
  columns?: [number, number];
  /** The one character between the fields; ' ' for any white space. */
  separator?: string;
  /** How many lines to skip at the top, and at the bottom. */
  skipTop?: number;
  skipBottom?: number;
  /** Runs of lines to skip, counted from 1. */
  skip?: [first: number, last: number][];
  /** Every line that is like one of these is skipped. */
  skipLike?: string[];
  skipBadLines?: boolean;
  /** Text to read in place of a line. */
  edits?: [line: number, text: string][];
  /** Whether the two columns hold two kinds of node, so that the same id in both is two nodes. */
  apart?: boolean;
  /** Cells that stand for no value. */
  missing?: string[];
  /** Whether ids that look alike, as 2 and 2.0 do, are one node. */
  mergeAlike?: boolean;
  /** The doubts to which the answer is that the graph is right: each a kind, or `kind:line`. */
  accept?: string[];
  /** Set on text that an earlier release stored. */
  release?: 1 | 2;
}

export const SEPARATOR_NAMES: Record<string, string> = {
  '\t': 'tab',
  ';': 'semicolon',
  '|': 'bar',
  ',': 'comma',
  ' ': 'space',
  ':': 'colon',
};

export const DOUBT_KINDS = [
  'rival',
  'counts',
  'header',
  'odd-line',
  'columns',
  'ends',
  'two-kinds',
  'missing',
  'odd-id',
  'twins',
  'unread',
] as const;

/** A reason why the graph may not be the one that was meant. */
export interface Doubt {
  kind: (typeof DOUBT_KINDS)[number];
  /** A question for the user. */
  message: string;
  line?: number;
  /** Each adds its choices to the user's, by `withChoice`. The first keeps the graph as it was read. */
  answers: Alternative[];
}

/** Another way to read the same text. */
export interface Alternative {
  /** A phrase in lower case: "an adjacency list". */
  name: string;
  readAs: ReadAs;
}

/** The top of an edge table. */
export interface TablePreview {
  /** Up to 8 rows, from the header if there is one. */
  rows: string[][];
  header: boolean;
  columns: [number, number];
}

/** Only this many lines at the top of a file are marked. */
export const MARKED_LINES = 1000;

/** What was made of one line. */
export interface LineMark {
  role: 'edge' | 'node' | 'header' | 'count';
  /** The first of its edges, or else of its nodes: "A → B". */
  made: string[];
  /** How many it made in all. */
  total: number;
  /** Its fields, where it is a row of a table with columns. */
  cells?: string[];
}

export interface Reading {
  graph: Graph;
  format: Exclude<Format, 'auto'>;
  /** How it was read, as a short phrase: "comma-separated edge list, UTF-16, gzip". */
  description: string;
  /** One sentence for each thing that was done: skipped, dropped or added. */
  notes: string[];
  /** The reasons why this may not be the graph that was meant. */
  doubts: Doubt[];
  /** By line number. A line without one was skipped. Empty for formats that do not go line by line. */
  marks: Map<number, LineMark>;
  table?: TablePreview;
  /** Set for a list in UTF-8 with one separator and nothing around it, which other programs can read too. */
  plain?: boolean;
}

/** Called now and then with the share that is done, from 0 to 1. */
export type Progress = (share: number) => void;

export interface ReadOptions {
  /** The file's name, used only as a hint to its format. */
  name?: string;
  readAs?: ReadAs;
  /** Accept text with no nodes, as the editor must. */
  allowEmpty?: boolean;
  onProgress?: Progress;
}
