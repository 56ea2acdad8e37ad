import { decodeBytes } from './bytes/encoding';
import { detectFormat, type StructuredFormat } from './detect';
import type { Reading, ReadOptions } from './reading';
import { Remarks } from './remarks';
import { readTable, wantedShape } from './table/read-table';
import { textTable } from './text/text-table';

type Reader = (text: string, remarks: Remarks, options: ReadOptions) => Reading;

/** Loaded on demand, so that plain text needs none of them. */
const READERS: Record<StructuredFormat, () => Promise<Reader>> = {
  graphml: async () => (await import('./structured/graphml')).readGraphMl,
  gexf: async () => (await import('./structured/gexf')).readGexf,
  gml: async () => (await import('./structured/gml')).readGml,
  pajek: async () => (await import('./structured/pajek')).readPajek,
  mtx: async () => (await import('./structured/matrix-market')).readMatrixMarket,
  dot: async () => (await import('./structured/dot')).readDot,
  json: async () => (await import('./structured/json')).readJson,
};

/** The general reader, for every format that is text. */
export async function readText(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const { text, encoding, note } = decodeBytes(bytes);
  const remarks = new Remarks();
  if (note) remarks.note(note);
  const format = structuredFormat(text, options);
  const reading = format
    ? (await READERS[format]())(text, remarks, options)
    : readTable(textTable(text, wantedShape(options), remarks), options, remarks);
  return encoding ? { ...reading, description: `${reading.description}, ${encoding}` } : reading;
}

function structuredFormat(
  text: string,
  { readAs = {}, name = '' }: ReadOptions,
): StructuredFormat | undefined {
  const { format = 'auto' } = readAs;
  if (format === 'auto') return detectFormat(text, name);
  return format in READERS ? (format as StructuredFormat) : undefined;
}
