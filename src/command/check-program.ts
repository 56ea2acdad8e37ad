import { existsSync, readFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { reportedDoubts } from '../engine/analysis/report';
import { decodeText } from '../reading/decode';
import { checkProgram, type Task } from '../program/check';
import { isGivenAsText, NOTHING_RECORDED, type Program } from '../program/recording';
import { finish } from '../engine/common/work';
import { InputError } from '../engine/graph/input-error';
import { settle } from '../program/judge/settle';
import { withModules } from '../program/modules';
import { readProgram } from '../program/notebook';
import { readSavedRounds, type SavedFile } from '../program/saved-rounds';
import type { ProgramCheck, Verdict } from '../program/verdict';
import { EXIT, onlyFile, parse } from './arguments';
import { readBytes, readGraphFile, READING_FLAGS } from './input';
import { printJson, printNote } from './print';
import { checkJson, printCheck, printNotes } from './print-program';
import { readAsOf, type ReadingFlags } from './reading-flags';

/** A graph file as a program is to get it, with its doubts as the JSON lists them. */
export async function readProgramInput(
  path: string,
  flags: ReadingFlags,
): Promise<Pick<Task, 'graph' | 'text'> & { doubts: ReturnType<typeof reportedDoubts> }> {
  const bytes = await readBytes(path);
  const { graph, format, notes, doubts } = await readGraphFile(path, flags, bytes);
  for (const note of notes) printNote(note);
  const text = isGivenAsText(format, readAsOf(flags)) ? await decodeText(bytes) : undefined;
  return { graph, text, doubts: reportedDoubts(doubts) };
}

const FLAGS = { ...READING_FLAGS, job: { type: 'string' }, rounds: { type: 'string' } } as const;
const OTHER_WAYS = /^--(counts|iterations|log|output|id-order)(=|$)/;

const STATUS: Record<Verdict, number> = {
  right: EXIT.done,
  wrong: EXIT.fault,
  failed: EXIT.fault,
  unknown: EXIT.fault,
  stopped: EXIT.limit,
};

/** With the modules that lie beside it. */
async function readProgramAt(path: string): Promise<Program> {
  const program = readProgram(basename(path), await decodeText(await readBytes(path)));
  return withModules(program, (name) => {
    const file = join(dirname(path), name);
    return path !== '-' && existsSync(file)
      ? readProgram(name, readFileSync(file, 'utf8')).source
      : undefined;
  });
}

async function checkInThread(task: Task): Promise<ProgramCheck> {
  const python = (await import('./python')).commandPython();
  return checkProgram(task, python).finally(() => python.close());
}

async function filesUnder(folder: string): Promise<SavedFile[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => {
    throw new InputError(`--rounds takes a folder that holds each round's output, and ${folder} is none.`);
  });
  const files: SavedFile[] = [];
  for (const entry of entries.filter((each) => !each.isDirectory())) {
    const path = join(entry.parentPath, entry.name);
    files.push({ path: relative(folder, path), bytes: await readBytes(path) });
  }
  return files;
}

/** `check` with --job or --rounds. */
export async function checkProgramCommand(own: string[], args: string[]): Promise<number> {
  const other = own.map((arg) => OTHER_WAYS.exec(arg)?.[1]).find(Boolean);
  if (other) throw new InputError(`--${other} does not go with --job or --rounds.`);
  const { values: flags, positionals } = parse(own, FLAGS);
  const file = onlyFile('check', positionals);
  const { job, rounds = '' } = flags;
  if (job !== undefined && flags.rounds !== undefined)
    throw new InputError('Give --job or --rounds, not both.');
  if (file === '-' && job === '-') throw new InputError('Only one file can come from standard input.');
  const program = job === undefined ? undefined : await readProgramAt(job);

  const { graph, text, doubts } = await readProgramInput(file, flags);

  let check: ProgramCheck;
  if (program) {
    check = await checkInThread({ program, graph, text, args, byCell: true, trials: true });
  } else {
    const { run, notes } = await readSavedRounds(graph, await filesUnder(rounds));
    for (const note of notes) printNote(note);
    const order = { program: { name: '', source: '' }, graph };
    check = finish(settle({ ...NOTHING_RECORDED, runs: [run] }, order));
  }
  if (flags.json) await printJson({ ...checkJson(check, program), doubts });
  else printCheck(check, program);
  printNotes(check, program);
  return STATUS[check.verdict];
}
