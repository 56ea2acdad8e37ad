import { counted, formatNumber } from '../engine/common/wording';
import { describeAdaptation } from '../program/file-form';
import type { Judgement } from '../program/judge/judgement';
import { moduleAt } from '../program/modules';
import { placeOf } from '../program/notebook';
import type { Program, ProgramRun } from '../program/recording';
import { tellComponents } from '../program/judge/claim';
import { CHECK_TITLES, type Checks, type ProgramCheck } from '../program/verdict';
import { alignColumns, print, printNote } from './print';

function matchesJson({ matches }: Pick<Judgement, 'matches'>): object[] {
  return matches.map(({ settings: { algorithm, ...options }, reading }) => ({
    algorithm,
    options,
    reading,
  }));
}

/** With `program`, a line of a module is given as its `file` and the line within it. */
export function checkJson(check: ProgramCheck, program?: Program): object {
  const { verdict, reason, checks, components, claim, apis, rounds, runs, adapted, offer, trials } = check;
  const { printed, logged, skipped, errors, stop, saved } = check.recording;
  const placed = <Entry extends { line?: number }>(entry: Entry): Entry & { file?: string } => {
    const place = program && moduleAt(program, entry.line ?? 0);
    return place ? { ...entry, file: place.name, line: place.line } : entry;
  };
  return {
    matches: matchesJson(check),
    mislabelled: check.mislabelled,
    job: {
      verdict,
      reason,
      checks,
      components,
      claim,
      apis,
      printed,
      logged,
      rounds,
      skipped: skipped.map(placed),
      findings: check.findings.map(placed),
      errors: errors.map(({ message, line, cell, isGap }) => placed({ message, line, cell, isGap })),
      stopped: stop && placed(stop),
      saved,
      adapted,
      offer,
      counterexample: trials?.counterexample,
      runs: runs.map(({ run, judgement }) => ({
        line: run.line,
        ownGraph: run.ownGraph,
        rounds: run.rounds.length,
        right: judgement.right,
        summary: judgement.summary,
        matches: matchesJson(judgement),
        findings: judgement.findings.map(placed),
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

function printRuns({ recording, runs }: ProgramCheck, program?: Program): void {
  if (recording.printed) print(recording.printed.replace(/\n$/, ''), '');
  runs.forEach(({ run, judgement }, at) => {
    const graph = run.ownGraph ? `, on its own graph of ${counted(run.graph.ids.length, 'node')}` : '';
    if (runs.length > 1 || graph) print(`Run ${at + 1}, the loop at ${placeOf(program, run.line)}${graph}`);
    print(...roundsTable(run));
    if (runs.length > 1 || !program) print(judgement.summary);
    if (program) print('');
  });
}

function printVerdict({ verdict, reason, checks, components, claim, trials }: ProgramCheck): void {
  const names = Object.keys(CHECK_TITLES) as (keyof Checks)[];
  const isSaidBelow = names.some((name) => checks[name].why === reason);
  print(`Verdict: ${verdict}.${isSaidBelow ? '' : ` ${reason}`}`);
  for (const name of names) print(`  ${CHECK_TITLES[name]}: ${checks[name].holds}. ${checks[name].why}`);
  print(tellComponents({ components, claim }));
  if (trials?.counterexample) {
    const { edges, message } = trials.counterexample;
    const listed = edges.map((edge) => edge.join('–')).join(', ');
    print('', `The smallest graph found on which it fails is ${listed}. ${message}`);
  }
}

export function printNotes(check: ProgramCheck, program?: Program): void {
  const { recording, error, notes, adapted, offer, runs, leading, findings } = check;
  const { logged, skipped, errors, stop, saved, wantsArguments, fault } = recording;
  const at = (line: number): string => (line > 0 ? `${placeOf(program, line)}: ` : '');
  if (logged) printNote(logged.trimEnd(), 'logged');
  if (adapted) printNote(`It was given ${describeAdaptation(adapted)}, as it expects.`);
  for (const { line, why } of skipped)
    if (!errors.some(({ message }) => message === why)) printNote(at(line) + why);
  for (const { path, lines } of saved)
    printNote(`It saved ${counted(lines, 'line')} to ${path}, in memory only.`);
  for (const { line, message } of notes) printNote(at(line) + message);
  if (error) printNote(at(error.line) + error.message, error.isGap ? 'lacking' : 'error');
  if (wantsArguments) printNote(`${check.reason} Write them after --.`, 'error');
  if (fault) printNote(check.reason, 'error');
  if (stop) printNote(at(stop.line) + stop.message, 'stopped');
  for (const { kind, message } of findings)
    printNote(message, runs.length > 1 ? `run ${(leading ?? 0) + 1}, ${kind}` : kind);
  runs.forEach(({ judgement }, place) => {
    for (const { kind, message } of place === leading ? [] : judgement.findings)
      printNote(message, `run ${place + 1}, ${kind}`);
  });
  if (offer) printNote(`It seems to expect ${describeAdaptation(offer)}.`);
}

/** Without a program, the check is of saved rounds. */
export function printCheck(check: ProgramCheck, program?: Program): void {
  printRuns(check, program);
  if (program) printVerdict(check);
}
