import { readdir } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { finish } from '../common/work';
import { decodeText } from '../formats/decode';
import { InputError } from '../graph/input-error';
import { findCounterexample } from '../program/counterexample';
import { judgeRun } from '../program/judge/judge';
import { readProgram } from '../program/notebook';
import { isGivenAsText, type Recording, type Task } from '../program/recording';
import { readSavedRounds, type SavedFile } from '../program/saved-rounds';
import { EXIT, onlyFile, parse } from './arguments';
import { readBytes, READING_FLAGS, readGraphFile } from './input';
import { printNote } from './print';
import { leadingRun, printProgramReport, type ProgramReport } from './print-program';

const FLAGS = { ...READING_FLAGS, job: { type: 'string' }, rounds: { type: 'string' } } as const;
const OTHER_WAYS = /^--(counts|iterations|log|output|id-order)(=|$)/;

const NOTHING_RECORDED: Recording = { printed: '', logged: '', runs: [], saved: [], skipped: [], errors: [] };

async function reportOnProgram(task: Task): Promise<ProgramReport> {
  const python = await (await import('./python')).Python.start();
  try {
    const { program } = task;
    const recording = await python.record(task);
    const runs = recording.runs.map((run) => ({ run, judgement: finish(judgeRun(run, program)) }));
    const mayFailElsewhere = !recording.stop && runs.some(({ run }) => !run.ownGraph && !run.cutShort);
    const counterexample = mayFailElsewhere
      ? await findCounterexample(task, (small) => python.record(small))
      : undefined;
    return { program, recording, runs, counterexample };
  } finally {
    await python.close();
  }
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

function statusOf(report: ProgramReport): number {
  if (report.recording.stop) return EXIT.limit;
  const leading = leadingRun(report);
  return leading?.judgement.right && !leading.run.cutShort ? EXIT.done : EXIT.fault;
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
  const program =
    job === undefined ? undefined : readProgram(basename(job), await decodeText(await readBytes(job)));

  const bytes = await readBytes(file);
  const { graph, format, notes } = await readGraphFile(file, flags, bytes);
  for (const note of notes) printNote(note);

  let report: ProgramReport;
  if (program) {
    const text = isGivenAsText(format) ? await decodeText(bytes) : undefined;
    report = await reportOnProgram({ program, graph, text, args });
  } else {
    const { run, notes } = await readSavedRounds(graph, await filesUnder(rounds));
    for (const note of notes) printNote(note);
    report = { recording: NOTHING_RECORDED, runs: [{ run, judgement: finish(judgeRun(run)) }] };
  }
  await printProgramReport(report, Boolean(flags.json));
  return statusOf(report);
}
