import {
  diagnoseFigures,
  type FiguresVerdict,
  type Finding,
  type Match,
} from '../engine/analysis/diagnosis/figures';
import { readingsOfLog, readNumberList, type LogReading } from '../engine/analysis/diagnosis/log';
import { diagnoseOutput, type OutputVerdict } from '../engine/analysis/diagnosis/output';
import { reportedDoubts } from '../engine/analysis/report';
import { decodeText } from '../reading/decode';
import { readLabelling, type Labelling } from '../reading/labelling';
import { ID_ORDERS } from '../engine/graph/id-order';
import { InputError, refusedIn } from '../engine/graph/input-error';
import { MAX_ITERATIONS } from '../engine/graph/limits';
import { rankGraph } from '../engine/graph/ranked';
import { counted, formatNumber } from '../engine/common/wording';
import { finish } from '../engine/common/work';
import { EXIT, oneOf, onlyFile, parse, wholeNumber } from './arguments';
import { readBytes, readGraphFile, READING_FLAGS } from './input';
import { print, printJson, printNote } from './print';

const FLAGS = {
  ...READING_FLAGS,
  counts: { type: 'string' },
  iterations: { type: 'string' },
  log: { type: 'string' },
  output: { type: 'string' },
} as const;

const MOST_LISTED = 20;

async function readingsOf({
  counts,
  iterations,
  log,
}: Partial<Record<'counts' | 'iterations' | 'log', string>>): Promise<LogReading[] | undefined> {
  if ([counts, iterations, log].filter((flag) => flag !== undefined).length > 1) {
    throw new InputError('Give only one of --counts, --iterations and --log.');
  }
  if (iterations !== undefined)
    return [{ iterations: wholeNumber('iterations', iterations, 0, MAX_ITERATIONS) }];
  if (counts !== undefined) {
    const list = readNumberList(counts);
    if (!list) throw new InputError(`--counts takes whole numbers, such as 4,9,4,0; not "${counts}".`);
    return [{ counts: list }];
  }
  if (log === undefined) return undefined;
  const readings = readingsOfLog(await decodeText(await readBytes(log)));
  if (readings.length > 0) return readings;
  throw new InputError(
    `Found no counters or iterations in ${log}. Give them with --counts or --iterations, or give the program with --job.`,
  );
}

function printReading({ counts, iterations = 0, notes = [] }: LogReading): void {
  if (counts) printNote(`Read these counters from the log: ${counts.join(', ')}.`);
  else printNote(`Read ${counted(iterations, 'iteration')} from the log.`);
  for (const note of notes) printNote(note);
}

async function readOutput(path: string): Promise<Labelling> {
  return readLabelling(await readBytes(path)).catch(refusedIn('In the --output file'));
}

function printFigures({ headline, matches, nearest, advice }: FiguresVerdict): void {
  print(`${headline}.`);
  if (nearest) print(`Nearest: ${nearest.title}. ${nearest.text}`);
  matches.forEach(({ title, reading, text, apart, variants }, place) => {
    if (place === 1)
      print('', 'Other possibilities, less likely. Each says what would hold if it were yours:');
    print(`${place + 1}. ${title}, ${reading}`, `   ${text}`);
    if (apart) print(`   ${apart}`);
    for (const variant of variants) print(`   Also fits: ${variant.title}. ${variant.apart}`);
  });
  if (advice) print('', `${advice} Give it with --job.`);
}

function printOutput({ wrong, unknown, cause, stoppedEarly }: OutputVerdict): void {
  if (wrong.length === 0) print('Every node of the graph is labelled rightly.');
  else print(`Mislabelled or missing: ${counted(wrong.length, 'node')}.`);
  for (const { node, label, expected } of wrong.slice(0, MOST_LISTED)) {
    print(
      `   ${node} ${label === undefined ? 'is missing' : `has the label ${label}`}; its component is ${expected}`,
    );
  }
  if (wrong.length > MOST_LISTED)
    print(`   and ${formatNumber(wrong.length - MOST_LISTED)} more, which --json lists`);
  if (unknown.length > 0) print(`Not in the graph: ${counted(unknown.length, 'id')}, such as ${unknown[0]}.`);
  const explanation = cause ?? stoppedEarly?.text;
  if (explanation) print(explanation);
}

function findingJson({ settings: { algorithm, ...options }, iteration, text }: Finding): object {
  return { algorithm, options, iteration, explanation: text };
}

function matchesJson(matches: Match[]): object[] {
  return matches.flatMap((match) => [
    { ...findingJson(match), reading: match.reading },
    ...matchesJson(match.variants),
  ]);
}

function verdictJson(figures?: FiguresVerdict, output?: OutputVerdict): object {
  return {
    matches: matchesJson(figures?.matches ?? []),
    nearest: figures?.nearest && findingJson(figures.nearest),
    advice: figures?.advice,
    mislabelled: output?.wrong.map(({ node }) => node) ?? [],
    missing: output?.wrong.filter(({ label }) => label === undefined).map(({ node }) => node),
    unknown: output?.unknown,
    cause: output?.cause,
    stoppedEarly: output?.stoppedEarly && findingJson(output.stoppedEarly),
  };
}

export async function checkCommand(args: string[]): Promise<number> {
  const { values: flags, positionals } = parse(args, FLAGS);
  const file = onlyFile('check', positionals);
  const idOrder = oneOf('id-order', flags['id-order'], ID_ORDERS);
  if ([file, flags.log, flags.output].filter((path) => path === '-').length > 1) {
    throw new InputError('Only one file can come from standard input.');
  }
  const given = await readingsOf(flags);
  if (!given && flags.output === undefined)
    throw new InputError('check needs --counts, --iterations, --log, --output or --job.');
  const { graph, notes, doubts } = await readGraphFile(file, flags);
  const ranked = rankGraph(graph, idOrder);
  const labelling = flags.output === undefined ? undefined : await readOutput(flags.output);
  for (const note of [...notes, ...(labelling?.notes ?? [])]) printNote(note);

  const figures = given && finish(diagnoseFigures(graph, given));
  const output = labelling && finish(diagnoseOutput(ranked, labelling.pairs));
  if (figures && flags.log !== undefined) printReading(figures.read);
  if (flags.json) {
    await printJson({ ...verdictJson(figures, output), doubts: reportedDoubts(doubts) });
  } else {
    if (figures) printFigures(figures);
    if (output) printOutput(output);
  }
  const isFaulty = figures?.matches.length === 0 || output?.wrong.length || output?.unknown.length;
  return isFaulty ? EXIT.fault : EXIT.done;
}
