import { diagnoseFigures, type FiguresVerdict } from '../../engine/analysis/diagnosis/figures';
import { readingsOfLog } from '../../engine/analysis/diagnosis/log';
import { diagnoseOutput, type OutputVerdict } from '../../engine/analysis/diagnosis/output';
import { formatNumber } from '../../engine/common/wording';
import { decodeText } from '../../reading/decode';
import { readLabelling, type Labelling } from '../../reading/labelling';
import type { IdOrderChoice } from '../../engine/graph/id-order';
import { InputError, refusedIn } from '../../engine/graph/input-error';
import { judgeRun } from '../../program/judge/judge';
import type { Judgement } from '../../program/judge/judgement';
import { labelsOf } from '../../program/judge/labels';
import { isGivenAsText, type Order, type ProgramRun } from '../../program/recording';
import { recordedAlgorithm } from '../../program/replay/recorded-algorithm';
import { MARKER_FILE, PART_FILE, readSavedRounds } from '../../program/saved-rounds';
import type { GraphContext } from '../context';
import { drive } from '../drive';
import { readFile } from '../load';

const MOST_LISTED = 200;
const MOST_PROGRAM_EDGES = 1_000_000;

/** An OutputVerdict with its lists cut to what the page shows. */
export interface OutputCheck extends OutputVerdict {
  lines: number;
  mislabelledCount: number;
  missingCount: number;
  unknownCount: number;
  notes: string[];
}

export async function log({ graph, signal, report }: GraphContext, text: string): Promise<FiguresVerdict> {
  const readings = readingsOfLog(text);
  if (readings.length === 0)
    throw new InputError(
      'No counters or iterations were found here. Type them as a list, such as 4, 9, 4, 0.',
    );
  return drive(diagnoseFigures(graph.given, readings, report), signal);
}

async function finalOutput(
  { graph, signal }: GraphContext,
  files: { file: File }[],
  idOrder: IdOrderChoice,
): Promise<OutputCheck> {
  const parts: Labelling[] = [];
  for (const { file } of files)
    parts.push(
      await readFile(file)
        .then((bytes) => readLabelling(bytes))
        .catch(refusedIn(file.name)),
    );
  // Spark leaves some part files empty, which is worth a note only if they all are.
  const filled = parts.filter(({ pairs }) => pairs.length > 0);
  const pairs = filled.flatMap((part) => part.pairs);
  const notes = [...new Set((filled.length > 0 ? filled : parts).flatMap((part) => part.notes))];
  const verdict = await drive(diagnoseOutput(graph.ranked(idOrder), pairs), signal);
  const missingCount = verdict.wrong.filter(({ label }) => label === undefined).length;
  return {
    ...verdict,
    wrong: verdict.wrong.slice(0, MOST_LISTED),
    unknown: verdict.unknown.slice(0, MOST_LISTED),
    lines: pairs.length,
    mislabelledCount: verdict.wrong.length - missingCount,
    missingCount,
    unknownCount: verdict.unknown.length,
    notes,
  };
}

/** One file, or the part files of one folder, is a final output. More are the output of each round. */
export async function output(
  context: GraphContext,
  { files, idOrder }: { files: { file: File; path: string }[]; idOrder: IdOrderChoice },
): Promise<{ final: OutputCheck } | { run: ProgramRun; judgement: Judgement; notes: string[] }> {
  const data = files.filter(({ file }) => !MARKER_FILE.test(file.name));
  if (data.length === 0) throw new InputError('These files hold no output. Choose the part files.');
  const rounds = new Set(
    data.map(({ file, path }) => (PART_FILE.test(file.name) ? path.slice(0, -file.name.length) : path)),
  );
  if (rounds.size === 1) return { final: await finalOutput(context, data, idOrder) };
  const read = await Promise.all(data.map(async ({ file, path }) => ({ path, bytes: await readFile(file) })));
  const { run, notes } = await readSavedRounds(context.graph.given, read);
  return { run, notes, judgement: await drive(judgeRun(run), context.signal) };
}

/** What a program reads, whatever path it names. */
export async function input({ graph }: GraphContext): Promise<Pick<Order, 'graph' | 'text'>> {
  const { given, source, facts } = graph;
  if (facts.edges > MOST_PROGRAM_EDGES) {
    throw new InputError(
      `A program can run here on up to ${formatNumber(MOST_PROGRAM_EDGES)} edges, and this graph has ${formatNumber(facts.edges)}. Try it on a smaller graph, and use Export, Spark job for this one.`,
    );
  }
  if (!facts.reading || !('name' in source) || !isGivenAsText(facts.reading.format, source.readAs))
    return { graph: given };
  const text = 'text' in source ? source.text : await decodeText(await readFile(source.file));
  return { graph: given, text };
}

/** From now on, the algorithm of this name replays this run. */
export function keep({ graph }: GraphContext, { run, name }: { run: ProgramRun; name: string }): void {
  graph.recorded.set(name, { graph: run.graph, algorithm: recordedAlgorithm(run, labelsOf(run), name) });
}
