import type { Graph } from '../graph/graph';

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

/** What can speak for a reading, strongest first. */
export const EVIDENCE = [
  /** The text or the file's name says what it is. */
  'signature',
  /** Separate parts of the text bear each other out, as counts do the lines below them. */
  'agreement',
  /** Its punctuation says so: arrows, colons, brackets. */
  'marks',
  /** A hint that outweighs habit. */
  'likely',
  /** What such lines mostly mean. */
  'usual',
  /** A hint that does not outweigh habit. */
  'plausible',
  /** Nothing: it only can be read so. */
  'possible',
] as const;
export type Evidence = (typeof EVIDENCE)[number];

/** The user's word on how to read a file. What is left out is detected. */
export interface ReadAs {
  format?: Format;
  /** Whether a table's first row is a header. */
  header?: boolean;
  /** The columns that hold an edge's two ends, counted from 0. */
  columns?: [number, number];
  /** Set on text that the first release stored, which must open as the graph that it showed then. */
  firstRelease?: boolean;
}

/** Another way to read the same text. */
export interface Alternative {
  /** Completes "It could be…": "an adjacency list". */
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
  /** One sentence for each thing that was guessed, skipped or dropped. */
  notes: string[];
  /** Set when something may well have been meant another way. */
  ambiguous: boolean;
  evidence?: Evidence;
  /** The reading that came second, when the choice was close. */
  runnerUp?: Alternative;
  /** The readings that lost, best first. Some may turn out to be refused, or to give the same graph. */
  alternatives: Alternative[];
  /** By line number. A line without one was skipped. Empty for formats that do not go line by line. */
  marks: Map<number, LineMark>;
  /** The file's first lines, each cut short. A workbook has none. */
  top?: string[];
  table?: TablePreview;
  /** Set for a list in UTF-8 with one separator and nothing around it, which other programs can read too. */
  plain?: boolean;
}

export interface ReadOptions {
  /** The file's name, used only as a hint to its format. */
  name?: string;
  readAs?: ReadAs;
  /** Accept text with no nodes, as the editor must. */
  allowEmpty?: boolean;
  /** Called now and then with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}
