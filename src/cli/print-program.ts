import { counted, formatNumber } from '../common/wording';
import type { Counterexample, Judgement } from '../program/judge/judgement';
import { placeOf } from '../program/notebook';
import type { Program, ProgramRun, Recording } from '../program/recording';
import { alignColumns, print, printNote, printPieces } from './print';

interface Judged {
  run: ProgramRun;
  judgement: Judgement;
}

export interface ProgramReport {
  program?: Program;
  recording: Recording;
  runs: Judged[];
  counterexample?: Counterexample;
}

const NO_ROUNDS =
  'Found no rounds in it: no loop that groups an RDD’s pairs by key ran to the end of a round.';

/** The run that decides the exit status: of those on the given graph, if any, the first wrong one or else the first. */
export function leadingRun({ runs }: ProgramReport): Judged | undefined {
  const onGiven = runs.filter(({ run }) => !run.ownGraph);
  const judged = onGiven.length > 0 ? onGiven : runs;
  const finished = judged.filter(({ run }) => !run.cutShort);
  return finished.find(({ judgement }) => !judgement.right) ?? finished.at(0) ?? judged.at(0);
}

function matchesJson(judgement?: Judgement): object[] {
  return (judgement?.matches ?? []).map(({ settings: { algorithm, ...options }, reading }) => ({
    algorithm,
    options,
    reading,
  }));
}

function reportJson(report: ProgramReport): object {
  const { recording, runs, counterexample } = report;
  const { printed, logged, skipped, errors, stop, saved } = recording;
  const leading = leadingRun(report);
  return {
    matches: matchesJson(leading?.judgement),
    mislabelled: leading?.judgement.mislabelled ?? [],
    job: {
      printed,
      logged,
      rounds: leading?.run.rounds.length ?? 0,
      skipped,
      findings: leading?.judgement.findings ?? [],
      errors,
      stopped: stop,
      saved,
      counterexample,
      runs: runs.map(({ run, judgement }) => ({
        line: run.line,
        ownGraph: run.ownGraph,
        rounds: run.rounds.length,
        right: judgement.right,
        summary: judgement.summary,
        matches: matchesJson(judgement),
        findings: judgement.findings,
        counters: run.counters.map((name, counter) => ({
          name,
          counted: run.rounds.map(({ counters }) => counters[counter].once),
          read: run.rounds.map(({ counters }) => counters[counter].read?.value ?? null),
        })),
      })),
    },
  };
}

function roundsTable({ rounds, counters }: ProgramRun): string[] {
  const rows = rounds.map((round, at) => [
    String(at + 1),
    formatNumber(round.pairs.length / 2),
    ...round.counters.map(
      ({ once, read }) =>
        formatNumber(once) + (read && read.value !== once ? ` (read as ${formatNumber(read.value)})` : ''),
    ),
  ]);
  return alignColumns([['round', 'pairs', ...counters], ...rows], 0);
}

function printRuns({ program, recording, runs, counterexample }: ProgramReport): void {
  if (recording.printed) print(recording.printed.replace(/\n$/, ''), '');
  runs.forEach(({ run, judgement }, at) => {
    const graph = run.ownGraph ? `, on its own graph of ${counted(run.graph.ids.length, 'node')}` : '';
    if (runs.length > 1 || graph)
      print(`${at > 0 ? '\n' : ''}Run ${at + 1}, the loop at ${placeOf(program, run.line)}${graph}`);
    print(...roundsTable(run), judgement.summary);
  });
  if (counterexample) {
    const edges = counterexample.edges.map((edge) => edge.join('–')).join(', ');
    print('', `The smallest graph found on which it fails is ${edges}. ${counterexample.message}`);
  }
}

function printNotes({
  program,
  recording: { logged, skipped, errors, stop, saved },
  runs,
}: ProgramReport): void {
  const at = (line: number): string => (line > 0 ? `${placeOf(program, line)}: ` : '');
  if (logged) printNote(logged.trimEnd(), 'logged');
  for (const { line, why } of skipped)
    if (!errors.some(({ message }) => message === why)) printNote(at(line) + why);
  for (const { path, lines } of saved)
    printNote(`It saved ${counted(lines, 'line')} to ${path}, in memory only.`);
  for (const { line, message } of errors) printNote(at(line) + message, 'error');
  if (stop) printNote(at(stop.line) + stop.message, 'stopped');
  else if (runs.length === 0 && errors.length === 0) printNote(NO_ROUNDS, 'error');
  runs.forEach(({ judgement }, place) => {
    for (const { kind, message } of judgement.findings)
      printNote(message, runs.length > 1 ? `run ${place + 1}, ${kind}` : kind);
  });
}

export async function printProgramReport(report: ProgramReport, asJson: boolean): Promise<void> {
  if (asJson) await printPieces([`${JSON.stringify(reportJson(report))}\n`]);
  else printRuns(report);
  printNotes(report);
}
