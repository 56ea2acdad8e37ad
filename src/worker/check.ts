import { diagnoseOutput, type OutputVerdict } from '../analysis/diagnosis/output';
import { decodeText } from '../formats/decode';
import { readLabelling, type Labelling } from '../formats/labelling';
import { InputError } from '../graph/input-error';
import type { RankedGraph } from '../graph/ranked';
import { drive } from './drive';
import { readFile } from './open';

export { diagnoseFigures } from '../analysis/diagnosis/figures';

const MOST_LISTED = 200;

/** An OutputVerdict with its lists cut to what the page shows. */
export interface OutputCheck extends OutputVerdict {
  lines: number;
  mislabelledCount: number;
  missingCount: number;
  unknownCount: number;
  notes: string[];
}

async function readPart(file: File): Promise<Labelling> {
  try {
    return await readLabelling(await readFile(file));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}

export async function checkOutput(
  graph: RankedGraph,
  files: File[],
  signal: AbortSignal,
): Promise<OutputCheck> {
  const parts: Labelling[] = [];
  for (const file of files) parts.push(await readPart(file));
  // Spark leaves some part files empty, which is worth a note only if they all are.
  const filled = parts.filter(({ pairs }) => pairs.length > 0);
  const pairs = filled.flatMap((part) => part.pairs);
  const notes = [...new Set((filled.length > 0 ? filled : parts).flatMap((part) => part.notes))];
  const verdict = await drive(diagnoseOutput(graph, pairs), signal);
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

export async function textOf(file: Blob): Promise<string> {
  return decodeText(await readFile(file));
}
