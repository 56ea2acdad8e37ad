import { openAsBlob } from 'node:fs';
import { readdir, stat, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, join, relative, sep } from 'node:path';
import { counted, shorten } from '../engine/common/wording';
import { InputError } from '../engine/graph/input-error';
import { checkProgram } from '../program/check';
import { checkClass } from '../program/class/queue';
import { submissionsIn } from '../program/class/submissions';
import {
  cellsOf,
  CLASS_COLUMNS,
  classCsv,
  findingsAcross,
  resultOf,
  verdictCounts,
  type ClassRow,
} from '../program/class/table';
import { unpackClass, type ClassFile } from '../program/class/unpack';
import { EXIT, onlyFile, parse } from './arguments';
import { readProgramInput } from './check-program';
import { READING_FLAGS } from './input';
import { alignColumns, print, printJson, printNote } from './print';
import { checkJson } from './print-program';
import { confinedPython } from './python';

const FLAGS = { ...READING_FLAGS, class: { type: 'string' }, csv: { type: 'string' } } as const;
/** Each may take a gigabyte. */
const MOST_LANES = 4;
const LONGEST_FINDING = 100;

/** Links are not followed, since a student's could point at any of the teacher's files. */
async function filesAt(path: string): Promise<ClassFile[]> {
  const found = await stat(path).catch(() => undefined);
  if (found?.isFile()) return [{ path: basename(path), file: await openAsBlob(path) }];
  if (!found?.isDirectory()) throw new InputError(`--class takes a folder or a zip, and ${path} is neither.`);
  const files: ClassFile[] = [];
  const folders = [path];
  for (const folder of folders) {
    for (const entry of await readdir(folder, { withFileTypes: true })) {
      const full = join(folder, entry.name);
      if (entry.isDirectory()) folders.push(full);
      else if (entry.isFile())
        files.push({ path: relative(path, full).replaceAll(sep, '/'), file: await openAsBlob(full) });
      else printNote(`${full} is a link or a device, and was left out.`);
    }
  }
  return files;
}

function showProgress(done: number, all: number): void {
  const line = `Checked ${done} of ${counted(all, 'program')}`;
  process.stderr.write(process.stderr.isTTY ? `\r${line}${done === all ? '\n' : ''}` : `${line}\n`);
}

function printTable(rows: ClassRow[]): void {
  const lines = rows.map((row) =>
    cellsOf(row).map((cell) => shorten(String(cell).replace(/\s+/g, ' '), LONGEST_FINDING)),
  );
  print(...alignColumns([CLASS_COLUMNS, ...lines], CLASS_COLUMNS.length), '', `${verdictCounts(rows)}.`);
  for (const tally of findingsAcross(rows))
    print(`${tally.title}: ${counted(tally.rows.length, 'program')}.`);
}

function notRunJson(reason: string): object {
  return {
    matches: [],
    job: { verdict: 'unknown', reason, printed: '', rounds: 0, skipped: [], findings: [] },
  };
}

/** `check` with --class. */
export async function checkClassCommand(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, FLAGS);
  const file = onlyFile('check', positionals);
  const rows: ClassRow[] = await submissionsIn(await unpackClass(await filesAt(flags.class ?? '')));
  const { graph, text, doubts } = await readProgramInput(file, flags);

  const reports = rows.map((row) => ('why' in row ? notRunJson(row.why) : undefined));
  const all = rows.filter((row) => 'program' in row).length;
  let done = 0;
  showProgress(done, all);
  await checkClass(
    rows,
    { graph, text },
    {
      lanes: Math.min(MOST_LANES, availableParallelism()),
      check(task) {
        const python = confinedPython();
        return checkProgram(task, python).finally(() => python.close());
      },
      onChecked(place, check) {
        const row = rows[place];
        row.result = resultOf(check);
        if (flags.json && 'program' in row) reports[place] = checkJson(check, row.program);
        showProgress(++done, all);
      },
    },
  );

  const programs = rows.map(({ name }, place) => ({ name, ...reports[place] }));
  if (flags.json) await printJson({ programs, doubts });
  else printTable(rows);
  if (flags.csv !== undefined)
    await writeFile(flags.csv, classCsv(rows)).catch((error: Error) => {
      throw new InputError(`The CSV was not written: ${error.message}.`);
    });
  return EXIT.done;
}
