import { audit } from './audit/audit';
import { isZip } from './bytes/binary';
import { decodeBytes } from './bytes/encoding';
import { isGzip, unzipIfNeeded } from './bytes/unzip';
import { Draft } from './draft';
import { refuse } from './faults';
import { mendsLines } from './mend';
import { readText } from './read-text';
import type { Progress, Reading, ReadOptions } from './reading';
import { rulesOf, workbookAsSeen } from './releases';
import type { Context } from './rules';
import { readIntegerList } from './text/integer-list';

/** A file's own bytes, or a workbook's parts, and what it was packed in. */
type Unpacked = Context & { packing: string[]; content: Uint8Array | Record<string, Uint8Array> };

/** Reads a graph file of any known format. Refuses with an InputError. */
export async function readGraph(packed: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  const file = await unpack(packed, options);
  const reading = await readFile(file, options.onProgress).catch((error: unknown) => {
    // The engine's own limits on a string, an array or a pattern's stack are met only by absurd files.
    if (error instanceof RangeError) refuse('The file has a part that is too large to read.');
    throw error;
  });
  if (reading.graph.ids.length === 0 && !options.allowEmpty)
    refuse(`The file has no nodes or edges${reading.table?.header ? ' below its header' : ''}.`);
  options.onProgress?.(1);
  const description = [reading.description, ...file.packing].join(', ');
  return { ...reading, description, plain: reading.plain && !file.packing.includes('zip') };
}

/** The text whose lines the readers number: a file's own, or a worksheet's rows with tabs between the cells. */
export async function textOf(packed: Uint8Array, options: ReadOptions = {}): Promise<string> {
  const { content, rules } = await unpack(packed, options);
  if (content instanceof Uint8Array) return decodeBytes(content, rules).text;
  return (await import('./structured/xlsx')).sheetText(content, rules);
}

async function unpack(packed: Uint8Array, { name = '', readAs = {} }: ReadOptions): Promise<Unpacked> {
  const bytes = await unzipIfNeeded(packed);
  const zip = isZip(bytes) ? (await import('./bytes/zip')).openZip(bytes) : undefined;
  const inner = zip && 'bytes' in zip ? zip : undefined;
  return {
    name: (inner?.name ?? name).toLowerCase().replace(/\.gz$/, ''),
    readAs,
    rules: rulesOf(readAs),
    packing: [...(inner ? ['zip'] : []), ...(isGzip(packed) ? ['gzip'] : [])],
    content: !zip
      ? bytes
      : 'bytes' in zip
        ? await unzipIfNeeded(zip.bytes)
        : workbookAsSeen(zip.parts, readAs),
  };
}

async function readFile({ content, ...context }: Unpacked, onProgress?: Progress): Promise<Reading> {
  const { readAs } = context;
  const draft = new Draft(onProgress);
  if (!(content instanceof Uint8Array))
    return audit(await (await import('./structured/xlsx')).readWorkbook(content, draft, context), readAs);
  if (readAs.format === 'xlsx') refuse('This is not an Excel workbook (.xlsx). Let the format be detected.');
  const isAsWritten = !mendsLines(readAs) && !readAs.missing?.length;
  const readTop = (top: Uint8Array): Promise<Draft> => readText(top, new Draft(), context);
  const integers = isAsWritten && (await readIntegerList(content, readTop, onProgress));
  return audit(integers || (await readText(content, draft, context)), readAs, Boolean(integers));
}
