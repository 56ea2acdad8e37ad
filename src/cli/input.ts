import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { readGraph } from '../formats/read';
import { FORMATS, type ReadAs, type Reading } from '../formats/reading';
import { InputError } from '../graph/input-error';
import { checkSize } from '../graph/limits';
import { oneOf } from './arguments';

export const READING_FLAGS = {
  format: { type: 'string', default: 'auto' },
  header: { type: 'boolean' },
  'no-header': { type: 'boolean' },
  columns: { type: 'string' },
  'id-order': { type: 'string', default: 'auto' },
  json: { type: 'boolean' },
} as const;

interface ReadingFlags {
  format: string;
  header?: boolean;
  'no-header'?: boolean;
  columns?: string;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR:
    'it is a folder. For the parts that a job wrote, pipe in `cat FOLDER/part-*` and give - as the file',
  EACCES: 'permission was denied',
};

async function drain(stream: Readable): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += (chunk as Buffer).length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path === '-') return await drain(process.stdin);
    const file = await stat(path);
    checkSize(file.size);
    // A pipe has no size to check beforehand.
    return await (file.isFile() ? readFile(path) : drain(createReadStream(path)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  }
}

function readAsOf(flags: ReadingFlags): ReadAs {
  if (flags.header && flags['no-header']) throw new InputError('Give --header or --no-header, not both.');
  const readAs: ReadAs = { format: oneOf('format', flags.format, FORMATS) };
  if (flags.header || flags['no-header']) readAs.header = Boolean(flags.header);
  if (flags.columns === undefined) return readAs;
  const columns = /^([1-9]\d*),([1-9]\d*)$/.exec(flags.columns);
  if (!columns)
    throw new InputError(`--columns takes two column numbers, such as 2,3; not "${flags.columns}".`);
  return { ...readAs, columns: [Number(columns[1]) - 1, Number(columns[2]) - 1] };
}

export async function readGraphFile(path: string, flags: ReadingFlags, bytes?: Uint8Array): Promise<Reading> {
  const readAs = readAsOf(flags);
  const reading = await readGraph(bytes ?? (await readBytes(path)), { name: basename(path), readAs });
  const { runnerUp, notes } = reading;
  const flagged = runnerUp && flagsOf(runnerUp.readAs);
  return flagged
    ? { ...reading, notes: [...notes, `To read it as ${runnerUp.name}, give ${flagged}.`] }
    : reading;
}

function flagsOf({ format, header, columns }: ReadAs): string {
  const flags = [
    format && `--format ${format}`,
    header !== undefined && (header ? '--header' : '--no-header'),
    columns && `--columns ${columns.map((column) => column + 1).join()}`,
  ];
  return flags.filter(Boolean).join(' ');
}
