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
  const { text: whole, encoding, note } = decodeBytes(bytes);
  const remarks = new Remarks();
  if (note) remarks.note(note);
  const text = withoutFence(whole, remarks);
  const format = structuredFormat(text, options);
  const reading = format
    ? (await READERS[format]())(text, remarks, options)
    : readTable(textTable(text, wantedShape(options), remarks), options, remarks);
  return encoding ? { ...reading, description: `${reading.description}, ${encoding}` } : reading;
}

/** Text copied from a chat or a README may keep its code fence. The lines keep their numbers. */
function withoutFence(text: string, remarks: Remarks): string {
  const opening = /^(\s*)```[\w-]*[ \t]*(?=[\r\n])/.exec(text);
  if (!opening) return text;
  remarks.note('Skipped the Markdown code fence around the text.');
  const inside = text.slice(opening[0].length).trimEnd();
  return opening[1] + (inside.endsWith('```') ? inside.slice(0, -3) : inside);
}

function structuredFormat(
  text: string,
  { readAs = {}, name = '' }: ReadOptions,
): StructuredFormat | undefined {
  const { format = 'auto' } = readAs;
  if (format === 'auto') return detectFormat(text, name);
  return format in READERS ? (format as StructuredFormat) : undefined;
}
