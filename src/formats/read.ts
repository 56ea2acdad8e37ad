import { InputError } from '../graph/input-error';
import { isZip } from './bytes/binary';
import { isGzip, unzipIfNeeded } from './bytes/unzip';
import { doubtIds, noteTextOrder } from './doubts';
import { readText } from './read-text';
import type { Reading, ReadOptions } from './reading';
import { Remarks } from './remarks';
import { readIntegerList } from './text/integer-list';

/** Reads a graph file of any known format. Refuses with an InputError. */
export async function readGraph(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  const name = plainName(options.name);
  const reading = await readUnzipped(await unzipIfNeeded(bytes), { ...options, name }).catch(refuseOverflow);
  if (reading.graph.ids.length === 0 && !options.allowEmpty) {
    const header = reading.table?.header ? ' below its header' : '';
    throw new InputError(`The file has no nodes or edges${header}.`);
  }
  options.onProgress?.(1);
  return isGzip(bytes) ? { ...reading, description: `${reading.description}, gzip` } : reading;
}

function plainName(name = ''): string {
  return name.toLowerCase().replace(/\.gz$/, '');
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
  return integers ?? withDoubts(await readText(bytes, options));
}

async function readZip(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  const { openZip } = await import('./bytes/zip');
  const content = openZip(bytes);
  if (content.kind === 'workbook') {
    const { readWorkbook } = await import('./structured/xlsx');
    return withDoubts(await readWorkbook(content.parts, new Remarks(), options));
  }
  const reading = await readPlain(await unzipIfNeeded(content.bytes), {
    ...options,
    name: plainName(content.name),
  });
  return { ...reading, description: `${reading.description}, zip`, plain: false };
}

/** Adds what only the whole graph can show. */
function withDoubts(reading: Reading): Reading {
  const { graph, format, table } = reading;
  const remarks = new Remarks();
  if (table || ['counted', 'adjacency', 'cliques'].includes(format)) doubtIds(graph, remarks);
  noteTextOrder(graph, remarks);
  return remarks.addTo(reading);
}

/** The engine's own limits on a string, an array or a pattern's stack are met only by absurd files. */
function refuseOverflow(error: unknown): never {
  throw error instanceof RangeError
    ? new InputError('The file has a part that is too large to read.')
    : error;
}
