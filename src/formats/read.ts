import { InputError } from '../graph/input-error';
import { isZip } from './bytes/binary';
import { isGzip, unzipIfNeeded } from './bytes/unzip';
import { readText } from './read-text';
import type { Reading, ReadOptions } from './reading';
import { Remarks } from './remarks';
import { doubtCountsOnTop, doubtIds, noteFrameHeader } from './table/doubts';
import { readIntegerList } from './text/integer-list';

/** Reads a graph file of any known format. Refuses with an InputError. */
export async function readGraph(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  const name = (options.name ?? '').toLowerCase().replace(/\.gz$/, '');
  const reading = await readUnzipped(await unzipIfNeeded(bytes), { ...options, name }).catch(refuseOverflow);
  if (reading.graph.ids.length === 0 && !options.allowEmpty) {
    const header = reading.table?.header ? ' below its header' : '';
    throw new InputError(`The file has no nodes or edges${header}.`);
  }
  options.onProgress?.(1);
  return isGzip(bytes) ? { ...reading, description: `${reading.description}, gzip` } : reading;
}

async function readUnzipped(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  if (isZip(bytes)) return readZip(bytes, options);
  if (options.readAs?.format === 'xlsx') {
    throw new InputError('This is not an Excel workbook (.xlsx). Let the format be detected.');
  }
  return readPlain(bytes, options);
}

async function readPlain(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const readTop = (top: Uint8Array): Promise<Reading> => readText(top, { ...options, onProgress: undefined });
  const integers = await readIntegerList(bytes, readTop, options.onProgress);
  return withDoubts(integers ?? (await readText(bytes, options)), options, integers !== undefined);
}

async function readZip(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const { openZip } = await import('./bytes/zip');
  const content = openZip(bytes);
  if (content.kind === 'workbook') {
    const { readWorkbook } = await import('./structured/xlsx');
    return withDoubts(await readWorkbook(content.parts, new Remarks(), options), options);
  }
  const reading = await readPlain(content.bytes, { ...options, name: content.name.toLowerCase() });
  return { ...reading, description: `${reading.description}, zip` };
}

/** Adds what only the whole graph can show about a table of text. */
function withDoubts(reading: Reading, { readAs }: ReadOptions, plainIntegers = false): Reading {
  const { graph, format, table } = reading;
  if (!table && format !== 'adjacency' && format !== 'cliques') return reading;
  const remarks = new Remarks();
  if (!plainIntegers) doubtIds(graph, remarks);
  if (table?.rows[0] && !table.header && readAs?.header === undefined) {
    doubtCountsOnTop(graph, table.rows[0], remarks);
    if (!reading.ambiguous && reading.description.startsWith('comma'))
      noteFrameHeader(graph, table.rows[0], remarks);
  }
  return {
    ...reading,
    notes: [...reading.notes, ...remarks.notes],
    ambiguous: reading.ambiguous || remarks.ambiguous,
  };
}

/** The engine's own limits on a string, an array or a pattern's stack are met only by absurd files. */
function refuseOverflow(error: unknown): never {
  throw error instanceof RangeError
    ? new InputError('The file has a part that is too large to read.')
    : error;
}
