import type { Graph } from '../graph/graph';

export const FORMATS = [
  'auto',
  'edges',
  'adjacency',
  'cliques',
  'graphml',
  'gexf',
  'gml',
  'pajek',
  'mtx',
  'dot',
  'json',
  'xlsx',
] as const;
export type Format = (typeof FORMATS)[number];

export const FORMAT_NAMES: Record<Format, string> = {
  auto: 'Detect',
  edges: 'Edge list',
  adjacency: 'Adjacency list',
  cliques: 'Clique list',
  graphml: 'GraphML',
  gexf: 'GEXF',
  gml: 'GML',
  pajek: 'Pajek',
  mtx: 'Matrix Market',
  dot: 'DOT',
  json: 'JSON',
  xlsx: 'Excel workbook',
};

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

/** The top of an edge table, for "Read as" to show. */
export interface TablePreview {
  /** Up to 8 rows, from the header if there is one. */
  rows: string[][];
  header: boolean;
  columns: [number, number];
}

export interface Reading {
  graph: Graph;
  format: Exclude<Format, 'auto'>;
  /** How it was read, as a short phrase: "comma-separated edge list, UTF-16, gzip". */
  description: string;
  /** One sentence for each thing that was guessed, skipped or dropped. */
  notes: string[];
  /** Set when another reading is about as likely, so the page should draw attention to "Read as". */
  ambiguous: boolean;
  table?: TablePreview;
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
